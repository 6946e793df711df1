// The options of BuildKit's checks, as `ParseLintOptions` reads them in
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/linter/linter.go
import { didYouMean } from '../messages/nearest';
import { code } from '../messages/wording';
import { parseBoolean } from './go-values';

/** The value of `# check=` or of the build arg `BUILDKIT_DOCKERFILE_CHECK`. Lists hold check names, or `all`. */
export interface CheckOptions {
  readonly skip: readonly string[];
  readonly experimental: readonly string[];
  readonly isError: boolean;
  /** Why BuildKit refuses the options. */
  readonly fault?: string;
}

export const NO_CHECK_OPTIONS: CheckOptions = { skip: [], experimental: [], isError: false };

const KEYS = ['skip', 'experimental', 'error'];

export function parseCheckOptions(text: string): CheckOptions {
  let options = NO_CHECK_OPTIONS;
  const refuse = (fault: string): CheckOptions => ({ ...NO_CHECK_OPTIONS, fault });
  for (const part of text.trim() === '' ? [] : text.split(';')) {
    const equals = part.indexOf('=');
    if (equals === -1)
      return refuse('Write check options as `skip=Name,Name;error=true`, with no spaces and no `;` at the end.');
    const key = part.slice(0, equals).trim();
    const value = part.slice(equals + 1).trim();
    if (key === 'skip' || key === 'experimental') {
      options = { ...options, [key]: value.split(',').map((name) => name.trim()) };
    } else if (key === 'error') {
      const isError = parseBoolean(value);
      if (isError === undefined) return refuse(`The check option \`error\` must be true or false, not ${code(value)}.`);
      options = { ...options, isError };
    } else {
      return refuse(`Unknown check option ${code(key)}.${didYouMean(key, KEYS)}`);
    }
  }
  return options;
}
