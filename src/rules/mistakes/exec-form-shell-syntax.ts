import type { Word } from '../../dockerfile/nodes';
import type { ImageModel } from '../../image/image-model';
import { PROGRAM_FOLDERS } from '../../image/program-kinds';
import { code } from '../../messages/wording';
import { stagesInheriting } from '../../model/lineage';
import { isStep, type Step } from '../../model/model';
import { isWindowsStage } from '../../model/windows';
import { baseName } from '../../source/base-name';
import * as posix from '../../source/posix-path';
import { wordSet } from '../../source/word-set';
import { replace } from '../edits';
import { defineRule, type Report } from '../rule';
import { readsVariables } from '../runtime/exec-form-variable';

type Mistake = Pick<Report, 'at' | 'message' | 'fix'> & { readonly what: string };

const OPERATORS = wordSet('&& || | ; & > >> < 2>&1 2> &>');
/** These take operators as arguments of their own. */
const TAKE_OPERATORS = wordSet('[ expr find gm grep magick parallel test tmux tr');
/** These never expand a wildcard themselves. */
const TAKE_FILES = wordSet('cat chgrp chmod chown cp ln ls mv rm tail');
const USE_A_SHELL = 'Start a shell: `["sh", "-c", "…"]`.';

/** A path may hold a space too, so it counts only if a flag or another path follows, or if it lies in a `bin` folder. */
function isCommandLine(program: string): boolean {
  const [first = '', ...rest] = program.trim().split(/\s+/);
  if (rest.length === 0) return false;
  const isProgram = !first.includes('/') || first.endsWith('.sh') || PROGRAM_FOLDERS.includes(posix.dirname(first));
  return isProgram || rest.some((word) => /^[-/]/.test(word));
}

function commandLineIn(program: Word, span: Report['at'], rest: readonly Word[]): Mistake | undefined {
  if (/^[A-Z_][A-Z\d_]*=/.test(program.text))
    return {
      at: program,
      what: 'assignment',
      message: 'Set this variable with `ENV`: here it is taken for a program.',
    };
  if (!isCommandLine(program.text)) return undefined;
  const isPlain = /^[\w@%+=:,./ -]+$/.test(program.text);
  const words = [...program.text.trim().split(/ +/), ...rest.map(({ text }) => text)];
  return {
    at: program,
    what: 'command line',
    message: `Docker looks for a program called ${code(program.text)}. ${isPlain ? 'Give each word a string of its own.' : USE_A_SHELL}`,
    fix: isPlain ? replace(span, `[${words.map((word) => JSON.stringify(word)).join(', ')}]`) : undefined,
  };
}

function shellSyntaxIn(program: Word, rest: readonly Word[]): Mistake | undefined {
  const name = baseName(program.text);
  const operator = TAKE_OPERATORS.has(name) ? undefined : rest.find(({ text }) => OPERATORS.has(text));
  if (operator) {
    const message = `No shell reads the JSON form, so ${code(name)} gets ${code(operator.text)} as an argument. ${USE_A_SHELL}`;
    return { at: operator, what: operator.text, message };
  }
  const files = TAKE_FILES.has(name) ? rest : rest.filter((_, index) => rest[index - 1]?.text === '-jar');
  const glob = files.find(({ text }) => text.includes('*') && !text.startsWith('-'));
  const message = `Nothing expands ${code(glob?.text ?? '')} in the JSON form. Write the name of the file, or start a shell.`;
  return glob && { at: glob, what: 'wildcard', message };
}

/** Whether Docker starts the step's words themselves. A CMD goes to the entrypoint, which may hand it to a shell. */
function isStartedAsWritten({ instruction, stage }: Step, image: ImageModel): boolean | undefined {
  if (instruction.kind !== 'CMD') return true;
  const entrypoint = stage && image.after(stage).base.profile.entrypoint;
  return entrypoint && entrypoint.length === 0;
}

export const execFormShellSyntax = defineRule({
  id: 'dockerlint/exec-form-shell-syntax',
  name: 'exec-form-shell-syntax',
  category: 'reliability',
  severity: 'error',
  summary: 'Use no shell syntax in a JSON array.',
  why: 'Docker starts the first string as a program, and gives it the others as they are. So `&&`, `>` and `*` are plain text, and a whole command line in one string names no program.',
  examples: { bad: 'CMD ["sleep 60"]', good: 'CMD ["sleep", "60"]' },
  fixable: 'unsafe',
  fixTitle: 'Split the command into words',

  check({ model, steps, image, report }) {
    const withEntrypoint = stagesInheriting(model, (step) => isStep(step, 'ENTRYPOINT'));
    for (const step of steps('RUN', 'CMD', 'ENTRYPOINT', 'HEALTHCHECK')) {
      const { instruction, stage } = step;
      const { kind, command } = instruction;
      const [program, ...rest] = command?.form === 'exec' ? command.words : [];
      if (!command || !program || isWindowsStage(model, stage)) continue;
      if (kind === 'CMD' && stage && withEntrypoint.has(stage)) continue;
      const mistake =
        commandLineIn(program, command, rest) ??
        (readsVariables([program, ...rest]) ? undefined : shellSyntaxIn(program, rest));
      const isAsWritten = mistake && isStartedAsWritten(step, image);
      if (!mistake || isAsWritten === undefined) continue;
      const { what, ...found } = mistake;
      // Many programs ignore an argument too many, and go on to do their job.
      const isFatal = isAsWritten && !OPERATORS.has(what) && image.isBuilt(stage);
      report({ ...found, subject: `${kind} ${what}`, isUncertain: !isFatal });
    }
  },
});
