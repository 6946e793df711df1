import type { Command } from '../../shell/command';
/** The step fails; or it goes on without the command's work; or the script tests for the failure, or may skip the command. */
export type Outcome = 'stops' | 'goes-on' | 'expected';
/** Whether a test in the script decides if the command runs. */
export declare const mayBeSkipped: (command: Command) => boolean;
export declare function outcomeOf(command: Command): Outcome;
