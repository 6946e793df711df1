import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lintFiles } from '../../../src/node/lint';
import { marked, outline } from '../../support/lint-project';
import { damaged, seeded } from '../../support/property';
import { WAYS_TO_SAVE } from '../../support/saved';
import { buildsOf, place, resolved, summary } from './resolved';
import { DOCKERFILES, SAMPLES, samplesOf, sourceOf } from './samples';

const build = fc.record({
  folder: fc.constantFrom('api', 'apps/web'),
  target: fc.stringMatching(/^s[a-z\d][a-z\d_.-]{0,6}$/),
  value: fc.stringMatching(/^[\w/@+=.é-]+( [\w/@+=.é-]+)?$/),
});

const PIECES = [
  ...'$(){}[]"\'\\#:=*&|;,%\n\t ',
  '${{',
  '}}',
  '{{',
  '$(',
  '\\\n',
  '<<',
  '!reference ',
  'endif\n',
  '../',
];

describe.each(Object.entries(SAMPLES))('%s', (path, sample) => {
  const source = sourceOf(path);

  test('gives the build that was written into it, and points at its target', () =>
    fc.assert(
      fc.asyncProperty(build, async (written) => {
        const { invocations } = await resolved(source, { ...DOCKERFILES, [path]: samplesOf(written)[path]! });
        const { folder, target, value } = written;
        expect(invocations.map((each) => summary(each).replace(/ SKAFFOLD\w+=\?/g, ''))).toEqual([
          `${folder}/Dockerfile in ${folder} --target ${target} A=${value}`,
        ]);
        expect(place(invocations[0]?.target?.at)?.split(' ')[1]).toBe(target);
      }),
      seeded(10),
    ));

  test('never throws when it is damaged, keeps its places inside the file, and reads CRLF as LF', () =>
    fc.assert(
      fc.asyncProperty(damaged(sample, PIECES), async (text) => {
        const { invocations } = await resolved(source, { ...DOCKERFILES, [path]: text });
        const places = invocations.flatMap(({ at, target, args }) => [at, target?.at, args.get('A')?.nameAt]);
        for (const { start, end } of places.flatMap((at) => at?.span ?? []))
          expect(start >= 0 && start <= end && end <= text.length).toBe(true);
        const onWindows = await buildsOf(source, { ...DOCKERFILES, [path]: text.replaceAll('\n', '\r\n') });
        expect(onWindows).toEqual(invocations.map(summary));
      }),
      seeded(30),
    ));
});

describe('files as people save them', () => {
  const wrong = Object.entries(samplesOf({ folder: 'api', target: 'absent', value: '1' }));
  const verdictOn = async (files: typeof wrong | [string, string | Buffer][]) => {
    const result = await lintFiles(
      { ...DOCKERFILES, ...Object.fromEntries(files) },
      { select: ['unknown-target-stage'] },
    );
    return { findings: outline(result), marks: marked(result) };
  };

  test.each(WAYS_TO_SAVE)('with %s, each gives its finding at the same place', async (_, save) => {
    const verdict = await verdictOn(wrong.map(([path, text]) => [path, save(text)]));
    expect(verdict.marks).toEqual(wrong.map(() => 'absent'));
    expect(verdict).toEqual(await verdictOn(wrong));
  });
});
