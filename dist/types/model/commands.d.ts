import type { Command } from '../shell/command';
import type { ManagerName } from '../shell/package-managers';
import { type PackageOperation } from '../shell/package-operation';
import type { StageGraph, Step } from './model';
import { type Run } from './runs';
export interface RunCommand {
    readonly command: Command;
    readonly run: Run;
}
export interface RunOperation extends PackageOperation, RunCommand {
}
/** The commands of every RUN, in the order in which they start. */
export interface Commands {
    readonly all: readonly RunCommand[];
    readonly named: (...programs: readonly string[]) => readonly RunCommand[];
}
export interface Operations {
    readonly all: readonly RunOperation[];
    readonly by: (...managers: readonly ManagerName[]) => readonly RunOperation[];
}
export declare const commandsOf: (graph: StageGraph) => Commands;
export declare const operationsOf: (graph: StageGraph) => Operations;
export declare const installsOf: (graph: StageGraph) => Operations;
/** Tells whether one of these commands runs after a step, in the step's own stage. */
export declare function runsLaterInStage(commands: readonly RunCommand[]): (step: Step) => boolean;
