import { defineRule } from '../rule';
import { reportProblems } from '../syntax/files';

export const refusedBuild = defineRule({
  id: 'dockerlint/refused-build',
  name: 'refused-build',
  category: 'reliability',
  severity: 'error',
  summary: 'Mend what Bake or Compose refuses to build.',
  why: 'The file parses, but the tool stops before it builds anything. The usual causes are a context that names a target or service that does not exist, a list given as a build arg, and `name` without a `matrix`.',
  examples: {
    of: 'docker-bake.hcl',
    bad: 'target "base" {}\ntarget "api" {\n  contexts = { base = "target:bsae" }\n}',
    good: 'target "base" {}\ntarget "api" {\n  contexts = { base = "target:base" }\n}',
    files: { Dockerfile: 'FROM base\n' },
  },

  checkBuilds: reportProblems('refused'),
});
