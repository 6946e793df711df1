import { memoize } from '../../source/memoize';
import { findSecrets, secretsOf } from '../../source/secrets';
import { SourceFile } from '../../source/source-file';
import { lastIndexStartingBy, type Span, unionOf } from '../../source/span';
import { textFinder } from '../../source/text-finder';
import { findCredentialValues, isCredentialValue } from './credential-values';

/** Stands for a secret of any length. */
const MASK = '***';

/**
 * A password such as `postgres` is also a word of the file and of our messages, so it is hidden only where it is set.
 */
function isDistinctive(secret: string): boolean {
  return secret.length >= (/^([a-z_-]+|[A-Z_]+|[\d.]+)$/.test(secret) ? 11 : 6);
}

function replaceSpans(text: string, spans: readonly Span[], maskOf: (secret: string) => string): string {
  let masked = '';
  let offset = 0;
  for (const { start, end } of unionOf(spans)) {
    masked += text.slice(offset, start) + maskOf(text.slice(start, end));
    offset = end;
  }
  return masked + text.slice(offset);
}

/** The forms in which a message may quote a secret: whole, with its white space folded, or one line of a key. */
function quotableForms(secret: string): string[] {
  return [secret, secret.replace(/\s+/g, ' '), ...(secret.match(/[A-Za-z0-9+/]{16,}/g) ?? [])];
}

/** Finds these secrets wherever they are repeated. */
export function repeatFinder(secrets: readonly string[]): (text: string) => Span[] {
  return textFinder(secrets.flatMap(quotableForms).filter(isDistinctive));
}

interface FileSecrets {
  /** Sorted, and never overlapping. */
  readonly spans: readonly Span[];
  readonly findRepeats: (text: string) => Span[];
}

export const fileSecretsOf = memoize((file: SourceFile): FileSecrets => {
  const found = [...secretsOf(file).map(({ span }) => span), ...findCredentialValues(file.text)];
  const findRepeats = repeatFinder(found.map((span) => file.slice(span)));
  return { spans: unionOf([...found, ...findRepeats(file.text)]), findRepeats };
});

/** The secrets that lie in the span or reach into it: at most the last `limit` of them. */
export function secretsIn(file: SourceFile, { start, end }: Span, limit: number): Span[] {
  const { spans } = fileSecretsOf(file);
  const count = lastIndexStartingBy(spans, end - 1, (span) => span.start) + 1;
  return spans.slice(Math.max(0, count - limit), count).filter((span) => span.end > start);
}

/** The file with a `*` for each character of a secret, so that lines and columns stay as they are. */
export const maskedFile = memoize((file: SourceFile): SourceFile => {
  const { spans } = fileSecretsOf(file);
  if (spans.length === 0) return file;
  const text = replaceSpans(file.text, spans, (secret) => secret.replace(/[^\r\n]/g, '*'));
  return new SourceFile(file.path, text, file.encoding);
});

/** Hides the secrets that show by their form, and whatever else is at `others`. */
export function maskSecrets(text: string, others: readonly Span[] = []): string {
  return replaceSpans(text, [...findSecrets(text).map(({ span }) => span), ...others], () => MASK);
}

/** The value of a build arg, a variable or a label, fit to be shown. */
export function maskValue(name: string, value: string): string {
  return isCredentialValue(name, value) ? MASK : maskSecrets(value, findCredentialValues(value));
}
