import { counted } from '../../messages/wording';
import type { Finding } from '../../rules/finding';
import { groupBy } from '../../source/group-by';
import type { KnownFindings } from '../known/known-findings';
import { fold } from '../results/fold';

/** Says how to get the fixes of known findings, which are not made. Otherwise `--fix` would seem to be broken. */
export function withheldFixRemarks(known: KnownFindings, hasFix: (finding: Finding) => boolean): string[] {
  const remark = (findings: ReadonlySet<Finding>, kind: string, advice: string): string[] => {
    const byFile = groupBy([...findings].filter(hasFix), ({ file }) => file);
    const count = [...byFile.values()].flatMap((ofFile) => fold(ofFile)).length;
    return count === 0 ? [] : [`Did not fix ${counted(count, `${kind} finding`)}. ${advice}`];
  };
  return [
    ...remark(
      known.baselined,
      'baselined',
      'Add --no-baseline to fix those too, then run `dockerlint baseline prune`.',
    ),
    ...remark(known.preexisting, 'pre-existing', 'Leave out --since to fix those too.'),
  ];
}
