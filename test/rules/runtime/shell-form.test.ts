import { shellForm } from '../../../src/rules/runtime/shell-form';
import { testRule } from '../../support/rule-tester';

testRule(shellForm, {
  valid: ['CMD ["serve"]', 'HEALTHCHECK NONE', 'RUN make'],
  invalid: [
    { code: 'CMD serve --port 80', at: 'serve --port 80', subject: 'CMD', fixed: 'CMD ["serve", "--port", "80"]' },
    { code: 'ENTRYPOINT exec serve $FLAGS', at: 'exec serve $FLAGS', fixed: null },
    { code: 'HEALTHCHECK CMD probe || exit 1', at: 'probe || exit 1', subject: 'HEALTHCHECK' },
    { code: 'SHELL ["bash", "-lc"]\nCMD serve', at: 'serve', fixed: null },
  ],
});
