import { shebangOf } from '../../image/files/shebang';
import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, relatedTo } from './breakage';
import { executedFileOf } from './executed-file';

/** The CR becomes part of the interpreter's name, or of a shell's flags. Perl and Python overlook it after a flag. */
const BROKEN_SHEBANG = /^#!\s*(?:\S+|\S*\/env +\S+|\S*sh +\S+)\r$/;

const endsInCr: FindInCall = (call, { source }) => {
  const file = executedFileOf(call);
  const path = file?.content && 'path' in file.content ? file.content.path : undefined;
  if (!file || path === undefined || !BROKEN_SHEBANG.test(shebangOf(file, source.workspace) ?? '')) return undefined;
  const { program } = call.command;
  return {
    at: program,
    subject: program.shown,
    message: `${code(path)} has CRLF line endings, so Linux cannot start it. Save it with LF, and keep it so with \`eol=lf\` in \`.gitattributes\`.`,
    related: relatedTo(file.cause, 'the script is copied here'),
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
