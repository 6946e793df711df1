import { expect, test } from 'vitest';
import { isFragment } from '../../src/discovery/fragments';
import { SourceFile } from '../../src/source/source-file';
import { lintProject, outline } from '../support/lint-project';

test.each([
  ['python.Dockerfile', 'RUN pip install ruff\nENV A=1\n', true],
  ['partials/python/Dockerfile', 'RUN pip install ruff\n', true],
  ['docs/Dockerfile.app', 'FROM base\n...\nCMD ["app"]\n', true],
  ['parser/testdata/cmd/Dockerfile', 'CMD ["a", ["b"]]\n', true],
  ['parser/testdata/empty/Dockerfile', '', true],
  ['parser/testdata/typo/Dockerfile', 'FORM debian:13\nRUN make\n', false],
  ['parser/testdata/whole/Dockerfile', 'FROM debian:13\nENV A\n', false],
  ['tests/Dockerfile', 'RUN make\n', false],
  ['api/Dockerfile', 'RUN make\n', false],
  ['Dockerfile.api', 'FORM debian:13\nRUN make\n', false],
  ['Dockerfile.api', '# FROM debian:13\nRUN make\n', false],
  ['Dockerfile.api', '', false],
  ['Dockerfile.api', 'from debian:13\nRUN make\n', false],
  ['Dockerfile.api', 'FROM debian:13\nCOPY <<EOF /a.yaml\n...\nEOF\n', false],
])('%s with %j is a fragment: %s', (path, text, expected) => {
  expect(isFragment(new SourceFile(path, text))).toBe(expected);
});

test('a fragment is skipped and counted, unless it is named or built', async () => {
  const files = { Dockerfile: 'FROM scratch\n', 'Dockerfile.tools': 'RUN make\n' };
  const options = { select: ['DL3006'] };
  const found = await lintProject(files, options);
  expect([outline(found), found.skipped]).toMatchObject([[], [{ file: 'Dockerfile.tools', reason: 'fragment' }]]);

  const refused = ['Dockerfile.tools:1 syntax/missing-from error'];
  expect(outline(await lintProject(files, { ...options, paths: ['Dockerfile.tools'] }))).toEqual(refused);
  const compose = 'services:\n  a:\n    build: { dockerfile: Dockerfile.tools }\n';
  const built = await lintProject({ ...files, 'compose.yaml': compose }, options);
  expect([outline(built), built.skipped]).toEqual([refused, []]);
});
