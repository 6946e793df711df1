import { expect, it } from 'vitest';
import { editorconfigOptions } from '../../src/format/editorconfig';
import { sectionMatcher } from '../../src/format/editorconfig-glob';
import { memoryWorkspace } from '../support/memory-workspace';

const optionsIn = (files: Record<string, string>) => editorconfigOptions(memoryWorkspace(files), 'api/Dockerfile');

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
  ['\\*{a', '*{a', true],
])('[%s] on %s: %s', (name, path, matches) => expect(sectionMatcher(name)(path)).toBe(matches));
