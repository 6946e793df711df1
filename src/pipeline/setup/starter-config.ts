import type { FailLevel, Preset } from '../../config/settings';
import { HOME_URL } from '../../messages/product';

export interface StarterSettings {
  readonly preset: Preset;
  readonly failLevel: FailLevel | undefined;
  /** A workspace path, if it is not the default one. */
  readonly baseline: string | undefined;
}

/** A `.dockerlint.yaml` that keeps the present verdicts, and shows the settings that people look for first. */
export function starterConfig({ preset, failLevel, baseline }: StarterSettings): string {
  const baselineLines =
    baseline === undefined ? '' : `\n# The accepted findings.\nbaseline: ${JSON.stringify(baseline)}\n`;
  return `# Every setting: ${HOME_URL}/blob/main/docs/configuration.md

# The rules to start from: recommended, hadolint, buildkit or all.
preset: ${preset}

# The lowest severity that fails a run: error, warning, info, style or none.
${failLevel === undefined ? '# fail-level: warning' : `fail-level: ${failLevel}`}
${baselineLines}
# Files and folders not to lint, as in .gitignore.
# exclude:
#   - examples/

# Turn a rule off, or give it another severity. \`dockerlint rules\` lists them.
# rules:
#   DL3008: off
#   runs-as-root: warning
`;
}
