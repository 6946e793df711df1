// The users and groups of an image.
import type { AccountKind, Change } from './changes';
import { absent, type Cause, type Fact, UNKNOWN_FACT } from './fact';
import { mayHaveChanged } from './files/changed';
import { changesOf, type Contents, type Image, lastChange } from './image';
import { packageFacts } from './profiles/packages';
import { type Accounts, type Answer, hasAccount } from './profiles/profile';

export interface Account {
  readonly name: string;
  readonly id: number | undefined;
  /** The command that made it, or else the base image. */
  readonly cause: Cause | undefined;
}

const ACCOUNT_FILES = { user: '/etc/passwd', group: '/etc/group' } as const;

/** Projects give such names to their own users. No package does. */
const PROJECT_ACCOUNT =
  /^(?:app|application|deploy|dev|developer|my|non-?root|service|web|worker)?[-_]?(?:user|group|app)?$/;

function accountsOf(owner: { readonly users: Accounts; readonly groups: Accounts }, kind: AccountKind): Accounts {
  return kind === 'user' ? owner.users : owner.groups;
}

function mayBeAdded({ base }: Contents, change: Change, kind: AccountKind, name: string): boolean {
  if (change.kind === 'account') return change.account === kind && (change.name ?? name) === name;
  if (change.kind !== 'install') return false;
  return change.names.some((installed) => {
    const facts = installed === undefined ? undefined : packageFacts(base.profile, installed, change.withRecommends);
    return facts ? hasAccount(accountsOf(facts, kind), name) !== 'no' : !PROJECT_ACCOUNT.test(name);
  });
}

function mayBeEdited(contents: Contents, kind: AccountKind): boolean {
  const isEdited = lastChange(contents, (change) => change.kind === 'account-edit') !== undefined;
  return isEdited || mayHaveChanged(contents, ACCOUNT_FILES[kind]);
}

/** The accounts that are sure to have been made, the latest first. A later step may have edited them. */
function* madeAccounts(contents: Contents, kind: AccountKind): Generator<Account> {
  for (const change of changesOf(contents)) {
    const isMade = change.kind === 'account' && change.account === kind && change.isCertain;
    if (isMade && change.name !== undefined) yield { name: change.name, id: change.id, cause: change.cause };
  }
  const { profile, cause } = contents.base;
  for (const [name, id] of accountsOf(profile, kind).ids) yield { name, id, cause };
}

/** An account that is sure to be there, and that `matches`. */
export function findAccount(
  contents: Contents,
  kind: AccountKind,
  matches: (account: Account) => boolean,
): Account | undefined {
  const found = [...madeAccounts(contents, kind)].find(matches);
  return found && !mayBeEdited(contents, kind) ? found : undefined;
}

export function accountIn(contents: Contents, kind: AccountKind, name: string): Fact<Account> {
  const found = findAccount(contents, kind, (account) => account.name === name);
  if (found) return { answer: 'yes', ...found };
  const { profile, cause } = contents.base;
  const isAbsent =
    hasAccount(accountsOf(profile, kind), name) === 'no' &&
    lastChange(contents, (change) => mayBeAdded(contents, change, kind, name)) === undefined &&
    !mayBeEdited(contents, kind);
  return isAbsent ? absent('base', cause) : UNKNOWN_FACT;
}

/** For a user or a group, by name or by number. */
export function isRootName(account: string | undefined): boolean {
  return account !== undefined && /^(?:root|0+)$/.test(account);
}

export function runsAsRoot(image: Image): Answer {
  const { name } = image.user;
  if (name === undefined) return 'unknown';
  if (isRootName(name)) return 'yes';
  const mayHaveIdZero = (change: Change): boolean =>
    change.kind === 'account' && change.account === 'user' && change.id === 0 && (change.name ?? name) === name;
  return lastChange(image, mayHaveIdZero) ? 'unknown' : 'no';
}
