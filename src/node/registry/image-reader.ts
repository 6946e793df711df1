// Goes from an image's digest to its configs, in a registry or on disk. It never reads a layer.
import type { ImageConfig } from '../../image/registry/answer';
import { uniqueBy } from '../../source/group-by';
import { LIMITS } from '../../source/limits';
import { type IndexEntry, type ManifestDocument, parseConfig, parseManifest } from './documents';
import { RegistryFailure } from './failure';

export interface ContentStore {
  read(kind: 'manifests' | 'blobs', digest: string): Promise<Uint8Array>;
}

/** Picks the entries of an index whose configs are wanted. */
export type EntryChooser = (entries: readonly IndexEntry[]) => readonly IndexEntry[];

/** An OCI layout has an index of indexes. Nothing in use goes deeper. */
const MAX_NESTING = 2;

export async function readManifest(store: ContentStore, digest: string): Promise<ManifestDocument> {
  const manifest = parseManifest(await store.read('manifests', digest));
  if (manifest === undefined) throw new RegistryFailure('has a manifest in a form that is not known');
  return manifest;
}

export async function readConfigs(
  store: ContentStore,
  manifest: ManifestDocument,
  choose: EntryChooser,
  nesting = 0,
): Promise<ImageConfig[]> {
  if (manifest.kind === 'manifest') {
    const config = parseConfig(await store.read('blobs', manifest.config));
    if (config === undefined) throw new RegistryFailure('has a config that is not that of an image');
    return [config];
  }
  if (nesting >= MAX_NESTING) throw new RegistryFailure('has indexes that are nested too deeply');
  const configs: ImageConfig[] = [];
  const chosen = uniqueBy(choose(manifest.entries), ({ digest }) => digest).slice(0, LIMITS.imagePlatforms);
  for (const { digest } of chosen)
    configs.push(...(await readConfigs(store, await readManifest(store, digest), choose, nesting + 1)));
  return configs;
}
