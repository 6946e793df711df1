// The `base-images` key, which describes a company's own base images.
import * as v from 'valibot';
import { isValidImageReference, parseImageReference } from '../dockerfile/image-reference';
import { isKnownImage } from '../image/profiles/lookup';
import type { OwnImage } from '../image/profiles/own-images';
import { words } from '../image/profiles/table-text';
import { code } from '../messages/wording';
import { valueOf } from '../source/value';
import { describe, keys, TEXT, TEXTS } from './schema-parts';
import { listOf, refusal, type YamlSource } from './validate';

const ID = v.pipe(v.number('Expected a numeric id.'), v.integer('Expected a whole number.'));

const BASE_IMAGE = keys({
  like: describe(TEXT, 'The well-known image that it is built on. Without a tag, the tag in FROM is used.'),
  packages: v.optional(describe(TEXTS, 'The system packages that it adds.')),
  programs: v.optional(describe(TEXTS, 'The programs that it adds in other ways.')),
  users: v.optional(describe(v.record(TEXT, ID, 'Expected a map from names to ids.'), 'The users that it adds.')),
  user: v.optional(describe(v.union([TEXT, ID], 'Expected a name or an id.'), 'The user that it runs as.')),
  workdir: v.optional(describe(v.pipe(TEXT, v.regex(/^\//, 'Expected an absolute path.')), 'Its working directory.')),
  env: v.optional(
    describe(v.record(TEXT, TEXT, 'Expected a map from names to values.'), 'The variables that it sets.'),
  ),
});

export const BASE_IMAGES_SCHEMA = v.record(TEXT, BASE_IMAGE, 'Expected a map from image names to descriptions.');

export function ownImagesOf(source: YamlSource, data: v.InferOutput<typeof BASE_IMAGES_SCHEMA>): OwnImage[] {
  return Object.entries(data).map(([pattern, entry]) => {
    const like = parseImageReference(valueOf(entry.like));
    if (entry.like !== 'scratch' && !(isValidImageReference(like) && isKnownImage(like))) {
      const message = `dockerlint does not know the image ${code(entry.like)}. Name one that it is built on, such as \`debian:13\`.`;
      throw refusal(source, ['base-images', pattern, 'like'], message);
    }
    return {
      pattern,
      like,
      packages: listOf(entry.packages).flatMap(words),
      programs: listOf(entry.programs),
      users: new Map(Object.entries(entry.users ?? {})),
      user: entry.user?.toString(),
      workdir: entry.workdir,
      env: new Map(Object.entries(entry.env ?? {})),
    };
  });
}
