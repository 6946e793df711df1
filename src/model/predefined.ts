import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../source/value';
import type { BuildSettings, Stage } from './model';
import { Scope } from './scope';

/** Set before the first FROM. A stage sees them once it declares them with ARG. */
export const PLATFORM_ARGS: readonly string[] = ['BUILD', 'TARGET']
  .flatMap((side) => ['PLATFORM', 'OS', 'OSVERSION', 'ARCH', 'VARIANT'].map((part) => side + part))
  .concat('TARGETSTAGE');

/** Passed to every RUN with no ARG, and kept out of the image's history. */
export const PROXY_ARGS: readonly string[] = ['HTTP', 'HTTPS', 'FTP', 'NO', 'ALL'].flatMap((name) => [
  `${name}_PROXY`,
  `${name.toLowerCase()}_proxy`,
]);

/** Whether BuildKit takes this build arg with no ARG for it. */
export function isPredefinedArg(name: string): boolean {
  return (
    PLATFORM_ARGS.includes(name) ||
    PROXY_ARGS.includes(name) ||
    name.startsWith('BUILDKIT_') ||
    name === 'SOURCE_DATE_EPOCH'
  );
}

const SOME_PLATFORM = valueOf(`${UNKNOWN_MARK}/${UNKNOWN_MARK}`);

/** The parts of TARGETPLATFORM that all of the build's platforms agree on. */
function targetPlatformArgs(platforms: readonly Value[]): Map<string, Value> {
  const isPrivate = platforms.some((platform) => platform.isPrivate);
  const agreed = (partOf: (platform: string) => string | undefined, otherwise = UNKNOWN): Value => {
    const [only, ...others] = new Set(platforms.map(({ exact }) => (exact?.includes('/') ? partOf(exact) : undefined)));
    return only === undefined || others.length > 0 ? otherwise : valueOf(only, isPrivate);
  };
  return new Map([
    ['BUILDPLATFORM', SOME_PLATFORM],
    ['TARGETPLATFORM', agreed((platform) => platform, SOME_PLATFORM)],
    ['TARGETOS', agreed((platform) => platform.split('/')[0])],
    ['TARGETARCH', agreed((platform) => platform.split('/')[1])],
    ['TARGETVARIANT', agreed((platform) => platform.split('/')[2])],
  ]);
}

export function predefinedScope({ args, platforms, target }: BuildSettings): Scope {
  const known = targetPlatformArgs(platforms).set('TARGETSTAGE', target ?? UNKNOWN);
  return PLATFORM_ARGS.reduce((scope, name) => {
    const value = args.get(name) ?? known.get(name) ?? UNKNOWN;
    return scope.with({ name, kind: 'predefined', value, span: undefined });
  }, Scope.empty(false));
}

function environmentOf(stage: Stage, { baseEnvironmentOf }: BuildSettings): ReadonlyMap<string, Value> | undefined {
  const { base, published } = stage;
  if (base.kind === 'scratch') return new Map();
  if (!published?.hasAllVariables || published.isWindows !== false) return baseEnvironmentOf?.(stage);
  return new Map([...published.env].map(([name, value]) => [name, valueOf(value)]));
}

/** BuildKit gives a stage a PATH if its base image has none. */
export function initialScope(stage: Stage, settings: BuildSettings): Scope {
  const environment = environmentOf(stage, settings);
  const path = environment ? valueOf('/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin') : UNKNOWN;
  return [['PATH', path] as const, ...(environment ?? [])].reduce(
    (scope, [name, value]) => scope.with({ name, kind: 'predefined', value, span: undefined }),
    Scope.empty(environment === undefined),
  );
}
