// What `--init` prints.
import { counted } from '../messages/wording';
import type { Accepted } from '../pipeline/known/baseline-upkeep';
import type { Setup } from '../pipeline/setup/set-up';
import { shortId } from '../rules/metadata';
import { additionLines } from './baseline';
import { snippetsFor } from './ci-snippets';
import { entriesOf } from './entries';
import { logSafeLines } from './escape';
import { placeOf } from './labels';

function baselineLines({ file, accepted }: Setup['baseline']): string[] {
  if (accepted === undefined) return [`Kept ${file}. \`dockerlint baseline accept\` adds new findings to it.`];
  return accepted.changes.length === 0 ? [`Wrote ${file}. There are no findings to accept.`] : additionLines(accepted);
}

function attributesLines(attributes: Setup['attributes']): string[] {
  if (attributes === undefined) return [];
  const { file, isChanged } = attributes;
  return [isChanged ? `Added a line to ${file}, so that git merges the baseline by itself.` : `Kept ${file}.`];
}

function configLine({ file, outcome }: Setup['config']): string {
  if (outcome === 'would-change-rules')
    return `Wrote no ${file}: it would change the rules of the folders that have a hadolint config.`;
  return `${outcome === 'written' ? 'Wrote' : 'Kept'} ${file}.`;
}

/** An error is a build that will fail or a secret that is exposed, which nobody should accept without knowing. */
function errorLines(accepted: Accepted | undefined): string[] {
  const errors = entriesOf(accepted?.report ?? []).filter(({ violation }) => violation.severity === 'error');
  if (errors.length === 0) return [];
  return [
    '',
    `The baseline accepts ${counted(errors.length, 'error')}. An error breaks a build or a container, or exposes a secret:`,
    ...errors.map(
      ({ file, violation }) => `  ${placeOf(file.file, violation)}  ${shortId(violation.rule)}  ${violation.message}`,
    ),
    '`dockerlint --no-baseline` shows them in full. After you fix one, run `dockerlint baseline prune`.',
  ];
}

export function describeSetup({ baseline, attributes, config, ciSystems }: Setup): string {
  return logSafeLines([
    ...baselineLines(baseline),
    ...attributesLines(attributes),
    configLine(config),
    ...errorLines(baseline.accepted),
    ...snippetsFor(ciSystems).flatMap(({ title, text }) => ['', title, '', ...text.split('\n')]),
    '',
    'Commit these files. From then on, only new findings fail.',
  ]);
}
