import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isGitIgnored } from '../../src/discovery/gitignore';
import { diskWorkspace } from '../../src/node/disk';
import { memoryWorkspace } from '../support/memory-workspace';
import { git, scratchFolder } from '../support/scratch';

test('reads a file with a byte order mark, CRLF, comments and spaces at the end', () => {
  const workspace = memoryWorkspace({ '.gitignore': '\ufeffout  \r\n#note\r\n\\#kept\r\nspace\\ \r\n' });
  const ignored = ['out/a', '#note', '#kept', 'space ', 'space'].filter((path) => isGitIgnored(workspace, path, false));
  expect(ignored).toEqual(['out/a', '#kept', 'space ']);
});

test('agrees with git on random nested files', () => {
  const name = fc.constantFrom(
    'a',
    'b',
    'ab',
    '*',
    '**',
    '?',
    'a*',
    '*b',
    '[a-b]',
    '[!a]',
    '[[:alpha:]]b',
    '\\a',
    '{a,b}',
  );
  const line = fc
    .tuple(fc.constantFrom('', '', '!', '/', '!/'), fc.array(name, { minLength: 1, maxLength: 3 }), fc.boolean())
    .map(([start, names, slash]) => start + names.join('/') + (slash ? '/' : ''));
  const ignoreFile = fc.array(line, { minLength: 1, maxLength: 4 }).map((lines) => lines.join('\n'));
  const paths = ['ab', 'a/b', 'a/a/b', 'a/a/ab/a', 'b/a', 'b/ab/b'];
  const files = Object.fromEntries(
    fc
      .sample(fc.tuple(ignoreFile, ignoreFile), { seed: 1, numRuns: 120 })
      .flatMap(([top, nested], index) => [
        [`${index}/.gitignore`, top],
        [`${index}/a/.gitignore`, nested],
        ...paths.map((path) => [`${index}/${path}`, '']),
      ]),
  );
  const folder = scratchFolder(files);
  git(folder, 'init');

  const workspace = diskWorkspace(folder);
  const kept = Object.keys(files).filter((path) => !isGitIgnored(workspace, path, false));
  expect(kept.sort()).toEqual(git(folder, 'ls-files', '--others', '--exclude-standard').split('\n').sort());
});
