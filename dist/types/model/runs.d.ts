import { type Execution } from '../shell/execution';
import { type Script } from '../shell/script';
import { type Value } from '../source/value';
import { type Interpreter } from './interpreter';
import { type StageGraph, type Step } from './model';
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
export type Run = ScriptRun | (RunBase & {
    readonly script?: undefined;
});
/** Throws only `LimitError`. */
export declare function runOf(model: StageGraph, step: CommandStep): Run;
/** One for each RUN, in source order, ONBUILD triggers too. */
export declare const runsOf: (graph: StageGraph) => readonly Run[];
/** Its own script, and those that it hands to `sh -c`. */
export declare function scriptsIn({ script, commands }: Run): Script[];
/** Whether an ARG, an ENV, a secret mount or Docker itself puts the variable into the run's environment. */
export declare function isProvided({ step, mounts }: Run, name: string): boolean;
export {};
