import type { Invocation } from '../../invocations/invocation';
import type { Finding } from '../../rules/finding';
import { findCredentialValues, isCredentialValue } from '../../rules/secrets/credential-values';
import { fileSecretsOf, maskSecrets, repeatFinder, secretsIn } from '../../rules/secrets/masking';
import { memoize } from '../../source/memoize';
import { overlaps, type Span } from '../../source/span';

/** Beyond this many secrets in one instruction, a search for each in each finding would take quadratic time. */
const MAX_NEARBY_SECRETS = 50;

/** Finds the values of secret build args. A message may quote one, since it shows text with its variables filled in. */
const argFinderOf = memoize(({ args }: Invocation) =>
  repeatFinder([...args].flatMap(([name, { value }]) => (isCredentialValue(name, value.shape) ? [value.shape] : []))),
);

function wholeWordsIn(text: string, word: string): Span[] {
  const spans: Span[] = [];
  for (let start = text.indexOf(word); start !== -1; start = text.indexOf(word, start + word.length)) {
    const end = start + word.length;
    if (!/\w/.test(text.charAt(start - 1) + text.charAt(end))) spans.push({ start, end });
  }
  return spans;
}

/**
 * A password such as `secret` is also a word of our messages. It is hidden where its name stands before it, and where
 * the text, or a part of it in backticks, is taken from `written`.
 */
function shortSecretsIn(text: string, secrets: readonly string[], written: string): Span[] {
  const words = secrets.flatMap((secret) => wholeWordsIn(text, secret));
  if (words.length === 0) return [];
  const folded = written.replace(/\s+/g, ' ');
  const quotes = [...text.matchAll(/[^`]+/g)]
    .filter(([quote]) => written.includes(quote) || folded.includes(quote))
    .map(({ index, 0: quote }) => ({ start: index, end: index + quote.length }));
  const places = [...quotes, ...findCredentialValues(text)];
  return words.filter((word) => places.some((place) => overlaps(place, word)));
}

/** Hides the secrets of a finding's file and builds in a text about it. */
function maskerFor({ file, span, instruction, invocations }: Finding): (text: string) => string {
  const finders = [fileSecretsOf(file).findRepeats, ...invocations.map(argFinderOf)];
  const place = instruction ?? file.lineSpan(file.lineAt(span.start));
  const nearby = secretsIn(file, place, MAX_NEARBY_SECRETS).map((secret) => file.slice(secret));
  return (text) =>
    maskSecrets(text, [...finders.flatMap((find) => find(text)), ...shortSecretsIn(text, nearby, file.slice(place))]);
}

/** Runs before the baseline and the fingerprints see a finding. A fix that would print a secret is dropped. */
export function maskFinding(finding: Finding): Finding {
  const mask = maskerFor(finding);
  const { subject, variant, detail, message, related, fix } = finding;
  return {
    ...finding,
    subject: mask(subject),
    variant: variant && mask(variant),
    detail: detail && mask(detail),
    message: mask(message),
    related: related.map((other) => ({ ...other, label: mask(other.label) })),
    fix: fix?.edits.every(({ text }) => mask(text) === text) ? { ...fix, title: mask(fix.title) } : undefined,
  };
}
