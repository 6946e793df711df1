// Tells the reader about moved files and copies, since they explain why findings are hidden or shown.
import type { Origin } from '../baseline/trace';
import type { FileOrigin } from '../pipeline/result';

const MAX_ORIGINS = 10;

type Quote = (name: string) => string;

export function describeOrigin({ kind, path, from, stage }: Origin, quote: Quote = String): string {
  const [here, there] = [quote(path), quote(from)];
  const movedStage = stage === undefined ? 'A stage' : `The stage ${quote(stage)}`;
  return {
    'moved-file': `${there} was moved to ${here}, and its known findings with it.`,
    'moved-stage': `${movedStage} was moved from ${there} to ${here}, and its known findings with it.`,
    copy: `${here} resembles ${there}, but the findings of a copy are new.`,
    'inheriting-copy': `${here} resembles ${there}, and inherits its known findings.`,
  }[kind];
}

/** A sentence for each origin, and then what to do about them. */
export function originRemarks(origins: readonly FileOrigin[], quote?: Quote): string[] {
  const remarks = origins
    .slice(0, MAX_ORIGINS)
    .map((origin) => describeOrigin({ ...origin, path: origin.file, from: origin.from.file }, quote));
  if (origins.length > MAX_ORIGINS) remarks.push(`And ${origins.length - MAX_ORIGINS} more.`);
  if (origins.some(({ kind, knownFrom }) => kind !== 'copy' && knownFrom === 'baseline'))
    remarks.push('Run `dockerlint baseline accept` to write the new paths into the baseline.');
  if (origins.some(({ kind }) => kind === 'copy'))
    remarks.push('To let copies inherit the known findings, set `copies: inherit` in .dockerlint.yaml.');
  return remarks;
}
