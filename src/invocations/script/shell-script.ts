import type { Script } from '../../shell/script';
import { basename } from '../../source/posix-path';
import type { SourceFile } from '../../source/source-file';
import { ancestorsOf } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { onMachine } from '../commands/checkout';
import { type Collector, scriptOf } from '../commands/collector';
import { textOf } from '../commands/lines';
import { BUILD_COMMAND } from '../commands/mentions';
import { plainSite } from '../commands/site';
import { readFromBestFolder } from '../commands/start-folder';

const SHELL_SHEBANG = /^#![^\n]*\b(?:ba|da|k|z)?sh\b/;
const VERB = /^(?:build|bud|bake|up)$/;
const RUNS_TEXT = /^(?:declare|eval|export|local|readonly)$/;

/** Many scripts mention a build only in a comment or a message, and following them takes time. */
function mayBuild(script: Script): boolean {
  return script.all('Command').some((command) => {
    const hasVerb = command.args.some(({ text }) => VERB.test(text));
    // An assignment, `sh -c` or `eval` may hold a whole command line in one word.
    const mayHoldLine =
      RUNS_TEXT.test(command.name?.text ?? 'export') || command.args.some(({ text }) => text === '-c');
    const text = script.textOf(command);
    return text.includes('executor') || ((hasVerb || mayHoldLine) && BUILD_COMMAND.test(text));
  });
}

export function readShellScript(workspace: Workspace, file: SourceFile, collector: Collector): void {
  const name = basename(file.path);
  if (!name.includes('.') && !SHELL_SHEBANG.test(file.text)) return;
  const path = onMachine(file.path);
  const environment = new Map([
    ['0', path],
    ['BASH_SOURCE', path],
  ]);
  const text = textOf(file);
  if (!mayBuild(scriptOf(text))) return;
  readFromBestFolder(
    workspace,
    { folders: ancestorsOf(file.path), prefersFirst: false },
    collector,
    (folder, attempt) => {
      const shell = attempt.script([{ file, text }], { ...plainSite(workspace, file, name, folder), environment });
      // These are called by a name that the user gives, or from a script that sources this one.
      for (const uncalled of [...shell.functions.uncalled]) {
        if (shell.functions.uncalled.has(uncalled))
          shell.variables.isolated(() => shell.perhaps(() => shell.functions.call(uncalled, [])));
      }
    },
  );
}
