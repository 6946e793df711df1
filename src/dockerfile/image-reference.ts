import { UNKNOWN_MARK, type Value } from '../source/value';

/** Any part may hold `UNKNOWN_MARK`. */
export interface ImageReference {
  /** As written, without tag and digest: `node`, `ghcr.io/acme/app`. */
  readonly name: string;
  /** Undefined for Docker Hub by default. */
  readonly registry: string | undefined;
  /** Without the registry, and without Docker Hub's `library/`. */
  readonly repository: string;
  /** An unknown end of the name may hide a tag, so the tag is then unknown, not absent. */
  readonly tag: string | undefined;
  readonly digest: string | undefined;
  readonly isPrivate: boolean;
}

const DOCKER_HUB = /^((index|registry-1)\.)?docker\.io$/;
const HOST_LABEL = /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/i;
const PATH_COMPONENT = /^[a-z0-9]+(([._]|__|-+)[a-z0-9]+)*$/;
const TAG = /^\w[\w.-]{0,127}$/;
const DIGEST = /^(sha256:[a-f0-9]{64}|sha384:[a-f0-9]{96}|sha512:[a-f0-9]{128})$/;
const MAX_NAME_LENGTH = 255;

function cut(text: string, at: number): [before: string, after: string | undefined] {
  return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

export function parseImageReference({ shape, isPrivate }: Value): ImageReference {
  const [tagged, digest] = cut(shape, shape.indexOf('@'));
  const [name, writtenTag] = cut(tagged, tagged.indexOf(':', tagged.lastIndexOf('/') + 1));
  const [head, path] = cut(name, name.indexOf('/'));
  const hasRegistry =
    path !== undefined && (/[.:A-Z]/.test(head) || head === 'localhost' || head.includes(UNKNOWN_MARK));
  const registry = hasRegistry ? head : undefined;
  const repository = hasRegistry ? path : name;
  const mayHideTag = name.slice(name.lastIndexOf('/') + 1).includes(UNKNOWN_MARK);
  return {
    name,
    registry,
    repository: isDockerHub(registry) ? repository.replace(/^library\//, '') : repository,
    tag: writtenTag ?? (mayHideTag ? UNKNOWN_MARK : undefined),
    digest,
    isPrivate,
  };
}

export function isDockerHub(registry: string | undefined): boolean {
  return registry === undefined || DOCKER_HUB.test(registry);
}

export function isDigest(text: string): boolean {
  return DIGEST.test(text);
}

function isValidRegistry(registry: string): boolean {
  const host = registry.replace(/:\d+$/, '');
  return /^\[[a-f0-9:]+\]$/i.test(host) || host.split('.').every((label) => HOST_LABEL.test(label));
}

/** For a reference with no unknown part. */
export function isValidImageReference({ registry, repository, tag, digest }: ImageReference): boolean {
  return (
    repository.length <= MAX_NAME_LENGTH &&
    (registry === undefined ||
      (registry.length <= MAX_NAME_LENGTH && (isValidRegistry(registry) || PATH_COMPONENT.test(registry)))) &&
    repository.split('/').every((component) => PATH_COMPONENT.test(component)) &&
    (tag === undefined || TAG.test(tag)) &&
    (digest === undefined || isDigest(digest))
  );
}

/** The shortest way to write the reference, which is how BuildKit matches it with a named context. */
export function familiarName({ registry, repository, tag, digest }: ImageReference): string {
  const name = isDockerHub(registry) ? repository : `${registry ?? ''}/${repository}`;
  return name + (tag === undefined || tag === 'latest' ? '' : `:${tag}`) + (digest === undefined ? '' : `@${digest}`);
}
