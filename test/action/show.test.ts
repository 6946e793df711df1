import { expect, test } from 'vitest';
import { scratchRepository } from '../support/scratch';
import { runStep } from './step';

const PROJECT = {
  '.dockerlint.yaml': 'preset: buildkit\nrules:\n  MaintainerDeprecated: info\n  WorkdirRelativePath: warning\n',
  'a/Dockerfile': 'FROM debian:12\nMAINTAINER team\n',
  'b/Dockerfile': 'FROM debian:12\nWORKDIR app\n',
};

test('lesser findings are counted, and get no annotation', async () => {
  const step = await runStep(scratchRepository(PROJECT));
  expect(step).toMatchObject({ places: ['b/Dockerfile:2'], outputs: { total: '2', info: '1' } });
  for (const report of [step.stdout, step.summary]) {
    expect(report).toMatch(/`show: info`[^]*MaintainerDeprecated/);
    expect(report).not.toContain('a/Dockerfile:2');
  }
});

test.each([{ show: 'info' }, { 'fail-level': 'info' }])('%j shows them', async (inputs) => {
  const step = await runStep(scratchRepository(PROJECT), { with: inputs });
  expect(step.places).toEqual(['b/Dockerfile:2', 'a/Dockerfile:2']);
  expect(step.summary).toContain('a/Dockerfile:2');
});

test('`statistics` puts the counts in the log, and keeps the annotations', async () => {
  const step = await runStep(scratchRepository(PROJECT), { with: { statistics: true } });
  expect(step.stdout).toMatch(/^ {2}1 {2}warning {2}WorkdirRelativePath/);
  expect(step.places).toEqual(['b/Dockerfile:2']);
});
