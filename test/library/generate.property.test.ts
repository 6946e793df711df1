import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fieldOf, flagOf, type Instruction, type Word } from '../../src/dockerfile/nodes';
import * as docker from '../../src/library';
import { modelOf } from '../support/parsed';
import { seeded } from '../support/property';

const AWKWARD = [
  'a',
  'é',
  ' ',
  '\t',
  '"',
  "'",
  '$',
  '${A}',
  '\\',
  '`',
  '#',
  '=',
  ',',
  '[',
  ']',
  '--',
  '<<',
  'EOF',
  '\u00a0',
  '}',
];
const textOf = (units: string[]) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 8 });
const line = textOf(AWKWARD);
const lines = textOf([...AWKWARD, '\n', '\n']);
const header = fc.constantFrom('', '# escape=`\n');

/** The one instruction that the text makes, and what Docker makes of a word in it. */
function read<Kind extends Instruction['kind']>(kind: Kind, text: string, top = '') {
  const { steps, dockerfile } = modelOf(top + docker.dockerfile([docker.from('scratch'), text, docker.user('end')]));
  expect([dockerfile.problems, steps.map(({ instruction }) => instruction.kind)]).toEqual([[], ['FROM', kind, 'USER']]);
  const { instruction, expand } = steps[1]!;
  return { ...(instruction as Instruction<Kind>), textIn: (word: Word | undefined) => expand(word!).exact };
}

it('ARG, ENV and LABEL give their values back, with either escape character', () => {
  const property = fc.property(
    line.filter((key) => !key.includes('=')),
    line,
    header,
    (key, value, top) => {
      const parts = [docker.from('scratch'), docker.arg('A', value), docker.env({ [key]: value })];
      const labels = docker.label({ a: [value, docker.variable('A'), value], b: docker.variable('B', value) });
      const [stage] = docker.stages(top + docker.dockerfile([parts, labels]));
      expect(stage).toMatchObject({
        args: { A: value },
        env: { [key]: value },
        labels: { a: value.repeat(3), b: value },
      });
    },
  );
  fc.assert(property, seeded(150));
});

it('a label that is set is read back, and removing it restores the text', () => {
  const property = fc.property(line, line, header, (first, second, top) => {
    const text = `${top}FROM scratch\nLABEL other=1\nUSER a\n`;
    const edited = docker.setLabel(docker.setLabel(text, 'a', first), 'a', second);
    expect(docker.stages(edited)[0]!.labels).toEqual({ other: '1', a: second });
    expect(docker.removeLabel(edited, 'a')).toBe(text);
  });
  fc.assert(property, seeded(100));
});

it('paths, flags and mounts give their values back', () => {
  const property = fc.property(lines, lines, line, header, (source, destination, value, top) => {
    const copy = read('COPY', docker.copy(source, destination), top);
    expect([...copy.sources, copy.destination].map(copy.textIn)).toEqual([source, destination]);
    const workdir = read('WORKDIR', docker.workdir(value), top);
    expect(workdir.textIn(workdir.path)).toBe(value);
    const add = read('ADD', docker.add('a', 'b', { chown: value, exclude: [value] }));
    expect([add.textIn(flagOf(add, 'chown')!.value), flagOf(add, 'exclude')!.value!.text]).toEqual([value, value]);
    const run = read('RUN', docker.run('a', { mounts: [{ type: 'cache', target: value, id: value }] }));
    expect(['target', 'id'].map((name) => run.textIn(fieldOf(run.mounts[0]!, name)!.value))).toEqual([value, value]);
  });
  fc.assert(property, seeded(150));
});

it('scripts, arguments and files give their text back', () => {
  const property = fc.property(lines, header, (text, top) => {
    const ended = text.endsWith('\n') ? text : `${text}\n`;
    const { command, heredocs } = read('RUN', docker.run(text), top);
    expect(command).toMatchObject({ form: 'shell', script: { text: heredocs.length > 0 ? ended : text } });
    expect(read('CMD', docker.cmd([text, text]), top).command).toMatchObject({ words: [{ text }, { text }] });
    const file = read('COPY', docker.copy({ content: text }, '/a'), top);
    expect(file.heredocs).toMatchObject([{ body: { text: ended }, expandsVariables: false }]);
  });
  fc.assert(property, seeded(150));
});
