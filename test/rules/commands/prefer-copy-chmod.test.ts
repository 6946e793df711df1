import { preferCopyChmod } from '../../../src/rules/commands/prefer-copy-chmod';
import { testRule } from '../../support/rule-tester';

testRule(preferCopyChmod, {
  valid: [
    'COPY a.sh /a.sh\nRUN chmod +x /b.sh',
    'COPY --chmod=644 a.sh /a.sh\nRUN chmod +x /a.sh',
    'COPY var /var\nRUN chmod 775 /var',
    'COPY a.sh b.sh /bin/\nRUN chmod +x /bin/a.sh',
    'COPY a.sh /a.sh\nRUN make && chmod +x /a.sh',
  ],
  invalid: [
    {
      code: 'COPY a.sh /a.sh\nRUN chmod 755 /a.sh\nUSER app',
      at: 'chmod',
      fixed: 'COPY --chmod=755 a.sh /a.sh\nUSER app',
    },
    {
      code: 'WORKDIR /app\nCOPY bin/run .\nRUN chmod +x run',
      at: 'chmod',
      fixed: 'WORKDIR /app\nCOPY --chmod=+x bin/run .',
    },
    { code: 'COPY conf/ /conf/\nRUN chmod -R 750 /conf', at: 'chmod', fixed: 'COPY --chmod=750 conf/ /conf/' },
    { code: 'COPY a.sh /a.sh\n# why\nRUN chmod 755 /a.sh', at: 'chmod', fixed: null },
    { code: 'COPY a.sh /a.sh\nRUN chmod 755 /a.sh && /a.sh', at: 'chmod', fixed: null },
    { code: '# syntax=docker/dockerfile:1.7\nFROM a\nCOPY a.sh /a.sh\nRUN chmod +x /a.sh', at: 'chmod', fixed: null },
    { code: 'ARG M=755\nCOPY a.sh /a.sh\nRUN chmod "$M" /a.sh', at: 'chmod', fixed: null },
  ],
});
