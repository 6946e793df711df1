import { describe, expect, test } from 'vitest';
import { circlesOf } from '../../src/model/cycles';
import type { Origin, Stage } from '../../src/model/model';
import { type Build, modelOf, readable } from '../support/parsed';

const namesOf = (stages: Iterable<Stage>) => [...stages].map(({ name, index }) => name ?? String(index)).sort();

function described(origin: Origin | undefined) {
  if (origin?.kind === 'stage') return `stage ${origin.stage.index}`;
  if (origin?.kind === 'unknown') return `unknown ${namesOf(origin.candidates).join()}`.trim();
  return origin?.kind === 'image' ? `image ${origin.image.name}` : origin?.kind;
}

describe('origins', () => {
  const contexts = (...names: string[]) => ({ namedContexts: new Set(names) });

  test.each<[string, string, Build?]>([
    ['FROM scratch', 'scratch'],
    ['FROM node AS node', 'image node'],
    ['FROM a AS Build\nFROM build', 'stage 0'],
    ['ARG B=x\nFROM a AS x\nFROM a AS y\nFROM $B', 'stage 1', { args: { B: 'y' } }],
    ['ARG B\nFROM a AS on-x\nFROM a AS on-y\nFROM a AS z\nFROM on-$B', 'unknown on-x,on-y'],
    ['ARG TAG\nFROM node:$TAG', 'image node'],
    ['FROM docker.io/library/node:latest', 'context', contexts('node')],
    ['FROM a AS x\nFROM x', 'context', contexts('x')],
  ])('the last base of %j is %s', (text, expected, build) => {
    expect(described(modelOf(text, build).stages.at(-1)?.base)).toBe(expected);
  });

  test('--from takes a number, any letter case, a later stage or an image', () => {
    const copies = ['0', '7', 'FIRST', 'last', 'busybox'].map((name) => `COPY --from=${name} / /`).join('\n');
    const { stages } = modelOf(`FROM a AS first\nFROM a\n${copies}\nRUN --mount=from=first ls\nFROM a AS last`);
    const origins = stages[1]?.imports.map(({ origin }) => described(origin));
    expect(origins).toEqual(['stage 0', 'unknown', 'stage 0', 'stage 2', 'image busybox', 'stage 0']);
  });
});

describe('the graph', () => {
  const text = 'FROM a AS base\nFROM base AS build\nFROM build AS test\nFROM base AS app\nCOPY --from=build / /';

  test.each([
    [undefined, 'app', ['app', 'base', 'build'], ['app', 'base']],
    ['TEST', 'test', ['base', 'build', 'test'], ['base', 'build', 'test']],
    ['mistyped', undefined, ['app', 'base', 'build', 'test'], []],
  ])('for the target %s', (target, name, needed, shipped) => {
    const model = modelOf(text, target === undefined ? {} : { target });
    expect([model.target?.name, namesOf(model.needed), namesOf(model.shipped)]).toEqual([name, needed, shipped]);
  });

  test('may have circles', () => {
    const { stages, needed } = modelOf('FROM a AS x\nFROM x AS y\nCOPY --from=z / /\nFROM y AS z');
    expect(namesOf(needed)).toEqual(['x', 'y', 'z']);
    expect(stages.map((stage) => namesOf(circlesOf(stages).get(stage)!))).toEqual([['x'], ['y', 'z'], ['y', 'z']]);
  });

  test('instructions with no FROM are a stage on an unknown base', () => {
    const { stages } = modelOf('ARG A\nRUN make');
    expect(stages.map(({ index, base, steps }) => [index, base.kind, steps.length])).toEqual([[-1, 'unknown', 2]]);
  });

  test('a trigger is a step of its own, after its ONBUILD', () => {
    const { steps } = modelOf('FROM a\nONBUILD RUN make\nUSER app');
    expect(steps.map(({ instruction }) => instruction.kind)).toEqual(['FROM', 'ONBUILD', 'RUN', 'USER']);
    expect(steps[2]).toMatchObject({ isTrigger: true, state: { user: { value: { exact: 'app' } } } });
  });
});

describe('state', () => {
  test('is inherited along the stages', () => {
    const text = 'FROM --platform=linux/arm64 node AS a\nSHELL ["bash"]\nUSER app\nWORKDIR /srv\nFROM a\nFROM node';
    const summaries = modelOf(text).stages.map(({ root, platform, final: { shell, user, workdir } }) =>
      [described(root), platform?.exact, shell?.words[0]?.text, user?.value.exact, workdir?.exact].join(' ').trim(),
    );
    expect(summaries.slice(1)).toEqual(['image node linux/arm64 bash app /srv', 'image node']);
  });

  test.each([
    [['/a', 'b', '../c'], '/a/c'],
    [['/a', '/b'], '/b'],
    [['a', 'b'], 'a/b'],
    [['/a', 'C:/b'], 'C:/b'],
    [['/a', '$ANY/b'], '…/b'],
    [['/a', 'b$ANY'], '/a/b…'],
    [['/a/$ANY', '..'], '…'],
  ])('WORKDIR %j leads to %s', (paths, expected) => {
    const { stages } = modelOf(['FROM a', ...paths.map((path) => `WORKDIR ${path}`)].join('\n'));
    expect(readable(stages[0]?.final.workdir)).toBe(expected);
  });
});

test.each([
  ['FROM debian AS a\nFROM ${B}', 'unknown a'],
  ['FROM $B AS a\nFROM a AS b\nFROM $C AS c\nFROM ${B}', 'unknown c'],
  ['FROM debian AS a\nFROM debian AS b\nFROM $B\nCOPY --from=a /a /a', 'unknown b'],
  ['FROM debian AS on-a\nFROM on-$B\nCOPY --from=on-a /a /a', 'unknown on-a'],
])('the last base of %j is %s', (text, expected) => {
  expect(described(modelOf(`ARG B C\n${text}`).stages.at(-1)?.base)).toBe(expected);
});
