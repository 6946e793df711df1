import type { RuleMetadata } from './metadata';
import type { Rule } from './rule';

type Identity = Required<Pick<RuleMetadata, 'id' | 'name' | 'hadolintSeverity'>>;

/** A BuildKit check under hadolint's id. */
export function hadolintTwin(original: Rule, identity: Identity): Rule {
  return { ...original, ...identity, twins: [original.id, ...(original.twins ?? [])] };
}
