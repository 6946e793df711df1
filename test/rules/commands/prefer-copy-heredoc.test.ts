import { preferCopyHeredoc } from '../../../src/rules/commands/prefer-copy-heredoc';
import { testRule } from '../../support/rule-tester';

testRule(preferCopyHeredoc, {
  valid: [
    'RUN echo a >> /a',
    'RUN echo a > /a && make',
    'RUN echo "$(date)" > /a',
    'RUN cat /b > /a',
    'RUN echo a > /dev/null',
    'RUN echo a > /a && echo b > /b',
    'RUN echo a 2> /a',
    'RUN echo a > /etc/hosts',
  ],
  invalid: [
    { code: 'RUN echo "a  b" > /a && echo c d >> /a', at: '/a', fixed: 'COPY <<EOF /a\na  b\nc d\nEOF' },
    { code: "RUN echo '$HOME' > /a", at: '/a', fixed: "COPY <<'EOF' /a\n$HOME\nEOF" },
    { code: 'RUN cat > /a <<"END"\n$b\nEND', at: '/a', fixed: 'COPY <<"END" /a\n$b\nEND' },
    ...[
      'RUN cat > /a <<END\n$b\nEND',
      'RUN echo "$HOME" > /a',
      'RUN echo -n a > /a',
      'RUN echo * > /a',
      'RUN printf a > /a',
      'USER app\nRUN echo a > /a',
      'RUN echo a \\\n# why\n > /a',
    ].map((code) => ({ code, at: '/a', fixed: null })),
    { code: 'ENV V=1\nRUN echo "v$V" > /a', at: '/a', fixed: null },
    { code: 'ARG F=/a\nRUN echo b > $F', at: '$F', fixed: null },
  ],
});
