import type { Settings } from '../../config/settings';
import { parseDockerfile } from '../../dockerfile/parse';
import { settingsOf } from '../../invocations/standalone';
import { buildModel } from '../../model/build-model';
import { type CheckedScript, checkedScriptsOf } from '../../model/checked-scripts';
import type { BuildModel } from '../../model/model';
import { SHELL_RULES } from '../../rules/catalogue/shell';
import { spanOf } from '../../rules/edits';
import type { RuleId } from '../../rules/metadata';
import type { Report, Rule, RuleContext } from '../../rules/rule';
import { splitsOnlyByDockerfile } from '../../rules/shell/environment';
import { programAt } from '../../rules/shell/subjects';
import { parametersIn } from '../../shell/analysis/places';
import { groupBy } from '../../source/group-by';
import { LimitError } from '../../source/limits';
import { memoizeLocally } from '../../source/memoize';
import { lastIndexStartingBy, type Span } from '../../source/span';
import type { Workspace } from '../../workspace/workspace';
import { loadDockerfile } from '../analysis/dockerfile-source';
import type { ShellcheckComment, ShellcheckRunner } from '../host';
import type { Job } from '../plan/plan';
import { PRELUDE_LINES, shellcheckInputOf } from './shellcheck-input';

interface PlacedComment {
  readonly comment: ShellcheckComment;
  readonly checked: CheckedScript;
  /** In the script. */
  readonly offset: number;
  /** In the Dockerfile. */
  readonly span: Span;
}

/**
 * The file is parsed here and again when it is linted, since keeping every model until then would take too much memory.
 */
function inputsOf({ chosen, invocations }: Job, workspace: Workspace): string[] {
  const loaded = loadDockerfile(invocations[0], workspace);
  if (loaded.kind !== 'text') return [];
  try {
    const dockerfile = parseDockerfile(loaded.file);
    return chosen.flatMap((build) =>
      checkedScriptsOf(buildModel(dockerfile, settingsOf(build))).map(shellcheckInputOf),
    );
  } catch (error) {
    // The file gets its finding when it is linted.
    if (error instanceof LimitError) return [];
    throw error;
  }
}

/** The offset of each code point of each line, and of the line's end. */
function offsetsByLine(text: string): number[][] {
  const lines = [[0]];
  let offset = 0;
  for (const character of text) {
    offset += character.length;
    if (character === '\n') lines.push([offset]);
    else lines.at(-1)?.push(offset);
  }
  return lines;
}

function place(checked: CheckedScript, comments: readonly ShellcheckComment[]): PlacedComment[] {
  const { source } = checked.script;
  const lines = offsetsByLine(source.text);
  const last = source.text.trimEnd().length;
  const offsetAt = (line: number, column: number): number =>
    Math.min(last, lines[line - PRELUDE_LINES - 1]?.[column - 1] ?? last);
  return comments
    .filter(({ line }) => line > PRELUDE_LINES)
    .map((comment) => {
      const offset = Math.max(0, Math.min(last - 1, offsetAt(comment.line, comment.column)));
      const end = Math.max(offset + 1, offsetAt(comment.endLine, comment.endColumn));
      return { comment, checked, offset, span: source.spanOf(offset, end) };
    });
}

/** For a finding that the built-in rule does not share. */
function describe({ checked: { script, run }, offset, span }: PlacedComment): Omit<Report, 'message'> {
  const commands = script.all('Command');
  const parameters = parametersIn(script);
  const command = commands[lastIndexStartingBy(commands, offset, ({ pos }) => pos)];
  const parameter = parameters[lastIndexStartingBy(parameters, offset, ({ pos }) => pos)];
  const isAboutArgOrEnv = parameter?.pos === offset && splitsOnlyByDockerfile(run, parameter);
  return {
    at: span,
    subject: programAt(script, command ?? script.root),
    isBeyondHadolint: isAboutArgOrEnv,
  };
}

function reportsOf({ check }: Rule, context: RuleContext): Map<number, Report> {
  const reports = new Map<number, Report>();
  const report = (reported: Report): unknown => reports.set(spanOf(reported.at).start, reported);
  check?.({ ...context, report });
  return reports;
}

/** Where the built-in rule agrees, the finding keeps its subject and its fix, so that one baseline serves both. */
function reportingFor(rule: Rule, commentsIn: (model: BuildModel) => Map<RuleId, PlacedComment[]>): Rule {
  return {
    ...rule,
    check(context) {
      const comments = commentsIn(context.model).get(rule.id);
      if (comments === undefined) return;
      const builtIn = reportsOf(rule, context);
      for (const placed of comments)
        context.report({ ...(builtIn.get(placed.span.start) ?? describe(placed)), message: placed.comment.message });
    },
  };
}

function idOf({ code }: ShellcheckComment): RuleId {
  return `shellcheck/SC${code}`;
}

function foreignRule(comment: ShellcheckComment): Rule {
  const { code, level } = comment;
  return {
    id: idOf(comment),
    name: `sc${code}`,
    category: 'reliability',
    severity: level,
    hadolintSeverity: level,
    summary: `Follow ShellCheck’s check SC${code}.`,
    why: `See https://www.shellcheck.net/wiki/SC${code}.`,
    examples: { bad: '', good: '' },
  };
}

/**
 * Runs a real ShellCheck once over the scripts of all the jobs. Gives a function that swaps the built-in shell rules
 * of any settings for ones that report its findings. Rejects with a `UserError` if the program fails.
 */
export async function consultShellcheck(
  runShellcheck: (scripts: readonly string[]) => ReturnType<ShellcheckRunner>,
  jobs: readonly Job[],
  workspace: Workspace,
): Promise<(settings: Settings) => Settings> {
  const inputs = new Set(jobs.flatMap((job) => inputsOf(job, workspace)));
  const found = await runShellcheck([...inputs]);
  const commentsIn = memoizeLocally((model: BuildModel) =>
    groupBy(
      checkedScriptsOf(model).flatMap((checked) => place(checked, found.get(shellcheckInputOf(checked)) ?? [])),
      ({ comment }) => idOf(comment),
    ),
  );
  const foreign = [...found.values()].flat().map(foreignRule);
  const byId = new Map([...foreign, ...SHELL_RULES].map((rule) => [rule.id, rule]));
  const rules = [...byId.values()].map((rule) => reportingFor(rule, commentsIn));
  return memoizeLocally((settings: Settings) => settings.including(rules));
}
