import type { Word } from '../../dockerfile/nodes';
import { isRemoteSource } from '../../dockerfile/remote-source';
import { code } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import { localSources } from '../build-context/local-sources';
import type { DockerfileContext } from '../context';
import { replace } from '../edits';
import { casedLike } from '../formatting';
import { defineRule } from '../rule';
import { hasPlainEnding, mayHoldArchive, suggestsArchive } from './archives';
import { fileNameOf, pathText } from './paths';
import { peekAt } from './peek';

const FLAGS_OF_ADD_ONLY = ['checksum', 'keep-git-dir', 'unpack'];

function mayNeedAdd(path: string): boolean {
  const isOpenEnded = path.startsWith(UNKNOWN_MARK) || path.endsWith(UNKNOWN_MARK);
  return isOpenEnded || isRemoteSource(path) || suggestsArchive(path);
}

/** ADD knows an archive by its content, so only a folder or a file with a well-known ending is surely left as it is. */
function isSurelyPlain(path: string): boolean {
  const name = fileNameOf(path);
  return name === '' || name === '.' || hasPlainEnding(name);
}

/** A file that is too large to read counts as one. */
function isArchiveInContext(build: DockerfileContext, path: string): boolean {
  const file = peekAt(build, path);
  return file !== undefined && (file.kind !== 'bytes' || mayHoldArchive(file.bytes));
}

function sourcesThatAreFolders(build: DockerfileContext): Set<Word> {
  const folders = localSources(build).filter(
    ({ folder, path }) => folder !== undefined && build.workspace.kindOf(posix.join(folder, path)) === 'folder',
  );
  return new Set(folders.map(({ word }) => word));
}

export const preferCopy = defineRule({
  id: 'hadolint/DL3020',
  name: 'prefer-copy',
  category: 'best-practice',
  severity: 'info',
  hadolintSeverity: 'error',
  summary: 'Use `COPY` for local files and folders.',
  why: '`ADD` also downloads URLs and unpacks whatever turns out to be a tar archive, so a reader cannot tell what it does. The fix is safe for a folder and for a file whose ending shows that it is no archive.',
  examples: { bad: 'ADD app.py /srv/', good: 'COPY app.py /srv/' },
  fixable: 'safe',
  fixTitle: 'Replace ADD with COPY',

  check(build) {
    const { steps, report } = build;
    if (steps('ADD').length === 0) return;
    const folders = sourcesThatAreFolders(build);
    for (const step of steps('ADD')) {
      const { keyword, flags, sources } = step.instruction;
      const [first] = sources;
      const paths = sources.map((source) => pathText(step, source));
      if (!first || paths.some(mayNeedAdd) || flags.some(({ name }) => FLAGS_OF_ADD_ONLY.includes(name))) continue;
      // A build arg can turn the source into a URL.
      const isFixed = sources.every((source) => step.references(source).length === 0);
      const isPlain = sources.every((source) => folders.has(source) || isSurelyPlain(pathText(step, source)));
      const isArchive = !isPlain && paths.some((path) => !isSurelyPlain(path) && isArchiveInContext(build, path));
      const condition = isPlain ? '' : ', unless it is a tar archive';
      report({
        at: keyword,
        subject: first.text,
        message: `Use COPY for ${code(first.text)}${condition}: ADD is for URLs and for archives to unpack.`,
        fix: isArchive ? undefined : replace(keyword, casedLike(keyword, 'COPY')),
        fixSafety: isFixed && isPlain ? 'safe' : 'unsafe',
      });
    }
  },
});
