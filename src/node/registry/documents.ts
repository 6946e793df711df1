// The JSON documents that make up an image, as the OCI image specification and Docker define them. An index lists a
// manifest for each platform, and a manifest names the config.
import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { isDigest } from '../../dockerfile/image-reference';
import type { ImageConfig } from '../../image/registry/answer';
import { LIMITS } from '../../source/limits';

/** Undefined if it is no JSON, or does not fit the schema. */
export function parseJson<Schema extends v.GenericSchema>(
  schema: Schema,
  content: Uint8Array | string,
): v.InferOutput<Schema> | undefined {
  try {
    const text = typeof content === 'string' ? content : new TextDecoder().decode(content);
    // Otherwise each wrong item of a long list would get a report of its own.
    return v.parse(schema, JSON.parse(text), { abortEarly: true });
  } catch {
    return undefined;
  }
}

export function digestOf(content: Uint8Array, algorithm = 'sha256'): string {
  return `${algorithm}:${createHash(algorithm).update(content).digest('hex')}`;
}

export function hasDigest(content: Uint8Array, digest: string): boolean {
  return digestOf(content, digest.slice(0, digest.indexOf(':'))) === digest;
}

const digest = v.pipe(v.string(), v.check(isDigest));
const text = v.nullish(v.string(), '');
const words = v.nullish(v.array(v.string()), []);
const platformPart = v.pipe(v.string(), v.regex(/^[\w.-]{1,32}$/));
const PLATFORM = {
  os: platformPart,
  architecture: platformPart,
  variant: v.nullish(v.union([platformPart, v.literal('')])),
};

const Index = v.object({ manifests: v.array(v.object({ digest, platform: v.nullish(v.object(PLATFORM)) })) });
const Manifest = v.object({ config: v.object({ digest }) });
const Config = v.object({
  ...PLATFORM,
  config: v.nullish(
    v.object({
      User: text,
      WorkingDir: text,
      Env: words,
      Labels: v.nullish(v.record(v.string(), v.string()), {}),
      Shell: words,
      Entrypoint: words,
      Cmd: words,
      Healthcheck: v.nullish(v.object({ Test: words }), {}),
      OnBuild: words,
    }),
    {},
  ),
  history: v.nullish(v.pipe(v.array(v.object({ created_by: text })), v.maxLength(LIMITS.instructions)), []),
});

function platformName({
  os,
  architecture,
  variant,
}: {
  os: string;
  architecture: string;
  variant?: string | null;
}): string {
  return [os, architecture, ...(variant ? [variant] : [])].join('/');
}

export interface IndexEntry {
  readonly digest: string;
  readonly platform: string | undefined;
}

export type ManifestDocument =
  | { readonly kind: 'index'; readonly entries: readonly IndexEntry[] }
  | { readonly kind: 'manifest'; readonly config: string };

export function parseManifest(content: Uint8Array): ManifestDocument | undefined {
  const document = parseJson(v.union([Index, Manifest]), content);
  if (document === undefined) return undefined;
  if ('config' in document) return { kind: 'manifest', config: document.config.digest };
  const entries = document.manifests.map((entry) => ({
    digest: entry.digest,
    platform: entry.platform ? platformName(entry.platform) : undefined,
  }));
  // Attestations are listed as if they were a platform.
  return { kind: 'index', entries: entries.filter(({ platform }) => platform !== 'unknown/unknown') };
}

function splitVariable(assignment: string): [name: string, value: string] {
  const [name = '', ...value] = assignment.split('=');
  return [name, value.join('=')];
}

export function parseConfig(content: Uint8Array): ImageConfig | undefined {
  const document = parseJson(Config, content);
  if (document === undefined) return undefined;
  const { config, history } = document;
  return {
    platform: platformName(document),
    user: config.User,
    workdir: config.WorkingDir,
    env: new Map(config.Env.map(splitVariable)),
    labels: new Map(Object.entries(config.Labels)),
    shell: config.Shell,
    entrypoint: config.Entrypoint,
    command: config.Cmd,
    healthcheck: config.Healthcheck.Test,
    triggers: config.OnBuild,
    history: history.map((entry) => entry.created_by),
  };
}
