// What the commands for users and groups change.
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { parseArguments } from '../../shell/flags';
import type { AccountKind, Effect } from '../changes';
import { type EffectRule, type EffectTable, pathOf, unpackInto } from './effect-rule';

/** A call of `useradd`, `groupadd`, `adduser` or `addgroup` that makes an account. */
export interface NewAccount {
  readonly kind: AccountKind;
  readonly name: Argument;
  readonly id: Argument | undefined;
  /** The group that a new user is put in, in place of one of its own. */
  readonly group: Argument | undefined;
  readonly home: Argument | undefined;
  readonly hasFlag: (...names: readonly string[]) => boolean;
}

interface Dialect {
  readonly kind: AccountKind;
  readonly valued: string;
  readonly id: readonly string[];
  readonly group: readonly string[];
  readonly home: readonly string[];
}

/** `adduser` takes the flags of both BusyBox's and Debian's. */
const DIALECTS: Readonly<Record<string, Dialect>> = {
  useradd: {
    kind: 'user',
    valued:
      '-b -c -d -e -f -g -G -k -K -p -P -R -s -u -Z --base-dir --comment --expiredate --gid --groups --home ' +
      '--home-dir --inactive --key --password --prefix --root --shell --skel --uid',
    id: ['-u', '--uid'],
    group: ['-g', '--gid'],
    home: ['-d', '--home', '--home-dir', '-b', '--base-dir'],
  },
  adduser: {
    kind: 'user',
    valued:
      '-c -d -g -G -h -k -s -u --comment --conf --firstuid --gecos --gid --groups --home --home-dir --ingroup --lastuid --shell --uid',
    id: ['-u', '--uid'],
    group: ['-G', '--ingroup', '--gid'],
    home: ['-d', '-h', '--home', '--home-dir'],
  },
  groupadd: {
    kind: 'group',
    valued: '-g -K -p -P -R -U --gid --key --password --prefix --root --users',
    id: ['-g', '--gid'],
    group: [],
    home: [],
  },
  addgroup: { kind: 'group', valued: '-g --conf --gid', id: ['-g', '--gid'], group: [], home: [] },
};

/** Undefined for another command, for `adduser USER GROUP`, and where the name cannot be told from the other words. */
export function newAccountOf({ name: program, args }: Command): NewAccount | undefined {
  const dialect = Object.hasOwn(DIALECTS, program) ? DIALECTS[program] : undefined;
  if (dialect === undefined) return undefined;
  const { flags, operands } = parseArguments(args, dialect);
  const [name, ...others] = operands;
  if (name === undefined || others.length > 0) return undefined;
  const valueOf = (names: readonly string[]): Argument | undefined =>
    flags.findLast((flag) => names.includes(flag.name))?.value;
  const hasFlag = (...names: readonly string[]): boolean => flags.some((flag) => names.includes(flag.name));
  const kind = hasFlag('--group') && !hasFlag('--system') ? 'group' : dialect.kind;
  return { kind, name, id: valueOf(dialect.id), group: valueOf(dialect.group), home: valueOf(dialect.home), hasFlag };
}

export function idOf({ id }: NewAccount): number | undefined {
  return id && /^\d+$/.test(id.text) ? Number(id.text) : undefined;
}

function someAccount(account: AccountKind): Effect {
  return { kind: 'account', account, name: undefined, id: undefined };
}

function homeFolder(path: string): Effect[] {
  return [
    { kind: 'folder', path, owner: undefined, isCertain: false },
    { kind: 'chown', path, owner: undefined, isRecursive: false },
    unpackInto(`${path}/.*`),
  ];
}

const addAccount: EffectRule = (command, image) => {
  const account = newAccountOf(command);
  if (account === undefined) {
    const joinsGroup = command.name.startsWith('add') && command.args.length === 2;
    return joinsGroup
      ? []
      : [
          someAccount('user'),
          someAccount('group'),
          ...command.args.filter(({ text }) => text.startsWith('/')).map(({ text }) => unpackInto(text)),
        ];
  }
  const name = account.name.value.exact;
  const made: Effect = { kind: 'account', account: account.kind, name, id: idOf(account) };
  if (account.kind === 'group') return [made];
  // Whether the user gets a group of that name, and a home, depends on the flags and on the system.
  const group: Effect = { kind: 'account', account: 'group', name, id: undefined, isCertain: false };
  const homes = account.home ? [pathOf(account.home, image)] : [];
  return [made, group, ...homes.flatMap(homeFolder)];
};

const changeAccount: EffectRule = (command, image) => {
  const isHarmless =
    command.name === 'usermod' &&
    command.flags.every(({ name }) => /^-[aGsLUp]$|^--(?:append|groups|shell)$/.test(name));
  if (isHarmless) return [];
  const homes = command.args.filter(({ text }) => text.startsWith('/') && !/(?:sh|nologin|false)$/.test(text));
  return [{ kind: 'account-edit' }, ...homes.map((home) => unpackInto(pathOf(home, image)))];
};

export const ACCOUNT_COMMANDS: EffectTable = [
  ['addgroup adduser groupadd useradd', addAccount],
  ['delgroup deluser groupdel groupmod userdel usermod', changeAccount],
];
