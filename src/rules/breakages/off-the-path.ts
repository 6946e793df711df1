import { namesakeOf } from '../../image/files/namesakes';
import { lastChange } from '../../image/image';
import { installedProgram, placedProgram } from '../../image/programs';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { type FindInCall, relatedTo } from './breakage';

const SCRIPT_NAME = /\.(?:sh|bash|py|rb|pl|js)$/;

/** A file that was copied in is run by its bare name, from a folder that is not searched. */
export const offThePath: FindInCall = ({ command: { program }, image }) => {
  const name = program.text;
  if (name.includes('/') || !image.base.profile.isComplete) return undefined;
  const isScript = SCRIPT_NAME.test(name);
  // A file with a plain name may be the settings of a program that the system has, or that a step has installed.
  const installs = isScript ? /^anything$/ : /^(?:anything|install|libraries|build)$/;
  if (lastChange(image, ({ kind }) => installs.test(kind))) return undefined;
  const installed = installedProgram(image, name).answer;
  const file = installed === 'unknown' || (installed === 'no' && isScript) ? namesakeOf(image, name) : undefined;
  if (file?.kind !== 'file' || placedProgram(image, name).answer !== 'no') return undefined;
  const looksLikeProgram = isScript || (((file.mode ?? 0) & 0o111) !== 0 && !file.path.startsWith('/etc/'));
  if (!looksLikeProgram) return undefined;
  return {
    at: program,
    subject: name,
    message: `${code(name)} is in ${code(posix.dirname(file.path))}, which is not on the \`PATH\`. Write ${code(file.path)}, or add the folder with \`ENV PATH\`.`,
    related: relatedTo(file.cause, 'this puts it there'),
    isUncertain: !isScript || installed !== 'no',
  };
};
