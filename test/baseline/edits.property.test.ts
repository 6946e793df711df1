import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { lint } from '../../src/node/lint';
import { acceptFindings } from '../../src/pipeline/known/baseline-upkeep';
import type { LintResult } from '../../src/pipeline/result';
import { seeded } from '../support/property';
import { scratchFolder } from '../support/scratch';
import {
  type Chooser,
  commandsOf,
  type Edit,
  type File,
  HARMFUL_EDITS,
  HARMLESS_EDITS,
  makeProject,
  moveFile,
  render,
  RULES,
} from './edits';
import { change } from './project';

const choosers = fc.infiniteStream(fc.nat()).map((numbers): Chooser => {
  let counter = 0;
  return { pick: (items) => items[numbers.next().value % items.length]!, fresh: () => counter++ };
});
const sequencesOf = (edits: Record<string, Edit>) =>
  fc.array(fc.constantFrom(...Object.keys(edits)), { minLength: 1, maxLength: 20, size: 'max' });

/** Accepts a project's findings, edits it, and lints it against the baseline and against its old files. */
async function play(chooser: Chooser, edits: Edit[]) {
  const before = makeProject(chooser);
  const after = structuredClone(before);
  for (const edit of edits) edit(after, chooser);
  const [oldFiles, newFiles] = [render(before), render(after)];
  const absent = (files: object) => Object.fromEntries(Object.keys(files).map((path) => [path, null]));
  const options = { cwd: scratchFolder(oldFiles), select: RULES };
  await acceptFindings(nodeHost, options, {});
  change(options.cwd, { ...absent(oldFiles), ...newFiles });

  const oldPaths = new Map(before.files.map(({ id, path }) => [id, path]));
  const since = {
    files: new Map(
      Object.entries({ ...absent(newFiles), ...oldFiles }).map(([path, text]) => [
        path,
        text ? Buffer.from(text) : null,
      ]),
    ),
    renames: new Map(after.files.flatMap(({ id, path }) => (oldPaths.has(id) ? [[path, oldPaths.get(id)!]] : []))),
  };
  const results = [await lint(options), await lint({ ...options, baseline: false, since })];
  rmSync(options.cwd, { recursive: true });
  return { before, after, results };
}

const problemsOf = (file: File | undefined) =>
  file ? commandsOf(file).flatMap(({ rule, names }) => names.map((name) => `${rule} ${name}`)) : [];

function without(items: string[], removed: string[]) {
  const left = [...removed];
  return items.filter((item) => !left.includes(item) || !left.splice(left.indexOf(item), 1));
}

/** The problems as `problemsOf` writes them, and their number: a folded violation names each subject only once. */
function reportedFor({ files }: LintResult, path: string) {
  const nameIn = (subject: string) => /\b(?:new\d+|([a-e])\1)\b/.exec(subject)?.[0];
  const { violations } = files.find((file) => file.path === path)!;
  return {
    problems: violations.flatMap(({ rule, subjects }) =>
      subjects.map((each) => `${rule.split('/')[1]} ${nameIn(each)}`),
    ),
    count: violations.flatMap((violation) => [violation, ...violation.related]).length,
  };
}

test('no accepted finding comes back after harmless edits', { timeout: 0 }, async () => {
  const edits = { ...HARMLESS_EDITS, moveFile } as Record<string, Edit>;
  await fc.assert(
    fc.asyncProperty(choosers, sequencesOf(edits), async (chooser, names) => {
      const { before, results } = await play(
        chooser,
        names.map((name) => edits[name]!),
      );
      for (const { summary } of results) {
        expect(summary).toMatchObject({ total: 0, stale: 0 });
        expect(summary.baselined + summary.preexisting).toBe(before.files.flatMap(problemsOf).length);
      }
    }),
    seeded(25),
  );
});

test('no new finding is missed among harmless and harmful edits', { timeout: 0 }, async () => {
  const edits = { ...HARMLESS_EDITS, ...HARMFUL_EDITS };
  await fc.assert(
    fc.asyncProperty(choosers, sequencesOf(edits), sequencesOf(HARMFUL_EDITS), async (chooser, mixed, harmful) => {
      const { before, after, results } = await play(
        chooser,
        [...mixed, ...harmful.slice(0, 3)].map((name) => edits[name]!),
      );
      for (const file of after.files) {
        const added = without(problemsOf(file), problemsOf(before.files.find(({ id }) => id === file.id)));
        for (const result of results) {
          const { problems, count } = reportedFor(result, file.path);
          expect(problems).toEqual(expect.arrayContaining(added));
          expect(count).toBeGreaterThanOrEqual(added.length);
        }
      }
    }),
    seeded(25),
  );
});
