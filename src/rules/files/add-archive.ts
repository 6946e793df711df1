import { flagOf, type Word } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { isStep, type Step } from '../../model/model';
import type { Command } from '../../shell/command';
import { UNKNOWN_MARK } from '../../source/value';
import { defineRule } from '../rule';
import { isArchiveName } from './archives';
import { fileNameOf, pathText } from './paths';

/** The local archives of a COPY, by each name that they may have in the image. */
function copiedArchives(step: Step<'COPY'>): [name: string, source: Word][] {
  const { sources, destination } = step.instruction;
  if (flagOf(step.instruction, 'from')) return [];
  const newName = fileNameOf(pathText(step, destination));
  return sources.flatMap((source) => {
    const name = fileNameOf(pathText(step, source));
    if (!isArchiveName(name) || name.includes(UNKNOWN_MARK)) return [];
    const names = isArchiveName(newName) ? [name, newName] : [name];
    return names.map((each): [string, Word] => [each, source]);
  });
}

/** The names of the files that a `tar` command may unpack in full, as ADD would. */
function unpackedNames(command: Command): string[] {
  const extracts = command.hasFlag('-x', '--extract', '--get');
  if (command.name !== 'tar' || !extracts || command.hasFlag('--strip-components', '--strip', '--exclude')) return [];
  return [...command.valuesOf('-f', '--file'), ...command.operands].map(({ text }) => fileNameOf(text));
}

export const addArchive = defineRule({
  id: 'hadolint/DL3010',
  name: 'add-archive',
  category: 'efficiency',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Unpack a local tar archive with `ADD`, not with `COPY` and `tar`.',
  why: 'A copied archive stays in its layer, even if a later `RUN` deletes it.',
  examples: { bad: 'COPY app.tar.gz /tmp/\nRUN tar -xzf /tmp/app.tar.gz -C /srv', good: 'ADD app.tar.gz /srv/' },

  check({ stages, runOf, report }) {
    for (const { steps } of stages) {
      const archives = new Map<string, Word>();
      const reported = new Set<Word>();
      for (const step of steps) {
        if (isStep(step, 'COPY')) for (const [name, source] of copiedArchives(step)) archives.set(name, source);
        if (!isStep(step, 'RUN') || archives.size === 0) continue;
        for (const command of runOf(step).commands) {
          for (const source of unpackedNames(command).flatMap((name) => archives.get(name) ?? [])) {
            if (reported.has(source)) continue;
            reported.add(source);
            report({
              at: source,
              subject: fileNameOf(source.text),
              message: `Unpack ${code(source.text)} with ADD, or mount it: once copied, the archive stays in the image.`,
            });
          }
        }
      }
    }
  },
});
