// Changes to a finding's subject that leave it the same problem.

/** `1.2` or `1.2.3`, but no IP address. */
const VERSION = /(?<![\d.])\d+\.\d+(?:\.\d+)?(?!\.?\d)/g;
const REGISTRY = /^(?:[^/]*[.:$][^/]*|localhost)\//;

/** Their subject is an image, and their complaint is about its tag, wherever it is pulled from. */
const TAG_RULES: ReadonlySet<string> = new Set(['hadolint/DL3006', 'hadolint/DL3007', 'dockerlint/pin-digest']);

/** So that `cd app-1.2` stays accepted as `cd app-1.3`. */
export function withoutVersions(subject: string): string {
  return subject.replace(VERSION, '*');
}

/** `worker` for a finding about the tag of `gcr.io/acme/worker`. For other rules, the subject as it is. */
export function withoutImagePath(rule: string, subject: string): string {
  return TAG_RULES.has(rule) ? subject.slice(subject.lastIndexOf('/') + 1) : subject;
}

/**
 * For two images whose names end alike. On another registry the same image often has another owner's name too, but on
 * the same registry another owner means another image.
 */
export function isFromOtherRegistry(before: string, after: string): boolean {
  const registryOf = (image: string): string => REGISTRY.exec(image)?.[0] ?? '';
  return registryOf(before) !== registryOf(after) || before === `library/${after}` || after === `library/${before}`;
}
