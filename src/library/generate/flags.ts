import { literally, quoteFlag, quoteForExpansion, rawFlag } from './quote';
import type { Text } from './text';

type FlagValue = Text | number | boolean | undefined;

/** The options that are given, under Docker's names: `startPeriod` is `--start-period`. */
export function flagsOf(options: Readonly<Record<string, FlagValue>>): string[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return value === undefined ? [] : [quoteFlag(name, typeof value === 'number' ? String(value) : value)];
  });
}

/** The fields of a mount are separated as in CSV. Docker needs the type before some of the others. */
export function mountFlag({ type, ...others }: Readonly<Record<string, FlagValue>>): string {
  const fields = Object.entries({ type, ...others }).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (value === true) return [name];
    if (typeof value === 'number' || value === false) return [`${name}=${String(value)}`];
    return [`${name}=${name === 'from' ? literally(value, 'from') : quoteForExpansion(value)}`];
  });
  const quoted = fields.map((field) => (/[",]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field));
  return rawFlag('mount', quoted.join(','));
}
