import { describe, expect, it } from 'vitest';
import * as library from '../../src/library';

const { parse, DockerfileError } = library;
const DIGEST = `sha256:${'a'.repeat(64)}`;
const last = (text: string) => parse(text).instructions.at(-1)!;

describe('setBaseImage', () => {
  it.each([
    ['FROM  "node:20"  AS a', 'node:22', 'FROM  "node:22"  AS a'],
    ['FROM node:20 AS a\nFROM a', { tag: '22' }, 'FROM node:22 AS a\nFROM a'],
    [`FROM a:1@${DIGEST}`, { tag: '2' }, 'FROM a:2'],
    [`FROM a:1@${DIGEST}`, { tag: '1' }, `FROM a:1@${DIGEST}`],
    ['ARG I="a:1"\nFROM $I', `b:2@${DIGEST}`, `ARG I="b:2@${DIGEST}"\nFROM $I`],
    ['ARG V=1\nFROM a:$V', { digest: DIGEST }, `ARG V=1\nFROM a:$V@${DIGEST}`],
    [`ARG V=1\nFROM a:$V@${DIGEST}`, { digest: null }, 'ARG V=1\nFROM a:$V'],
    ['ARG V=3.12 D=bullseye\nFROM a:$V-$D', 'a:3.13.1-trixie', 'ARG V=3.13.1 D=trixie\nFROM a:$V-$D'],
    ['ARG V=1\nFROM a:${V}-slim', 'a:2', 'ARG V=2\nFROM a:${V}'],
    ['ARG V=3.20\nFROM go:1-alpine$V', { tag: '1-alpine3.22' }, 'ARG V=3.22\nFROM go:1-alpine$V'],
    ['ARG V=1\nARG I=a:$V\nFROM ${I}', 'a:2', 'ARG V=2\nARG I=a:$V\nFROM ${I}'],
    ['ARG V=1\nARG V=2\nFROM a:$V\nARG V=2', 'a:3', 'ARG V=1\nARG V=3\nFROM a:$V\nARG V=2'],
    ['ARG V\nFROM a:${V:-1}', 'a:2', 'ARG V\nFROM a:${V:-2}'],
    ['ARG R=old.io:5000\nFROM $R/x/a:1', { name: 'new.io/x/a' }, 'ARG R=new.io\nFROM $R/x/a:1'],
    ['ARG R\nFROM $R/a:1', { tag: '2' }, 'ARG R\nFROM $R/a:2'],
    ['FROM a:1-$TARGETARCH', { name: 'b' }, 'FROM b:1-$TARGETARCH'],
    ['ARG V=1.2\nFROM a:${V%.*}', 'a:2', 'ARG V=1.2\nFROM a:2'],
    ['ARG V=1\nFROM a$V:$V', 'a2:3', 'ARG V=1\nFROM a2:3'],
    [`ARG V=1 D=${DIGEST}\nFROM a:$V@$D`, { tag: '2' }, `ARG V=2 D=${DIGEST}\nFROM a:$V`],
    ['ARG V\nFROM a:$V', { tag: '2' }, 'ARG V\nFROM a:2'],
    ['ARG R\nFROM ${R}/a:1', 'b:2', 'ARG R\nFROM b:2'],
    ['ARG S\nFROM a:1${S}', { tag: '2' }, 'ARG S\nFROM a:2${S}'],
    ['ARG I\nFROM $I', 'a:1', 'ARG I\nFROM a:1'],
  ])('%j to %j', (before, image, after) => {
    expect(library.setBaseImage(before, image)).toBe(after);
  });

  it.each([
    ['FROM a', 'a\nRUN b', {}, 'is not a valid image reference'],
    ['FROM a', { tag: '$X' }, {}, 'is not a valid image reference'],
    ['FROM a', 'b', { stage: 'c' }, 'The file has no stage `c`.'],
    ['ARG I\nFROM $I', { tag: '1' }, {}, 'Give the whole image as a string.'],
  ])('refuses %j to %j', (text, image, where, message) => {
    expect(() => library.setBaseImage(text, image, where)).toThrow(message);
  });
});

describe('labels and ENVs', () => {
  it.each([
    ['LABEL a=1\nlabel  "a"="2" \\\n  b=3', 'LABEL a=1\nlabel  "a"="x" \\\n  b=3'],
    ["LABEL a='x'", "LABEL a='x'"],
    ['LABEL a=', 'LABEL a=x'],
    ['LABEL a=\\\n b=1', 'LABEL a=x\\\n b=1'],
    ['LABEL a  old value', 'LABEL a  x'],
    ['  LABEL b=1\r\nCMD c\r\n', '  LABEL b=1\r\n  LABEL a=x\r\nCMD c\r\n'],
    ['ONBUILD LABEL a=1\n# end\n', 'ONBUILD LABEL a=1\nLABEL a=x\n# end\n'],
  ])('sets one in %j', (before, after) => {
    expect(library.setLabel(`\ufeffFROM i\n${before}`, 'a', 'x')).toBe(`\ufeffFROM i\n${after}`);
  });

  it.each([
    ['# why\nENV A=1\nENV A 2\nUSER b\n', '# why\nUSER b\n'],
    ['ENV A=1 A=2 B=3 A=4', 'ENV B=3'],
    ['ENV A=1 \\\n    B=2\n', 'ENV B=2\n'],
    ['ENV B=2 \\\n    A=1\nUSER c', 'ENV B=2\nUSER c'],
    ['ENV B=2 \\\n    A=1 \\\n    # why\n    C=3', 'ENV B=2 \\\n    # why\n    C=3'],
    ['ENV B=2 \\\n    # why\n    A=1\nUSER c', 'ENV B=2\n    # why\nUSER c'],
    ['ENV B=2', 'ENV B=2'],
  ])('removes one from %j', (before, after) => {
    expect(library.removeEnv(`FROM i\n${before}`, 'A')).toBe(`FROM i\n${after}`);
  });

  it('stays in its stage', () => {
    const text = 'FROM a AS one\nLABEL b=1\nFROM one\n';
    expect(library.setEnv(text, 'C', ['d ', library.variable('E')], { stage: 0 })).toBe(
      'FROM a AS one\nLABEL b=1\nENV C="d "${E}\nFROM one\n',
    );
    expect(library.removeLabel(text, 'b')).toBe(text);
    expect(library.removeLabel(text, 'b', { stage: 'ONE' })).toBe('FROM a AS one\nFROM one\n');
  });
});

