import { expect, test } from 'vitest';
import { scratchRepository } from '../support/scratch';
import { runStep } from './step';

test('a pending finding is shown, and neither fails the step nor counts in its outputs', async () => {
  const files = { Dockerfile: 'FROM node:18\n', '.dockerlint-baseline.jsonl': '{"dockerlint-baseline":1}\n' };
  const step = await runStep(scratchRepository(files), { with: { select: 'end-of-life-image' } });
  expect(step).toMatchObject({ places: ['Dockerfile:1'], outputs: { 'exit-code': '0', warnings: '0', pending: '1' } });
  expect(step.summary).toContain('dockerlint baseline accept');
});
