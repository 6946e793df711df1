// Finds the login for a registry where Docker keeps it: in `DOCKER_AUTH_CONFIG`, a credential helper or `config.json`.
import { execFile } from 'node:child_process';
import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { decode } from '../../source/encoding';
import { LIMITS } from '../../source/limits';
import { parseJson } from './documents';
import { DOCKER_HUB, registryNameOf } from './endpoints';

export type Credentials =
  | { readonly kind: 'password'; readonly user: string; readonly password: string }
  /** The token service trades it for an access token. */
  | { readonly kind: 'identity-token'; readonly token: string }
  /** Docker's config cannot be used. Public images are still read, and a refusal names this cause. */
  | { readonly kind: 'unusable'; readonly cause: string };

const DOCKER_HUB_KEY = 'https://index.docker.io/v1/';

const text = v.nullish(v.string(), '');
const DockerConfig = v.object({
  auths: v.nullish(
    v.record(v.string(), v.object({ auth: text, username: text, password: text, identitytoken: text })),
    {},
  ),
  credHelpers: v.nullish(v.record(v.string(), v.string()), {}),
  credsStore: text,
});
const HelperReply = v.object({ Username: v.string(), Secret: v.pipe(v.string(), v.nonEmpty()) });

/** A key may be a host or a URL. */
function entryFor<Entry>(entries: Readonly<Record<string, Entry>> = {}, registry: string): Entry | undefined {
  const nameIn = (key: string): string => registryNameOf({ registry: key.replace(/^https?:\/\/|\/.*$/g, '') });
  return Object.entries(entries).find(([key]) => nameIn(key) === registry)?.[1];
}

function storedIn(config: v.InferOutput<typeof DockerConfig> | undefined, registry: string): Credentials | undefined {
  const entry = entryFor(config?.auths, registry);
  if (entry === undefined) return undefined;
  if (entry.identitytoken !== '') return { kind: 'identity-token', token: entry.identitytoken };
  const [, user = entry.username, password = entry.password] =
    /^([^:]*):(.*)$/s.exec(Buffer.from(entry.auth, 'base64').toString()) ?? [];
  return password === '' ? undefined : { kind: 'password', user, password };
}

interface Surroundings {
  readonly env: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
}

/** A helper that fails, as it does for a host that it does not know, leaves the request anonymous. */
async function askHelper(helper: string, registry: string, around: Surroundings): Promise<Credentials | undefined> {
  if (!/^[\w.-]+$/.test(helper)) return undefined;
  const output = await new Promise<string>((resolve) => {
    // Windows looks for a program in the working directory first, and that is the untrusted repository.
    const options = { ...around, cwd: homedir(), windowsHide: true };
    const { stdin } = execFile(`docker-credential-${helper}`, ['get'], options, (error, stdout) =>
      resolve(error ? '' : stdout),
    );
    stdin?.on('error', () => resolve('')).end(registry === DOCKER_HUB ? DOCKER_HUB_KEY : registry);
  });
  const reply = parseJson(HelperReply, output);
  if (reply === undefined) return undefined;
  return reply.Username === '<token>'
    ? { kind: 'identity-token', token: reply.Secret }
    : { kind: 'password', user: reply.Username, password: reply.Secret };
}

export async function credentialsFor(registry: string, around: Surroundings): Promise<Credentials | undefined> {
  const { DOCKER_AUTH_CONFIG: inline = '', DOCKER_CONFIG: folder } = around.env;
  const given = storedIn(parseJson(DockerConfig, inline), registry);
  if (given) return given;
  const file = join(folder || join(homedir(), '.docker'), 'config.json');
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile() || stats.size === 0) return undefined;
  if (stats.size > LIMITS.imageDocumentBytes) return { kind: 'unusable', cause: 'is too large' };
  const bytes = await readFile(file).catch(() => undefined);
  const config = bytes && parseJson(DockerConfig, decode(bytes)?.text ?? '');
  if (config === undefined) return { kind: 'unusable', cause: bytes ? 'is not valid' : 'cannot be read' };
  const helper = entryFor(config.credHelpers, registry) ?? config.credsStore;
  return (helper ? await askHelper(helper, registry, around) : undefined) ?? storedIn(config, registry);
}
