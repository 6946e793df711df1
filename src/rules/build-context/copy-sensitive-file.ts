import {
  excludingPattern,
  hasNegation,
  type IgnorePattern,
  parseDockerGlob,
  parseIgnorePatterns,
} from '../../discovery/dockerignore';
import { isEntryGitIgnored } from '../../discovery/gitignore';
import { matchesWhole } from '../../discovery/wildcards';
import { code, listed } from '../../messages/wording';
import type { Stage } from '../../model/model';
import * as posix from '../../source/posix-path';
import { Memo } from '../../workspace/cache/cached-workspace';
import type { FolderEntry, Workspace } from '../../workspace/workspace';
import { defineRule } from '../rule';
import { describeDockerignore, type LocalSource, localSources } from './local-sources';
import { sensitiveContentOf } from './sensitive-files';

/** The search goes from the top down and stops here, so that a hook stays quick in a huge context. */
const MAX_FOLDERS = 1000;

/** Keys in these belong to tests or to other people. */
const UNSEARCHED_FOLDER = /^(?:node_modules|vendor|tests?|__tests__|spec|testdata|(?:__)?fixtures(?:__)?|examples?)$/;

interface Context {
  readonly workspace: Workspace;
  readonly root: string;
  readonly patterns: readonly IgnorePattern[];
}

/** Paths are from the root of the context. */
interface ContextEntry extends FolderEntry {
  readonly path: string;
}

interface Leak {
  readonly path: string;
  /** The path below the source that matched, which is what `--exclude` sees. */
  readonly inner: string;
  readonly content: string;
}

function entriesIn({ workspace, root }: Context, folder: string): ContextEntry[] {
  return workspace.list(posix.join(root, folder)).map((entry) => ({ ...entry, path: posix.join(folder, entry.name) }));
}

function entriesMatching(context: Context, source: string): ContextEntry[] {
  let entries: ContextEntry[] = [{ name: '.', path: '.', kind: 'folder' }];
  for (const glob of source === '.' ? [] : source.split('/')) {
    const wildcards = parseDockerGlob(glob);
    entries = entries.flatMap(({ path }) =>
      entriesIn(context, path).filter(({ name }) => matchesWhole(wildcards, name)),
    );
  }
  return entries;
}

/** Git-ignored folders hold dependencies and build outputs. A git-ignored file is the usual place for a secret. */
function isWorthSearching({ workspace, root, patterns }: Context, { name, path }: ContextEntry): boolean {
  if (UNSEARCHED_FOLDER.test(name) || isEntryGitIgnored(workspace, posix.join(root, path), true)) return false;
  return hasNegation(patterns) || excludingPattern(patterns, path) === undefined;
}

function leaksIn(context: Context, top: ContextEntry): Leak[] {
  const { workspace, root, patterns } = context;
  const leaks: Leak[] = [];
  const entries = [top];
  let folders = 0;
  // The loop also reaches the entries that it adds.
  for (const entry of entries) {
    const { name, path, kind } = entry;
    if (kind === 'folder' && name !== '.git') {
      if (entry !== top && (folders++ >= MAX_FOLDERS || !isWorthSearching(context, entry))) continue;
      for (const child of entriesIn(context, path)) entries.push(child);
    } else if (kind !== 'link') {
      const content = sensitiveContentOf(workspace, posix.join(root, posix.dirname(path)), name);
      // Builds often keep `.git/HEAD` and the refs on purpose. The history is in the objects.
      if (content === undefined || excludingPattern(patterns, name === '.git' ? `${path}/objects` : path)) continue;
      leaks.push({ path, inner: entry === top ? name : posix.relative(top.path, path), content });
    }
  }
  return leaks;
}

/** The builds of a matrix, and services that share a context, search it once. */
const knownLeaks = new Memo<readonly Leak[]>();

function leaksOf(workspace: Workspace, { folder: root, path, dockerignore, step }: LocalSource): readonly Leak[] {
  const patterns = dockerignore === undefined ? [] : dockerignore.patterns;
  if (root === undefined || patterns === undefined) return [];
  const id = { key: [root, path, dockerignore?.path].join('\0'), given: patterns };
  const leaks = knownLeaks.get(workspace, id, (files) => {
    const context = { workspace: files, root, patterns };
    return entriesMatching(context, path).flatMap((top) => leaksIn(context, top));
  });

  const flags = step.instruction.flags.filter(({ name }) => name === 'exclude');
  const excluded = parseIgnorePatterns(flags.map(({ value }) => value?.text ?? ''));
  return leaks.filter(({ inner }) => excludingPattern(excluded, inner) === undefined);
}

/** Such an image holds the sources on purpose, and its build often reads the version from git. */
function isForCompiling({ name = '', root }: Stage, path: string): boolean {
  if (/(?:^|[-_])build(?:er)?$/.test(name) || /(?:^|[-_.])builder(?:$|[-_.])/i.test(posix.basename(path))) return true;
  return root.kind === 'image' && /^(?:gcc|golang|rust)(?:-cross)?$/.test(posix.basename(root.image.name));
}

export const copySensitiveFile = defineRule({
  id: 'dockerlint/copy-sensitive-file',
  name: 'copy-sensitive-file',
  category: 'security',
  severity: 'warning',
  summary: 'Keep `.env` files, private keys and `.git` out of the image.',
  why: 'Anyone who can pull the image can read them, even if a later layer deletes them. The rule looks at the files that are in the context now, git-ignored ones too, after `.dockerignore` and `--exclude`, in the stages that end up in the image. A `.env` counts if git ignores it or it sets a credential. `.git` in an image for compiling is only `info`.',
  examples: {
    bad: 'COPY . /app/',
    good: 'COPY main.py /app/',
    files: { '.env': 'DB_PASSWORD=tr0ub4dor\n', '.dockerignore': '*.log\n', 'main.py': '' },
  },

  check(build) {
    for (const source of localSources(build)) {
      if (source.step.stage === undefined || !build.model.shipped.has(source.step.stage)) continue;
      for (const { path, content } of leaksOf(build.workspace, source)) {
        const advice =
          path === source.path ? 'Mount it where it is needed instead.' : `Add it to ${describeDockerignore(source)}.`;
        build.report({
          at: source.word,
          group: source.word,
          subject: path,
          message: `This puts ${code(path)} into the image, and with it ${content}. ${advice}`,
          isMinor: path === '.git' && isForCompiling(source.step.stage, build.dockerfile.file.path),
        });
      }
    }
  },

  fold: (paths) => `This puts ${listed(paths.map(code))} into the image. Add them to \`.dockerignore\`.`,
});
