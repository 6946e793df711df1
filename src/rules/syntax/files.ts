import type { BuildFileProblem } from '../../invocations/resolution';
import { defineRule, type Rule } from '../rule';
import { syntaxMetadata } from './dockerfile';

export function reportProblems(wanted: BuildFileProblem['kind']): NonNullable<Rule['checkBuilds']> {
  return ({ problems, report }) => {
    for (const { kind, at, subject, message } of problems)
      if (kind === wanted) report({ at, subject, message, invocations: [] });
  };
}

/** Mostly the pipeline reports it, since such a file never gets as far as the rules. */
export const unreadableFile = defineRule({
  ...syntaxMetadata('unreadable-file', {
    summary: 'Make the file readable text, or exclude it.',
    why: 'A file that is binary, cannot be opened, or is a link that leaves the project cannot be checked.',
    examples: { bad: '(binary data)', good: 'FROM debian:12', isSketch: true },
  }),
  checkBuilds: reportProblems('exception'),
});

/** For Dockerfiles, the pipeline reports it. */
export const limitExceeded = defineRule({
  ...syntaxMetadata('limit-exceeded', {
    summary: 'Keep files within dockerlint’s limits on size and nesting.',
    why: 'The limits lie well above real use, and keep one file from stalling the run.',
    examples: { bad: 'ENV A=${B:-${C:-${D:-…}}}', good: 'ENV A=${B:-default}', isSketch: true },
  }),
  checkBuilds: reportProblems('limit-exceeded'),
});

export const wrongEncoding = defineRule({
  ...syntaxMetadata('wrong-encoding', {
    summary: 'Save Dockerfiles as UTF-8.',
    why: 'Docker cannot read UTF-16, which Windows PowerShell writes with `>`. The file is still linted.',
    examples: { bad: '(saved as UTF-16)', good: 'FROM debian:12', isSketch: true },
  }),

  check({ dockerfile: { file }, report }) {
    if (!file.encoding.charset.startsWith('utf16')) return;
    report({
      at: file.lineSpan(1),
      subject: 'UTF-16',
      failsEveryBuild: true,
      message: 'Save this file as UTF-8: it is in UTF-16, which Docker cannot read.',
    });
  },
});

export const invalidYaml = defineRule({
  ...syntaxMetadata('invalid-yaml', {
    summary: 'Write Compose files as valid YAML.',
    why: 'Compose refuses the file, and its builds cannot be checked.',
    examples: {
      of: 'compose.yaml',
      bad: 'services:\n  api:\n    image: [nginx',
      good: 'services:\n  api:\n    image: nginx',
    },
  }),
  checkBuilds: reportProblems('invalid-yaml'),
});

export const invalidHcl = defineRule({
  ...syntaxMetadata('invalid-hcl', {
    summary: 'Write Bake files as valid HCL.',
    why: 'Bake refuses the file, and its builds cannot be checked.',
    examples: {
      of: 'docker-bake.hcl',
      bad: 'target "api" {\n  context = "."',
      good: 'target "api" {\n  context = "."\n}',
    },
  }),
  checkBuilds: reportProblems('invalid-hcl'),
});

export const invalidJson = defineRule({
  ...syntaxMetadata('invalid-json', {
    summary: 'Write JSON Bake files as valid JSON.',
    why: 'Bake refuses the file, and its builds cannot be checked.',
    examples: { of: 'docker-bake.json', bad: '{ "target": { "api": {}, } }', good: '{ "target": { "api": {} } }' },
  }),
  checkBuilds: reportProblems('invalid-json'),
});
