// Finds where build files name a Dockerfile's stages and args: a `target`, or the name of a build arg.
import type { Declared, Invocation } from '../../invocations/invocation';
import type { Location } from '../../source/source-file';
import type { Mention } from './names';

export interface BuildSetting extends Pick<Mention, 'kind' | 'name'> {
  /** The name alone if it is spelled out, else all of what gives it, such as `${STAGE}`. */
  readonly at: Location;
  /** Writing another name at `at` changes the name and nothing else. */
  readonly isSpelledOut: boolean;
}

/** The name at the start of what is written there: in `"prod"`, or in `VERSION=2`. */
function narrowed(at: Location, name: string): Location | undefined {
  const [, quote, written] = /^(["']?)([\w.-]+)(?:["'=]|$)/.exec(at.file.slice(at.span)) ?? [];
  if (quote === undefined || written?.toLowerCase() !== name.toLowerCase()) return undefined;
  const start = at.span.start + quote.length;
  return { file: at.file, span: { start, end: start + name.length } };
}

function settingAt(kind: Mention['kind'], name: string, whole: Location): BuildSetting {
  const exact = narrowed(whole, name);
  return { kind, name, at: exact ?? whole, isSpelledOut: exact !== undefined };
}

function argSetting(name: string, { nameAt, at }: Declared): BuildSetting[] {
  const place = nameAt ?? at;
  if (!place) return [];
  const setting = settingAt('variable', name, place);
  // A name with no value passes on the environment variable of that name.
  const { file, span } = setting.at;
  const hasValue = /^["']?[ \t]*[:=][ \t]*[^\s#]/.test(
    file.text.slice(span.end, file.lineSpan(file.lineAt(span.end)).end),
  );
  return [{ ...setting, isSpelledOut: setting.isSpelledOut && hasValue }];
}

export function settingsIn({ target, args }: Invocation): BuildSetting[] {
  const stage = target?.value.exact?.toLowerCase();
  return [
    ...(target?.at && stage ? [settingAt('stage', stage, target.at)] : []),
    ...[...args].flatMap(([name, declared]) => argSetting(name, declared)),
  ];
}

export function placeKey({ file, span }: Location): string {
  return `${file.path}\n${span.start}`;
}
