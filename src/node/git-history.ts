import { printable } from '../messages/printable';
import { UserError } from '../messages/user-error';
import { askGit, runGit } from './git';

function commitOf(root: string, ref: string): Promise<string | undefined> {
  return askGit(root, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`);
}

/** Throws a `UserError` with git's own complaint, if git cannot work here at all. */
async function isShallow(root: string): Promise<boolean> {
  const result = await runGit(root, ['rev-parse', '--is-shallow-repository']);
  if (result.kind === 'failure') throw new UserError(`--since needs git: ${result.cause}.`);
  return result.stdout.toString().trim() === 'true';
}

/** The command that brings `ref`, and all the history between it and HEAD. */
async function fetchAdvice(root: string, ref: string, shallow: boolean): Promise<string> {
  const remotes = (await askGit(root, 'remote'))?.split('\n').filter((name) => name !== '') ?? [];
  const name = ref.replace(/^refs\/(?:remotes|heads)\//, '').replace(/[~^].*/s, '');
  const owner = remotes.find((remote) => name.startsWith(`${remote}/`));
  const remote = owner ?? (remotes.includes('origin') ? 'origin' : remotes[0]);
  if (remote === undefined) return '';
  const isLocal = owner === undefined && (await commitOf(root, name)) !== undefined;
  if (!isLocal && (await commitOf(root, `${remote}/${name}`))) return ` Did you mean \`${remote}/${name}\`?`;
  if (isLocal && !shallow) return '';

  const branch = name.slice(owner === undefined ? 0 : owner.length + 1);
  let wanted = ` ${name}`;
  if (isLocal) wanted = '';
  else if (owner !== undefined) wanted = ` +refs/heads/${branch}:refs/remotes/${name}`;
  else if (!/^[\da-f]{40,}$/.test(name)) wanted = ` ${name}:${name}`;
  const inActions = shallow ? ' With actions/checkout, set `fetch-depth: 0`.' : '';
  return ` Run \`git fetch ${shallow ? '--unshallow ' : ''}${remote}${wanted}\`.${inActions}`;
}

/** The commit at which HEAD and `ref` part. Throws a `UserError` that says what to fetch. */
export async function mergeBaseWith(root: string, ref: string): Promise<string> {
  if (ref === '') throw new UserError('--since needs a revision, such as `origin/main`.');
  const commit = await commitOf(root, ref);
  const base = commit && (await askGit(root, 'merge-base', commit, 'HEAD'));
  if (base) return base;
  const shallow = await isShallow(root);
  const clone = shallow ? 'this shallow clone' : 'this repository';
  const problem = commit ? `\`${ref}\` and HEAD share no commit in ${clone}.` : `\`${ref}\` is no commit of ${clone}.`;
  const advice = commit && !shallow ? '' : await fetchAdvice(root, ref, shallow);
  throw new UserError(printable(`--since: ${problem}${advice}`));
}

/**
 * The old path of each file that has been renamed since `commit`, by its new path. It compares with the index: git
 * would run the repository's filters on the work tree.
 */
export async function renamesSince(root: string, commit: string): Promise<Map<string, string>> {
  const flags = ['--cached', '--find-renames', '--diff-filter=R', '--name-status', '--ignore-submodules', '-z'];
  const fields = (await askGit(root, 'diff-index', ...flags, commit, '--'))?.split('\0') ?? [];
  const renames = new Map<string, string>();
  for (let index = 0; index + 2 < fields.length; index += 3)
    renames.set(fields[index + 2] ?? '', fields[index + 1] ?? '');
  return renames;
}
