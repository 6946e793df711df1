import { createContext, Script } from 'node:vm';
import { errorCode } from '../messages/user-error';

let sandbox: { work?: () => void } | undefined;
let script: Script | undefined;

/** Only a script's time-out can stop a regular expression that backtracks. No text of the user's is evaluated. */
export function limitTime(work: () => void, milliseconds: number): 'finished' | 'stopped' {
  sandbox ??= createContext();
  script ??= new Script('work()');
  sandbox.work = work;
  try {
    script.runInContext(sandbox, { timeout: milliseconds });
    return 'finished';
  } catch (error) {
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return 'stopped';
  } finally {
    sandbox.work = undefined;
  }
}
