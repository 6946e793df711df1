import { describeBug, UserError } from '../messages/user-error';
import { EXIT } from '../pipeline/exit-codes';
import { workflowCommand } from '../report/github';
import type { Runtime } from './report-files';
import { runAction } from './run-action';
import { log, setOutputs } from './runner';

/** Runs the step, and gives its exit code. A failure is one annotation, never a stack trace. */
export async function main(runtime: Runtime): Promise<number> {
  let exitCode: number = EXIT.failure;
  try {
    try {
      exitCode = await runAction(runtime);
    } finally {
      setOutputs({ 'exit-code': exitCode });
    }
    return exitCode;
  } catch (error) {
    const message = error instanceof UserError ? error.message : describeBug(error);
    log(workflowCommand('error', [message], { title: 'dockerlint' }));
    return EXIT.failure;
  }
}
