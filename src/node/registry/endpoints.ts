// Which server is asked about an image. Only this list and the user's options decide that, never a Dockerfile.
import { type ImageReference, isDockerHub } from '../../dockerfile/image-reference';
import { UserError } from '../../messages/user-error';
import type { LintOptions } from '../../pipeline/options';
import { isLoopback } from './addresses';

export const DOCKER_HUB = 'docker.io';

/** docs/online.md lists them too. */
export const WELL_KNOWN_REGISTRIES: readonly string[] = [
  DOCKER_HUB,
  'cgr.dev',
  'gcr.io',
  'ghcr.io',
  'mcr.microsoft.com',
  'mirror.gcr.io',
  'public.ecr.aws',
  'quay.io',
  'registry.access.redhat.com',
  'registry.gitlab.com',
  'registry.k8s.io',
];

export interface Endpoint {
  /** For messages, and to find its credentials: a mirror has its own. */
  readonly name: string;
  /** Ends in `/v2/`. */
  readonly api: URL;
  /** For a mirror, the registry that it stands in for, if that is not Docker Hub. */
  readonly upstream?: string | undefined;
}

export interface Endpoints {
  /** Undefined if the image's registry may not be asked. */
  readonly of: (image: ImageReference) => Endpoint | undefined;
  /** The servers that the user has named. They may have private addresses. */
  readonly named: readonly URL[];
}

export function registryNameOf({ registry = DOCKER_HUB }: Pick<ImageReference, 'registry'>): string {
  const name = registry.toLowerCase();
  return isDockerHub(name) ? DOCKER_HUB : name;
}

export function repositoryPathOf(image: ImageReference): string {
  const isOfficial = registryNameOf(image) === DOCKER_HUB && !image.repository.includes('/');
  return isOfficial ? `library/${image.repository}` : image.repository;
}

/** With no scheme, it is HTTPS, or plain HTTP for loopback. An error does not repeat the text, which may hold a password. */
function parseServer(text: string, flag: string, example: string): URL {
  const hasScheme = text.includes('://');
  const secure = hasScheme ? text : `https://${text}`;
  const url = URL.canParse(secure) ? new URL(secure) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || /[*?#\s]/.test(text))
    throw new UserError(`${flag} takes a host or a URL, such as ${example}.`);
  if (url.username !== '' || url.password !== '')
    throw new UserError(`${flag} takes no user or password. Run \`docker login\` for that host.`);
  return !hasScheme && isLoopback(url) ? new URL(`http://${text}`) : url;
}

function parseRegistry(text: string): [name: string, url: URL] {
  const url = parseServer(text, '--registry', 'registry.example.com:5000');
  if (url.pathname !== '/') throw new UserError(`--registry takes a host with no path, such as ${url.host}.`);
  // As an image spells it: `URL` drops a port of 443.
  return [registryNameOf({ registry: text.replace(/^\w+:\/\/|\/$/g, '') }), url];
}

function apiAt(url: URL): URL {
  return new URL(`${url.origin}${url.pathname.replace(/(\/v2)?\/*$/, '')}/v2/`);
}

/** Throws a `UserError`. */
export function endpointsFor({ registries = [], registryMirror }: LintOptions): Endpoints {
  const own = new Map(registries.map(parseRegistry));
  const mirror =
    registryMirror === undefined
      ? undefined
      : parseServer(registryMirror, '--registry-mirror', 'https://mirror.example.com');

  function of(image: ImageReference): Endpoint | undefined {
    const name = registryNameOf(image);
    const url = own.get(name);
    if (!WELL_KNOWN_REGISTRIES.includes(name)) return url && { name, api: apiAt(url) };
    if (mirror) return { name: mirror.host, api: apiAt(mirror), upstream: name === DOCKER_HUB ? undefined : name };
    return { name, api: new URL(`https://${name === DOCKER_HUB ? 'registry-1.docker.io' : name}/v2/`) };
  }

  return { of, named: mirror ? [mirror, ...own.values()] : [...own.values()] };
}
