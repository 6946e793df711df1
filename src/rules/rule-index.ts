import { isGlob, parseGlob } from '../discovery/glob';
import { matchesWhole } from '../discovery/wildcards';
import { didYouMean } from '../messages/nearest';
import { code } from '../messages/wording';
import { type RuleId, shortId } from './metadata';
import type { Rule } from './rule';

/** Accepted wherever a rule is named: the ids that hadolint has retired. */
const NOT_CHECKED = /^(hadolint\/)?dl(1000|3005|3017|3031|3039|4002)$/;

/** The rules of a run, found by any of their spellings. */
export class RuleIndex {
  private readonly bySpelling = new Map<string, Rule>();
  private readonly twins = new Map<RuleId, Rule[]>();

  constructor(readonly rules: readonly Rule[]) {
    // A custom rule never takes a short spelling away from a built-in one.
    for (const rule of rules.toReversed())
      for (const spelling of spellingsOf(rule)) this.bySpelling.set(spelling.toLowerCase(), rule);
    for (const rule of rules) {
      for (const twin of (rule.twins ?? []).flatMap((id) => this.find(id) ?? [])) {
        this.twins.set(rule.id, [...this.twinsOf(rule.id), twin]).set(twin.id, [...this.twinsOf(twin.id), rule]);
      }
    }
  }

  /** With more rules, which replace any that have their ids. */
  including(rules: readonly Rule[]): RuleIndex {
    return new RuleIndex([...new Map([...this.rules, ...rules].map((rule) => [rule.id, rule])).values()]);
  }

  find(name: string): Rule | undefined {
    return this.bySpelling.get(name.toLowerCase());
  }

  /** Whichever side declares them. */
  twinsOf(id: RuleId): readonly Rule[] {
    return this.twins.get(id) ?? [];
  }

  /**
   * What an id, a short id, a name or a glob stands for, in any letter case: undefined if it is unknown, empty if it is
   * known but not checked. Any ShellCheck code is known, since a real ShellCheck may report it.
   */
  resolve(name: string): readonly RuleId[] | undefined {
    const spelling = name.toLowerCase();
    const rule = this.find(spelling);
    if (rule) return [rule.id];
    if (spelling === 'all') return this.resolve('*');
    const shellcheckCode = /^(?:shellcheck\/)?sc(\d{4})$/.exec(spelling)?.[1];
    // ShellCheck split SC2039 into the SC3 codes.
    if (shellcheckCode === '2039') return this.resolve('SC3*');
    if (shellcheckCode !== undefined) return [`shellcheck/SC${shellcheckCode}`];
    if (!isGlob(spelling)) return NOT_CHECKED.test(spelling) ? [] : undefined;
    const glob = parseGlob(spelling, 'user');
    const matches = this.rules.filter((each) =>
      spellingsOf(each).some((text) => matchesWhole(glob, text.toLowerCase())),
    );
    return matches.length === 0 ? undefined : matches.map(({ id }) => id);
  }

  unknownRuleMessage(name: string): string {
    const advice = didYouMean(name, this.rules.flatMap(spellingsOf)) || ' `dockerlint rules` lists them all.';
    return `Unknown rule ${code(name)}.${advice}`;
  }
}

function spellingsOf({ id, name }: Rule): string[] {
  return [id, shortId(id), name];
}
