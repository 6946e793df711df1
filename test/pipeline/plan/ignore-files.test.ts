import { expect, test } from 'vitest';
import { nodeHost } from '../../../src/node/host';
import { listBuilds } from '../../../src/pipeline/list-builds';
import { lintProject } from '../../support/lint-project';
import { scratchRepository } from '../../support/scratch';

const copying = (source: string) => `FROM scratch\nCOPY ${source} /\n`;
const PROJECT = {
  '.dockerignore': 'docs\n',
  'docs/index.html': '',
  'compose.yaml': 'services:\n  site:\n    build: { context: ., dockerfile: site/Dockerfile }\n',
  'site/Dockerfile': copying('docs'),
  'tools/Dockerfile': copying('docs/index.html'),
  'api/Dockerfile': copying('main.py'),
  'api/Dockerfile.dockerignore': '',
  'api/main.py': '',
};

test.each([
  ['.dockerignore', ['site/Dockerfile', 'tools/Dockerfile']],
  ['api/Dockerfile.dockerignore', ['api/Dockerfile']],
])('naming %s lints the Dockerfiles that it applies to', async (path, expected) => {
  const { files } = await lintProject({}, { cwd: scratchRepository(PROJECT), paths: [path], filter: true });
  expect(files.map(({ file }) => file)).toEqual(expected);
});

test('the listing says how each context is known', async () => {
  const { invocations } = await listBuilds(nodeHost, { cwd: scratchRepository(PROJECT) });
  expect(invocations.map(({ dockerfile, context }) => [dockerfile, context])).toEqual([
    ['api/Dockerfile', { kind: 'dir', value: 'api', inferred: true }],
    ['site/Dockerfile', { kind: 'dir', value: '.' }],
    ['tools/Dockerfile', { kind: 'dir', value: '.', inferred: true }],
  ]);
});
