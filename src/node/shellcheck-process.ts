import { execFile, type ExecFileException } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import * as v from 'valibot';
import { printable } from '../messages/printable';
import { causeOf, errorCode, UserError } from '../messages/user-error';
import { code } from '../messages/wording';
import type { ShellcheckComment } from '../pipeline/host';
import { SEVERITIES } from '../rules/metadata';
import { groupBy } from '../source/group-by';

const COMMENT = v.object({
  file: v.string(),
  line: v.number(),
  column: v.number(),
  endLine: v.number(),
  endColumn: v.number(),
  level: v.picklist(SEVERITIES),
  code: v.pipe(v.number(), v.integer()),
  message: v.string(),
});
const OUTPUT = v.pipe(v.string(), v.parseJson(), v.object({ comments: v.array(COMMENT) }));

type CommentOnFile = v.InferOutput<typeof COMMENT>;

interface Program {
  /** As the user gave it. */
  readonly name: string;
  /** Absolute, or a name to look up in PATH. */
  readonly path: string;
}

/** The files that a script sources are in the image, out of ShellCheck's reach. */
const FLAGS = ['--format=json1', '--norc', '--exclude=SC1090,SC1091'];

/** The names of more files than this would not fit in a command line on Windows. */
const MAX_FILES_PER_CALL = 5000;

function causeOfFailure(error: ExecFileException | null, stderr: string): string {
  if (errorCode(error) === 'ENOENT') return 'there is no such program';
  if (errorCode(error) !== undefined) return causeOf(error);
  if (error?.signal) return `it was ended by ${error.signal}`;
  const said = printable(stderr.trim().split('\n', 1).join('')).replace(/\.$/, '');
  return said || 'it gave no report. ShellCheck 0.7 or later is needed';
}

function call({ name, path }: Program, folder: string, files: readonly string[]): Promise<CommentOnFile[]> {
  const options = { cwd: folder, env: { ...process.env, SHELLCHECK_OPTS: '' }, maxBuffer: Infinity, windowsHide: true };
  return new Promise((fulfil, reject) => {
    const child = execFile(path, [...FLAGS, ...files], options, (error, stdout, stderr) => {
      const output = v.safeParse(OUTPUT, stdout);
      // It exits with 1 when it has findings.
      if (output.success && (error === null || error.code === 1)) fulfil(output.output.comments);
      else reject(new UserError(`--shellcheck: cannot use ${code(name)}: ${causeOfFailure(error, stderr)}.`));
    });
    child.stdin?.end();
  });
}

/** What the program says of each script, by its text. Rejects with a `UserError` if the program fails. */
export async function runShellcheck(
  { name, cwd }: { readonly name: string; readonly cwd: string },
  scripts: readonly string[],
): Promise<ReadonlyMap<string | undefined, readonly ShellcheckComment[]>> {
  if (name === '') throw new UserError('--shellcheck needs the name of a program.');
  const program = { name, path: basename(name) === name ? name : resolve(cwd, name) };
  const folder = mkdtempSync(join(tmpdir(), 'dockerlint-'));
  try {
    scripts.forEach((script, index) => writeFileSync(join(folder, String(index)), script));
    const files = scripts.map((_, index) => String(index));
    const batches: CommentOnFile[][] = [];
    while (files.length > 0) batches.push(await call(program, folder, files.splice(0, MAX_FILES_PER_CALL)));
    return groupBy(batches.flat(), ({ file }) => scripts[Number(file)]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
