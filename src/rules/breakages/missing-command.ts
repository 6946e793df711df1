import { shebangOf } from '../../image/files/shebang';
import { wasMentioned } from '../../image/image';
import { PROGRAM_FOLDERS } from '../../image/program-kinds';
import { isProjectScript, mayBeMissing, programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, type FindInLaunch, inEachCall, nameOfBase } from './breakage';
import { executedFileOf } from './executed-file';
import { foreignFlag } from './foreign-flags';
import { helperOf } from './helper-programs';
import { explainMissing } from './missing-program';
import { isLeftToMissingShell } from './missing-shell';
import { offThePath } from './off-the-path';

function isProgramName(text: string): boolean {
  return !/\s/.test(text) && (!text.includes('/') || PROGRAM_FOLDERS.includes(posix.dirname(text)));
}

const missingProgram: FindInCall = (call, model) => {
  const { command, image, isProgram, launch } = call;
  const { program } = command;
  if (!isProgram || program.value.exact === undefined || program.value.isPrivate || !isProgramName(program.text))
    return undefined;
  const misplaced = offThePath(call, model);
  if (misplaced || !mayBeMissing(image, program.text)) return misplaced;
  const fact = programIn(image, program.text);
  const name = posix.basename(program.text);
  if (fact.answer !== 'no' || isLeftToMissingShell(name, image)) return undefined;
  if (!isProjectScript(name))
    return { at: program, subject: name, ...explainMissing(name, fact, image, launch, model) };
  const message = `${code(program.text)} is not in the image: no step copies it there. Add a \`COPY\`, or correct the name.`;
  // A container may get its script from a mount, or from an image that is built on this one.
  return { at: program, subject: name, message, isUncertain: launch.keyword !== 'RUN' };
};

const missingInterpreter: FindInCall = (call, model) => {
  const file = executedFileOf(call);
  const shebang = file && shebangOf(file, model.source.workspace);
  const [first = '', second = ''] = shebang?.slice(2).trim().split(/\s+/) ?? [];
  const interpreter = posix.basename(first) === 'env' ? second : first;
  const fact = isProgramName(interpreter) && interpreter !== '' ? programIn(call.image, interpreter) : undefined;
  if (fact?.answer !== 'no') return undefined;
  const name = posix.basename(interpreter);
  const { message, ...rest } = explainMissing(name, fact, call.image, call.launch, model);
  const { program } = call.command;
  return {
    at: program,
    subject: name,
    message: `${code(program.shown)} is a script for ${code(name)}. ${message}`,
    ...rest,
  };
};

const missingHelper: FindInCall = (call, model) => {
  const { command, image, launch } = call;
  const helper = helperOf(call);
  const fact = helper && programIn(image, command.name).answer !== 'no' ? programIn(image, helper) : undefined;
  if (helper === undefined || fact?.answer !== 'no' || (helper === 'ssh' && wasMentioned(image, /insteadOf/i)))
    return undefined;
  const { message, ...rest } = explainMissing(helper, fact, image, launch, model);
  return {
    at: command.program,
    subject: helper,
    message: `${code(command.name)} needs ${code(helper)} for this. ${message}`,
    ...rest,
  };
};

/** The shell that SHELL or a heredoc's first line names. */
const missingNamedShell: FindInLaunch = (launch, model) => {
  const { shell, image, at, isSure } = launch;
  const fact =
    shell && isProgramName(shell.program) && mayBeMissing(image, shell.program)
      ? programIn(image, shell.program)
      : undefined;
  const name = posix.basename(shell?.program ?? '');
  if (fact?.answer !== 'no' || isLeftToMissingShell(name, image)) return [];
  // Every install after a SHELL needs that shell itself.
  const { message, related } = explainMissing(name, fact, image, launch, model);
  const cure = shell?.word
    ? `${code(name)} is not in ${nameOfBase(image)}. Install it before this \`SHELL\`, or use \`/bin/sh\`.`
    : message;
  const use = shell?.word ? [{ at, label: `this needs ${name}` }] : [];
  return [
    {
      at: shell?.word ?? at,
      subject: name,
      message: cure,
      related: [...use, ...(related ?? [])],
      isUncertain: !isSure,
    },
  ];
};

export const missingCommand = defineRule({
  id: 'dockerlint/missing-command',
  name: 'missing-command',
  category: 'reliability',
  severity: 'error',
  summary: 'Run only programs that are in the image.',
  why:
    'Slim and Alpine images lack much that a workstation has, such as `curl`, `git` and `bash`, and each distribution ' +
    'has its own package manager. The command fails with "not found". So does a script whose interpreter is missing.',
  examples: {
    bad: 'FROM alpine:3.21\nRUN apk add --no-cache make\nRUN git clone https://example.com/app.git',
    good: 'FROM alpine:3.21\nRUN apk add --no-cache git make\nRUN git clone https://example.com/app.git',
  },
  fixable: 'unsafe',
  fixTitle: 'Install the missing program',

  ...checksOf(
    missingNamedShell,
    inEachCall(missingProgram),
    inEachCall(missingInterpreter),
    inEachCall(missingHelper),
    inEachCall(foreignFlag),
  ),
});
