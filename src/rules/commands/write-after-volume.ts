import { code } from '../../messages/wording';
import { stepsFrom } from '../../model/lineage';
import type { BuildModel, Step } from '../../model/model';
import type { Run } from '../../model/runs';
import { changedPaths } from '../../shell/file-changes';
import { groupBy } from '../../source/group-by';
import { memoizeLocally } from '../../source/memoize';
import * as posix from '../../source/posix-path';
import { defineRule } from '../rule';

/** The VOLUME instructions that declare each path. */
type Volumes = ReadonlyMap<string, readonly { readonly step: Step }[]>;

function volumesOf(steps: readonly Step<'VOLUME'>[]): Volumes {
  const declarations = steps.flatMap((step) =>
    step.instruction.paths.flatMap((word) => {
      const { exact, isPrivate } = step.expand(word);
      return exact && !isPrivate ? [{ step, path: posix.resolve('/', exact) }] : [];
    }),
  );
  return groupBy(declarations, ({ path }) => path);
}

/** Gives the volume that a path lies in when a step runs. */
function volumeFinder(model: BuildModel, volumes: Volumes): (path: string, step: Step) => string | undefined {
  const stepsAfter = memoizeLocally((declarations: readonly { readonly step: Step }[]) => {
    const declaring = new Set(declarations.map(({ step }) => step));
    return stepsFrom(model, (step) => declaring.has(step));
  });
  return (path, step) => {
    for (let folder = path; folder !== '/'; folder = posix.dirname(folder)) {
      const declarations = volumes.get(folder);
      if (declarations && stepsAfter(declarations).has(step)) return folder;
    }
    return undefined;
  };
}

function workingFolderOf({ step, commands }: Run): string | undefined {
  const folder = step.state.workdir?.exact;
  return folder?.startsWith('/') && !commands.some(({ name }) => name === 'cd' || name === 'pushd')
    ? folder
    : undefined;
}

export const writeAfterVolume = defineRule({
  id: 'dockerlint/write-after-volume',
  name: 'write-after-volume',
  category: 'reliability',
  severity: 'off',
  summary: 'Fill a folder before you declare it a VOLUME.',
  why: 'Docker’s legacy builder discards what a RUN changes in a volume. BuildKit keeps it, so the two build different images.',
  examples: { bad: 'VOLUME /data\nRUN chown app /data', good: 'RUN mkdir /data && chown app /data\nVOLUME /data' },

  check({ model, steps, runs, report }) {
    const volumes = volumesOf(steps('VOLUME'));
    if (volumes.size === 0) return;
    const volumeHolding = volumeFinder(model, volumes);
    for (const run of runs) {
      const folder = workingFolderOf(run);
      const paths = run.commands
        .flatMap(changedPaths)
        .filter(
          ({ text, value }) => text.startsWith('/') || (folder !== undefined && /^[\w.]/.test(value.exact ?? '')),
        );
      const byVolume = groupBy(paths, ({ text }) => volumeHolding(posix.resolve(folder ?? '/', text), run.step));
      for (const [volume, [path]] of byVolume) {
        if (volume === undefined) continue;
        report({
          at: path,
          subject: volume,
          message: `Move ${code(`VOLUME ${volume}`)} below this RUN: the legacy builder discards changes to a volume.`,
        });
      }
    }
  },
});
