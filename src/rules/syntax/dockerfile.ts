import type { SyntaxProblem } from '../../dockerfile/nodes';
import { buildProblemsOf } from '../../model/build-problems';
import type { RuleMetadata } from '../metadata';
import { defineRule, type Rule } from '../rule';

type Description = Pick<RuleMetadata, 'summary' | 'why' | 'examples'>;

export function syntaxMetadata(name: string, description: Description): RuleMetadata {
  return { id: `syntax/${name}`, name, category: 'reliability', severity: 'error', ...description };
}

const PROBLEMS: Readonly<Record<SyntaxProblem['kind'], Description>> = {
  'unknown-instruction': {
    summary: 'Start each line with an instruction, or continue the line before it.',
    why: 'Docker refuses the file. The usual causes are a typo, a missing `\\` on the line before, and a missing `RUN`.',
    examples: {
      bad: 'RUN apt-get update\n    && apt-get install -y jq',
      good: 'RUN apt-get update \\\n    && apt-get install -y jq',
    },
  },
  'invalid-arguments': {
    summary: 'Give each instruction the arguments that it takes.',
    why: 'Docker refuses an instruction with too few or too many arguments, and a JSON array that holds anything but strings.',
    examples: { bad: 'COPY app.jar', good: 'COPY app.jar /srv/' },
  },
  'unknown-flag': {
    summary: 'Use only the flags that the instruction has.',
    why: 'Docker refuses the file. Under a third-party `# syntax=` frontend, flags are not checked.',
    examples: { bad: 'COPY --owner=app app.jar /srv/', good: 'COPY --chown=app app.jar /srv/' },
  },
  'invalid-flag': {
    summary: 'Give each flag a value that Docker accepts.',
    why: 'Docker refuses a bad mount, checksum, network, duration or count, a mount on `/`, a flag given twice, and a variable or a later stage in `--from`.',
    examples: {
      bad: 'HEALTHCHECK --interval=30 CMD ["/srv/probe"]',
      good: 'HEALTHCHECK --interval=30s CMD ["/srv/probe"]',
    },
  },
  'invalid-value': {
    summary: 'Write ports, signals, file modes, platforms, sources and image names as Docker reads them.',
    why: 'The build stops when it gets to the instruction. COPY takes no URL. A variable is judged by its value in the build, unless that is unknown or empty.',
    examples: { bad: 'EXPOSE 80,443', good: 'EXPOSE 80 443' },
  },
  'invalid-stage-name': {
    summary: 'Start a stage name with a letter, and use only letters, digits, `-`, `_` and `.`.',
    why: 'Docker refuses any other name.',
    examples: { bad: 'FROM debian:12 AS 2nd', good: 'FROM debian:12 AS second' },
  },
  'invalid-parser-directive': {
    summary: 'Give `# syntax=`, `# escape=` and `# check=` once each, with a valid value.',
    why: 'Docker reads these comments at the top of a file, and refuses the file if one is wrong.',
    examples: { bad: '# check=skip\nFROM debian:12', good: '# check=skip=StageNameCasing\nFROM debian:12' },
  },
  'invalid-substitution': {
    summary: 'Close quotes and braces, and use only the `${…}` forms that Docker has.',
    why: 'Outside `RUN`, Docker expands variables itself. It knows fewer forms than a shell, and stops at any other.',
    examples: { bad: 'ARG COMMIT\nENV SHORT=${COMMIT:0:7}', good: 'ARG COMMIT\nENV REVISION=${COMMIT:-main}' },
  },
  'unterminated-heredoc': {
    summary: 'End each heredoc with a line that holds only its delimiter.',
    why: 'Otherwise the heredoc takes the rest of the file, and Docker refuses it.',
    examples: { bad: 'RUN <<EOF\necho ready\n  EOF', good: 'RUN <<EOF\necho ready\nEOF' },
  },
  'missing-from': {
    summary: 'Start with `FROM`; only `ARG` may come before it.',
    why: 'Every other instruction needs a stage to work in.',
    examples: { bad: 'ENV LANG=C.UTF-8\nFROM debian:12', good: 'FROM debian:12\nENV LANG=C.UTF-8' },
  },
  'line-too-long': {
    summary: 'Keep each line under 64 KiB.',
    why: 'Docker cannot read a longer one. Put large data in a file, and copy it.',
    examples: { bad: 'RUN echo … | base64 -d > /logo.png', good: 'COPY logo.png /', isSketch: true },
  },
};

export const dockerfileSyntaxRules: readonly Rule[] = Object.entries(PROBLEMS).map(([name, description]) =>
  defineRule({
    ...syntaxMetadata(name, description),
    check({ dockerfile, model, report }) {
      for (const { kind, span, subject, message, isOnlyIfBuilt } of [
        ...dockerfile.problems,
        ...buildProblemsOf(model),
      ]) {
        if (kind === name) report({ at: span, subject, message, failsEveryBuild: !isOnlyIfBuilt });
      }
    },
  }),
);
