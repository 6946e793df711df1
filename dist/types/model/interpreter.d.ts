import { type Dialect } from '../shell/dialect';
import { type ShellOptions } from '../shell/shell-options';
import type { MappedText } from '../source/mapped-text';
import type { StageGraph, Step } from './model';
/** The POSIX shell that reads a script. */
export interface Interpreter {
    readonly dialect: Dialect;
    /** What it starts with, from the flags in SHELL or in the shebang. */
    readonly options: ShellOptions;
    /** What names it. By `default` it is the base image's `/bin/sh`. */
    readonly namedBy: 'shebang' | 'directive' | 'instruction' | 'default';
}
/** Which shell the image has as `/bin/sh` at this step. */
export declare function dialectOfSh(model: StageGraph, step: Step): Dialect;
/** Undefined if the script is for PowerShell, cmd, Python or anything else that is no POSIX shell. */
export declare function interpreterOf(model: StageGraph, step: Step, script: MappedText): Interpreter | undefined;
