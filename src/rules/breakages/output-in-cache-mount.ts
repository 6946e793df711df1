import { fileAt } from '../../image/files/file-at';
import { resolvePath } from '../../image/files/path-patterns';
import type { Call } from '../../image/launch';
import { code } from '../../messages/wording';
import type { SourceFile } from '../../source/source-file';
import { defineRule, type Report } from '../rule';
import { type AbsentPath, absentPathOf, absentSourcesOf } from './absent-paths';
import { checksOf, inEachCall, lineOf, relatedTo } from './breakage';

function toReport(
  absent: Pick<AbsentPath, 'at' | 'path' | 'absence'> | undefined,
  from: SourceFile,
): Report | undefined {
  const cause = absent?.absence.reason === 'cache-mount' ? absent.absence.cause : undefined;
  if (absent === undefined || cause === undefined) return undefined;
  return {
    at: absent.at,
    subject: absent.path,
    message: `${code(absent.path)} was written into the cache mount on ${lineOf(cause, from)}, which is no part of the image. Copy it out of the cache in that \`RUN\`.`,
    related: relatedTo(cause, 'what is written here stays in the cache'),
    isUncertain: !absent.absence.isCertain,
  };
}

/** A project's scripts most likely need its dependencies. */
function absentModulesOf({ command, image }: Call): Parameters<typeof toReport>[0] {
  if (!/^(?:npm|pnpm|yarn)$/.test(command.name) || !/^(?:run|build|start)$/.test(command.subcommand?.text ?? ''))
    return undefined;
  const path = resolvePath(image.workdir, 'node_modules');
  const absence = fileAt(image, path);
  return absence.answer === 'no' ? { at: command.program, path, absence: { ...absence, isCertain: false } } : undefined;
}

const inCommands = checksOf(
  inEachCall((call) => toReport(absentPathOf(call) ?? absentModulesOf(call), call.launch.at.file)),
);

export const outputInCacheMount = defineRule({
  id: 'dockerlint/output-in-cache-mount',
  name: 'output-in-cache-mount',
  category: 'reliability',
  severity: 'error',
  summary: 'Copy files out of a cache mount if a later step needs them.',
  why: 'A cache is mounted for one `RUN` only. What the `RUN` writes into it is not saved in the image, so later steps and `COPY --from` do not find it.',
  examples: {
    bad: 'FROM rust:1.85 AS build\nWORKDIR /src\nRUN --mount=type=cache,target=/src/target cargo init && cargo build --release\n\nFROM debian:12\nCOPY --from=build /src/target/release/src /app',
    good: 'FROM rust:1.85 AS build\nWORKDIR /src\nRUN --mount=type=cache,target=/src/target cargo init && cargo build --release && cp target/release/src /app\n\nFROM debian:12\nCOPY --from=build /app /app',
  },

  checkBuilds: inCommands.checkBuilds,
  check(context) {
    inCommands.check(context);
    for (const absent of absentSourcesOf(context)) {
      const report = toReport(absent, context.dockerfile.file);
      if (report) context.report({ ...report, isUncertain: report.isUncertain === true || !absent.isSure });
    }
  },
});
