import { PLATFORM_ARGS, PROXY_ARGS } from '../../model/predefined';
import type { ScriptRun } from '../../model/runs';
import { setsErrexit } from '../../shell/analysis/status-use';
import { type WordCount, wordCountOfValue } from '../../shell/analysis/word-count';
import { wordCountsIn } from '../../shell/analysis/word-count-flow';
import type { Parameter } from '../../shell/analysis/words';
import { memoize } from '../../source/memoize';

/** How many words a variable holds when the script starts. What the base image sets is one word, as a rule. */
export function inheritedWordCount({ step, mounts }: ScriptRun, name: string): WordCount {
  if (mounts.some(({ env }) => env === name)) return 'unknown';
  const variable = step.state.variables.get(name);
  if (variable === undefined) return /^[A-Z_]|_proxy$/.test(name) ? 'likely-word' : 'unknown';
  if (PLATFORM_ARGS.includes(name) || name === 'PATH') return 'word';
  const count = variable.value ? wordCountOfValue(variable.value) : 'unknown';
  // An ENV such as `$HOME/app` is unknown only in a part that comes from elsewhere.
  return count === 'unknown' && variable.kind === 'env' ? 'likely-word' : count;
}

/** The count if every ARG and ENV were one plain word. */
function wordCountWithPlainVariables({ step }: ScriptRun, name: string): WordCount {
  return step.state.variables.get(name) !== undefined || PROXY_ARGS.includes(name) ? 'word' : 'unknown';
}

const wordCountsOf = memoize((run: ScriptRun) => wordCountsIn(run.script, (name) => inheritedWordCount(run, name)));
const wordCountsWithPlainVariables = memoize((run: ScriptRun) =>
  wordCountsIn(run.script, (name) => wordCountWithPlainVariables(run, name)),
);

/** How many words the parameter would give in its place, with the ARGs and ENVs of this build. */
export function wordCountAt(run: ScriptRun, parameter: Parameter): WordCount {
  return wordCountsOf(run).get(parameter) ?? 'unknown';
}

/** Whether all that could make the parameter split comes from an ARG or ENV. */
export function splitsOnlyByDockerfile(run: ScriptRun, parameter: Parameter): boolean {
  return wordCountsWithPlainVariables(run).get(parameter) === 'word';
}

/** Whether a failed command ends the script, by SHELL, the shebang or `set -e`. */
export function stopsOnError({ options, script }: ScriptRun): boolean {
  return options.errexit || setsErrexit(script);
}

const SHELL_VARIABLE =
  /^(?:_.*|BASH\w*|CDPATH|COLUMNS|COMPREPLY|ENV|E?UID|FUNCNAME|GLOBIGNORE|HIST\w+|HOME|HOSTNAME|HOSTTYPE|IFS|LANG|LC_\w+|LINENO|LINES|MACHTYPE|OLDPWD|OPT(?:ARG|ERR|IND)|OSTYPE|PATH|PIPESTATUS|PPID|PROMPT_COMMAND|PS[0-4]|PWD|RANDOM|REPLY|SECONDS|SHELL|SHLVL|TERM|TIMEFORMAT|TMOUT|TMPDIR|USER)$/;

/** Whether the shell itself sets or reads the variable. A name that starts with `_` says "unused" by convention. */
export function isShellVariable(name: string): boolean {
  return SHELL_VARIABLE.test(name);
}
