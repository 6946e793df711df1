import fc from 'fast-check';
import { expect, it } from 'vitest';
import { editorconfigOptions } from '../../src/format/editorconfig';
import { sectionMatcher } from '../../src/format/editorconfig-glob';
import { LIMITS } from '../../src/source/limits';
import { memoryWorkspace } from '../support/memory-workspace';
import { seeded } from '../support/property';
import { WAYS_TO_SAVE } from '../support/saved';

const optionsIn = (files: Record<string, string | Buffer>) =>
  editorconfigOptions(memoryWorkspace(files), 'api/Dockerfile');

it('lets a later section and a nearer file win', () => {
  const files = {
    '.editorconfig':
      '[*]\nindent_style = tab\nindent_size = 8\n[Dockerfile]\nindent_style = space\n[*.md]\nindent_style = tab',
    'api/.editorconfig': '\ufeff; why\r\n[*]\r\n  Indent_Size=2\r\n# indent_size = 3\r\n',
  };
  expect(optionsIn(files)).toStrictEqual({ indentStyle: 'space', indentSize: 2 });
});

it('stops at the file that says it is the root', () => {
  const files = {
    '.editorconfig': '[*]\nindent_style = tab',
    'api/.editorconfig': 'root = true\n[*]\nindent_size = 2',
  };
  expect(optionsIn(files)).toStrictEqual({ indentSize: 2 });
});

it.each([
  ['indent_size = tab\ntab_width = 3', { indentSize: 3 }],
  ['indent_size = 2\nindent_size = unset', {}],
  ['indent_size = 999999999\nindent_style = both\nnonsense', {}],
  ['insert_final_newline = false', { finalNewline: false }],
  ['trim_trailing_whitespace = FALSE', { trimTrailingWhitespace: false }],
])('reads %j', (text, options) => expect(optionsIn({ '.editorconfig': `[*]\n${text}` })).toStrictEqual(options));

it.each([
  ['*', 'a/b/Dockerfile', true],
  ['Dockerfile*', 'a/Dockerfile.dev', true],
  ['{Dockerfile,*.{docker,container}file}', 'a/web.containerfile', true],
  ['{Dockerfile}', 'Dockerfile', false],
  ['/Dockerfile', 'a/Dockerfile', false],
  ['a/*', 'a/b/Dockerfile', false],
  ['a/**', 'a/b/Dockerfile', true],
  ['a/**/Dockerfile', 'a/Dockerfile', true],
  ['a/**.dev', 'a/b/Dockerfile.dev', true],
  ['[Dd]ockerfil?', 'dockerfile', true],
  ['[!D]ockerfile', 'Dockerfile', false],
  ['Dockerfile.{8..12}', 'Dockerfile.11', true],
  ['Dockerfile.{8..12}', 'Dockerfile.13', false],
  ['Dockerfile.{1..99999}0', 'Dockerfile.543210', true],
  ['Dockerfile.{1..9}', 'Dockerfile.01', false],
  ['\\*{a', '*{a', true],
])('[%s] on %s: %s', (name, path, matches) => expect(sectionMatcher(name)(path)).toBe(matches));

it('matches a section as the regular expression of the same meaning does', () => {
  const parts = Object.entries({
    a: 'a',
    1: '1',
    '.': '\\.',
    '?': '[^/]',
    '*a': '[^/]*a',
    '**a': '.*a',
    '[!a]': '[^a/]',
    '{a,{b,1}.}': '(a|b\\.|1\\.)',
    '{-1..11}': '(-1|\\d|1[01])',
  });
  const name = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(
      name,
      fc.array(fc.stringMatching(/^[ab1./-]{0,3}[ab1]$/), { minLength: 30, maxLength: 30 }),
      (chosen, paths) => {
        const matches = sectionMatcher(`/x${chosen.map(([glob]) => glob).join('')}`);
        const expected = new RegExp(`^${chosen.map(([, pattern]) => pattern).join('')}$`);
        expect(paths.filter((path) => matches(`x${path}`))).toEqual(paths.filter((path) => expected.test(path)));
      },
    ),
    seeded(60),
  );
});

it.each(WAYS_TO_SAVE)('reads a file with %s', (_, save) => {
  const text = '[Dockerfile]\n# NOTE\nindent_size = 2\n';
  expect(optionsIn({ '.editorconfig': save(text) })).toStrictEqual({ indentSize: 2 });
});

it('refuses a file whose section names are past the limit', () => {
  expect(() => optionsIn({ '.editorconfig': '[*.md]\n'.repeat(LIMITS.editorconfigNames / 4) })).toThrow(
    '.editorconfig: Its section names have more than 32768 characters.',
  );
});
