// The flags of each instruction, checked as BuildKit checks them:
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/instructions/bflag.go
import { didYouMean } from '../messages/nearest';
import { code, listed } from '../messages/wording';
import { deviceFault } from './mounts';
import { parseDuration } from './go-values';
import type { Complain, Flag, Keyword, Word } from './nodes';

interface FlagSpec {
  readonly isBoolean?: true;
  readonly isRepeatable?: true;
  /** Says what is wrong with a value. */
  readonly faultOf?: (value: Word) => string | undefined;
}

const oneOf = (...allowed: string[]): FlagSpec => ({
  faultOf: ({ text }) => (allowed.includes(text) ? undefined : `Use ${listed(allowed.map(code), 'or')}.`),
});

const TEXT: FlagSpec = {};
const REPEATABLE: FlagSpec = { isRepeatable: true };
const BOOLEAN: FlagSpec = {
  isBoolean: true,
  faultOf: ({ text }) => (/^(true|false)$/i.test(text) ? undefined : 'Use `true` or `false`.'),
};
const DURATION: FlagSpec = {
  faultOf({ text }) {
    const milliseconds = text === '' ? 0 : parseDuration(text);
    if (milliseconds === undefined) {
      return text.includes('$')
        ? 'Variables are not expanded here.'
        : 'Give a duration with its unit, such as `30s` or `1m30s`.';
    }
    return milliseconds !== 0 && milliseconds < 1 ? 'The shortest duration is `1ms`.' : undefined;
  },
};
const COUNT: FlagSpec = {
  faultOf: ({ text }) =>
    /^(\+?\d+|-0+)?$/.test(text) && Number(text) < 2 ** 31 ? undefined : 'Give a whole number, 0 or more.',
};

const TRANSFER_FLAGS = { chown: TEXT, chmod: TEXT, link: BOOLEAN, exclude: REPEATABLE };

const FLAGS: Partial<Record<Keyword, Readonly<Record<string, FlagSpec>>>> = {
  ADD: { ...TRANSFER_FLAGS, checksum: TEXT, 'keep-git-dir': BOOLEAN, unpack: BOOLEAN },
  COPY: { ...TRANSFER_FLAGS, from: TEXT, parents: BOOLEAN },
  FROM: { platform: TEXT },
  HEALTHCHECK: {
    interval: DURATION,
    timeout: DURATION,
    'start-period': DURATION,
    'start-interval': DURATION,
    retries: COUNT,
  },
  RUN: {
    mount: REPEATABLE,
    network: oneOf('default', 'none', 'host'),
    security: oneOf('sandbox', 'insecure'),
    device: { isRepeatable: true, faultOf: deviceFault },
  },
};

function adviceForUnknown(keyword: Keyword, name: string): string {
  const known = Object.keys(FLAGS[keyword] ?? {}).map((flag) => `--${flag}`);
  if (known.length === 0) return ' It takes no flags.';
  return didYouMean(`--${name}`, known) || ` It takes ${listed(known.map(code))}.`;
}

function faultOf({ name, value }: Flag, spec: FlagSpec, isRepeated: boolean): string | undefined {
  const flag = code(`--${name}`);
  if (isRepeated && !spec.isRepeatable) return `Give ${flag} only once.`;
  if (value === undefined) return spec.isBoolean ? undefined : `Join ${flag} and its value with \`=\`.`;
  const advice = spec.faultOf?.(value);
  return advice === undefined ? undefined : `${code(value.text)} is not a valid value for ${flag}. ${advice}`;
}

export function checkFlags(keyword: Keyword, flags: readonly Flag[], complain: Complain): void {
  const specs = FLAGS[keyword] ?? {};
  const seen = new Set<string>();
  for (const flag of flags) {
    const { name, span } = flag;
    const subject = `${keyword} --${name}`;
    const spec = Object.hasOwn(specs, name) ? specs[name] : undefined;
    if (spec === undefined) {
      const message = `${keyword} has no flag ${code(`--${name}`)}.${adviceForUnknown(keyword, name)}`;
      complain({ kind: 'unknown-flag', span, subject, message });
      continue;
    }
    const message = faultOf(flag, spec, seen.has(name));
    if (message !== undefined) complain({ kind: 'invalid-flag', span, subject, message });
    seen.add(name);
  }
}
