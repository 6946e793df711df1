import { flagOf } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { withAncestors } from '../../model/lineage';
import { type BuildModel, isStep, type Origin, type Stage, type Step } from '../../model/model';
import { downloadOf } from '../../shell/downloads';
import type { Value } from '../../source/value';
import type { DockerfileContext } from '../context';
import type { Located } from '../edits';
import { defineRule } from '../rule';

/** By Docker's name, the spellings that downloads and paths use. */
const SPELLINGS: Readonly<Record<string, RegExp>> = {
  amd64: /(?<![a-z\d])(?:amd64|x86[_-]64|x64|linux64)(?![a-z\d])/i,
  arm64: /(?<![a-z\d])(?:arm64|aarch64)(?![a-z\d])/i,
};

/** An instruction that mentions one of these picks its files by the platform. */
const LOOKS_AT_PLATFORM = /ARCH|PLATFORM|uname|architecture|\barch\b/;
const SYSTEM_PATH = /^\/(?:usr\/)?lib(?:64)?\//;

/** Headers, data and manuals are the same in the download for every platform. */
const PORTABLE_PATH = /(?:^|\/)(?:completions?|docs?|include|man|share)(?:\/|$)/;

function givesOnlyPortableFiles({ stages, target }: BuildModel, stage: Stage): boolean {
  const isThis = (origin: Origin): boolean => origin.kind === 'stage' && origin.stage === stage;
  if (stage === target || stages.some(({ base }) => isThis(base))) return false;
  const uses = stages.flatMap(({ imports }) => imports).filter(({ origin }) => isThis(origin));
  return uses.every(
    ({ step: { instruction } }) =>
      instruction.kind === 'COPY' && instruction.sources.every(({ text }) => PORTABLE_PATH.test(text)),
  );
}

function platformFlagOf(stage: Stage): ReturnType<typeof flagOf> {
  return [...withAncestors([stage])].map(({ from }) => from && flagOf(from.instruction, 'platform')).find(Boolean);
}

/** The addresses that a step downloads, and the system folders that it names. */
function namedFilesOf({ runOf }: DockerfileContext, step: Step): [Located, Value][] {
  if (isStep(step, 'RUN')) {
    const downloads = runOf(step).commands.flatMap((command) =>
      command.setting.isConditional ? [] : (downloadOf(command) ?? []),
    );
    return downloads.map(({ url }) => [url, url.value]);
  }
  if (!isStep(step, 'ADD', 'COPY', 'ENV')) return [];
  const { instruction } = step;
  const words = instruction.kind === 'ENV' ? instruction.pairs.map(({ value }) => value) : instruction.sources;
  const isFixed = ({ shape }: Value): boolean =>
    instruction.kind === 'ADD' ? shape.includes('://') : SYSTEM_PATH.test(shape) && !shape.includes(':');
  return words.map((word): [Located, Value] => [word, step.expand(word)]).filter(([, value]) => isFixed(value));
}

export const wrongArchitecture = defineRule({
  id: 'dockerlint/wrong-architecture',
  name: 'wrong-architecture',
  category: 'reliability',
  severity: 'warning',
  summary: 'In a build for several platforms, use no file that works on only one.',
  why: 'The build often passes, and the image then fails on the other platform with "exec format error". Choose files by `TARGETARCH`, and keep `$BUILDPLATFORM` for the stages that only compile.',
  examples: {
    bad: 'ADD https://example.com/tool-linux-amd64 /usr/local/bin/tool',
    good: 'ARG TARGETARCH\nADD https://example.com/tool-linux-$TARGETARCH /usr/local/bin/tool',
    files: { 'docker-bake.hcl': 'target "default" {\n  platforms = ["linux/amd64", "linux/arm64"]\n}\n' },
  },

  check(build) {
    const { model, invocation, image, report } = build;
    const built = new Set(
      invocation.platforms.flatMap(({ exact, isPrivate }) => (isPrivate ? [] : (exact?.split('/')[1] ?? []))),
    );
    const { target, dockerfile } = model;
    if (built.size < 2 || !target) return;

    // A stage on `scratch` has no files of any platform, and one with no command is most often only a check.
    const starts = [...model.shipped].some(({ steps }) => steps.some((step) => isStep(step, 'CMD', 'ENTRYPOINT')));
    const flag = target.root.kind === 'image' && starts ? platformFlagOf(target) : undefined;
    if (flag?.value?.text.includes('BUILDPLATFORM')) {
      const message =
        'The shipped stage is built on this one, so the image of every platform holds the builder’s programs. Ship a stage without `--platform`.';
      report({ at: flag, subject: 'BUILDPLATFORM', message });
    }

    for (const step of model.steps) {
      const { stage, instruction, isTrigger } = step;
      const text = dockerfile.file.slice(instruction.span);
      if (!stage || isTrigger || !image.isBuilt(stage) || platformFlagOf(stage) || LOOKS_AT_PLATFORM.test(text))
        continue;
      const named = Object.entries(SPELLINGS).filter(([, spelling]) => spelling.test(text));
      const [architecture, spelling] = named[0] ?? [];
      if (named.length !== 1 || !spelling || spelling.test(stage.name ?? '')) continue;
      if (givesOnlyPortableFiles(model, stage)) continue;
      const other = [...built].find((each) => each !== architecture) ?? '';
      for (const [at, { shape }] of namedFilesOf(build, step)) {
        const written = spelling.exec(shape)?.[0];
        if (written === undefined) continue;
        const message = `This names ${code(written)}, but the image is also built for ${code(other)}. Choose the file by \`TARGETARCH\`.`;
        report({ at, subject: written, message });
      }
    }
  },
});
