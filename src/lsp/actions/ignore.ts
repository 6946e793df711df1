// Writes the directive that hides a finding: for its instruction, or for the whole file.
import { parseDockerfile } from '../../dockerfile/parse';
import type { Outline } from '../../invocations/resolution';
import type { LintedFile } from '../../pipeline/analysis/analysis';
import type { Edit } from '../../rules/edits';
import type { Finding } from '../../rules/finding';
import { shortId, sourceOf } from '../../rules/metadata';
import type { SourceFile } from '../../source/source-file';
import { contains } from '../../source/span';
import { emptySpanAt } from '../open-document';

export interface IgnoreEdit {
  readonly title: string;
  readonly edit: Edit;
}

/** Below a directive with a reason or a date, another rule gets a line of its own. */
const PLAIN_RULE_LIST = /^[\w,/-]+$/;
const YAML_FILE = /\.ya?ml$/i;
/** Any other line may be a part of a string, where `#` starts no comment. */
const YAML_ENTRY = /^\s*(?:- |[^\s:]+:(?:\s|$))/;

/** Adds the rule to the directive on the line `existing`, if there is one, or else writes one above `line`. */
function addRule(file: SourceFile, opening: string, name: string, line: number, existing: number): Edit {
  const text = existing < 1 ? '' : file.lineText(existing).trimStart();
  if (text.startsWith(opening) && PLAIN_RULE_LIST.test(text.slice(opening.length)))
    return { span: emptySpanAt(file.lineSpan(existing).end), text: `,${name}` };
  const indent = /^[ \t]*/.exec(file.lineText(line))?.[0] ?? '';
  // A file that holds only parser directives may lack its last line ending.
  const gap = line > file.lineCount ? '\n' : '';
  return { span: emptySpanAt(file.lineSpan(line).start), text: `${gap}${indent}${opening}${name}\n` };
}

/** The line of the innermost entry around the finding that a comment can stand above. */
function entryLine({ file, span }: Finding, { entries }: Outline): number | undefined {
  const takesComment = (line: number): boolean =>
    (line === 1 || !file.lineText(line - 1).endsWith('\\')) &&
    (!YAML_FILE.test(file.path) || YAML_ENTRY.test(file.lineText(line)));
  return entries
    .filter((entry) => contains(entry, emptySpanAt(span.start)))
    .map(({ start }) => file.lineAt(start))
    .sort((left, right) => right - left)
    .find(takesComment);
}

/** A `#!` line and parser directives count only at the very top. */
function firstFreeLine({ kind, source }: LintedFile): number {
  const last = kind === 'dockerfile' ? parseDockerfile(source).directives.at(-1) : undefined;
  if (last) return source.lineAt(last.span.start) + 1;
  return source.text.startsWith('#!') ? 2 : 1;
}

function commentMarker({ kind, source }: LintedFile): string | undefined {
  if (kind === 'devcontainer') return '//';
  return kind !== 'dockerfile' && /\.json$/i.test(source.path) ? undefined : '#';
}

/** `outline` is that of a build file. None for a syntax error: Docker would refuse the file all the same. */
export function ignoreEdits(finding: Finding, linted: LintedFile, outline: Outline | undefined): IgnoreEdit[] {
  const { rule, instruction } = finding;
  const { kind, source, settings } = linted;
  const marker = commentMarker(linted);
  if (!settings.directives || marker === undefined || sourceOf(rule.id) === 'syntax') return [];
  const name = sourceOf(rule.id) === 'custom' ? rule.id : shortId(rule.id);
  const edits: IgnoreEdit[] = [];

  const isDockerfile = kind === 'dockerfile';
  const line = isDockerfile ? instruction && source.lineAt(instruction.start) : outline && entryLine(finding, outline);
  if (line !== undefined) {
    const title = `Ignore ${name} for this ${isDockerfile ? 'instruction' : 'entry'}`;
    edits.push({ title, edit: addRule(source, `${marker} dockerlint ignore=`, name, line, line - 1) });
  }
  const top = firstFreeLine(linted);
  const edit = addRule(source, `${marker} dockerlint global ignore=`, name, top, top);
  return [...edits, { title: `Ignore ${name} for this file`, edit }];
}
