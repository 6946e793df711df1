import { counted } from '../../messages/wording';
import type { Violation } from '../../pipeline/result';
import { messageWithBuilds } from '../../report/labels';
import { ruleLink } from '../../report/markdown-findings';
import { fenced, prose } from '../../report/markdown-text';
import type { PullRequest } from '../event';
import type { Suggestion } from '../suggestions';
import { type Client, PAGE_SIZE } from './client';

/** A larger review runs into GitHub's limit on creating content. The rest follow with the next push. */
const MAX_COMMENTS = 30;
const MARKER = /<!-- dockerlint-fix:\S+ -->/g;

interface ReviewComment {
  readonly path: string;
  readonly body: string;
  readonly line: number;
  readonly side: 'RIGHT';
  readonly start_line?: number;
  readonly start_side?: 'RIGHT';
}

/** A fingerprint has no line number, so it still matches after the next push. */
function markerOf({ fingerprint }: Violation): string {
  return `<!-- dockerlint-fix:${fingerprint} -->`;
}

function toComment({ path, firstLine, lastLine, replacement, violations }: Suggestion): ReviewComment {
  const isSafe = violations.every(({ fix }) => fix?.safety === 'safe');
  const body = [
    ...violations.map((violation) => `**${ruleLink(violation.rule)}** ${prose(messageWithBuilds(violation))}`),
    fenced(replacement.map((line) => `${line}\n`).join(''), 'suggestion'),
    ...(isSafe ? [] : ['This may change what is built. Check it before you commit it.']),
    violations.map(markerOf).join('\n'),
  ].join('\n\n');
  // GitHub refuses the whole review for a range that starts where it ends.
  const range = firstLine < lastLine ? ({ start_line: firstLine, start_side: 'RIGHT' } as const) : undefined;
  return { path, body, line: lastLine, side: 'RIGHT', ...range };
}

/** Posts one review, without the suggestions that an earlier one has made. */
export async function postReview(client: Client, pullRequest: PullRequest, all: readonly Suggestion[]): Promise<void> {
  if (all.length === 0) return;
  const pull = { ...client.repository, pull_number: pullRequest.number };
  await client.call('pull-requests: write', async ({ paginate, rest }) => {
    const earlier = await paginate(rest.pulls.listReviewComments, { ...pull, per_page: PAGE_SIZE });
    const markers = new Set(earlier.flatMap(({ body }) => body.match(MARKER) ?? []));
    const suggestions = all.filter(
      ({ violations }) => !violations.some((violation) => markers.has(markerOf(violation))),
    );
    if (suggestions.length === 0) return;
    const comments = suggestions.slice(0, MAX_COMMENTS).map(toComment);
    const more = suggestions.length - comments.length;
    const body =
      `dockerlint suggests ${counted(comments.length, 'change')}.` +
      (more > 0 ? ` \`dockerlint --fix-unsafe\` makes these and ${more} more.` : '');
    await rest.pulls.createReview({ ...pull, commit_id: pullRequest.head, event: 'COMMENT', body, comments });
  });
}
