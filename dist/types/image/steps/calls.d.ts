import type { Command } from '../../shell/command';
import type { Cause } from '../fact';
import { type Contents, type Image } from '../image';
import { type Outcome } from './outcome';
/** A command, with the image as the command finds it. */
export interface CommandInImage {
    readonly command: Command;
    readonly image: Image;
    /** What follows if it fails. */
    readonly outcome: Outcome;
    /** The shell looks it up as a program. A builtin, a function, an alias or a module of Python is none. */
    readonly isProgram: boolean;
}
export interface Followed {
    /** As the first command finds it. */
    readonly image: Image;
    readonly calls: readonly CommandInImage[];
    /** As the last one leaves it. */
    readonly contents: Contents;
}
export interface Surroundings {
    readonly image: Image;
    /** The file and the step that the commands stand in. */
    readonly place: Pick<Cause, 'file' | 'step'>;
    /** The shell has read start-up files, or something else has set it up. */
    readonly hasUnknownPath: boolean;
    /** The commands run in a container, and not in the build. */
    readonly isAtStart: boolean;
}
export declare function followCommands(commands: readonly Command[], surroundings: Surroundings): Followed;
