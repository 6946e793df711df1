// Editors show a hover as Markdown, but some show its HTML and entities as they are written. So user text is made safe
// with backticks and backslashes alone, unlike in the reports for GitHub.
import { printable } from '../../messages/printable';
import type { Invocation } from '../../invocations/invocation';
import { abridged } from '../../report/labels';
import type { Location } from '../../source/source-file';
import type { EditorProject } from '../project/editor-project';

const MAX_CODE_LENGTH = 200;
const MAX_BUILD_NAMES = 6;
const MAX_ITEMS = 12;

export function codeSpan(text: string): string {
  const line = printable(text.length > MAX_CODE_LENGTH ? `${text.slice(0, MAX_CODE_LENGTH)}…` : text);
  const longestRun = Math.max(0, ...(line.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  return longestRun > 0 ? `${fence} ${line} ${fence}` : `${fence}${line}${fence}`;
}

/** A sentence in which only the `code` in backticks is markup. */
export function sentence(text: string): string {
  return printable(text)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? codeSpan(part) : part.replace(/[\\`*_[\]<>]/g, '\\$&')))
    .join('');
}

export function linkTo(project: EditorProject, place: Location): string {
  const line = place.file.lineAt(place.span.start);
  const target = project.locate(place).uri.replaceAll('(', '%28').replaceAll(')', '%29');
  return `[${codeSpan(`${place.file.path}:${line}`)}](${target}#L${line})`;
}

/** "`api`, `web`", or nothing for a Dockerfile on its own. */
export function buildNames(invocations: readonly Invocation[]): string {
  const names = invocations.flatMap(({ kind, name }) => (kind === 'dockerfile' ? [] : [codeSpan(name || kind)]));
  return abridged([...new Set(names)], MAX_BUILD_NAMES);
}

/** A matrix may have hundreds of builds. */
export function firstFew(items: readonly string[]): string[] {
  return items.length <= MAX_ITEMS
    ? [...items]
    : [...items.slice(0, MAX_ITEMS), `… and ${items.length - MAX_ITEMS} more`];
}
