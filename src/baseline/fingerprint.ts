import type { Finding } from '../rules/finding';
import { sha256Of } from '../source/sha256';
import { identityOf } from './entry';

const FINGERPRINT_LENGTH = 32;

/**
 * A hash of each finding's file, rule and subject, and of how many equal findings come before it. The stage is left
 * out, so that renaming or moving one changes nothing. Code scanning keeps these, so the recipe must never change.
 */
export function fingerprintsOf(findings: readonly Finding[]): Map<Finding, string> {
  const fingerprints = new Map<Finding, string>();
  const copies = new Map<string, number>();
  for (const finding of findings) {
    const identity = JSON.stringify([finding.file.path, finding.rule.id, identityOf(finding).subject]);
    const copy = (copies.get(identity) ?? 0) + 1;
    copies.set(identity, copy);
    const hash = sha256Of(`${identity}${copy}`);
    fingerprints.set(finding, hash.slice(0, FINGERPRINT_LENGTH));
  }
  return fingerprints;
}
