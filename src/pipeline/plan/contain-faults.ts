import type { BuildFileProblem, Resolution } from '../../invocations/resolution';
import { describeBug, UserError } from '../../messages/user-error';
import type { SourceFile } from '../../source/source-file';

type Resolver = (paths: readonly string[]) => Resolution | Promise<Resolution>;

function problemOf(file: SourceFile, error: unknown): BuildFileProblem {
  const message = `This file cannot be linted: ${describeBug(error)}`;
  return { kind: 'exception', at: { file, span: file.lineSpan(1) }, subject: 'file', message };
}

/** Resolves the files together. After an exception it tries each alone, and goes on without those that cause one. */
export async function resolveContainingFaults(files: readonly SourceFile[], resolve: Resolver): Promise<Resolution> {
  try {
    return await resolve(files.map(({ path }) => path));
  } catch (error) {
    if (error instanceof UserError) throw error;
  }
  const resolvable: string[] = [];
  const problems: BuildFileProblem[] = [];
  for (const file of files) {
    try {
      await resolve([file.path]);
      resolvable.push(file.path);
    } catch (error) {
      problems.push(problemOf(file, error));
    }
  }
  const rest = await resolve(resolvable);
  return { ...rest, problems: [...rest.problems, ...problems] };
}
