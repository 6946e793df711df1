import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const text = readFileSync('.github/workflows/release.yml', 'utf8');
const { jobs } = parse(text);

const awaitedBy = (name: string): string[] =>
  (jobs[name].needs ?? []).flatMap((needed: string) => [needed, ...awaitedBy(needed)]);

test('the major tag waits for the checks and the image, and not for npm', () => {
  expect(awaitedBy('major-tag').sort()).toEqual(['ci', 'image', 'version']);
});

test('npm is given the identity of the job, and no secret', () => {
  expect(jobs.package.permissions['id-token']).toBe('write');
  expect(text).not.toContain('secrets.');
});
