import type { MappedText } from '../../source/mapped-text';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import type { Workspace } from '../../workspace/workspace';
import { onMachine, WHOLE_PROJECT } from '../commands/checkout';
import type { Collector } from '../commands/collector';
import { newQuota, type Site } from '../commands/site';
import type { Outline } from '../resolution';

/** Where a file's commands run, before the file itself adds anything. `folder` is a workspace path. */
export function plainSite(workspace: Workspace, file: SourceFile, name: string, folder: string): Site {
  return {
    workspace,
    file,
    name,
    otherFiles: [],
    checkout: WHOLE_PROJECT,
    folder: onMachine(folder),
    environment: new Map(),
    definitionOf: () => undefined,
    followsChanges: false,
    isConditional: false,
    quota: newQuota(),
  };
}

/** Make and just give each line of a recipe a shell of its own. */
export function readLines(lines: readonly MappedText[], site: Site, collector: Collector): void {
  let { followsChanges } = site;
  for (const text of lines)
    ({ followsChanges } = collector.script([{ file: site.file, text }], { ...site, followsChanges }));
}

/** A directive in a Makefile or a justfile covers the next line, or the whole of a recipe. */
export function outlineOf(lines: readonly MappedText[], recipes: readonly Span[]): Outline {
  const trimmed = lines.map((line) => line.trim());
  const comments = trimmed.flatMap((line) => (/^@?#/.test(line.text) ? line.slice(line.text.indexOf('#')).span : []));
  const entries = trimmed.flatMap(({ text, span }) => (/^@?#/.test(text) || text === '' ? [] : span));
  return { comments, entries: [...entries, ...recipes] };
}
