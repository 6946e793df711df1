// Reads Bake's `--set PATTERN.KEY=VALUE`: https://docs.docker.com/build/bake/overrides/
import { UNKNOWN_MARK, valueOf } from '../source/value';
import type { Declared } from './invocation';

export interface SettingOverride extends Declared {
  /** The targets that it holds for, as a glob. */
  readonly pattern: string;
  /** `target`, `args`, `platform` and so on. */
  readonly key: string;
  /** For `args.VERSION`, it is `VERSION`. */
  readonly name: string | undefined;
  /** Written with `+=`. */
  readonly appends: boolean;
}

const OVERRIDE = /^([^.=]+)\.([^.=+]+)(?:\.([^=]+?))?(\+)?(?:=(.*))?$/s;

/** Undefined if Bake would refuse its form. An arg with no value comes from the environment, so it is unknown. */
export function parseOverride({ value, at, nameAt = at }: Declared): SettingOverride | undefined {
  const [, pattern, key, name, plus, text] = OVERRIDE.exec(value.shape) ?? [];
  if (pattern === undefined || key === undefined || (text === undefined && key !== 'args')) return undefined;
  if (name === undefined && ['args', 'contexts', 'labels'].includes(key)) return undefined;
  const appends = plus !== undefined;
  return { pattern, key, name, appends, value: valueOf(text ?? UNKNOWN_MARK, value.isPrivate), at, nameAt };
}
