import { LIMITS, Quota } from '../source/limits';
import { isCode } from './physical-lines';

const TOKEN = /[\p{L}\p{N}_./-]+|\S/gu;
/** Prose costs little. These may part the names of a directive, or the commands of a heredoc's line. */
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
