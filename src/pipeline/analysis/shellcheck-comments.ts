import type { Dockerfile } from '../../dockerfile/nodes';
import type { BuildModel } from '../../model/model';
import { runsOf, type ScriptRun } from '../../model/runs';
import type { Finding } from '../../rules/finding';
import { type RuleId, shortId, sourceOf } from '../../rules/metadata';
import { parseShellcheckDirective, type ShellcheckDirective } from '../../shell/shellcheck-directive';
import { cached, memoize } from '../../source/memoize';
import { contains, lastIndexStartingBy, type Span, unionOf } from '../../source/span';

// ShellCheck's own way to hide a finding: `# shellcheck disable=SC2086`.

interface Disabling {
  readonly scope: Span;
  readonly codes: ShellcheckDirective['disabled'];
}

interface Directive {
  readonly start: number;
  readonly codes: ShellcheckDirective['disabled'];
}

function directivesAmong(comments: readonly { readonly text: string; readonly span: Span }[]): Directive[] {
  return comments.flatMap(({ text, span }) => {
    const codes = parseShellcheckDirective(text)?.disabled;
    return codes?.length ? [{ start: span.start, codes }] : [];
  });
}

const fileDirectivesOf = memoize(({ comments }: Dockerfile) =>
  directivesAmong(comments.map(({ text, span }) => ({ text: text.text, span }))),
);

/** In items sorted by start: those that start inside the span. */
function startingIn<Item extends { readonly start: number }>(items: readonly Item[], { start, end }: Span): Item[] {
  const indexAfter = (offset: number): number => lastIndexStartingBy(items, offset - 1, (item) => item.start) + 1;
  return items.slice(indexAfter(start), indexAfter(end));
}

/**
 * The commands that a comment can stand in front of, sorted by start, and the outer one first where two start together.
 */
function commandSpansIn({ script }: ScriptRun): Span[] {
  const links = script.all('AndOr').flatMap(({ commands }) => commands);
  const stages = script.all('Pipeline').flatMap(({ commands }) => commands);
  return [...script.all('Statement'), ...script.all('CaseItem'), ...links, ...stages]
    .map((node) => script.spanOf(node))
    .sort((left, right) => left.start - right.start || right.end - left.end);
}

/**
 * As in ShellCheck, a comment holds for the next command, and at the top of a script for all of it. One between the
 * continued lines of a command holds for that command.
 */
function disablingsInScript(run: ScriptRun, dockerfile: Dockerfile): Disabling[] {
  const { span } = run.step.instruction;
  const directives = [...directivesAmong(run.script.comments), ...startingIn(fileDirectivesOf(dockerfile), span)];
  if (directives.length === 0) return [];
  const commands = commandSpansIn(run);
  const simpleCommands = run.script.all('Command').map((node) => run.script.spanOf(node));
  return directives.flatMap(({ start, codes }) => {
    const around = simpleCommands[lastIndexStartingBy(simpleCommands, start, (command) => command.start)];
    if (around && start < around.end) return [{ scope: around, codes }];
    const next = lastIndexStartingBy(commands, start, (command) => command.start) + 1;
    const scope = next === 0 ? span : commands[next];
    return scope ? [{ scope, codes }] : [];
  });
}

/** A comment above an instruction holds for all of it, and one at the top of the file for the whole file. */
function disablingsAroundInstructions(dockerfile: Dockerfile): Disabling[] {
  const { instructions, file } = dockerfile;
  return fileDirectivesOf(dockerfile).flatMap(({ start, codes }) => {
    const index = lastIndexStartingBy(instructions, start, ({ span }) => span.start);
    const [before, after] = [instructions[index], instructions[index + 1]];
    if (before === undefined) return [{ scope: { start, end: file.text.length }, codes }];
    return after && start >= before.span.end ? [{ scope: after.span, codes }] : [];
  });
}

/** Gives the stretches of the file in which a code is disabled. */
const disabledSpansOf = memoize((model: BuildModel): ((code: number) => readonly Span[]) => {
  const { dockerfile } = model;
  const disablings = [
    ...disablingsAroundInstructions(dockerfile),
    ...runsOf(model).flatMap((run) => (run.script ? disablingsInScript(run, dockerfile) : [])),
  ];
  const byCode = new Map<number, Span[]>();
  return (code) => {
    const covers = ({ codes }: Disabling): boolean => codes.some(([first, last]) => first <= code && code <= last);
    return cached(byCode, code, () => unionOf(disablings.filter(covers).map(({ scope }) => scope)));
  };
});

const mentionsShellcheck = memoize(({ file }: Dockerfile) => file.text.includes('shellcheck'));

function codeOf(id: RuleId): number[] {
  return sourceOf(id) === 'shellcheck' ? [Number(shortId(id).slice('SC'.length))] : [];
}

export function isDisabledForShellcheck({ rule, twins, span }: Finding, model: BuildModel): boolean {
  if (!mentionsShellcheck(model.dockerfile)) return false;
  return [rule.id, ...twins].flatMap(codeOf).some((code) => {
    const spans = disabledSpansOf(model)(code);
    const around = spans[lastIndexStartingBy(spans, span.start, ({ start }) => start)];
    return around !== undefined && contains(around, span);
  });
}
