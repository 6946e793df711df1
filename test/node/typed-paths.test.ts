import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lint, lintText } from '../../src/node/lint';
import { outline } from '../support/lint-project';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const DEBT = 'FROM debian:12\nWORKDIR srv\nUSER app\n';

/** A project, and a link to it from elsewhere. */
function linkedProject() {
  const cwd = scratchFolder({ Dockerfile: DEBT, 'apps/old/Dockerfile': DEBT, 'apps/[id]/Dockerfile': DEBT });
  const alias = join(scratchFolder(), 'alias');
  symlinkSync(cwd, alias);
  return { cwd, alias };
}

describe('--exclude', () => {
  test.each([
    ['apps\\old'],
    ['.\\apps\\old\\'],
    ['apps\\old\\*'],
    ['/apps/old'],
    ['ROOT/apps/old'],
    ['ROOT/apps/old/'],
    ['ROOT/**/old/Dockerfile'],
    ['ALIAS/apps/old/Dockerfile'],
    ['apps', '!ROOT/apps/\\[id\\]'],
  ])('takes %s', async (...patterns) => {
    const { cwd, alias } = linkedProject();
    const exclude = patterns.map((pattern) => pattern.replace('ROOT', cwd).replace('ALIAS', alias));
    const { files } = await lint({ cwd, exclude });
    expect(files.map(({ path }) => path)).toEqual(['Dockerfile', 'apps/[id]/Dockerfile']);
  });

  test('takes an absolute path above the working directory', async () => {
    const { cwd } = linkedProject();
    const options = { cwd: join(cwd, 'apps/old'), fallbackRoot: cwd, paths: [cwd], exclude: [join(cwd, 'Dockerfile')] };
    expect((await lint(options)).files.map(({ path }) => path)).toEqual([
      'apps/[id]/Dockerfile',
      'apps/old/Dockerfile',
    ]);
  });
});

describe('--stdin-filename', () => {
  test('keeps its baseline through a link to the project, to a folder or to the file', async () => {
    const { cwd, alias } = linkedProject();
    symlinkSync('apps/old', join(cwd, 'current'));
    symlinkSync('apps/old/Dockerfile', join(cwd, 'old.Dockerfile'));
    await dockerlint(['baseline', 'accept'], { cwd });
    for (const filename of [join(alias, 'apps/old/Dockerfile'), join(alias, 'current/Dockerfile'), 'old.Dockerfile']) {
      const result = await lintText(`${DEBT}CMD serve\n`, { cwd: alias, filename });
      expect(outline(result)).toEqual(['apps/old/Dockerfile:4 buildkit/JSONArgsRecommended warning']);
    }
  });

  test('gets its fixed text back through a link, also before it is saved', async () => {
    const { cwd, alias } = linkedProject();
    const args = ['--fix', '--stdin-filename', join(alias, 'new/Dockerfile')];
    const { stdout } = await dockerlint(args, { cwd, stdin: 'FROM debian:12\nworkdir /srv\nUSER app\n' });
    expect(stdout).toBe('FROM debian:12\nWORKDIR /srv\nUSER app\n');
  });
});

test.each([
  ['Dockerfile.link', join(import.meta.dirname, '../../Dockerfile')],
  ['Dockerfile-loop', 'Dockerfile-loop'],
  ['image.build', 'image.build'],
])('a named file that cannot be read fails, also with --filter: %s', async (name, target) => {
  const cwd = scratchFolder();
  symlinkSync(target, join(cwd, name));
  const result = await lint({ cwd, paths: [name], filter: true });
  expect([outline(result), result.exitCode]).toEqual([[`${name}:1 syntax/unreadable-file error`], 4]);
});
