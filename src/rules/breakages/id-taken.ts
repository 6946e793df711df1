import { type Account, findAccount } from '../../image/accounts';
import { idOf, type NewAccount, newAccountOf } from '../../image/effects/accounts';
import type { Call } from '../../image/launch';
import { programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import { defineRule, type Report } from '../rule';
import { checksOf, type FindInCall, inEachCall, lineOf, nameOfBase, relatedTo } from './breakage';

function whereFrom({ cause }: Account, { image, launch }: Call): string {
  return cause?.command ? `from ${lineOf(cause, launch.at.file)}` : `of ${nameOfBase(image)}`;
}

function takenId(account: NewAccount, call: Call): Report | undefined {
  const { kind, id: argument } = account;
  const id = argument?.value.isPrivate ? undefined : idOf(account);
  if (argument === undefined || id === undefined || account.hasFlag('-o', '--non-unique')) return undefined;
  const holder = findAccount(call.image, kind, (each) => each.id === id);
  if (holder === undefined) return undefined;
  return {
    at: argument,
    subject: `${kind} ${id}`,
    message: `The ${kind} ${code(holder.name)} ${whereFrom(holder, call)} has the id ${id} already. Use that ${kind}, remove it first, or choose another id.`,
    related: relatedTo(holder.cause, `this brings the ${kind} ${holder.name}`),
  };
}

function takenName(account: NewAccount, call: Call): Report | undefined {
  const { kind, name } = account;
  const holder = name.value.isPrivate ? undefined : findAccount(call.image, kind, (each) => each.name === name.text);
  if (holder === undefined) return undefined;
  return {
    at: name,
    subject: `${kind} ${holder.name}`,
    message: `The ${kind} ${code(holder.name)} ${whereFrom(holder, call)} is there already. Use it, or choose another name.`,
    related: relatedTo(holder.cause, `this brings the ${kind} ${holder.name}`),
  };
}

const taken: FindInCall = (call) => {
  const { command, image } = call;
  const account = newAccountOf(command);
  if (
    !account ||
    !command.lacksFlag('--root', '-R', '--prefix', '-P') ||
    programIn(image, command.name).answer === 'no'
  )
    return undefined;
  // If the account is there and the script goes on, it has what it wanted.
  if (call.outcome === 'goes-on' && takenName(account, call)) return undefined;
  // `groupadd --force` and Debian's `adduser --system` accept what is there.
  const isLenient =
    command.name === 'groupadd'
      ? account.hasFlag('-f', '--force')
      : account.hasFlag('--system') && command.name !== 'useradd';
  if (!isLenient) return takenName(account, call) ?? takenId(account, call);
  return command.name === 'groupadd' || takenName(account, call) ? undefined : takenId(account, call);
};

export const idTaken = defineRule({
  id: 'dockerlint/id-taken',
  name: 'id-taken',
  category: 'reliability',
  severity: 'error',
  summary: 'Give a new user or group an id and a name that are free.',
  why: '`useradd`, `groupadd` and similar commands fail on an id or a name that is in use. The `node` images and Ubuntu since 23.04 come with a user and a group that have the id 1000.',
  examples: {
    bad: 'FROM ubuntu:24.04\nRUN useradd --uid 1000 app',
    good: 'FROM ubuntu:24.04\nRUN useradd --uid 10001 app',
  },

  ...checksOf(inEachCall(taken)),
});
