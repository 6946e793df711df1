import {
  execFile,
  type ExecFileException,
  type ExecFileOptionsWithBufferEncoding,
  spawnSync,
} from 'node:child_process';
import { dirname } from 'node:path';
import { causeOf, errorCode } from '../messages/user-error';

export type GitResult =
  | { readonly kind: 'output'; readonly stdout: Buffer }
  | {
      readonly kind: 'failure';
      /** The first line of git's own message, or why it did not start. */ readonly cause: string;
    };

interface GitOptions {
  readonly stdin?: string;
  readonly env?: Readonly<Record<string, string>>;
}

/** A hook inherits variables that point at another folder or change what a pathspec means. */
const AMBIENT_VARIABLE = /^GIT_(?:DIR|WORK_TREE|\w+_PATHSPECS)$/;

/** A partial clone would fetch what it lacks, with the programs that its own config names. */
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '', GIT_TERMINAL_PROMPT: '0' };

/**
 * Git refuses a repository of another owner, as in a container, only if it has to search for it. So the repository is
 * named outright. `-c safe.directory` would not do: git ignores it before version 2.38.
 */
function argumentsFor(root: string, args: readonly string[]): string[] {
  return ['-C', root, '--git-dir=.git', '--work-tree=.', '-c', 'core.fsmonitor=false', ...args];
}

function processOptions(variables: GitOptions['env']): ExecFileOptionsWithBufferEncoding {
  const inherited = Object.entries(process.env).filter(([name]) => !AMBIENT_VARIABLE.test(name));
  const env = { ...Object.fromEntries(inherited), LC_ALL: 'C', ...OFFLINE, ...variables };
  // Windows looks for a program in the working directory first, so that must not be the repository.
  return { cwd: dirname(process.execPath), env, encoding: 'buffer', maxBuffer: Infinity, windowsHide: true };
}

function causeOfFailure(error: ExecFileException, stderr: Buffer): string {
  if (errorCode(error) === 'ENOENT') return 'git is not installed';
  if (errorCode(error) !== undefined) return `git does not start (${causeOf(error)})`;
  if (error.signal) return `git was ended by ${error.signal}`;
  return stderr.toString().split('\n', 1).join('') || `git exited with ${String(error.code)}`;
}

/** For callers that cannot wait, such as a workspace. Gives git's output, or undefined if it fails. */
export function runGitNow(root: string, args: readonly string[]): Buffer | undefined {
  const { status, stdout } = spawnSync('git', argumentsFor(root, args), processOptions({}));
  return status === 0 ? stdout : undefined;
}

/** Runs git in the repository at `root`, whoever owns it. Never rejects. */
export function runGit(root: string, args: readonly string[], options: GitOptions = {}): Promise<GitResult> {
  return new Promise((resolve) => {
    const child = execFile('git', argumentsFor(root, args), processOptions(options.env), (error, stdout, stderr) => {
      if (error === null) resolve({ kind: 'output', stdout });
      else resolve({ kind: 'failure', cause: causeOfFailure(error, stderr) });
    });
    // Git may end without reading its input; its exit status tells the rest.
    child.stdin?.on('error', () => undefined).end(options.stdin);
  });
}

/** Git's answer, trimmed. Undefined if it fails. */
export async function askGit(root: string, ...args: string[]): Promise<string | undefined> {
  const result = await runGit(root, args);
  return result.kind === 'output' ? result.stdout.toString().trim() : undefined;
}

/** The output of a command with `-z`, which ends each record with a NUL. */
export function recordsIn(stdout: Buffer): string[] {
  return stdout.toString().split('\0').slice(0, -1);
}
