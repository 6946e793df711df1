import { LIMITS, Quota } from '../source/limits';
import { isCode } from './physical-lines';

const TOKEN = /[\p{L}\p{N}_./-]+|\S/gu;
/** In a comment only separators count: it may be a directive's list of rules, or a line of a heredoc's script. */
const TOKEN_IN_COMMENT = /[,;&|$(`]/g;

/** Time and memory go with tokens more than with bytes, so they are counted before anything is parsed. */
export function checkTokenLimit(lines: readonly string[]): void {
  if (lines.reduce((length, line) => length + line.length, 0) <= LIMITS.dockerfileTokens) return;
  const quota = new Quota(
    LIMITS.dockerfileTokens,
    `It has more than ${LIMITS.dockerfileTokens} words and punctuation marks.`,
  );
  for (const line of lines) {
    const token = isCode(line) ? TOKEN : TOKEN_IN_COMMENT;
    for (token.lastIndex = 0; token.test(line);) quota.spend(1);
  }
}
