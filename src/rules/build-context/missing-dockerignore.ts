import { defineRule } from '../rule';
import { describeDockerignore, localSources } from './local-sources';

export const missingDockerignore = defineRule({
  id: 'dockerlint/missing-dockerignore',
  name: 'missing-dockerignore',
  category: 'efficiency',
  severity: 'info',
  summary: 'Add a `.dockerignore` before you copy the whole context.',
  why: 'Without one, logs, dependencies, build outputs and local secrets are copied too, and a change to any of them rebuilds every later layer. A `<Dockerfile>.dockerignore` counts.',
  examples: { bad: 'COPY . /app/', good: 'COPY main.py /app/', files: { 'main.py': '' } },

  check(build) {
    const source = localSources(build).find(
      ({ path, folder, dockerignore, isNamedContext }) =>
        (path === '.' || path === '*') && folder !== undefined && dockerignore === undefined && !isNamedContext,
    );
    if (source === undefined) return;
    build.report({
      at: source.word,
      subject: '.dockerignore',
      message: `Add ${describeDockerignore(source)}: this copies everything in the build context, also logs and local secrets.`,
    });
  },
});
