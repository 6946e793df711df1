import * as v from 'valibot';
import { causeOf } from '../../messages/user-error';

const MAX_ATTEMPTS = 3;
const MAX_WAIT_SECONDS = 60;
const MAX_MESSAGE_LENGTH = 300;

export type Permission = 'contents: read' | 'pull-requests: read' | 'pull-requests: write' | 'security-events: write';

/** Why a feature could not do its work. The message is a clause. It never changes the verdict. */
export class FeatureError extends Error {
  override readonly name = 'FeatureError';

  constructor(
    message: string,
    /** Set if GitHub says that the token lacks it. */
    readonly missing?: Permission,
  ) {
    super(message);
  }
}

const ANSWERED = v.object({
  response: v.object({ status: v.number(), headers: v.record(v.string(), v.unknown()), data: v.unknown() }),
});
type Reply = v.InferOutput<typeof ANSWERED>['response'];

const ERROR_BODY = v.object({ message: v.string(), errors: v.optional(v.array(v.unknown()), []) });

/** A 403 has many other causes, such as an archived repository, single sign-on or a list of allowed addresses. */
const LACKS_PERMISSION = /Resource not accessible by/i;

/** A proxy's error page has no message, and is not worth quoting. */
function messageOf({ data }: Reply): string {
  const body = v.safeParse(ERROR_BODY, data);
  if (!body.success) return '';
  const details = body.output.errors.filter((detail) => typeof detail === 'string');
  return [body.output.message, ...details].join(': ').slice(0, MAX_MESSAGE_LENGTH);
}

/** The seconds that a rate limit asks us to wait, or undefined if the reply is no rate limit. */
function rateLimitOf(reply: Reply, now: number): number | undefined {
  const { status, headers } = reply;
  if (status !== 403 && status !== 429) return undefined;
  if (headers['retry-after'] !== undefined) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] === '0') return Math.max(1, Number(headers['x-ratelimit-reset']) - now / 1000);
  return status === 429 || /rate limit/i.test(messageOf(reply)) ? MAX_WAIT_SECONDS : undefined;
}

/** The seconds to wait after a failed attempt, counted from 1. Undefined means giving up. */
export function retryDelay(error: unknown, attempt: number, now: number): number | undefined {
  if (attempt >= MAX_ATTEMPTS || error instanceof FeatureError) return undefined;
  if (!v.is(ANSWERED, error) || error.response.status >= 500) return 2 ** (attempt - 1);
  const wait = rateLimitOf(error.response, now);
  return wait !== undefined && wait <= MAX_WAIT_SECONDS ? wait : undefined;
}

export function toFeatureError(error: unknown, permission: Permission): FeatureError {
  if (error instanceof FeatureError) return error;
  if (!v.is(ANSWERED, error)) return new FeatureError(`the request to GitHub failed (${causeOf(error)})`);
  const { response } = error;
  if (rateLimitOf(response, Date.now()) !== undefined) return new FeatureError('the rate limit of GitHub is used up');
  const message = messageOf(response);
  const answer = `GitHub answered ${response.status}${message === '' ? '' : ` (${message})`}`;
  return new FeatureError(answer, response.status === 403 && LACKS_PERMISSION.test(message) ? permission : undefined);
}

/** The reply, or undefined if it is a 404. */
export async function unlessNotFound<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (v.is(ANSWERED, error) && error.response.status === 404) return undefined;
    throw error;
  }
}
