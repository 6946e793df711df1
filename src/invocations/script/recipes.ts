import { MappedText } from '../../source/mapped-text';
import type { Collector } from '../commands/collector';
import type { Site } from '../commands/site';

export function joinLines(lines: readonly MappedText[]): MappedText {
  return MappedText.join(
    lines.flatMap((line) => [line, MappedText.replacing({ start: line.span.end, end: line.span.end }, '\n')]),
  );
}

/** A line of a recipe without the `@`, `-` and `+` that are meant for the tool and not for the shell. */
export function withoutPrefix(line: MappedText): MappedText {
  return line.slice(/^[\s@+-]*/.exec(line.text)?.[0].length ?? 0);
}

/** The tool may be in a variable whose value is unknown, so only the verb is sought. */
export function mayBuild(lines: readonly MappedText[]): boolean {
  return lines.some(({ text }) => /\s(?:build|bud|bake|up)\b|kaniko/.test(text));
}

/** Make and just give each line of a recipe a shell of its own. */
export function readLines(lines: readonly MappedText[], site: Site, collector: Collector): void {
  let { followsChanges } = site;
  for (const text of lines)
    ({ followsChanges } = collector.script([{ file: site.file, text }], { ...site, followsChanges }));
}
