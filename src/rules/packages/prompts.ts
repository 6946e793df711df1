// When a package manager asks "Do you want to continue?", and what answers it in advance.
import type { RunOperation } from '../../model/commands';
import type { Stage } from '../../model/model';
import type { Command } from '../../shell/command';
import { failsRun } from '../commands/failures';

const ASSUME_YES_OPTION = /(?:Assume-Yes|assumeyes)=(.*)/i;
const FALSE = /^(?:0|false|no|off|without|disable)$/i;

/** The value that `-o APT::Get::Assume-Yes=…` or `--setopt=assumeyes=…` gives, if the command has either. */
export function assumeYesOption(command: Command): boolean | undefined {
  const values = command.valuesOf('-o', '--option', '--setopt').map(({ text }) => ASSUME_YES_OPTION.exec(text)?.[1]);
  const last = values.findLast((value) => value !== undefined);
  return last === undefined ? undefined : !FALSE.test(last);
}

/** As in `yes | apt-get install` and `apt-get install < answers`. xargs keeps the pipe for itself. */
export function hasAnswersOnInput({ setting: { isPiped, redirects, wrapper } }: Command): boolean {
  const isRedirected = redirects.some(
    ({ operator, target }) => operator.startsWith('<') && target.text !== '/dev/null',
  );
  return (isPiped && wrapper?.name !== 'xargs') || isRedirected;
}

/** From the second level of quietness on, apt-get asks nothing: `-qq`, `-q2`, `-q=2`, `-q 2`, `-o quiet=2`. */
export function isVeryQuiet({ command: { flags, args } }: RunOperation): boolean {
  const line = args.map(({ text }) => text).join(' ');
  const hasLevel = /(?:^|\s)(?:-[a-z]*q|(?:--|-o\s?)quiet)[= ]?[2-9](?:\s|$)/.test(line);
  return hasLevel || flags.filter(({ name }) => ['-q', '--quiet', '--silent'].includes(name)).length >= 2;
}

/** A guess from the name of the base image. microdnf began to ask with RHEL 9, and Oracle's images turn that off. */
function hasSilentMicrodnf(stage: Stage | undefined): boolean {
  if (stage?.root.kind !== 'image') return false;
  const { repository, tag = '' } = stage.root.image;
  return /(?:ubi|rhel|rockylinux|almalinux)[:/-]?[78](?!\d)|oraclelinux/.test(`${repository}:${tag}`);
}

export function isSilentMicrodnf({ manager, run }: RunOperation): boolean {
  return manager === 'microdnf' && hasSilentMicrodnf(run.step.stage);
}

/**
 * The calls of `autoremove` that have nothing to remove, and so ask nothing. That is how it is mostly used. It has work
 * to do once the stage has removed a package that it installed itself.
 */
export function idleAutoremoves(operations: readonly RunOperation[]): ReadonlySet<RunOperation> {
  const idle = new Set<RunOperation>();
  const installed = new Set<string>();
  let [stage, hasOrphans] = [operations[0]?.run.step.stage, false];
  for (const operation of operations) {
    const { action, verb, command, packages, run } = operation;
    if (run.step.stage !== stage) {
      [stage, hasOrphans] = [run.step.stage, false];
      installed.clear();
    }
    for (const { name } of packages) installed.add(name);
    if (action !== 'remove') continue;
    const removed = command.operands.slice(1);
    if (verb.startsWith('auto') && removed.length === 0 && !hasOrphans) idle.add(operation);
    // Only apt leaves the dependencies of a removed package behind.
    const takesOrphans = verb.startsWith('auto') || command.hasFlag('--auto-remove', '--autoremove');
    if (takesOrphans || !command.name.startsWith('apt')) hasOrphans = false;
    else hasOrphans ||= removed.some(({ text }) => installed.has(text));
  }
  return idle;
}

/** As in `dpkg -i app.deb && apt-get -f install`. If dpkg succeeds, there is nothing to repair, and so nothing to ask. */
export function repairsNothing({ command, packages, run }: RunOperation): boolean {
  const before = run.commands[run.commands.indexOf(command) - 1];
  const isRepair = packages.length === 0 && command.hasFlag('-f', '--fix-broken');
  return (
    isRepair &&
    before?.name === 'dpkg' &&
    !before.flags.some(({ name }) => name.startsWith('--force')) &&
    before.hasFlag('-i', '--install') &&
    failsRun(before)
  );
}