describe('flags', () => {
  it.each([
    ['COPY a b', 'link', true, 'COPY --link a b'],
    ['COPY --chown=a  --link a b', 'chown', 'x y', 'COPY --chown="x y"  --link a b'],
    ['ONBUILD ADD --link a b', 'chown', library.variable('U'), 'ONBUILD ADD --link --chown=${U} a b'],
    ['RUN --mount=type=ssh a', 'mount', 'target=/b', 'RUN --mount=type=ssh --mount=target=/b a'],
    ['RUN --mount=type=ssh a', 'mount', 'type=ssh', 'RUN --mount=type=ssh a'],
  ])('sets one on %j', (before, name, value, after) => {
    const text = `FROM i\n${before}`;
    expect(library.setFlag(text, last(text), name, value)).toBe(`FROM i\n${after}`);
  });

  it('removes all of one name', () => {
    const text = 'FROM i\nRUN --mount=type=ssh --network=none \\\n  --mount=target=/a \\\n  b\n';
    expect(library.removeFlag(text, last(text), 'mount')).toBe('FROM i\nRUN --network=none \\\n  b\n');
  });

  it('refuses one that Docker does not know', () => {
    expect(() => library.setFlag('FROM a', last('FROM a'), 'platfrom', 'b')).toThrow('Did you mean `--platform`?');
  });
});

describe('instructions', () => {
  const text = 'FROM a\r\n\r\n# why\r\nRUN b \\\r\n  c \r\n';
  const instruction = last(text);

  it('inserts, replaces and removes, with the line endings of the file', () => {
    expect(library.insertBefore(text, instruction, 'USER d\nUSER e\n')).toBe(
      text.replace('# why', 'USER d\r\nUSER e\r\n# why'),
    );
    expect(library.insertAfter(text, instruction, 'USER d')).toBe(`${text}USER d\r\n`);
    expect(library.removeInstruction(text, instruction)).toBe('FROM a\r\n\r\n# why\r\n');
    expect(library.replaceInstruction(text, instruction, library.run('d\ne'))).toBe(
      'FROM a\r\n\r\n# why\r\nRUN <<EOF\r\nd\ne\nEOF\r\n',
    );
  });

  it('keeps directives and the opening comment at the top', () => {
    const top = '# escape=`\n# Licence\n';
    expect(library.insertBefore(`${top}FROM a`, last(`${top}FROM a`), 'ARG b `\n c')).toBe(
      `${top}ARG b \`\n c\nFROM a`,
    );
  });

  it.each([
    ['Parse the text again', () => library.removeInstruction(`\n${text}`, instruction)],
    ['would join two instructions', () => library.insertBefore(text, instruction, 'RUN d \\')],
    ['`RNU` is not an instruction', () => library.insertAfter(text, instruction, 'RNU d')],
    ['into a parser directive', () => library.removeInstruction('ARG a\n# escape=`\nFROM b', last('ARG a'))],
  ])('refuses: %s', (message, edit) => {
    expect(edit).toThrow(DockerfileError);
    expect(edit).toThrow(message);
  });
});

describe('stages', () => {
  const [first, second, third] = ['FROM a AS one\nRUN b\n', '# Two\nFROM c AS two\n', 'FROM d\nCOPY --from=1 e f\n'];
  const text = [first, second, third].join('\n');

  it('keeps the numbers in --from right', () => {
    expect(library.insertStage(text, 'FROM g', { before: 'two' })).toBe(
      [first, 'FROM g\n', second, third.replace('=1', '=2')].join('\n'),
    );
    expect(library.removeStage(text, 'one')).toBe([second, third.replace('=1', '=0')].join('\n'));
    expect(library.replaceStage(text, 1, 'FROM g\nUSER h')).toBe([first, '# Two\nFROM g\nUSER h\n', third].join('\n'));
  });

  it.each(['FROM a', 'FROM a\n', 'FROM a\n\n'])('adds one at the end of %j', (before) => {
    expect(library.insertStage(before, 'FROM b')).toBe('FROM a\n\nFROM b\n');
  });

  it('removes one with its comments', () => {
    expect(library.removeStage([first, second].join('\n'), 'two')).toBe(first);
  });

  it('refuses to remove one that is in use', () => {
    expect(() => library.removeStage(text, 'two')).toThrow('Line 8 still uses the stage `two`.');
    expect(() => library.replaceStage('FROM a AS b\nFROM b', 'b', 'FROM c')).toThrow(
      'Line 2 still uses the stage `b`.',
    );
    expect(() => library.insertStage(text, 'RUN a')).toThrow('must start with its FROM');
  });
});
