// The builds of a matrix often differ only in what no rule on a Dockerfile looks at: their names, their tags, or args
// that the file never mentions. The rules then run under one of them, and the findings hold for all.
import type { Settings } from '../../config/settings';
import type { Invocation } from '../../invocations/invocation';
import { isPredefinedArg } from '../../model/predefined';
import type { Finding } from '../../rules/finding';
import { sourceOf } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';
import { memoize } from '../../source/memoize';
import { SourceFile } from '../../source/source-file';
import type { KeptAndSuppressed } from './analysis';

const UNSEEN = { name: undefined, at: undefined, startedAt: undefined, tags: undefined };

function toJson(_key: string, value: unknown): unknown {
  if (value instanceof SourceFile) return value.path;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** A name may be cut in two by the end of a line. */
const searchTextOf = memoize(({ text }: SourceFile) => `${text}\n${text.replace(/[\\`][ \t]*\r?\n/g, '')}`);

export function isMentioned(name: string, file: SourceFile): boolean {
  return searchTextOf(file).includes(name);
}

/** Such a rule may look at anything, so nothing is shared between builds. */
export function hasCustomRules({ rules }: Settings): boolean {
  return [...rules.keys()].some((id) => sourceOf(id) === 'custom');
}

function likenessOf(invocation: Invocation, file: SourceFile): string {
  const { args, labels, dockerfile } = invocation;
  const seen = {
    ...invocation,
    ...UNSEEN,
    dockerfile: dockerfile.kind === 'file' && dockerfile.path,
    hasArgs: args.size > 0,
    args: [...args].filter(([name]) => isPredefinedArg(name) || isMentioned(name, file)),
    labels: [...labels.keys()],
  };
  return JSON.stringify(seen, toJson);
}

/** Gives, for each build of one Dockerfile, the first that the rules cannot tell from it. */
export function firstAlikeAmong(
  invocations: readonly Invocation[],
  file: SourceFile,
  settings: Settings,
): (invocation: Invocation) => Invocation {
  // Rules look at how a service runs.
  const candidates = invocations.filter(({ runtime }) => runtime === undefined);
  if (candidates.length < 2 || hasCustomRules(settings)) return (own) => own;
  const groups = groupBy(candidates, (invocation) => likenessOf(invocation, file)).values();
  const firsts = new Map([...groups].flatMap((group) => group.map((each) => [each, group[0]] as const)));
  return (invocation) => firsts.get(invocation) ?? invocation;
}

/** The findings of one build, as those of a build that is like it. */
export function foundUnder(invocation: Invocation, { kept, suppressed }: KeptAndSuppressed): KeptAndSuppressed {
  const adopt = (finding: Finding): Finding =>
    finding.invocations[0] === invocation ? finding : { ...finding, invocations: [invocation] };
  return { kept: kept.map(adopt), suppressed: suppressed.map(adopt) };
}
