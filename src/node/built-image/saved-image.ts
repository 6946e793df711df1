// Reads the configs of an image on disk: an OCI layout, or what `docker save` writes, as a folder or an archive.
import { statSync } from 'node:fs';
import * as v from 'valibot';
import type { ImageConfig } from '../../image/registry/answer';
import { LIMITS } from '../../source/limits';
import { hasDigest, parseConfig, parseJson, parseManifest } from '../registry/documents';
import { type ContentStore, type EntryChooser, readConfigs } from '../registry/image-reader';
import { folderFiles, type ReadFile } from './folder';
import { readDocuments } from './tar';

const SaveManifest = v.array(v.object({ Config: v.string() }));

function verified(content: Uint8Array | undefined, digest: string | undefined): Uint8Array {
  if (content === undefined) throw new Error('a manifest or a config is missing from it, or is too large');
  if (digest !== undefined && !hasDigest(content, digest)) throw new Error('a file in it does not match its digest');
  return content;
}

function fromDockerSave(manifest: Uint8Array, read: ReadFile): ImageConfig[] {
  const paths = new Set(parseJson(SaveManifest, manifest)?.map(({ Config }) => Config));
  return [...paths].slice(0, LIMITS.imagePlatforms).flatMap((path) => {
    const hash = /\b[a-f\d]{64}\b/.exec(path)?.[0];
    return parseConfig(verified(read(path), hash && `sha256:${hash}`)) ?? [];
  });
}

async function fromLayout(index: Uint8Array, read: ReadFile, choose: EntryChooser): Promise<ImageConfig[]> {
  const blobOf = (digest: string): Uint8Array | undefined => read(`blobs/${digest.replace(':', '/')}`);
  const store: ContentStore = { read: (_kind, digest) => Promise.resolve(verified(blobOf(digest), digest)) };
  const top = parseManifest(index);
  // A saved image keeps its whole index, but only the platforms that were pulled.
  const chooseSaved: EntryChooser = (entries) => choose(entries.filter(({ digest }) => blobOf(digest) !== undefined));
  return top ? readConfigs(store, top, chooseSaved) : [];
}

async function filesOf(path: string): Promise<ReadFile> {
  if (statSync(path).isDirectory()) return folderFiles(path);
  const documents = await readDocuments(path);
  return (name) => documents.get(name);
}

/** Throws an error whose message says what is wrong with it. */
export async function readSavedImage(path: string, choose: EntryChooser): Promise<ImageConfig[]> {
  const read = await filesOf(path);
  const index = read('index.json');
  if (index) return fromLayout(index, read, choose);
  const manifest = read('manifest.json');
  if (manifest) return fromDockerSave(manifest, read);
  throw new Error('it is neither an OCI layout nor a `docker save` archive');
}
