import { describe, expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { Engine } from '../../src/pipeline/engine';
import { acceptFindings } from '../../src/pipeline/known/baseline-upkeep';
import { memoryHost } from '../../src/pipeline/memory-host';
import { outline } from '../support/lint-project';
import { scratchFolder, scratchRepository, writeFiles } from '../support/scratch';

const compose = (tag: string) => `services:\n  a:\n    build:\n      context: a\n      args: { TAG: "${tag}" }\n`;
const PROJECT = {
  'a/Dockerfile': 'ARG TAG\nFROM debian:$TAG\n',
  'b/Dockerfile': 'FROM debian:12\nENV A b\n',
  'c/Dockerfile': 'FROM debian:12\n',
  'compose.yaml': compose('12'),
};
const select = ['DL3007', 'LegacyKeyValueFormat'];

/** How many Dockerfiles a lint of the whole project has to work through. */
async function workOf(engine: Engine) {
  let linted = 0;
  await engine.lint({ onProgress: () => linted++ });
  return linted;
}

describe('the engine lints again', () => {
  async function warmEngine() {
    const cwd = scratchRepository(PROJECT);
    const engine = new Engine(nodeHost, { cwd, select });
    expect(await workOf(engine)).toBe(3);
    return { cwd, engine };
  }

  test('nothing, if nothing differs', async () => {
    const { engine } = await warmEngine();
    engine.setText('b/Dockerfile', PROJECT['b/Dockerfile']);
    engine.filesChanged();
    expect(await workOf(engine)).toBe(0);
  });

  test('only the Dockerfile that was edited', async () => {
    const { engine } = await warmEngine();
    engine.setText('c/Dockerfile', 'FROM debian:latest\n');
    expect(await workOf(engine)).toBe(1);
  });

  test('only a new Dockerfile, and none for a file that nothing looks at', async () => {
    const { cwd, engine } = await warmEngine();
    writeFiles(cwd, { 'd/Dockerfile': 'FROM debian:12\n', 'a/notes.txt': '' });
    engine.filesChanged(['d', 'a/notes.txt']);
    expect(await workOf(engine)).toBe(1);
  });

  test('the Dockerfile whose Compose arg changed', async () => {
    const { engine } = await warmEngine();
    engine.setText('compose.yaml', compose('latest'));
    expect(await workOf(engine)).toBe(1);
    expect(outline(await engine.lint({ paths: ['a'] }))).toEqual(['a/Dockerfile:2 hadolint/DL3007 warning']);
  });

  test('everything, under a new config', async () => {
    const { engine } = await warmEngine();
    engine.setText('.dockerlint.yaml', 'fail-level: error\n');
    expect(await workOf(engine)).toBe(3);
  });
});

test('a cancelled lint rejects, and the next one goes on where it stopped', async () => {
  const engine = new Engine(memoryHost(PROJECT), { select });
  const controller = new AbortController();
  const cancelled = engine.lint({ signal: controller.signal, onProgress: () => controller.abort() });
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
  expect(await workOf(engine)).toBe(2);
});

test('a lint that is under way does not see a later edit', async () => {
  const engine = new Engine(memoryHost(PROJECT), { select });
  const first = await engine.lint({ onProgress: () => engine.setText('c/Dockerfile', 'FROM debian:latest\n') });
  expect([first.summary.total, (await engine.lint()).summary.total]).toEqual([1, 2]);
});

test('the engine recovers from a bad config', async () => {
  const engine = new Engine(memoryHost(PROJECT), { select });
  engine.setText('.dockerlint.yaml', 'preset: [');
  await expect(engine.lint()).rejects.toThrow(/^\.dockerlint\.yaml:1/);
  engine.setText('.dockerlint.yaml', undefined);
  expect((await engine.lint()).summary.total).toBe(1);
});

test('fixes are worked out on unsaved text, and leave it as it is', async () => {
  const engine = new Engine(memoryHost(PROJECT), { select });
  engine.setText('c/Dockerfile', 'FROM debian:12\nENV C d\n');
  const { changes } = await engine.fix({ paths: ['c'], safety: 'safe' });
  expect(changes.map(({ after }) => after.text)).toEqual(['FROM debian:12\nENV C=d\n']);
  expect((await engine.lint({ paths: ['c'] })).summary.total).toBe(1);
});

test.each(['a/Dockerfile', 'compose.yaml'])('the builds of %s come with their models', async (path) => {
  const engine = new Engine(memoryHost(PROJECT), {});
  const argsOf = async () =>
    (await engine.buildsOf(path)).map(({ invocation, model }) => [invocation.name, model()?.stages.length]);
  expect(await argsOf()).toEqual([['a', 1]]);
  engine.setText('a/Dockerfile', 'FROM debian:12\nFROM scratch\n');
  expect(await argsOf()).toEqual([['a', 2]]);
});

test('the engine tells which findings the baseline accepts, and follows its changes', async () => {
  const options = { cwd: scratchFolder(PROJECT), select };
  const engine = new Engine(nodeHost, options);
  const accepted = async () => [...(await engine.examine()).known.baselined].map(({ file }) => file.path);
  expect(await accepted()).toEqual([]);
  await acceptFindings(nodeHost, options, {});
  engine.filesChanged(['.dockerlint-baseline.jsonl']);
  expect(await accepted()).toEqual(['b/Dockerfile']);
});
