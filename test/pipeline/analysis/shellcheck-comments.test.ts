import { expect, test } from 'vitest';
import { lintText } from '../../../src/node/lint';
import { scratchFolder } from '../../support/scratch';

const OFF = '# shellcheck disable=SC2086';

async function subjectsIn(lines: string[], options = {}) {
  const { files } = await lintText(lines.join('\n'), { cwd: scratchFolder(), select: ['shellcheck/*'], ...options });
  return files.flatMap(({ violations }) => violations.flatMap(({ subjects }) => subjects));
}

test.each([
  ['at the top of a heredoc', ['RUN <<EOF', '#!/bin/sh', OFF, 'ls $A', 'ls $B', 'EOF', 'RUN ls $C'], ['ls $C']],
  ['before a command of a heredoc', ['RUN <<EOF', 'ls $A', OFF, 'ls $B && ls $C', 'ls $D', 'EOF'], ['ls $A', 'ls $D']],
  ['before a block', ['RUN <<EOF', 'id', OFF, 'if true; then', 'ls $A', 'fi', 'ls $B', 'EOF'], ['ls $B']],
  ['above a RUN', [OFF, 'RUN ls $A; ls $B', 'RUN ls $C'], ['ls $C']],
  ['between continued commands', ['RUN ls $A && \\', OFF, 'ls $B && \\', 'ls $C'], ['ls $A', 'ls $C']],
  ['before a line that starts with &&', ['RUN ls $A \\', OFF, '&& ls $B \\', '&& ls $C'], ['ls $A', 'ls $C']],
  ['inside a continued command', ['RUN ls \\', OFF, '$A && \\', 'ls $B'], ['ls $B']],
  ['for another code', ['# shellcheck disable=SC2046', 'RUN ls $A'], ['ls $A']],
  ['with a list and a reason', ['# shellcheck disable=2046,SC2086 # a list', 'RUN ls $A $(id)'], []],
  ['with a range', ['# shellcheck disable=SC2000-SC2099', 'RUN ls $A'], []],
  ['with all', ['# shellcheck disable=all', 'RUN ls $A'], []],
  ['with the old id of the SC3 codes', ['# shellcheck disable=SC2039', 'RUN source ./a'], []],
  ['for a twin', ['# shellcheck disable=SC1073', 'RUN echo "a'], []],
  ['in a string', ['RUN <<EOF', `echo '${OFF}'`, 'ls $A', 'EOF'], ['ls $A']],
])('a comment %s', async (_, lines, subjects) => {
  expect(await subjectsIn(['FROM debian:12', ...lines])).toEqual(subjects);
});

test('a comment at the top of the file holds for every RUN', async () => {
  expect(await subjectsIn([OFF, 'FROM debian:12', 'RUN ls $A', 'ONBUILD RUN ls $B'])).toEqual([]);
});

test('a hidden finding is counted, and shown when directives are off', async () => {
  const lines = ['FROM debian:12', OFF, 'RUN ls $A'];
  const { summary } = await lintText(lines.join('\n'), { cwd: scratchFolder(), select: ['SC2086'] });
  expect(summary.suppressed).toBe(1);
  expect(await subjectsIn(lines, { directives: false })).toEqual(['ls $A']);
});
