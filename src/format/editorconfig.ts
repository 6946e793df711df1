// Reads the `.editorconfig` files that apply to a file: https://spec.editorconfig.org/
// The `editorconfig` package reads the disk itself and needs WebAssembly, so it would not work on a `Workspace`.
import { UserError } from '../messages/user-error';
import { LIMITS } from '../source/limits';
import { memoize } from '../source/memoize';
import type { SourceFile } from '../source/source-file';
import { loadSource } from '../workspace/load-source';
import { ancestorsOf, pathFrom, resolveFrom } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { sectionMatcher } from './editorconfig-glob';
import { type FormatOptions, isIndentSize } from './options';

interface Section {
  readonly matches: (path: string) => boolean;
  readonly settings: Map<string, string>;
}

/** Lines that make no sense are skipped, as editors do. Throws a `UserError` past the limit. */
const readEditorconfig = memoize(({ path, text }: SourceFile): { isRoot: boolean; sections: Section[] } => {
  const preamble = new Map<string, string>();
  const sections: Section[] = [];
  let namesLength = 0;
  for (const line of text.split(/\r\n?|\n/).map((each) => each.trim())) {
    if (line.startsWith('[') && line.endsWith(']')) {
      namesLength += line.length;
      if (namesLength > LIMITS.editorconfigNames)
        throw new UserError(`${path}: Its section names have more than ${LIMITS.editorconfigNames} characters.`);
      sections.push({ matches: sectionMatcher(line.slice(1, -1)), settings: new Map() });
      continue;
    }
    const [, key, value] = /^(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? [];
    if (key !== undefined && value !== undefined) (sections.at(-1)?.settings ?? preamble).set(key, value);
  }
  return { isRoot: preamble.get('root') === 'true', sections };
});

/** The sections that apply to the file, the strongest first. */
function sectionsFor(workspace: Workspace, path: string): Section[] {
  const nearestFirst: Section[][] = [];
  for (const folder of ancestorsOf(path)) {
    const loaded = loadSource(workspace, resolveFrom(folder, '.editorconfig'));
    if (loaded.kind !== 'text') continue;
    const { isRoot, sections } = readEditorconfig(loaded.file);
    const below = pathFrom(folder, path);
    nearestFirst.push(sections.filter(({ matches }) => matches(below)).reverse());
    if (isRoot) break;
  }
  return nearestFirst.flat();
}

/**
 * What the project's `.editorconfig` files say about the file at this workspace path. The result has no key for what
 * they leave open, so it can be spread over other options.
 */
export function editorconfigOptions(workspace: Workspace, path: string): FormatOptions {
  const sections = sectionsFor(workspace, path);
  const setting = (key: string): string | undefined =>
    sections.find(({ settings }) => settings.has(key))?.settings.get(key);
  const indentStyle = setting('indent_style');
  const size = setting('indent_size');
  const indentSize = Number(size === 'tab' ? setting('tab_width') : size);
  return {
    ...((indentStyle === 'space' || indentStyle === 'tab') && { indentStyle }),
    ...(isIndentSize(indentSize) && { indentSize }),
    ...(setting('insert_final_newline') === 'false' && { finalNewline: false }),
    ...(setting('trim_trailing_whitespace') === 'false' && { trimTrailingWhitespace: false }),
  };
}
