import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { lint } from '../../src/node/lint';
import { acceptFindings } from '../../src/pipeline/known/baseline-upkeep';
import { scratchFolder } from '../support/scratch';
import { BASELINE, change, reportedIn } from './project';

// The first release wrote this baseline for these files.
const stored = (name: string) => readFileSync(`fixtures/formats/baseline-v1-${name}`, 'utf8');
const FILES: Record<string, string> = JSON.parse(stored('accepted-files.json'));
const ENTRIES: { rule: string; count?: number }[] = JSON.parse(
  `[${stored('accepted.jsonl').trim().split('\n').slice(1)}]`,
);
const TOTAL = ENTRIES.reduce((total, { count = 1 }) => total + count, 0);

const project = () => scratchFolder({ ...FILES, [BASELINE]: stored('accepted.jsonl') });

test('every entry still matches, also after its file has moved', async () => {
  const options = { cwd: project(), select: ENTRIES.map(({ rule }) => rule) };
  const matching = { stale: [], summary: { baselined: TOTAL } };
  expect(await lint(options)).toMatchObject(matching);
  change(options.cwd, { 'worker/Dockerfile': null, 'jobs/Dockerfile': FILES['worker/Dockerfile']! });
  expect(await lint(options)).toMatchObject(matching);
});

test('an entry for a whole host is narrowed to its scripts by the next `accept`', async () => {
  const options = { cwd: project(), select: ['curl-pipe-shell'] };
  expect((await acceptFindings(nodeHost, options, {})).changes).toEqual([]);
  change(options.cwd, { 'api/Dockerfile': FILES['api/Dockerfile']!.replace('acme/other', 'stranger/other') });
  expect(reportedIn(await lint(options))).toEqual(['api/Dockerfile:6 raw.githubusercontent.com']);
});

test('the narrower entries change no fingerprint', async () => {
  const { files } = await lint({ cwd: project(), select: ['curl-pipe-shell'], baseline: false });
  expect(files[0]!.violations.map(({ fingerprint }) => fingerprint)).toEqual([
    '894a4d229a2110e8c06a7b15b4601087',
    '19ab91f9f19a39c5c707059b021752ee',
  ]);
});
