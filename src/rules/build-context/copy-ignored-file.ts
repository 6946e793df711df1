import { excludingPattern, hasNegation, type IgnorePattern } from '../../discovery/dockerignore';
import { code } from '../../messages/wording';
import { defineRule } from '../rule';
import { describeDockerignore, localSources } from './local-sources';

const MATCHES_EVERYTHING = ['*', '**', '**/*'];

function patternFor(patterns: readonly IgnorePattern[], path: string): IgnorePattern | undefined {
  return path === '.'
    ? patterns.find(({ text }) => MATCHES_EVERYTHING.includes(text))
    : excludingPattern(patterns, path);
}

export const copyIgnoredFile = defineRule({
  id: 'buildkit/CopyIgnoredFile',
  name: 'copy-ignored-file',
  category: 'reliability',
  severity: 'warning',
  summary: 'Copy only files that `.dockerignore` lets into the build.',
  why: 'An ignored file never reaches the builder, so the build fails or the image lacks it. Like Docker, this rule is silent if the ignore file has a `!` pattern.',
  examples: {
    bad: 'COPY notes/setup.txt /app/',
    good: 'COPY setup.txt /app/',
    files: { '.dockerignore': 'notes\n', 'notes/setup.txt': '', 'setup.txt': '' },
  },

  check(build) {
    for (const source of localSources(build)) {
      if (source.context.isFromGit) continue;
      const patterns = source.dockerignore?.patterns ?? [];
      const pattern = source.isNamedContext || hasNegation(patterns) ? undefined : patternFor(patterns, source.path);
      if (pattern === undefined) continue;
      build.report({
        at: source.word,
        subject: source.path,
        message: `${code(source.path)} cannot be copied: the pattern ${code(pattern.text)} in ${describeDockerignore(source)} excludes it. Change the pattern, or drop this source.`,
      });
    }
  },
});
