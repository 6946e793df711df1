import { formatFile } from '../../format/format';
import { UserError } from '../../messages/user-error';
import { formatOptionsFor } from '../../pipeline/format-options';
import { SourceFile } from '../../source/source-file';
import { type Draft, textOf } from '../draft';
import { openEngine } from './open-engine';

/** What `dockerlint fmt` would make of one Dockerfile, under the draft's config and `.editorconfig`. */
export async function formatTab(draft: Draft, path: string): Promise<string> {
  const options = await openEngine(draft).withRun({}, (run) => formatOptionsFor(run, path));
  const formatted = formatFile(new SourceFile(path, textOf(draft, path) ?? ''), options);
  switch (formatted.kind) {
    case 'formatted':
      return formatted.text;
    case 'foreign':
      throw new UserError('Not formatted: this file is for another frontend than Docker’s.');
    case 'refused':
      throw new UserError(`Not formatted. Line ${formatted.line}: ${formatted.reason}`);
  }
}
