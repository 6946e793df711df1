import { expect, test } from 'vitest';
import { lintText } from '../../src/node/lint';

async function syntaxFindings(text: string) {
  const { files } = await lintText(text, { select: ['syntax/*'] });
  return files.flatMap(({ violations }) => violations.map(({ line, message }) => `${line}: ${message}`));
}

test.each([
  ['FROM {{ base }}', 1],
  ['FROM <%= base %>', 1],
  ['FROM alpine:%%VERSION%%', 1],
  ['FROM alpine:3\nEXPOSE {{ port }}', 2],
])('the tag in %j gets one finding, which names the cause', async (text, line) => {
  expect(await syntaxFindings(text)).toEqual([expect.stringMatching(`^${line}: This looks like a template`)]);
});

test('a fault on another line keeps its message', async () => {
  expect((await syntaxFindings('FROM {{ base }}\nEXPOSE web'))[1]).toMatch(/^2: `web` is not a port/);
});
