import { below } from '../../image/files/path-patterns';
import type { Image } from '../../image/image';
import type { Call } from '../../image/launch';
import type { ImageProfile } from '../../image/profiles/profile';
import { compareVersions, isAtLeast } from '../../image/profiles/versions';
import { callsBehind } from '../../image/projects/earlier-calls';
import { installedLibraries, type Libraries } from '../../image/projects/installed-libraries';
import { isProgramAt, type LinkedProgram, linkedPrograms } from '../../image/projects/linked-programs';
import { changesNodeModules } from '../../image/projects/node-scripts';
import { type StageCopy, stageCopiesOf } from '../../image/projects/stage-copies';
import { mayHaveOtherLibc } from '../../image/replacements';
import { code } from '../../messages/wording';
import { shippedSteps, startOf } from '../../model/image';
import * as posix from '../../source/posix-path';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';

interface Mismatch {
  readonly message: string;
  /** The command that built it. */
  readonly call: Call;
  readonly isCertain: boolean;
}

/** Every program that is linked against this version or a later one needs it to start. */
const GLIBC_WITH_NEW_START = '2.34';

const STATIC_BUILDS: Readonly<Record<LinkedProgram['language'], string>> = {
  go: 'Build it with `CGO_ENABLED=0`',
  rust: 'Build it for a `musl` target',
  c: 'Link it with `-static`',
};

function glibcVersionsOf({ releases }: ImageProfile): string[] {
  const versions = releases.map(({ glibc }) => glibc);
  return versions.every((version) => version !== undefined) ? versions.sort(compareVersions) : [];
}

/** What the program needs and the image lacks. */
function lackOf(builder: ImageProfile, runner: ImageProfile): [needs: string, has: string] | undefined {
  if (!builder.libc || !runner.libc) return undefined;
  if (builder.libc !== runner.libc) return [builder.libc, runner.libc === 'none' ? 'no C library' : runner.libc];
  const [oldestBuilt, newestRun] = [glibcVersionsOf(builder)[0], glibcVersionsOf(runner).at(-1)];
  if (oldestBuilt === undefined || newestRun === undefined) return undefined;
  const isTooNew = isAtLeast(oldestBuilt, GLIBC_WITH_NEW_START) && !isAtLeast(newestRun, GLIBC_WITH_NEW_START);
  return isTooNew ? [`glibc ${oldestBuilt}`, `glibc ${newestRun}`] : undefined;
}

function programMismatch(
  { model, image, workspace }: DockerfileContext,
  copy: StageCopy,
  runner: Image,
): Mismatch | undefined {
  const { source, destination, from } = copy;
  const program = linkedPrograms(callsBehind(image, from), workspace).findLast(
    (each) => isProgramAt(each, source) || (!each.path.endsWith('*') && posix.dirname(each.path) === source),
  );
  const lack = program && lackOf(program.call.image.base.profile, runner.base.profile);
  if (!program || !lack || mayHaveOtherLibc(runner)) return undefined;
  const name = posix.basename(isProgramAt(program, source) ? source : program.path);
  const start = startOf(shippedSteps(model)).flatMap(({ instruction }) =>
    instruction.argumentText.text.split(/[\s"/]/),
  );
  // An image that starts nothing may be there only to hand its files on.
  if (start.length === 0) return undefined;
  return {
    message: `${code(name)} is linked against ${lack[0]}, but ${code(runner.base.name)} has ${lack[1]}, so it cannot start there. ${STATIC_BUILDS[program.language]}, or use the same system in both stages.`,
    call: program.call,
    isCertain: start.includes(name) || start.includes(posix.basename(destination)),
  };
}

const pythonOf = ({ runtime }: ImageProfile): string | undefined =>
  runtime?.name === 'python' ? /^\d+\.\d+/.exec(runtime.version ?? '')?.[0] : undefined;

function libraryFault({ kind, compiled, call }: Libraries, { base }: Image): string | undefined {
  const [builder, runner] = [call.image.base.profile, base.profile];
  const [built, run] = [pythonOf(builder), pythonOf(runner)];
  if (kind === 'virtualenv' && built !== undefined && run !== undefined && built !== run)
    return `This virtualenv is made for Python ${built}, but ${code(base.name)} has ${run}, which does not find its packages.`;
  const hasOtherLibc = builder.libc && runner.libc && builder.libc !== runner.libc;
  if (compiled === undefined || !hasOtherLibc || builder.runtime?.name !== runner.runtime?.name) return undefined;
  return `${code(compiled)} in these libraries is installed for ${builder.libc}, but ${code(base.name)} has ${runner.libc}, so it cannot be loaded there.`;
}

function libraryMismatch(
  { model, image, workspace }: DockerfileContext,
  copy: StageCopy,
  runner: Image,
): Mismatch | undefined {
  const isReinstalled = (call: Call): boolean =>
    changesNodeModules(call) || call.command.subcommand?.text === 'rebuild';
  for (const libraries of installedLibraries(callsBehind(image, copy.from), workspace)) {
    const fault = below(copy.source, libraries.folder) === undefined ? undefined : libraryFault(libraries, runner);
    if (fault === undefined || callsBehind(image, model.target).some(isReinstalled)) continue;
    return { message: `${fault} Use the same base image in both stages.`, call: libraries.call, isCertain: false };
  }
  return undefined;
}

export const libcMismatch = defineRule({
  id: 'dockerlint/libc-mismatch',
  name: 'libc-mismatch',
  category: 'reliability',
  severity: 'error',
  summary: 'Run a program on the C library that it was built for.',
  why: 'A program that is built on Debian needs glibc. On Alpine or `scratch` the container stops with “no such file or directory”, although the file is there, and on an older Debian with “GLIBC_2.34 not found”. Virtualenvs and compiled Node modules are tied to their runtime in the same way.',
  examples: {
    bad: 'FROM rust:1 AS build\nWORKDIR /src\nCOPY Cargo.toml ./\nRUN cargo build --release\n\nFROM alpine:3.24\nCOPY --from=build /src/target/release/app /app\nCMD ["/app"]',
    good: 'FROM rust:1-trixie AS build\nWORKDIR /src\nCOPY Cargo.toml ./\nRUN cargo build --release\n\nFROM debian:trixie-slim\nCOPY --from=build /src/target/release/app /app\nCMD ["/app"]',
  },

  check(context) {
    const { model, image, report } = context;
    if (!model.target) return;
    const runner = image.after(model.target);
    for (const copy of [...model.shipped].flatMap((stage) => stageCopiesOf(image, stage))) {
      const mismatch = programMismatch(context, copy, runner) ?? libraryMismatch(context, copy, runner);
      if (!mismatch) continue;
      const { message, call, isCertain } = mismatch;
      report({
        at: copy.word,
        subject: copy.word.text,
        message,
        related: [{ at: call.command, label: `it is built here, on ${code(call.image.base.name)}` }],
        isUncertain: !isCertain,
      });
    }
  },
});
