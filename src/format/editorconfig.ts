// Reads the `.editorconfig` files that apply to a file: https://spec.editorconfig.org/
// The `editorconfig` package reads the disk itself and needs WebAssembly, so it would not work on a `Workspace`.
import { loadSource } from '../workspace/load-source';
import { ancestorsOf, pathFrom, resolveFrom } from '../workspace/paths';
import type { Workspace } from '../workspace/workspace';
import { sectionMatches } from './editorconfig-glob';
import { type FormatOptions, isIndentSize } from './options';

type Setting = readonly [key: string, value: string];

/** The settings that one file has for `path`, in order. Lines that make no sense are skipped, as editors do. */
function readSettings(text: string, path: string): { isRoot: boolean; settings: Setting[] } {
  const settings: Setting[] = [];
  let isRoot = false;
  let section: 'preamble' | 'matching' | 'other' = 'preamble';
  for (const line of text.split('\n').map((each) => each.trim())) {
    if (line.startsWith('[') && line.endsWith(']')) {
      section = sectionMatches(line.slice(1, -1), path) ? 'matching' : 'other';
      continue;
    }
    const [, key, value] = /^(\w+)\s*=\s*(\w+)/.exec(line.toLowerCase()) ?? [];
    if (key === undefined || value === undefined) continue;
    if (section === 'matching') settings.push([key, value]);
    if (section === 'preamble' && key === 'root') isRoot = value === 'true';
  }
  return { isRoot, settings };
}

function settingsFor(workspace: Workspace, path: string): ReadonlyMap<string, string> {
  const nearestFirst: Setting[][] = [];
  for (const folder of ancestorsOf(path)) {
    const loaded = loadSource(workspace, resolveFrom(folder, '.editorconfig'));
    if (loaded.kind !== 'text') continue;
    const { isRoot, settings } = readSettings(loaded.file.text, pathFrom(folder, path));
    nearestFirst.push(settings);
    if (isRoot) break;
  }
  return new Map(nearestFirst.reverse().flat());
}

/**
 * What the project's `.editorconfig` files say about the file at this workspace path. The result has no key for what
 * they leave open, so it can be spread over other options.
 */
export function editorconfigOptions(workspace: Workspace, path: string): FormatOptions {
  const settings = settingsFor(workspace, path);
  const indentStyle = settings.get('indent_style');
  const size = settings.get('indent_size');
  const indentSize = Number(size === 'tab' ? settings.get('tab_width') : size);
  return {
    ...((indentStyle === 'space' || indentStyle === 'tab') && { indentStyle }),
    ...(isIndentSize(indentSize) && { indentSize }),
    ...(settings.get('insert_final_newline') === 'false' && { finalNewline: false }),
    ...(settings.get('trim_trailing_whitespace') === 'false' && { trimTrailingWhitespace: false }),
  };
}
