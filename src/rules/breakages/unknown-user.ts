import { flagOf, type Word } from '../../dockerfile/nodes';
import { accountIn, isRootName } from '../../image/accounts';
import type { AccountKind } from '../../image/changes';
import { newAccountOf } from '../../image/effects/accounts';
import type { Image } from '../../image/image';
import { programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import type { Step } from '../../model/model';
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { groupBy } from '../../source/group-by';
import type { Value } from '../../source/value';
import { defineRule, type Report, type RuleContext } from '../rule';
import { checksOf, type FindInCall, inEachCall, nameOfBase, relatedTo } from './breakage';

interface Named {
  readonly kind: AccountKind;
  readonly name: string;
}

/** The names in `user:group`, without numbers. */
function namesIn({ exact, isPrivate }: Value, kinds: readonly AccountKind[] = ['user', 'group']): Named[] {
  const names = isPrivate ? [] : (exact?.split(':') ?? []);
  return kinds.flatMap((kind, at) => {
    const name = names[at] ?? '';
    return /^[a-z_][\w-]*$/i.test(name) ? [{ kind, name }] : [];
  });
}

function unknownAmong(names: readonly Named[], image: Image, at: Report['at'], outcome = ''): Report | undefined {
  const unknown = names.find(({ kind, name }) => !isRootName(name) && accountIn(image, kind, name).answer === 'no');
  if (unknown === undefined) return undefined;
  const { kind, name } = unknown;
  const tool = [`${kind}add`, `add${kind}`].find((each) => programIn(image, each).answer === 'yes');
  const cure = tool ? `Create it first with ${code(tool)}, or use a number.` : 'Use a number.';
  return {
    at,
    subject: name,
    message: `There is no ${kind} ${code(name)} here${outcome}: ${nameOfBase(image)} has none, and no earlier step adds it. ${cure}`,
    related: relatedTo(image.base.cause, `this image has no ${kind} ${name}`),
  };
}

function accountArgumentOf(command: Command): [Argument | undefined, AccountKind[]] {
  if (command.name === 'chown' && command.lacksFlag('--reference')) return [command.subcommand, ['user', 'group']];
  if (command.name === 'chgrp' && command.lacksFlag('--reference')) return [command.subcommand, ['group']];
  if (command.name === 'gosu' || command.name === 'su-exec') return [command.subcommand, ['user', 'group']];
  if (command.name === 'su') return [command.operands.find(({ text }) => text !== '-'), ['user']];
  return [newAccountOf(command)?.group, ['group']];
}

const unknownInCommand: FindInCall = ({ command, image }) => {
  const [argument, kinds] = accountArgumentOf(command);
  return argument && unknownAmong(namesIn(argument.value, kinds), image, argument);
};

/** Docker looks a USER up when it next starts something. */
function checkUsers({ image, model, invocation, steps, report }: RuleContext): void {
  const uses = groupBy(image.runs, ({ step }) => step?.state.user?.instruction);
  for (const step of steps('USER').filter((each) => image.before(each))) {
    const { instruction } = step;
    const run = uses.get(instruction)?.[0];
    const target =
      model.target?.final.user?.instruction === instruction && !invocation.runtime?.user ? model.target : undefined;
    const user = run?.image ?? (target && image.after(target));
    const found = user && unknownAmong(namesIn(step.expand(instruction.user)), user, instruction.user);
    if (found) report({ ...found, isUncertain: run?.isSure === false });
  }
}

function chownReport(step: Step<'COPY' | 'ADD'>, chown: Word, before: Image, isBuilt: boolean): Report | undefined {
  const names = namesIn(step.expand(chown)).filter(({ name }) => !isRootName(name));
  const link = flagOf(step.instruction, 'link');
  // BuildKit drops `--link` if there is a `--chmod`.
  if (link && link.value?.text !== 'false' && !flagOf(step.instruction, 'chmod') && names[0]) {
    const message = `With \`--link\` the files go into an empty layer, where ${code(names[0].name)} cannot be looked up. Use its number, or drop \`--link\`.`;
    return {
      at: chown,
      subject: names[0].name,
      message,
      related: [{ at: link, label: 'this hides `/etc/passwd`' }],
      isUncertain: !isBuilt,
    };
  }
  // BuildKit takes an unknown name for root, and only other builders fail.
  const found = unknownAmong(names, before, chown, ', so the files go to root');
  return found && { ...found, isUncertain: true };
}

const inCommands = checksOf(inEachCall(unknownInCommand));

export const unknownUser = defineRule({
  id: 'dockerlint/unknown-user',
  name: 'unknown-user',
  category: 'reliability',
  severity: 'error',
  summary: 'Create a user or a group before naming it.',
  why:
    '`USER` creates nobody, and a user from another stage is not in this one. The next `RUN`, or the container, fails ' +
    'with "unable to find user". `COPY --link` cannot look up any name for `--chown`.',
  examples: { bad: 'USER app', good: 'RUN useradd app\nUSER app' },

  checkBuilds: inCommands.checkBuilds,
  check(context) {
    inCommands.check(context);
    checkUsers(context);
    for (const step of context.steps('COPY', 'ADD')) {
      const chown = flagOf(step.instruction, 'chown')?.value;
      const before = chown && context.image.before(step);
      const report = before && chownReport(step, chown, before, context.image.isBuilt(step.stage));
      if (report) context.report(report);
    }
  },
});
