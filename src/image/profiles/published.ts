// What a stage starts with, going by the configs that a registry has for its base image. The image's ONBUILD triggers
// have run by then. Where they, or two platforms, leave a fact in doubt, it is undefined.
import { dequal } from 'dequal';
import { memoize } from '../../source/memoize';
import { findSecrets } from '../../source/secrets';
import { UNKNOWN_MARK } from '../../source/value';
import type { FoundImage, ImageConfig } from '../registry/answer';

export interface PublishedFacts {
  readonly isWindows: boolean | undefined;
  readonly user: string | undefined;
  readonly workdir: string | undefined;
  /** A value that is in doubt, or that may be a secret, is `UNKNOWN_MARK`. */
  readonly env: ReadonlyMap<string, string>;
  /** No other variable is set. */
  readonly hasAllVariables: boolean;
  /** Empty for the system's default. */
  readonly shell: readonly string[] | undefined;
  readonly entrypoint: readonly string[] | undefined;
  readonly hasHealthcheck: boolean;
  /** A trigger runs a command or adds files. */
  readonly hasFileTriggers: boolean;
  readonly platforms: readonly string[] | undefined;
}

/** Wide on purpose: a message may quote a value, and the image may be private. */
const SECRET_NAME = /pass|secret|token|credential|auth|key/i;

/** The arguments of each trigger with one of these keywords. */
function triggersOf({ triggers }: ImageConfig, ...keywords: readonly string[]): string[] {
  return triggers.flatMap((trigger) => {
    const [, keyword = '', rest = ''] = /^\s*(\w+)\s+(.*)$/s.exec(trigger) ?? [];
    return keywords.includes(keyword.toUpperCase()) ? [rest.trim()] : [];
  });
}

/** A trigger's value counts if it is `plain`, with nothing to expand. */
function afterTriggers(config: ImageConfig, keyword: string, own: string, plain: RegExp): string | undefined {
  const last = triggersOf(config, keyword).at(-1);
  if (last === undefined) return own;
  return plain.test(last) ? last : undefined;
}

function environmentOf(config: ImageConfig): Map<string, string> {
  const isSecret = (name: string, value: string): boolean => SECRET_NAME.test(name) || findSecrets(value).length > 0;
  const env = new Map([...config.env].map(([name, value]) => [name, isSecret(name, value) ? UNKNOWN_MARK : value]));
  for (const declarations of triggersOf(config, 'ENV', 'ARG'))
    for (const [name] of declarations.matchAll(/^\w+|(?<=\s)\w+(?==)/g)) env.set(name, UNKNOWN_MARK);
  return env;
}

function agreedOn<Fact>(facts: readonly Fact[]): Fact | undefined {
  return facts.every((fact) => dequal(fact, facts[0])) ? facts[0] : undefined;
}

export const publishedFactsOf = memoize(({ configs, platforms }: FoundImage): PublishedFacts | undefined => {
  if (configs.length === 0) return undefined;
  const agreed = <Fact>(factOf: (config: ImageConfig) => Fact): Fact | undefined => agreedOn(configs.map(factOf));
  const isTriggered = (...keywords: string[]): boolean =>
    configs.some((each) => triggersOf(each, ...keywords).length > 0);
  const environments = configs.map(environmentOf);
  const names = environments.flatMap((env) => [...env.keys()]);
  return {
    isWindows: agreed(({ platform }) => platform.startsWith('windows/')),
    user: agreed((config) => afterTriggers(config, 'USER', config.user || 'root', /^[\w.:-]+$/)),
    workdir: agreed((config) => afterTriggers(config, 'WORKDIR', config.workdir || '/', /^\/[\w./-]*$/)),
    env: new Map(names.map((name) => [name, agreedOn(environments.map((env) => env.get(name))) ?? UNKNOWN_MARK])),
    hasAllVariables: !isTriggered('ENV', 'ARG'),
    shell: isTriggered('SHELL') ? undefined : agreed(({ shell }) => shell),
    entrypoint: isTriggered('ENTRYPOINT') ? undefined : agreed(({ entrypoint }) => entrypoint),
    hasHealthcheck: isTriggered('HEALTHCHECK') || configs.some(({ healthcheck }) => healthcheck.length > 0),
    hasFileTriggers: isTriggered('RUN', 'COPY', 'ADD'),
    platforms,
  };
});
