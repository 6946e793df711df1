import { LimitError, LIMITS } from '../../source/limits';
import type { Rule } from '../rule';

/** Runs `work`, and stops it after that time. */
export type TimeLimiter = (work: () => void, milliseconds: number) => 'finished' | 'stopped';

/** `/source/flags`, or a plain source. Throws a `SyntaxError`. */
export function parsePattern(text: string): RegExp {
  const [, source = text, flags = ''] = /^\/(.+)\/([gimsuy]*)$/s.exec(text) ?? [];
  // With `g` or `y`, one match would move the start of the next.
  return new RegExp(source, flags.replace(/[gy]/g, ''));
}

/** Marks a rule that matches a regular expression from a config, which may backtrack for ever. */
export function withUserPatterns(rule: Rule): Rule & { readonly hasUserPatterns: true } {
  return { ...rule, hasUserPatterns: true };
}

/** Makes a marked rule throw a `LimitError` when it takes too long. Any other rule stays as it is. */
export function withTimeLimit(rule: Rule, limitTime: TimeLimiter | undefined): Rule {
  if (limitTime === undefined || !('hasUserPatterns' in rule)) return rule;
  return {
    ...rule,
    check(context) {
      if (limitTime(() => rule.check?.(context), LIMITS.patternMilliseconds) === 'stopped')
        throw new LimitError(`The pattern of ${rule.id} takes more than ${LIMITS.patternMilliseconds} ms to match.`);
    },
  };
}
