import type { ImageReference } from '../../dockerfile/image-reference';
import type { Word } from '../../dockerfile/nodes';
import type { Stage, Step } from '../../model/model';
import { shown, valueOf } from '../../source/value';

/** An image that FROM, `COPY --from` or a mount pulls. */
export interface UsedImage {
  readonly step: Step;
  readonly word: Word;
  readonly image: ImageReference;
  /** Without tag and digest, and fit for a message or a subject. */
  readonly name: string;
  /** One word after `--from`, which may as well be a named context or a mistyped stage. */
  readonly isBareImport: boolean;
}

/** With no registry, tag or digest, nothing marks the word as an image. */
export function isBareName({ text }: Word): boolean {
  return !/[/:@]/.test(text);
}

/** It has no variable or quote, so a fix can edit it. */
export function isLiteralImage({ text }: Word): boolean {
  return /^[\w./:@-]+$/.test(text);
}

export function usedImages(stages: readonly Stage[]): UsedImage[] {
  return stages.flatMap(({ from, base, imports }) => {
    const uses = from ? [{ step: from, name: from.instruction.image, origin: base }, ...imports] : imports;
    return uses.flatMap(({ step, name: word, origin }) => {
      if (origin.kind !== 'image') return [];
      const { image } = origin;
      const name = shown(valueOf(image.name, image.isPrivate), word.text);
      return [{ step, word, image, name, isBareImport: step !== from && isBareName(word) }];
    });
  });
}
