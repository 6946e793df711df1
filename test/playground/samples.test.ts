import { expect, test } from 'vitest';
import { withFiles } from '../../src/playground/draft';
import { review } from '../../src/playground/engine/review';
import { SAMPLES, STARTERS } from '../../src/playground/samples';

const ERRORS = {
  'A build that breaks': ['apt-without-lists', 'missing-command', 'unknown-user'],
  'A Compose file that disagrees': ['missing-command', 'unknown-target-stage'],
  'A Bake matrix with one bad build': ['unavailable-package'],
  'A workflow with a stale target': ['unknown-target-stage'],
};

test.each(Object.entries(ERRORS))('“%s” has the errors that it is there to show', async (title, errors) => {
  const { findings } = await review(SAMPLES.find((sample) => sample.title === title)!.draft);
  expect(findings.filter(({ severity }) => severity === 'error').map(({ label }) => label)).toEqual(errors);
});

test('the files that can be added are clean, and each build file declares a build', async () => {
  const draft = { files: [{ path: 'Dockerfile', text: 'FROM debian:13\nUSER nobody\n' }], isWhole: false };
  const { findings, notes, dockerfiles } = await review(withFiles(draft, STARTERS));
  expect([findings, notes]).toEqual([[], []]);
  const builds = dockerfiles[0]!.graphs.map(({ build }) => build);
  expect(builds.sort()).toEqual(['bake: default', 'compose: app', 'workflow: image']);
});
