import { fieldOf, type Mount } from '../dockerfile/nodes';
import { type Execution, traceArguments, traceScript } from '../shell/execution';
import { parseScript, type Script } from '../shell/script';
import { EMPTY, type Lookup } from '../shell/variables';
import { memoize } from '../source/memoize';
import { UNKNOWN, type Value } from '../source/value';
import { expansionQuota, spendOnArguments } from './expansion-quota';
import { type Interpreter, interpreterOf } from './interpreter';
import { type StageGraph, isStep, type Step } from './model';
import { PROXY_ARGS } from './predefined';
import { memoizeByStages } from './stage-graph';

export type CommandStep = Step<'RUN' | 'CMD' | 'ENTRYPOINT' | 'HEALTHCHECK'>;

/** The fields of a `--mount`, expanded. */
export interface RunMount {
  /** `bind` if none is given; undefined if it is unknown. */
  readonly type: string | undefined;
  readonly target: Value | undefined;
  /** The variable that a secret is put in. */
  readonly env: string | undefined;
}

interface RunBase extends Execution {
  readonly step: CommandStep;
  readonly mounts: readonly RunMount[];
}

export interface ScriptRun extends RunBase, Interpreter {
  readonly script: Script;
}

/** What a step executes. It has no script in exec form, and no commands either if no POSIX shell reads it. */
export type Run = ScriptRun | (RunBase & { readonly script?: undefined });

const NOTHING: Execution = { commands: [], pipelines: [] };

/** Builds share their instructions, so each script is parsed once. */
const parseOnce = memoize(parseScript);

function expandMount(step: Step, mount: Mount): RunMount {
  const [type, target, env] = ['type', 'target', 'env'].map((name) => {
    const word = fieldOf(mount, name)?.value;
    return word && step.expand(word);
  });
  return { type: type ? type.exact?.toLowerCase() : 'bind', target, env: env?.exact };
}

function environmentOf({ instruction, state }: Step, mounts: readonly RunMount[]): Lookup {
  // Whoever starts a container can set any variable.
  if (instruction.kind !== 'RUN') return () => UNKNOWN;
  const secrets = new Set(mounts.map(({ env }) => env));
  return (name) => {
    if (secrets.has(name)) return UNKNOWN;
    const variable = state.variables.get(name);
    return variable && (variable.value ?? EMPTY);
  };
}

function readRun(model: StageGraph, step: CommandStep): Run {
  const { instruction } = step;
  const { command } = instruction;
  const mounts = instruction.kind === 'RUN' ? instruction.mounts.map((mount) => expandMount(step, mount)) : [];
  const environment = environmentOf(step, mounts);
  if (command?.form === 'exec') return { step, mounts, ...traceArguments(command.words, environment) };

  const interpreter = command && interpreterOf(model, step, command.script);
  if (command === undefined || interpreter === undefined) return { step, mounts, ...NOTHING };
  const script = parseOnce(command.script);
  return { step, mounts, script, ...interpreter, ...traceScript(script, environment, interpreter.options) };
}

const runReaderOf = memoizeByStages((model: StageGraph) => {
  const quota = expansionQuota();
  return memoize((step: CommandStep) => {
    const run = readRun(model, step);
    spendOnArguments(quota, run);
    return run;
  });
});

/** Throws only `LimitError`. */
export function runOf(model: StageGraph, step: CommandStep): Run {
  return runReaderOf(model)(step);
}

/** One for each RUN, in source order, ONBUILD triggers too. */
export const runsOf = memoizeByStages((model: StageGraph): readonly Run[] =>
  model.steps.filter((step) => isStep(step, 'RUN')).map((step) => runOf(model, step)),
);

/** Its own script, and those that it hands to `sh -c`. */
export function scriptsIn({ script, commands }: Run): Script[] {
  const all = [script, ...commands.map(({ setting }) => setting.syntax?.script)];
  return [...new Set(all.filter((each) => each !== undefined))];
}

/** Whether an ARG, an ENV, a secret mount or Docker itself puts the variable into the run's environment. */
export function isProvided({ step, mounts }: Run, name: string): boolean {
  return (
    step.state.variables.get(name) !== undefined || PROXY_ARGS.includes(name) || mounts.some(({ env }) => env === name)
  );
}
