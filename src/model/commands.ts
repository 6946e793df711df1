import type { Command } from '../shell/command';
import type { ManagerName } from '../shell/package-managers';
import { type PackageOperation, packageOperationOf } from '../shell/package-operation';
import { indexBy } from '../source/group-by';
import type { StageGraph, Step } from './model';
import { type Run, runsOf } from './runs';
import { memoizeByStages } from './stage-graph';

export interface RunCommand {
  readonly command: Command;
  readonly run: Run;
}

export interface RunOperation extends PackageOperation, RunCommand {}

/** The commands of every RUN, in the order in which they start. */
export interface Commands {
  readonly all: readonly RunCommand[];
  readonly named: (...programs: readonly string[]) => readonly RunCommand[];
}

export interface Operations {
  readonly all: readonly RunOperation[];
  readonly by: (...managers: readonly ManagerName[]) => readonly RunOperation[];
}

function indexOperations(all: readonly RunOperation[]): Operations {
  return { all, by: indexBy(all, ({ manager }) => manager) };
}

export const commandsOf = memoizeByStages((model: StageGraph): Commands => {
  const all = runsOf(model).flatMap((run) => run.commands.map((command) => ({ command, run })));
  return { all, named: indexBy(all, ({ command }) => command.name) };
});

export const operationsOf = memoizeByStages((model: StageGraph): Operations =>
  indexOperations(
    commandsOf(model).all.flatMap(({ command, run }) => {
      const operation = packageOperationOf(command);
      return operation ? [{ run, ...operation }] : [];
    }),
  ),
);

export const installsOf = memoizeByStages((model: StageGraph): Operations =>
  indexOperations(operationsOf(model).all.filter(({ action }) => action === 'install')),
);

/** Tells whether one of these commands runs after a step, in the step's own stage. */
export function runsLaterInStage(commands: readonly RunCommand[]): (step: Step) => boolean {
  const lastStartIn = new Map(commands.map(({ run: { step } }) => [step.stage, step.instruction.span.start]));
  return ({ stage, instruction }) => (lastStartIn.get(stage) ?? -1) > instruction.span.start;
}
