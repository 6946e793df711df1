import type { Dialect } from '../shell/dialect';
import type { Script } from '../shell/script';
import type { BuildModel } from './model';
import { type ScriptRun } from './runs';
/** The script of one RUN under one build, as the `shellcheck/…` rules read it. */
export interface CheckedScript {
    readonly script: Script;
    /** That of the run, unless the script says `# shellcheck shell=…`. */
    readonly dialect: Dialect;
    readonly run: ScriptRun;
    /** Builds that differ only in their target share their scripts, so this may have the target of another. */
    readonly model: BuildModel;
}
/** zsh is left out: it does not split variables, and has a syntax of its own. */
export declare const checkedScriptsOf: (graph: BuildModel) => readonly CheckedScript[];
