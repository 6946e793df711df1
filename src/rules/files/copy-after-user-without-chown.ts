import { flagOf } from '../../dockerfile/nodes';
import { isRootName } from '../../image/accounts';
import { code } from '../../messages/wording';
import { runsLaterInStage } from '../../model/commands';
import { stepsFrom } from '../../model/lineage';
import { type BuildModel, isStep, type Stage, type Step } from '../../model/model';
import { destinationOf } from '../../model/state';
import { isWindowsStage } from '../../model/windows';
import { insertAfter } from '../edits';
import { defineRule } from '../rule';

/** What is installed here is meant to belong to root. */
const SYSTEM_PATH = /^\/((s?bin|etc|lib(64)?|usr\/(local\/)?(s?bin|etc|include|lib|libexec|share))(\/|$)|[^/]*\.sh$|$)/;

/** The copies whose files may belong to the user already: `--from` keeps the owners that they have in the other stage. */
function copiesWithOwners({ imports }: Stage): Step[] {
  return imports.filter(({ origin }) => origin.kind !== 'stage' || origin.stage.final.user).map(({ step }) => step);
}

/** The steps that come after a copy that may have brought this file of `/etc`. */
function stepsWithCopied(model: BuildModel, name: 'passwd' | 'group'): ReadonlySet<Step> {
  const brings = (step: Step<'COPY' | 'ADD'>): boolean => {
    const { shape } = destinationOf(step);
    const hasFolder = step.instruction.sources.some(({ text }) => /(?:\/|\.|rootfs|\.tar[.\w]*)$/.test(text));
    return /^\/?etc\/?$/.test(shape) || shape.endsWith(`etc/${name}`) || (/^[./]+$/.test(shape) && hasFolder);
  };
  return stepsFrom(model, (step) => isStep(step, 'COPY', 'ADD') && brings(step));
}

/** Tells whether a step can turn `user[:group]` into numbers. For a name it needs the image's `/etc/passwd` or `/etc/group`. */
function nameResolver(model: BuildModel): (step: Step<'COPY' | 'ADD'>, owner: string) => boolean {
  const stepsWithFile = [stepsWithCopied(model, 'passwd'), stepsWithCopied(model, 'group')];
  return (step, owner) =>
    owner.split(':').every((account, index) => {
      if (/^\d+$/.test(account)) return true;
      // With `--link`, the image's files are out of reach.
      if (flagOf(step.instruction, 'link')) return false;
      return step.stage?.root.kind !== 'scratch' || stepsWithFile[index]?.has(step) === true;
    });
}

export const copyAfterUserWithoutChown = defineRule({
  id: 'dockerlint/copy-after-user-without-chown',
  name: 'copy-after-user-without-chown',
  category: 'reliability',
  severity: 'info',
  summary: 'Say who owns the files that are copied after `USER`.',
  why: '`COPY` and `ADD` ignore `USER`: the files belong to root, and the user cannot write to them. If that is meant, say so with `--chown=root`. System folders, and stages that run `chown` later, are left alone.',
  examples: { bad: 'USER app\nCOPY . /srv/app', good: 'USER app\nCOPY --chown=app . /srv/app' },
  fixable: 'unsafe',
  fixTitle: 'Add `--chown`',

  check(context) {
    const copies = context.steps('COPY', 'ADD').filter(({ state }) => state.user);
    if (copies.length === 0) return;
    const isChownedLater = runsLaterInStage(context.commands.named('chown'));
    const canResolve = nameResolver(context.model);
    const keepOwners = new Set(context.stages.flatMap(copiesWithOwners));
    for (const step of copies) {
      const { instruction, stage, state } = step;
      const user = state.user?.value.exact;
      if (!state.user || !user || isRootName(user.replace(/:.*/s, '')) || isWindowsStage(context.model, stage))
        continue;
      if (flagOf(instruction, 'chown') || flagOf(instruction, 'chmod') || keepOwners.has(step)) continue;
      if (SYSTEM_PATH.test(destinationOf(step).shape) || isChownedLater(step)) continue;
      const written = state.user.instruction.user;
      // A variable may have changed since USER.
      const flag = `--chown=${step.expand(written).exact === user ? written.text : '…'}`;
      const isResolved = canResolve(step, user);
      const advice = isResolved ? code(flag) : '`--chown` with the numeric id';
      const isFixable = isResolved && !/[\s…]/.test(flag);
      context.report({
        at: instruction.keyword,
        subject: instruction.destination.text,
        message: `Add ${advice} if the user must write to these files: ${instruction.kind} ignores USER and gives them to root.`,
        fix: isFixable ? insertAfter(instruction.keyword, ` ${flag}`) : undefined,
      });
    }
  },
});
