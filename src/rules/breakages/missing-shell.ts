import type { Image } from '../../image/image';
import type { Launch } from '../../image/launch';
import { hasProgram } from '../../image/profiles/profile';
import { BASIC_PROGRAMS } from '../../image/profiles/programs';
import { programIn } from '../../image/programs';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { defineRule } from '../rule';
import {
  checksOf,
  type FindInCall,
  type FindInLaunch,
  inEachCall,
  lacksShell,
  nameOfBase,
  relatedTo,
} from './breakage';

/** On an image with no shell, the shells and their everyday programs are missing for that one reason. */
export function isLeftToMissingShell(program: string, { base: { profile } }: Image): boolean {
  return hasProgram(profile, 'sh') === 'no' && (program === 'bash' || BASIC_PROGRAMS.split(' ').includes(program));
}

function cureFor({ keyword, step }: Launch): string {
  if (keyword === 'RUN') return 'Run this in an earlier stage, and copy the result.';
  return step ? 'Write the program and its arguments as an array.' : 'Write it as a list: `[CMD, program, argument]`.';
}

const shellForm: FindInLaunch = (launch) => {
  const { shell, image, keyword, at, isSure } = launch;
  if (!shell || !isLeftToMissingShell(posix.basename(shell.program), image) || !lacksShell(launch)) return [];
  const message = `${nameOfBase(image)} has no ${code(shell.program)} to run this ${code(keyword)}. ${cureFor(launch)}`;
  return [
    {
      at,
      subject: keyword,
      message,
      related: relatedTo(image.base.cause, 'this image has no shell'),
      isUncertain: !isSure,
    },
  ];
};

const shellsProgram: FindInCall = ({ command: { program, name }, image, isProgram, launch }) => {
  if (!isProgram || !isLeftToMissingShell(name, image) || programIn(image, program.text).answer !== 'no')
    return undefined;
  const cure = launch.keyword === 'RUN' ? cureFor(launch) : 'Start a program that the image has.';
  const message = `${code(name)} is not in ${nameOfBase(image)}, which has no shell and none of its tools. ${cure}`;
  return {
    at: program,
    subject: launch.keyword,
    message,
    related: relatedTo(image.base.cause, 'this image has no shell'),
  };
};

export const missingShell = defineRule({
  id: 'dockerlint/missing-shell',
  name: 'missing-shell',
  category: 'reliability',
  severity: 'error',
  summary: 'Write commands as JSON arrays on an image that has no shell.',
  why:
    'Docker hands a command that is not an array to `/bin/sh`. Distroless, chiselled and `scratch` images have no ' +
    'shell, so the build fails, the container does not start, or it is never healthy.',
  examples: {
    bad: 'FROM scratch\nCOPY server /server\nCMD /server',
    good: 'FROM scratch\nCOPY server /server\nCMD ["/server"]',
  },
  twins: ['dockerlint/shell-run-in-scratch'],

  ...checksOf(shellForm, inEachCall(shellsProgram)),
});
