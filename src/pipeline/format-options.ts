import { editorconfigOptions } from '../format/editorconfig';
import type { FormatOptions } from '../format/options';
import type { LintRun } from './run';

/** How the project wants the Dockerfile at this workspace path laid out: by `.editorconfig`, and by its layout rules. */
export async function formatOptionsFor({ workspace, configuration }: LintRun, path: string): Promise<FormatOptions> {
  const { rules } = await configuration.settingsFor(path);
  return {
    ...editorconfigOptions(workspace, path),
    ...(rules.has('dockerlint/consistent-indentation') && { indentStages: true }),
  };
}
