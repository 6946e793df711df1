import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import type { LintOptions } from '../../src/pipeline/options';
import { type Files, scratchFolder } from '../support/scratch';

async function found(files: Files, options: LintOptions = {}) {
  const result = await lint({ cwd: scratchFolder(files), shellcheck: 'shellcheck', ...options });
  return result.files.flatMap(({ source, violations }) =>
    violations
      .filter(({ rule }) => rule.startsWith('shellcheck/'))
      .map(({ rule, severity, line, column, endColumn }) => {
        return `${line} ${rule.slice(-6)} ${severity} ${source.lineText(line).slice(column - 1, endColumn - 1)}`;
      }),
  );
}

const NOT_BUILT_IN = 'FROM debian:12\nRUN [ word ]\n';

test('positions lead back through continuations, tabs, emoji, CRLF and heredocs', async () => {
  const lines = [
    'FROM debian:12',
    'RUN echo "😀" \\',
    '# why',
    '\t&& ls $A',
    'RUN <<-EOF',
    '\t#!/bin/bash',
    '\tls\t"é" $B',
    'EOF',
  ];
  const expected = ['4 SC2086 info $A', '7 SC2086 info $B'];
  expect(await found({ Dockerfile: lines.join('\n') })).toEqual(expected);
  expect(await found({ Dockerfile: lines.join('\r\n') })).toEqual(expected);
});

test('ShellCheck knows the variables, the dialect and the options of a run', async () => {
  const Dockerfile = [
    'FROM alpine:3',
    'ENV dir=/app',
    'ARG name',
    'RUN source /etc/profile && ls $dir $name',
    'SHELL ["/bin/bash", "-ec"]',
    'RUN cd /app; mkdir {a,b}',
  ].join('\n');
  expect(await found({ Dockerfile })).toEqual(['4 SC2086 warning $name']);
  expect(await found({ Dockerfile }, { preset: 'hadolint' })).toEqual([]);
});

test('a code that is not built in obeys flags, the config and directives', async () => {
  const Dockerfile = NOT_BUILT_IN;
  expect(await found({ Dockerfile })).toEqual(['2 SC2078 error word']);
  expect(await found({ Dockerfile, '.dockerlint.yaml': 'rules:\n  SC2078: info\n' })).toEqual(['2 SC2078 info word']);
  for (const options of [
    { ignore: ['SC2078'] },
    { ignore: ['shellcheck/*'] },
    { select: ['SC2086'] },
    { preset: 'buildkit' as const },
  ])
    expect(await found({ Dockerfile }, options)).toEqual([]);
  for (const comment of ['hadolint ignore=SC2078', 'dockerlint ignore=all', 'shellcheck disable=SC2078'])
    expect(await found({ Dockerfile: Dockerfile.replace('RUN', `# ${comment}\nRUN`) })).toEqual([]);
});

test('a baseline entry serves the built-in checks and the real ones', async () => {
  const entry = { file: 'Dockerfile', rule: 'shellcheck/SC2086', subject: 'ls $A' };
  const files = {
    Dockerfile: 'FROM debian:12\nRUN ls $A\n',
    '.dockerlint-baseline.jsonl': `{"dockerlint-baseline":1}\n${JSON.stringify(entry)}\n`,
  };
  expect(await found(files)).toEqual([]);
  expect(await found(files, { shellcheck: undefined })).toEqual([]);
});

test('one call serves every file', async () => {
  const counter = '#!/bin/sh\necho call >> "$0.log"\nexec shellcheck "$@"\n';
  const cwd = scratchFolder({ counter, 'a/Dockerfile': NOT_BUILT_IN, 'b/Dockerfile': 'FROM debian:12\nRUN ls $A\n' });
  chmodSync(join(cwd, 'counter'), 0o755);
  const { summary } = await lint({ cwd, shellcheck: './counter', select: ['shellcheck/*'] });
  expect(summary.total).toBe(2);
  expect(readFileSync(join(cwd, 'counter.log'), 'utf8')).toBe('call\n');
});
