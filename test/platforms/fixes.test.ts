import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { lint } from '../../src/node/lint';
import type { LintOptions } from '../../src/pipeline/options';
import { ALL_RULES } from '../../src/rules/registry';
import type { Rule } from '../../src/rules/rule';
import { scratchFolder } from '../support/scratch';
import { useBuildah } from './buildah';
import { EXAMPLE_BASES, LIST_FILES, makeExampleBase } from './example-base';

const builder = useBuildah();
beforeAll(() => makeExampleBase(builder));

type Project = Record<string, string>;

/** What the examples copy. */
const CONTEXT = { 'app.py': 'print(1)\n', 'go.mod': 'module a\n', 'go.sum': '', 'start.sh': '#!/bin/sh\n' };
/** For the examples that have an ARG with no default. */
const BUILD_ARGS = ['APP_HOME=/srv/app', 'FILE=/srv/a', 'MODE=dev', 'PATCHES=/srv', 'ROOT=/srv', 'TAG=1'];

/** Debian 12's buildah knows neither heredocs nor `ADD --unpack`. */
const NEEDS_BUILDKIT = ['heredoc-without-errexit', 'prefer-add-unpack', 'prefer-copy-heredoc', 'prefer-run-heredoc'];

/** The examples that are meant to fail the build. Their fixes must mend it. */
const BROKEN_BEFORE = new Set([
  'dockerlint/invisible-character',
  'hadolint/DL3014',
  'shellcheck/SC1018',
  'shellcheck/SC1045',
  'shellcheck/SC1081',
  'shellcheck/SC1086',
  'shellcheck/SC3014',
  'shellcheck/SC3046',
]);

/** Before its fix, this example writes a layer of 292 GB. */
const TOO_LARGE_BEFORE = 'hadolint/DL3046';

function exampleOf({ examples: { bad, files } }: Rule): Project {
  const from = /^FROM /m.test(bad) ? '' : 'FROM debian:12\n';
  const instructions = bad.replace(/^USER ([a-z]+)$/m, 'RUN useradd $1\n$&');
  return { ...CONTEXT, ...files, Dockerfile: `${from}${instructions}\n` };
}

function isBuildable(rule: Rule) {
  const bases = [...exampleOf(rule).Dockerfile.matchAll(/^FROM (?:--\S+ )?(\S+)/gm)].map(([, image]) => image);
  return !NEEDS_BUILDKIT.includes(rule.name) && bases.every((image) => EXAMPLE_BASES.includes(image));
}

async function fixed(project: Project, options: LintOptions): Promise<Project> {
  const cwd = scratchFolder(project);
  await lint({ cwd, ...options });
  return { ...project, Dockerfile: readFileSync(join(cwd, 'Dockerfile'), 'utf8') };
}

function build(project: Project) {
  const args = BUILD_ARGS.filter((arg) => project.Dockerfile.includes(arg.split('=')[0]));
  return builder.build(project, ...args.map((arg) => `--build-arg=${arg}`));
}

function mustBuild(project: Project) {
  const { image, output } = build(project);
  expect(image, `${project.Dockerfile}\n${output}`).toBeDefined();
  return image!;
}

function contentOf(image: string) {
  const { status, stdout } = builder.runIn(image, ['sh', '-ec', LIST_FILES]);
  expect(status).toBe(0);
  const config = builder.configOf(image);
  // buildah stores a port as it is written. BuildKit drops the host's side, and puts the protocol in lower case.
  const ExposedPorts = Object.keys(config.ExposedPorts ?? {}).map((port) => port.replace(/.*:/, '').toLowerCase());
  // The host name is that of the container in which the image was built.
  return { config: { ...config, ExposedPorts, Hostname: '' }, files: stdout.split('\n') };
}

describe('the example of each fixable rule', () => {
  const rules = ALL_RULES.filter((rule) => rule.fixable && !rule.online && isBuildable(rule));

  test.each(rules.map((rule) => [rule.id, rule] as const))('%s builds after its fix', async (id, rule) => {
    const before = exampleOf(rule);
    const after = await fixed(before, { select: [id], fix: rule.fixable });
    expect(after.Dockerfile).not.toBe(before.Dockerfile);
    const image = mustBuild(after);
    if (BROKEN_BEFORE.has(id)) expect(build(before).image).toBeUndefined();
    else if (rule.fixable === 'safe') expect(contentOf(image)).toEqual(contentOf(mustBuild(before)));
    else if (id !== TOO_LARGE_BEFORE) mustBuild(before);
  });
});

test('the comparison sees a changed file, mode or setting', () => {
  const [plain, ...changed] = ['echo a > /a', 'echo b > /a', 'echo a > /a; chmod +x /a', 'echo a > /a\nENV A=1'].map(
    (text) => contentOf(mustBuild({ Dockerfile: `FROM debian:12\nRUN ${text}\n` })),
  );
  for (const content of changed) expect(content).not.toEqual(plain);
});

describe('after all unsafe fixes', () => {
  const INSTALL = 'RUN apt-get update && apt-get install -y';
  const SCRIPTS = { 'more.sh': 'apt-get install -y hello\n', 'plain.sh': 'echo started\n' };

  /** What a container prints. */
  function outputOf(image: string) {
    const { Entrypoint, Cmd } = builder.configOf(image);
    const { status, stdout } = builder.runIn(image, [...(Entrypoint ?? []), ...(Cmd ?? [])]);
    return { status, stdout };
  }

  test.each([
    ['curl keeps its certificates', `${INSTALL} curl\nCMD ["ls", "/opt/installed/ca-certificates"]`],
    ['a later install finds the lists', `${INSTALL} jq\nRUN apt-get install -y hello && apt-get update\nCMD ["true"]`],
    ['a later script finds the lists', `${INSTALL} jq\nCOPY more.sh /\nRUN . /more.sh\nCMD ["true"]`],
    ['grep may find nothing', 'RUN ls /etc | grep nothing | xargs -r rm\nCMD ["true"]'],
    ['sed may stop reading', 'RUN seq 300000 | sed 2q > /two\nCMD ["cat", "/two"]'],
    ['CMD keeps its shell', 'RUN ls | wc -l\nCMD echo "one\\ttwo"'],
    ['a script with no shebang starts', 'COPY --chmod=755 plain.sh /usr/local/bin/plain\nCMD plain'],
    ['ENTRYPOINT still ignores CMD', 'ENTRYPOINT echo first\nFROM base\nCMD ["second"]'],
  ])('%s', async (_, instructions) => {
    const before = { ...SCRIPTS, Dockerfile: `FROM debian:12 AS base\n${instructions}\n` };
    const expected = outputOf(mustBuild(before));
    expect(expected.status).toBe(0);
    expect(outputOf(mustBuild(await fixed(before, { fix: 'unsafe' })))).toEqual(expected);
  });
});
