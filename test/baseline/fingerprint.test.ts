import { expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import { scratchFolder, type Files } from '../support/scratch';

async function fingerprints(files: Files) {
  const result = await lint({ cwd: scratchFolder(files), select: ['DL3008'] });
  return result.files.flatMap(({ violations }) => violations.map(({ fingerprint }) => fingerprint));
}

const install = 'RUN apt-get install -y curl\n';

test('the recipe is fixed', async () => {
  expect(await fingerprints({ Dockerfile: `FROM debian:12\n${install}` })).toEqual([
    '56bc22627874ca16fbba4160d5dc6de3',
  ]);
});

test('copies and other files get their own', async () => {
  const text = `FROM debian:12\n${install}${install}`;
  expect(new Set(await fingerprints({ Dockerfile: text, 'a/Dockerfile': text })).size).toBe(4);
});

test('lines, stage names and base images have no say', async () => {
  expect(await fingerprints({ Dockerfile: `# new\r\nFROM debian:13 AS b\r\n\r\n  ${install}` })).toEqual(
    await fingerprints({ Dockerfile: `FROM debian:12 AS a\n${install}` }),
  );
});
