// Finds the image that `--image` names. Here a failure is an error, since there is no other verdict to fall back on.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isValidImageReference, parseImageReference } from '../../dockerfile/image-reference';
import type { ImageConfig } from '../../image/registry/answer';
import { nearestTag } from '../../image/registry/nearest-tag';
import { servesPlatform } from '../../image/registry/platforms';
import { causeOf, UserError } from '../../messages/user-error';
import { code } from '../../messages/wording';
import type { LintOptions } from '../../pipeline/options';
import { valueOf } from '../../source/value';
import { NO_CACHE } from '../registry/digest-cache';
import { registryNameOf } from '../registry/endpoints';
import { RegistryFailure } from '../registry/failure';
import type { EntryChooser } from '../registry/image-reader';
import { readSavedImage } from './saved-image';

const LOOKS_LIKE_PATH = /^[./\\]|\.(tar|tgz|tar\.gz)$/;

async function readFromRegistry(
  name: string,
  options: LintOptions,
  choose: EntryChooser,
): Promise<readonly ImageConfig[]> {
  const image = parseImageReference(valueOf(name));
  if (!isValidImageReference(image)) throw new Error('it is neither a file nor the name of an image');
  const [{ askAll }, { clientFor }] = await Promise.all([import('../registry/batch'), import('../registry/session')]);
  // To name the image is to allow its registry. The user's own entry comes later, and so decides on plain HTTP.
  const client = clientFor({ ...options, registries: [registryNameOf(image), ...(options.registries ?? [])] });
  // The config is being searched for secrets, so it is not written anywhere.
  const [answer] = await askAll({ ...client, cache: NO_CACHE }, [{ image, choose }]);
  if (answer?.kind === 'found') return answer.configs;
  if (answer?.kind === 'unanswered') throw new Error(answer.reason);
  const nearest = nearestTag(image.tag ?? 'latest', answer?.tags ?? []);
  throw new Error(
    `the registry does not have it${nearest === undefined ? '' : `. The nearest tag is ${code(nearest)}`}`,
  );
}

/** The config of each of its platforms, or of those in `platforms`. Throws a `UserError`. */
export async function readImage(name: string, options: LintOptions): Promise<readonly ImageConfig[]> {
  const { cwd = '.', platforms = [] } = options;
  const isWanted = ({ platform }: { readonly platform: string | undefined }): boolean =>
    platform === undefined || platforms.length === 0 || platforms.some((each) => servesPlatform(platform, each));
  const choose: EntryChooser = (entries) => entries.filter(isWanted);
  const path = resolve(cwd, name);
  try {
    const isOnDisk = LOOKS_LIKE_PATH.test(name) || existsSync(path);
    const configs = await (isOnDisk ? readSavedImage(path, choose) : readFromRegistry(name, options, choose));
    if (!configs.some(isWanted))
      throw new Error(`it holds no image${platforms.length > 0 ? ' for that platform' : ''}`);
    return configs.filter(isWanted);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = error instanceof RegistryFailure ? `it ${error.message}` : causeOf(error);
    throw new UserError(`Cannot read the image ${code(name)}: ${cause}.`);
  }
}
