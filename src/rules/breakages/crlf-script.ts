import type { ImageFile } from '../../image/files/file';
import { fileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import { shebangOf } from '../../image/files/shebang';
import type { Call } from '../../image/launch';
import { code } from '../../messages/wording';
import { dialectOf } from '../../shell/dialect';
import { programSourceOf } from '../../shell/program-source';
import * as posix from '../../source/posix-path';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, relatedTo } from './breakage';
import { executedFileOf } from './executed-file';

/** The CR becomes part of the interpreter's name, or of a shell's flags. Perl and Python overlook it after a flag. */
const BROKEN_SHEBANG = /^#!\s*(?:\S+|\S*\/env +\S+|\S*sh +\S+)\r$/;

/** The file that a shell is given as its script, as in `bash setup.sh`. */
function scriptOfShell({ command, image }: Call): ImageFile | undefined {
  const source = dialectOf(command.name) && !command.hasFlag('-c') ? programSourceOf(command) : undefined;
  const file = typeof source === 'object' ? fileAt(image, resolvePath(image.workdir, source.text)) : undefined;
  return file?.answer === 'yes' ? file : undefined;
}

const endsInCr: FindInCall = (call, { source }) => {
  const executed = executedFileOf(call);
  const file = executed ?? scriptOfShell(call);
  const path = file?.content && 'path' in file.content ? file.content.path : undefined;
  if (!file || path === undefined || !BROKEN_SHEBANG.test(shebangOf(file, source.workspace) ?? '')) return undefined;
  const harm = executed ? 'Linux cannot start it' : 'the shell takes each CR for a part of a word';
  return {
    at: call.command.program,
    subject: posix.basename(path),
    message: `${code(path)} has CRLF line endings, so ${harm}. Save it with LF, and keep it so with \`eol=lf\` in \`.gitattributes\`.`,
    related: relatedTo(file.cause, 'the script is copied here'),
    isUncertain: !executed,
  };
};

export const crlfScript = defineRule({
  id: 'dockerlint/crlf-script',
  name: 'crlf-script',
  category: 'reliability',
  severity: 'error',
  summary: 'Save scripts with LF line endings.',
  why: 'Linux takes the CR at the end of `#!/bin/sh` for a part of the name, and fails with "no such file or directory" although the script is there.',
  examples: {
    bad: 'COPY --chmod=755 saved-on-windows.sh /start.sh\nCMD ["/start.sh"]',
    good: 'COPY --chmod=755 saved-with-lf.sh /start.sh\nCMD ["/start.sh"]',
    files: { 'saved-on-windows.sh': '#!/bin/sh\r\n', 'saved-with-lf.sh': '#!/bin/sh\n' },
  },

  ...checksOf(inEachCall(endsInCr)),
});
