import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dockerlint } from '../support/process';
import { scratchFolder } from '../support/scratch';

const PROJECT = {
  '.dockerlint.yaml': 'preset: buildkit\nrules:\n  MaintainerDeprecated: info\n  WorkdirRelativePath: warning\n',
  'a/Dockerfile': 'FROM debian:12\nMAINTAINER team\n',
  'b/Dockerfile': 'FROM debian:12\nWORKDIR app\n',
};

const inFull = (text: string) => text.match(/^(?:info|warning)(?= {2})/gm);

test.each([
  [[], ['warning']],
  [
    ['--show', 'info'],
    ['warning', 'info'],
  ],
  [
    ['--fail-level', 'info'],
    ['warning', 'info'],
  ],
  [['--select', 'MaintainerDeprecated'], ['info']],
  [['a/Dockerfile'], ['info']],
  [
    ['--format', 'text'],
    ['info', 'warning'],
  ],
  [['--format', 'text', '--show', 'warning'], ['warning']],
])('%j shows %j in full', async (args, severities) => {
  const { stdout } = await dockerlint(args, { cwd: scratchFolder(PROJECT) });
  expect(inFull(stdout)).toEqual(severities);
});

test('a report in a file is whole, and the verdict does not depend on what is shown', async () => {
  const cwd = scratchFolder(PROJECT);
  const { status, stdout } = await dockerlint(['--show', 'error', '--output', 'text=lint.txt'], { cwd });
  expect([status, inFull(stdout)]).toEqual([1, null]);
  expect(stdout).toContain('`--show info`');
  expect(inFull(readFileSync(join(cwd, 'lint.txt'), 'utf8'))).toEqual(['info', 'warning']);
});

test('statistics go to stderr beside a format that has no place for them', async () => {
  const { stdout, stderr } = await dockerlint(['--statistics', '--format', 'concise'], { cwd: scratchFolder(PROJECT) });
  expect(stdout).toMatch(/^a\/Dockerfile:2:1: info: .*\nb\/Dockerfile:2:\d+: warning: .*\n$/);
  expect(stderr).toMatch(/^ {2}1 {2}warning {2}WorkdirRelativePath/);
});
