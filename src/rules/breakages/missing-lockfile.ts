import type { Absence } from '../../image/fact';
import { fileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import type { Call } from '../../image/launch';
import { mayHaveFileAbove } from '../../image/projects/project-files';
import { code } from '../../messages/wording';
import { defineRule, type Report } from '../rule';
import { checksOf, inEachCall, relatedTo } from './breakage';

interface LockedInstall {
  /** Matches the program with its first operand and its flags, as in `pnpm install --frozen-lockfile`. */
  readonly command: RegExp;
  /** Any of these will do. The first is the usual one. */
  readonly lockfiles: readonly [string, ...string[]];
  /** Without the file it does not fail, but takes the newest versions. */
  readonly goesOn?: true;
}

const LOCKED_INSTALLS: readonly LockedInstall[] = [
  { command: /^npm (?:ci|clean-install)\b/, lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'] },
  { command: /^pnpm (?:fetch\b|(?:install|i) (?:.* )?--frozen-lockfile\b)/, lockfiles: ['pnpm-lock.yaml'] },
  { command: /^yarn (?:install )?(?:-.* )?--(?:frozen-lockfile|immutable)\b/, lockfiles: ['yarn.lock'], goesOn: true },
  { command: /^bun (?:ci\b|install (?:.* )?--frozen-lockfile\b)/, lockfiles: ['bun.lock', 'bun.lockb'], goesOn: true },
  { command: /^uv (?:sync|export) (?:.* )?--(?:locked|frozen)\b/, lockfiles: ['uv.lock'] },
  { command: /^pipenv sync\b/, lockfiles: ['Pipfile.lock'] },
  { command: /^bundle (?:install )?(?:-.* )?--(?:deployment|frozen)\b/, lockfiles: ['Gemfile.lock', 'gems.locked'] },
  { command: /^cargo (?:build|fetch|check|test) (?:.* )?--(?:locked|frozen)\b/, lockfiles: ['Cargo.lock'] },
];

/** These name another folder or file than the usual one. */
const OTHER_PROJECT = '--prefix --cwd --dir -C --lockfile-dir --project --directory --gemfile --manifest-path'.split(
  ' ',
);

function lockedInstallOf({ command, image }: Call): LockedInstall | undefined {
  if (!/^(?:npm|pnpm|yarn|bun|uv|pipenv|bundle|cargo)$/.test(command.name)) return undefined;
  if (!command.lacksFlag(...OTHER_PROJECT) || image.variable('UV_PROJECT') || image.variable('BUNDLE_GEMFILE'))
    return undefined;
  const flags = command.flags.filter(({ value }) => value?.text !== 'false').map(({ name }) => name);
  const line = [command.name, command.subcommand?.text ?? [], flags].flat().join(' ');
  return LOCKED_INSTALLS.find((install) => install.command.test(line));
}

const ADVICE: Readonly<Record<Absence['reason'], { readonly cure: string; readonly label?: string }>> = {
  base: { cure: 'Copy it in before this step.' },
  'not-in-source': {
    cure: 'Commit one and copy it in, or install with the tool whose lock file the project has.',
    label: 'this does not bring it',
  },
  dockerignore: { cure: 'Let it through `.dockerignore`.', label: '`.dockerignore` keeps it out of this copy' },
  removed: { cure: 'Do not delete it first.', label: 'it is deleted here' },
  'cache-mount': { cure: 'Keep it out of the cache mount.', label: 'the cache is mounted here' },
};

function findMissingLockfile(call: Call): Report | undefined {
  const install = lockedInstallOf(call);
  if (!install) return undefined;
  const { image, command } = call;
  const [usual, ...others] = install.lockfiles.map((name) => fileAt(image, resolvePath(image.workdir, name)));
  if (usual?.answer !== 'no' || others.some(({ answer }) => answer !== 'no')) return undefined;
  if (mayHaveFileAbove(image, ...install.lockfiles)) return undefined;
  const [lockfile] = install.lockfiles;
  const { cure, label } = ADVICE[usual.reason];
  const result = install.goesOn ? 'cannot keep to the locked versions' : 'stops';
  return {
    at: command,
    subject: lockfile,
    message: `There is no ${code(lockfile)} in the working directory, so ${code(command.name)} ${result}. ${cure}`,
    related: label === undefined ? [] : relatedTo(usual.cause, label),
    isUncertain: !usual.isCertain || install.goesOn,
  };
}

export const missingLockfile = defineRule({
  id: 'dockerlint/missing-lockfile',
  name: 'missing-lockfile',
  category: 'reliability',
  severity: 'error',
  summary: 'Copy the lock file before an install that needs it.',
  why: '`npm ci`, `uv sync --locked` and similar commands install from the lock file alone, and stop without it. A wildcard such as `package*.json` hides that the project has none. Yarn 1 and Bun go on with the newest versions, so for them this is a warning.',
  examples: {
    bad: 'FROM node:24\nWORKDIR /app\nCOPY package.json ./\nRUN npm ci',
    good: 'FROM node:24\nWORKDIR /app\nCOPY package.json package-lock.json ./\nRUN npm ci',
    files: { 'package.json': '{}\n', 'package-lock.json': '{}\n' },
  },

  ...checksOf(inEachCall(findMissingLockfile)),
});
