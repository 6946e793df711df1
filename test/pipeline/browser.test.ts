import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { lintFiles } from '../../src/node/lint';
import { render } from '../../src/report/formats';

const FILES = {
  Dockerfile: 'ARG TAG=12\nFROM debian:$TAG\nENV A b\nRUN apt-get install $PACKAGES\n',
  'compose.yaml': 'services:\n  app:\n    build:\n      context: .\n      args: { TAG: latest }\n',
  'docker-bake.hcl': 'target "app" {\n  target = substr(sha256(base64decode("YQ==")), 0, 6)\n}\n',
  '.dockerlint.yaml': 'fail-level: error\n',
};

const PAGE = `
  import { lintOnce } from './src/pipeline/lint';
  import { memoryHost } from './src/pipeline/memory-host';
  import { render } from './src/report/formats';

  globalThis.finished = lintOnce(memoryHost(${JSON.stringify(FILES)}), { fix: 'safe' }).then((result) =>
    JSON.stringify([render('json', result), render('text', result), result.files[0].source.text]),
  );
`;

test('the engine bundles for a browser, and lints and fixes there as it does in Node', async () => {
  // For this platform, esbuild refuses any import of a module of Node.
  const stdin = { contents: PAGE, resolveDir: process.cwd() };
  const { outputFiles } = await build({ stdin, bundle: true, platform: 'browser', write: false, logLevel: 'silent' });
  // Beyond the language itself, the context has only these globals, which every browser has.
  const page = { TextEncoder, TextDecoder, atob, btoa, finished: Promise.resolve('') };
  runInNewContext(outputFiles[0]!.text, page);
  const [json, text, fixed] = JSON.parse(await page.finished);

  const inNode = await lintFiles(FILES, { fix: 'safe' });
  expect([json, text]).toEqual([render('json', inNode), render('text', inNode)]);
  expect(fixed).toContain('ENV A=b\n');
  // The tag comes from the Compose file, and the missing stage from the Bake file.
  expect(text).toContain('DL3007');
  expect(text).toContain('`ca9781`');
});
