import { programIn } from '../../image/programs';
import type { Call, Launch } from '../../image/launch';
import { code } from '../../messages/wording';
import type { Command } from '../../shell/command';
import { groupBy } from '../../source/group-by';
import { wordSet } from '../../source/word-set';
import { defineRule } from '../rule';

/** A command whose only effect ends with its shell. */
interface Setup {
  readonly subject: string;
  readonly cure: string;
  readonly isNeededBy: (later: Call) => boolean;
}

/** Further on, a reader would no longer take the setup to be for that step. It also bounds the search. */
const MAX_LATER_RUNS = 10;

/** These work on the folder that they are started in. */
const WORK_IN_FOLDER = wordSet('bundle cargo cmake composer dotnet gradle make mvn ninja pnpm poetry yarn');
const WORKS_IN_FOLDER =
  /^(?:npm (?:ci|run|test|install$)|go (?:build|mod)|git (?:checkout|pull|submodule)|python setup)/;
const SHELL_FUNCTIONS: readonly (readonly [file: RegExp, programs: RegExp])[] = [
  [/nvm\.sh$/, /^nvm$/],
  [/sdkman-init\.sh$/, /^sdk$/],
  [/bin\/activate$/, /^(?:pip|python)$/],
  [/\.cargo\/env$/, /^(?:cargo|rustc|rustup)$/],
];

function worksInFolder({ name, program, operands }: Command): boolean {
  const words = [name, ...operands.map(({ text }) => text)].join(' ');
  return program.text.startsWith('./') || WORK_IN_FOLDER.has(name) || WORKS_IN_FOLDER.test(words);
}

function isUnknownProgram({ command: { program }, image, isProgram }: Call): boolean {
  return isProgram && !program.text.includes('/') && programIn(image, program.text).answer !== 'yes';
}

function changeOfFolder({ command: { subcommand }, image }: Call): Setup[] {
  if (!subcommand || ['.', image.workdir].includes(subcommand.text.replace(/(?<=.)\/$/, ''))) return [];
  const isNeededBy = (later: Call): boolean => later.image.workdir === image.workdir && worksInFolder(later.command);
  return [{ subject: 'cd', cure: `Write ${code(`WORKDIR ${subcommand.shown}`)}`, isNeededBy }];
}

function exportsOf({ command: { operands }, image }: Call): Setup[] {
  return operands.flatMap(({ text }) => {
    const name = /^(\w+)=/.exec(text)?.[1];
    if (name === undefined) return [];
    const isUnchanged = (later: Call): boolean => later.image.variable(name)?.shape === image.variable(name)?.shape;
    const reads = ({ command: { setting } }: Call): boolean =>
      setting.syntax !== undefined &&
      new RegExp(`\\$\\{?${name}\\b`).test(setting.syntax.script.textOf(setting.syntax.node));
    const isNeededBy = (later: Call): boolean =>
      isUnchanged(later) && (name === 'PATH' ? isUnknownProgram(later) : !image.variable(name) && reads(later));
    return { subject: name, cure: `Set ${code(name)} with \`ENV\``, isNeededBy };
  });
}

function sourcingOf({ command: { subcommand } }: Call): Setup[] {
  const programs = SHELL_FUNCTIONS.find(([file]) => file.test(subcommand?.text ?? ''))?.[1];
  if (!subcommand || !programs) return [];
  const isSetUpAnew = ({ launch, image }: Call): boolean =>
    launch.calls.some(({ command }) => ['.', 'source'].includes(command.name)) ||
    /env|cargo/.test(image.variable('PATH')?.shape ?? '') ||
    launch.step?.state.shell?.words.some(({ text }) => /^(?:-[a-z]*[il][a-z]*|--login)$/.test(text)) === true ||
    image.variable('BASH_ENV') !== undefined;
  const isNeededBy = (later: Call): boolean =>
    programs.test(later.command.name) && !later.command.program.text.includes('/') && !isSetUpAnew(later);
  return [{ subject: 'source', cure: 'Source the file in each `RUN` that needs it', isNeededBy }];
}

const SETUPS: ReadonlyMap<string, (call: Call) => Setup[]> = new Map([
  ['cd', changeOfFolder],
  ['export', exportsOf],
  ['source', sourcingOf],
  ['.', sourcingOf],
]);

function onlySetsUp({ calls }: Launch): boolean {
  return calls.every(({ command }) => SETUPS.has(command.name));
}

export const lostShellState = defineRule({
  id: 'dockerlint/lost-shell-state',
  name: 'lost-shell-state',
  category: 'reliability',
  severity: 'warning',
  summary: 'Do not count on `cd`, `export` or `source` in a later `RUN`.',
  why: 'Each `RUN` starts a new shell. Only files last, so the folder, the variables and the functions of the one before are gone.',
  examples: { bad: 'RUN cd /src\nRUN ./configure', good: 'WORKDIR /src\nRUN ./configure' },

  check({ image, report }) {
    for (const runs of groupBy(image.runs, ({ step }) => step?.stage).values()) {
      for (const [index, run] of runs.entries()) {
        if (!onlySetsUp(run)) continue;
        const later = runs.slice(index + 1, index + 1 + MAX_LATER_RUNS).flatMap(({ calls }) => calls);
        for (const call of run.calls) {
          for (const { subject, cure, isNeededBy } of SETUPS.get(call.command.name)?.(call) ?? []) {
            const user = later.find(isNeededBy)?.command;
            if (!user) continue;
            const line = run.at.file.lineAt(user.span.start);
            report({
              at: call.command,
              subject,
              message: `This lasts only until its \`RUN\` ends, so ${code(user.program.shown)} on line ${line} runs without it. ${cure}.`,
              related: [{ at: user, label: 'this runs in a new shell' }],
            });
          }
        }
      }
    }
  },
});
