import { namesakeOf } from '../../image/files/namesakes';
import { looksLikeFile } from '../../image/files/path-patterns';
import { shebangOf } from '../../image/files/shebang';
import { lastChange, wasMentioned } from '../../image/image';
import { PROGRAM_FOLDERS } from '../../image/program-kinds';
import { installedProgram, placedProgram, programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, type FindInLaunch, inEachCall, nameOfBase, relatedTo } from './breakage';
import { executedFileOf } from './executed-file';
import { helperOf } from './helper-programs';
import { explainMissing } from './missing-program';
import { isLeftToMissingShell } from './missing-shell';

/** The flags of another system's `adduser` and `addgroup`, by what this system's programs are. */
const FOREIGN_FLAGS = {
  debian: {
    flags: /^-(?:[DS]|[A-Za-z]*[DS][A-Za-z]*|[gG])$/,
    owner: 'BusyBox',
    cure: 'Use its long flags, such as `--system`, `--gid` and `--disabled-password`',
  },
  busybox: {
    flags: /^--(?:disabled-login|group|quiet|force-badname|comment)$/,
    owner: 'Debian',
    cure: 'Use its own, such as `-S`, `-D` and `-G`',
  },
};

function isProgramName(text: string): boolean {
  return !/\s/.test(text) && (!text.includes('/') || PROGRAM_FOLDERS.includes(posix.dirname(text)));
}

/** A file that was copied in is run by its bare name, from a folder that is not searched. */
const offThePath: FindInCall = ({ command: { program }, image, isProgram }) => {
  const name = program.value.exact;
  if (!isProgram || name === undefined || name.includes('/') || !image.base.profile.isComplete) return undefined;
  const installed = installedProgram(image, name).answer;
  const file = installed === 'yes' ? undefined : namesakeOf(image, name);
  if (file?.kind !== 'file' || placedProgram(image, name).answer !== 'no') return undefined;
  const mayBeInstalled =
    lastChange(image, ({ kind }) => /^(?:anything|install|libraries|build)$/.test(kind)) !== undefined;
  if (installed === 'unknown' && mayBeInstalled) return undefined;
  return {
    at: program,
    subject: program.shown,
    message: `${code(program.shown)} is in ${code(posix.dirname(file.path))}, which is not on the \`PATH\`. Write ${code(file.path)}, or add the folder with \`ENV PATH\`.`,
    related: relatedTo(file.cause, 'it is put there here'),
    isUncertain:
      installed === 'unknown' &&
      !looksLikeFile(name) &&
      lastChange(image, ({ kind }) => kind === 'unpack') !== undefined,
  };
};

const missingProgram: FindInCall = (call, model) => {
  const { command, image, isProgram, launch } = call;
  const { program } = command;
  if (!isProgram || program.value.exact === undefined || program.value.isPrivate || !isProgramName(program.text))
    return undefined;
  const misplaced = offThePath(call, model);
  if (misplaced) return misplaced;
  const fact = programIn(image, program.text);
  const name = posix.basename(program.text);
  if (
    fact.answer !== 'no' ||
    isLeftToMissingShell(name, image) ||
    (name.endsWith('.sh') && launch.keyword !== 'RUN' && program.text.includes('/'))
  )
    return undefined;
  return { at: program, subject: name, ...explainMissing(name, fact, image, launch, model) };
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

const foreignFlag: FindInCall = ({ command, image }) => {
  const { os } = image.base.profile;
  if (command.name !== 'adduser' && command.name !== 'addgroup') return undefined;
  const foreign =
    os === 'debian' || os === 'ubuntu' ? FOREIGN_FLAGS.debian : os === 'alpine' ? FOREIGN_FLAGS.busybox : undefined;
  const flag = foreign && command.args.find(({ text }) => foreign.flags.test(text));
  if (!flag || placedProgram(image, command.name).answer !== 'no' || programIn(image, command.name).answer !== 'yes')
    return undefined;
  return {
    at: flag,
    subject: `${command.name} flags`,
    message: `${code(flag.shown)} is for ${foreign.owner}’s ${code(command.name)}, and the one in ${nameOfBase(image)} refuses it. ${foreign.cure}.`,
    related: relatedTo(image.base.cause, 'the base image'),
  };
};

/** The shell that SHELL or a heredoc's first line names. */
const missingNamedShell: FindInLaunch = (launch, model) => {
  const { shell, image, at, isSure } = launch;
  const fact = shell && isProgramName(shell.program) ? programIn(image, shell.program) : undefined;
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
