import { expect, test } from 'vitest';
import { lintFiles } from '../../../src/node/lint';
import { LIMITS } from '../../../src/source/limits';
import { outline } from '../../support/lint-project';
import { buildsOf, DOCKERFILE, resolved } from './resolved';
import { sourceOf } from './samples';

const BUILD = 'docker build .';
const CI = '.github/workflows/ci.yml';
const LONG = 'x'.repeat(200_000);

const times = (count: number, each: (index: number) => string | number, separator = '') =>
  Array.from({ length: count }, (_, index) => each(index)).join(separator);
const list = (count: number) => `[${times(count, (index) => index, ',')}]`;
const workflow = (matrix: string, run = BUILD, env = '') =>
  `on: push\nenv: {${env}}\njobs: {a: {strategy: {matrix: {${matrix}}}, steps: [{run: "${run}"}]}}`;
const recipe = (top: string) => `${top}\nimage:\n\t${BUILD}`;
const aliases = `a0: &a0 [a]\n${times(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)}`;

test.each([
  ['a matrix with many axes', CI, workflow(`a: ${list(900)}, ${times(1000, (n) => `k${n}: 1`, ',')}`), 'steps'],
  ['a long value in many builds', CI, workflow(`a: ${list(99)}`, `${BUILD} --build-arg A`, `A: ${LONG}`), 'steps'],
  ['aliases that double', CI, aliases + workflow(''), 'aliases'],
  ['deep nesting', 'package.json', `{"scripts": {"a": "${BUILD}"}, "b": ${'['.repeat(200)}`, 'nested'],
  [
    'variables that double',
    '.gitlab-ci.yml',
    `a: {script: ${BUILD}}\nvariables:\n  A0: ab\n${times(30, (n) => `  A${n + 1}: $A${n}$A${n}\n`)}`,
    'steps',
  ],
  ['variables that double', 'Makefile', recipe(`A := ab\n${'A := $(A)$(A)\n'.repeat(40)}`), 'steps'],
  [
    'a replacement that multiplies',
    'Makefile',
    recipe(`A := $(subst x,${'y'.repeat(2000)},${'x'.repeat(2000)})`),
    'expands',
  ],
  [
    'variables that double',
    'justfile',
    `a0 := "${LONG}"\n${times(20, (n) => `a${n + 1} := a${n} + a${n}\n`)}${recipe('')} {{a20}}`,
    'steps',
  ],
  ['an array that doubles', 'build.sh', `a=(a)\n${'a=("${a[@]}" "${a[@]}")\n'.repeat(40)}${BUILD}`, 'steps'],
  ['too many words', 'build.sh', 'a;'.repeat(LIMITS.scriptWords / 2) + BUILD, 'words'],
  [
    'too many comments',
    '.devcontainer.json',
    `${'/**/'.repeat(LIMITS.yamlTokens + 1)}{"dockerFile": "Dockerfile"}`,
    'comments',
  ],
  ['aliases that double', 'skaffold.yaml', `${aliases}artifacts: []`, 'aliases'],
  [
    'a long value in many places',
    'cloudbuild.yaml',
    `substitutions: {_A: ${LONG}}\nsteps: [{name: docker, args: [${'$_A'.repeat(99)}]}]`,
    'steps',
  ],
  ['a very long line', 'app.build', `[Build]\nLabel=${LONG.repeat(5)}`, 'steps'],
])('%s in %s is refused', async (_, path, text, reason) => {
  const { invocations, unread } = await resolved(sourceOf(path), { Dockerfile: DOCKERFILE, [path]: text });
  expect([invocations, unread]).toEqual([[], [{ path, reason: expect.stringContaining(reason) }]]);
});

test.each([
  ['a matrix too large to expand', CI, workflow(times(30, (n) => `k${n}: [1, 2]`, ','))],
  ['indexes inside indexes', CI, workflow('', `${BUILD} -t \${{ ${'env['.repeat(40)}'A'${']'.repeat(40)} }}`, 'A: A')],
  ['unclosed variables', '.gitlab-ci.yml', `variables: {A: "${'${$[['.repeat(50_000)}"}\na: {script: ${BUILD}}`],
  ['an include of itself', 'Makefile', recipe('include Makefile')],
  ['unclosed defaults', 'justfile', recipe(`other ${'a=( '.repeat(20_000)}:`)],
])('%s in %s leaves its build', async (_, path, text) => {
  expect(await buildsOf(sourceOf(path), { Dockerfile: DOCKERFILE, [path]: text })).toEqual(['Dockerfile in .']);
});

test('a pipeline may have hundreds of jobs that build', async () => {
  const text = times(500, (n) => `job${n}: {script: ${BUILD}}\n`);
  const { invocations } = await resolved(sourceOf('.gitlab-ci.yml'), {
    Dockerfile: DOCKERFILE,
    '.gitlab-ci.yml': text,
  });
  expect(invocations).toHaveLength(500);
});

test('a file past a limit gets a note, and the others are still read', async () => {
  const files = { Dockerfile: DOCKERFILE, 'deep.sh': '( '.repeat(400) + BUILD, 'wrong.sh': `${BUILD} --target absent` };
  const result = await lintFiles(files, { select: ['unknown-target-stage'] });
  expect(outline(result)).toEqual(['wrong.sh:1 dockerlint/unknown-target-stage error']);
  expect(result.warnings).toEqual([
    'The builds in deep.sh are left out. A shell script is nested more than 100 levels deep.',
  ]);
});

test.each([
  ['a:\n\tscript: docker build .', [{ path: '.gitlab-ci.yml', reason: 'It has a syntax error in line 2.' }]],
  ['{% if image %}\na:\n  script: docker build .\n{% endif %}', []],
])('a file that does not parse gets a note, unless it is a template: %j', async (text, expected) => {
  expect((await resolved(sourceOf('.gitlab-ci.yml'), { '.gitlab-ci.yml': text })).unread).toEqual(expected);
});
