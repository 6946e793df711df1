import type { Dockerfile } from '../../dockerfile/nodes';
import type { Run } from '../../model/runs';
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { linkOf, linksOf } from '../../shell/links';
import type { Script } from '../../shell/script';
import type { SourceFile } from '../../source/source-file';
import { lastIndexStartingBy, type Span, spanning } from '../../source/span';
import { type Edit, insertAfter, insertBefore, remove } from '../edits';
import { indentOf, leadOf } from '../formatting';

/** Adds a word that needs no quotes after one of the command's own. */
export function addArgument(command: Command, after: Argument, added: string): Edit | undefined {
  if (!after.isEditable) return undefined;
  // In exec form the span ends inside the string's quotes.
  return insertAfter(after, (command.setting.syntax ? ' ' : '", "') + added);
}

/** Adds a word that needs no quotes before an argument. If that one starts its line, the new word gets a line too. */
export function insertArgumentBefore(
  command: Command,
  before: Argument,
  added: string,
  { file, escape }: Dockerfile,
): Edit | undefined {
  const { syntax, wrapper } = command.setting;
  if (!before.isEditable && (wrapper || !syntax)) return undefined;
  if (!syntax) return insertBefore(before, `${added}", "`);
  // A variable may hold earlier arguments too.
  if (command.args.find(({ span }) => span.start === before.span.start) !== before) return undefined;
  const lead = leadOf(file, before.span);
  return insertBefore(before, lead.trim() === '' ? `${added} ${escape}\n${lead}` : `${added} `);
}

/** Removes `span` and the gap beside it, unless a comment stands there. */
function removeWithGap(file: SourceFile, gap: Span, span: Span): Edit | undefined {
  return file.slice(gap).includes('#')
    ? undefined
    : remove(gap.start < span.start ? spanning(gap, span) : spanning(span, gap));
}

export function removeArgument(command: Command, argument: Argument, { file }: Dockerfile): Edit | undefined {
  const before =
    command.args[lastIndexStartingBy(command.args, argument.span.start, ({ span }) => span.start) - 1] ??
    command.program;
  const gap = { start: before.span.end, end: argument.span.start };
  const isPlainGap = !/[<>]/.test(file.slice(gap)) && command.setting.syntax !== undefined;
  return argument.isEditable && isPlainGap ? removeWithGap(file, gap, argument.span) : undefined;
}

/** Only a command that stands beside another at the top of the script can be removed. */
export function removeCommand({ script }: Run, command: Command, { file }: Dockerfile): Edit | undefined {
  const link = script && linkOf(script, command);
  if (link === undefined || link.operator === '||' || link.isBeforeAlternative) return undefined;
  if (link.gap) return removeWithGap(file, link.gap, link.span);
  const next = script && linksOf(script)[1];
  return next?.gap && next.operator !== '&' ? removeWithGap(file, next.gap, link.span) : undefined;
}

/** Makes `added` the first line of code in a script that has lines, as a heredoc does. */
export function prependLine(script: Script, added: string, { file }: Dockerfile): Edit | undefined {
  const [first] = script.root.commands;
  const span = first && script.spanOf(first);
  return span && insertBefore(span, `${added}\n${leadOf(file, span)}`);
}

/** The `&&` that adds a command in the layout of the last one. `lead` is what stands before that one on its line. */
function separatorAfter(lead: string, lineBreak: string): string {
  if (lead.trim() === '') return ` &&${lineBreak}${lead}`;
  return lead.trim() === '&&' ? `${lineBreak}${lead}` : ' && ';
}

interface Appending {
  /** The command to tidy up after. */
  readonly after: Command;
  readonly in: Dockerfile;
}

/**
 * Makes `added` the last thing that the run does, to tidy up after the command `after`. There is no edit if that one
 * runs only sometimes or as another user, or if the end of the script may not be reached.
 */
export function appendCommand(
  { script, step, commands }: Run,
  added: string,
  { after, in: { file, escape } }: Appending,
): Edit | undefined {
  const last = script && linksOf(script).at(-1);
  if (last === undefined || script?.root.commands.at(-1)?.background) return undefined;
  const leaves = commands.some(({ name, setting }) => name === 'exec' || (name === 'exit' && !setting.isConditional));
  if (leaves || after.setting.isConditional || after.setting.wrapper) return undefined;

  const lead = leadOf(file, last.span);
  const isInHeredoc = step.instruction.heredocs.length > 0;
  const startsLine = lead.trim() === '';
  // Without `set -e`, only `&&` keeps the failure of the command before.
  if (startsLine && last.operator === ';' && commands.at(-1)?.setting.options.errexit) {
    return insertAfter(last, `${isInHeredoc ? '' : `; ${escape}`}\n${lead}${added}`);
  }
  const lineBreak = isInHeredoc && startsLine ? '\n' : ` ${isInHeredoc ? '\\' : escape}\n`;
  // After a list of arguments, one to a line, the command gets a line of its own too.
  const endLine = file.lineAt(last.span.end);
  const hangs = !startsLine && lead.trim() !== '&&' && endLine > file.lineAt(last.span.start);
  return insertAfter(last, separatorAfter(hangs ? `${indentOf(file.lineText(endLine))}&& ` : lead, lineBreak) + added);
}

/** The same for `rm -rf path`. If the run ends with such a command already, that one gets the path. */
export function appendRemoval(run: Run, path: string, appending: Appending): Edit | undefined {
  const appended = appendCommand(run, `rm -rf ${path}`, appending);
  const rm = run.commands.at(-1);
  const link = rm && run.script && linkOf(run.script, rm);
  const last = rm?.args.at(-1);
  if (!appended || !link || !last || rm.name !== 'rm' || link.operator === '||') return appended;
  if (!rm.hasFlag('-r', '-R', '--recursive') || !rm.hasFlag('-f', '--force')) return appended;
  const { file, escape } = appending.in;
  const lead = leadOf(file, last.span);
  return insertAfter(last, lead.trim() === '' ? ` ${escape}\n${lead}${path}` : ` ${path}`);
}

/** Whether the script uses a variable or a substitution. A rewrite would paste in the value of this one build. */
export function hasExpansions({ script }: Run): boolean {
  const types = ['SimpleExpansion', 'ParameterExpansion', 'CommandExpansion', 'ArithmeticExpansion'] as const;
  return types.some((type) => (script?.all(type).length ?? 0) > 0);
}
