import { invisibleCharacter } from '../../../src/rules/layout/invisible-character';
import { testRule } from '../../support/rule-tester';

testRule(invisibleCharacter, {
  valid: [
    'RUN echo é\t😀',
    '# a\u00a0comment',
    'LABEL title="Prix\u00a0: 5"',
    'RUN echo 👩\u200d💻',
    'RUN echo 日本\u3000語',
  ],
  invalid: [
    {
      code: 'RUN make\u00a0\u00a0install',
      at: '\u00a0\u00a0',
      subject: 'U+00A0',
      message: 'a non-breaking space (U+00A0)',
      fixed: 'RUN make  install',
    },
    { code: 'COPY a\u200b /', at: '\u200b', message: 'a zero-width space', fixed: 'COPY a /' },
    { code: 'RUN <<EOF\nmake\u00a0all\nEOF', at: '\u00a0', fixed: 'RUN <<EOF\nmake all\nEOF' },
    { code: '# a\u202ecomment', at: '\u202e', fixed: '# acomment' },
  ],
});
