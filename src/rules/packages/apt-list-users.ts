// Who needs the package lists that a RUN leaves behind. Deleting those lists would break the build.
import { type BuildModel, isStep, type Stage, type Step } from '../../model/model';
import { type Run, runOf } from '../../model/runs';
import type { Command } from '../../shell/command';
import { APT_PROGRAMS } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { programSourceOf } from '../../shell/program-source';
import { dialectOf } from '../../shell/dialect';
import { memoize } from '../../source/memoize';
import { UNKNOWN_MARK } from '../../source/value';
import { wordSet } from '../../source/word-set';

const LIST_READERS = wordSet('apt-cache apt-fast apt-file gdebi mk-build-deps rosdep tasksel unattended-upgrade');

/** As in `make install-deps` and `playwright install --with-deps`. */
const ABOUT_DEPENDENCIES = /(?:^|[_-])dep(?:s|endencies)$/;

function isApt({ name }: Command): boolean {
  return APT_PROGRAMS.some((program) => program === name);
}

function readsLists(command: Command): boolean {
  if (!isApt(command)) return LIST_READERS.has(command.name);
  const action = packageOperationOf(command)?.action;
  return action !== 'remove' && action !== 'clean' && action !== 'refresh';
}

/** We do not read scripts, and any of them may call apt. */
function mayCallApt(command: Command): boolean {
  const { name, program, args } = command;
  if (name === '.' || name === 'source') return !/\/(?:activate|os-release)$/.test(args[0]?.text ?? '');
  if (dialectOf(name) && name !== 'busybox') return !command.hasFlag('-c') && programSourceOf(command) !== undefined;
  const isOwnProgram = program.text.includes('/') && !/^\/(?:usr\/)?s?bin\//.test(program.text);
  const isNamedLikeScript = /\.(?:ba)?sh$|^(?:install|setup)[_-]/.test(name) || name.includes(UNKNOWN_MARK);
  return isOwnProgram || isNamedLikeScript || args.some(({ text }) => ABOUT_DEPENDENCIES.test(text));
}

function refreshes(command: Command): boolean {
  return isApt(command) && !command.setting.isConditional && packageOperationOf(command)?.action === 'refresh';
}

/** The first command of the run that fetches new lists or may read the old ones. */
function firstUseIn({ step, commands }: Run): Command | undefined {
  // Nearly every image starts with a script, and hardly any of those installs from old lists.
  const isBuildStep = step.instruction.kind === 'RUN';
  return commands.find((each) => refreshes(each) || readsLists(each) || (isBuildStep && mayCallApt(each)));
}

function basesOf({ base }: Stage): readonly Stage[] {
  if (base.kind === 'stage') return [base.stage];
  return base.kind === 'unknown' ? base.candidates : [];
}

/** For each step, the later command that may read the lists before anything fetches them again. */
export const laterListUsers = memoize((model: BuildModel): ReadonlyMap<Step, Command> => {
  const users = new Map<Step, Command>();
  const inLaterStage = new Map<Stage, Command>();
  for (const stage of model.stages.toReversed()) {
    let user = inLaterStage.get(stage);
    const atTheEnd = stage.steps.filter((step) => step.isTrigger || isStep(step, 'CMD', 'ENTRYPOINT'));
    const isAtTheEnd = new Set(atTheEnd);
    for (const step of [...stage.steps.filter((each) => !isAtTheEnd.has(each)), ...atTheEnd].reverse()) {
      if (user) users.set(step, user);
      const use = isStep(step, 'RUN', 'CMD', 'ENTRYPOINT') ? firstUseIn(runOf(model, step)) : undefined;
      if (use === undefined) continue;
      if (!refreshes(use)) user = use;
      else if (!isAtTheEnd.has(step)) user = undefined;
    }
    if (user) for (const base of basesOf(stage)) inLaterStage.set(base, user);
  }
  return users;
});
