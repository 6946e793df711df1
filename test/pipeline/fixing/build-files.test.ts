import { expect, test } from 'vitest';
import { lintFiles } from '../../../src/node/lint';
import { replace } from '../../../src/rules/edits';
import type { Rule } from '../../../src/rules/rule';

const COMPOSE = 'services:\n  old:\n    build: .\n';

/** Fixes the project with a rule that gives the service `old` another name. */
function renameTo(name: string) {
  const rule: Rule = {
    id: 'custom/rename',
    name: 'rename',
    category: 'maintainability',
    severity: 'warning',
    fixable: 'safe',
    summary: '',
    why: '',
    examples: { bad: '', good: '' },
    checkBuilds({ builds, report }) {
      for (const { invocation } of builds) {
        const { at } = invocation;
        if (at && invocation.name === 'old')
          report({ at, subject: 'old', message: 'Rename it.', invocations: [invocation], fix: replace(at.span, name) });
      }
    },
  };
  const files = { 'compose.yaml': COMPOSE, Dockerfile: 'FROM debian:12\n' };
  return lintFiles(files, { fix: 'safe', configLayer: { customRules: [rule] } });
}

test('a Compose file is fixed', async () => {
  const { files, summary } = await renameTo('new');
  expect([files[1]?.source.text, summary.fixed]).toEqual([COMPOSE.replace('old', 'new'), 1]);
});

test('a fix that would break it is taken back', async () => {
  const { files, summary, warnings } = await renameTo('[new');
  expect([files[1]?.source.text, summary.fixed]).toEqual([COMPOSE, 0]);
  expect(warnings).toEqual(['compose.yaml is left as it was: it would not be valid after its fixes.']);
});
