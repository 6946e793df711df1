// The builds of a matrix often differ only in what no rule on a Dockerfile looks at: their names, their tags, or args
// that the file never mentions. The rules then run under one of them, and the findings hold for all.
import type { Settings } from '../../config/settings';
import type { Invocation } from '../../invocations/invocation';
import { isPredefinedArg } from '../../model/predefined';
import type { Finding } from '../../rules/finding';
import { sourceOf } from '../../rules/metadata';
import { groupBy } from '../../source/group-by';
import { SourceFile } from '../../source/source-file';
import type { KeptAndSuppressed } from './analysis';

const UNSEEN = { name: undefined, at: undefined, startedAt: undefined, tags: undefined };

function toJson(_key: string, value: unknown): unknown {
  if (value instanceof SourceFile) return value.path;
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

function likenessOf(invocation: Invocation, text: string): string {
  const { args, labels, dockerfile } = invocation;
  const seen = {
    ...invocation,
    ...UNSEEN,
    dockerfile: dockerfile.kind === 'file' && dockerfile.path,
    hasArgs: args.size > 0,
    args: [...args].filter(([name]) => isPredefinedArg(name) || text.includes(name)),
    labels: [...labels.keys()],
  };
  return JSON.stringify(seen, toJson);
}

/** Gives, for each build of one Dockerfile, the first that the rules cannot tell from it. */
export function firstAlikeAmong(
  invocations: readonly Invocation[],
  { text }: SourceFile,
  { rules }: Settings,
): (invocation: Invocation) => Invocation {
  // Rules look at how a service runs, and a plugin may look at anything.
  const candidates = invocations.filter(({ runtime }) => runtime === undefined);
  if (candidates.length < 2 || [...rules.keys()].some((id) => sourceOf(id) === 'custom')) return (own) => own;
  // A name may be cut in two by the end of a line.
  const joined = `${text}\n${text.replace(/[\\`][ \t]*\r?\n/g, '')}`;
  const groups = groupBy(candidates, (invocation) => likenessOf(invocation, joined)).values();
  const firsts = new Map([...groups].flatMap((group) => group.map((each) => [each, group[0]] as const)));
  return (invocation) => firsts.get(invocation) ?? invocation;
}

/** The findings of one build, as those of a build that is like it. */
export function foundUnder(invocation: Invocation, { kept, suppressed }: KeptAndSuppressed): KeptAndSuppressed {
  const adopt = (finding: Finding): Finding =>
    finding.invocations[0] === invocation ? finding : { ...finding, invocations: [invocation] };
  return { kept: kept.map(adopt), suppressed: suppressed.map(adopt) };
}
