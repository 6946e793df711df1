import type { ImageReference } from '../../dockerfile/image-reference';
import type { RegistryAnswer } from '../../image/registry/answer';
import { RegistryFailure } from './failure';
import { type EntryChooser, readConfigs, readManifest } from './image-reader';
import type { Repository } from './repository';

async function missing(repository: Repository, { digest }: ImageReference): Promise<RegistryAnswer> {
  const tags = await repository.tags();
  // Many mirrors serve Docker Hub alone, and answer 404 for all else.
  const { upstream } = repository.connection.endpoint;
  if (upstream !== undefined && tags.length === 0) throw new RegistryFailure(`does not mirror all of ${upstream}`);
  return { kind: 'missing', tags: digest === undefined ? tags : [] };
}

/** A digest that pins one platform of the tag's image still belongs to that tag. */
async function digestOfTag(repository: Repository, { tag, digest }: ImageReference): Promise<string | undefined> {
  if (tag === undefined || digest === undefined) return undefined;
  const current = await repository.resolve(tag);
  if (current === undefined || current === digest) return current;
  const manifest = await readManifest(repository, current);
  return manifest.kind === 'index' && manifest.entries.some((entry) => entry.digest === digest) ? digest : current;
}

/** Throws a `RegistryFailure`. */
export async function lookUp(
  repository: Repository,
  image: ImageReference,
  choose: EntryChooser,
): Promise<RegistryAnswer> {
  const digest = await repository.resolve(image.digest ?? image.tag ?? 'latest');
  if (digest === undefined) return missing(repository, image);
  const manifest = await readManifest(repository, digest);
  const configs = await readConfigs(repository, manifest, choose);
  const platforms = (manifest.kind === 'index' ? manifest.entries : configs).map(({ platform }) => platform);
  return {
    kind: 'found',
    digest,
    digestOfTag: await digestOfTag(repository, image),
    platforms: platforms.length > 0 && platforms.every((platform) => platform !== undefined) ? platforms : undefined,
    configs,
  };
}
