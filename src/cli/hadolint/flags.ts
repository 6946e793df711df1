import { Command, CommanderError, InvalidArgumentError } from 'commander';
import {
  HADOLINT_FORMATS,
  HADOLINT_VERSION,
  type HadolintConfig,
  type HadolintFormat,
  parseRequiredLabel,
  THRESHOLDS,
} from '../../config/hadolint-settings';
import { VERSION } from '../../messages/product';
import { UserError } from '../../messages/user-error';
import { listed } from '../../messages/wording';
import { bySeverity, SEVERITIES, type Severity } from '../../rules/metadata';
import { LABEL_TYPES, type LabelType } from '../../rules/policy';
import { choiceOf, choiceOption, repeated } from '../flag-values';

export interface HadolintRequest {
  readonly files: readonly string[];
  readonly config: HadolintConfig;
  readonly configFile: string | undefined;
  /** Each takes the report of the format at its position. */
  readonly outputs: readonly string[];
  readonly filePathInReport: string | undefined;
}

type Label = readonly [name: string, type: LabelType];

interface Flags
  extends
    Pick<HadolintConfig, 'failureThreshold' | 'strictLabels' | 'disableIgnorePragma' | 'verbose'>,
    Partial<Record<Severity | 'ignore' | 'trustedRegistry' | 'output', readonly string[]>> {
  readonly config?: string;
  readonly filePathInReport?: string;
  readonly format?: readonly HadolintFormat[];
  readonly requireLabel?: readonly Label[];
  readonly fail: boolean;
  readonly color: boolean;
}

function addFormat(text: string, earlier: readonly HadolintFormat[] = []): HadolintFormat[] {
  return [...earlier, choiceOf(text, HADOLINT_FORMATS)];
}

function addLabel(text: string, earlier: readonly Label[] = []): Label[] {
  const label = parseRequiredLabel(text);
  if (!label) throw new InvalidArgumentError(`Write it as NAME:TYPE, with the type ${listed(LABEL_TYPES, 'or')}.`);
  return [...earlier, label];
}

function defineCommand(): Command {
  const command = new Command('hadolint')
    .description('dockerlint, with the rules, flags, formats and exit codes of hadolint.')
    .argument('[dockerfiles...]', 'the files to lint; `-` for stdin')
    .helpOption('-h, --help', 'print this help')
    .version(
      `Compatible with hadolint ${HADOLINT_VERSION} (dockerlint ${VERSION})`,
      '-v, --version',
      'print the version',
    )
    .option('-c, --config <file>', 'the hadolint config to use')
    .option('-f, --format <format>', `${listed(HADOLINT_FORMATS, 'or')} (repeatable; default tty)`, addFormat)
    .option('-o, --output <file>', 'write the report of the --format at the same position here (repeatable)', repeated)
    .option('--file-path-in-report <path>', 'the file name for checkstyle, junit, sonarqube and both codeclimates')
    .addOption(
      choiceOption('-t, --failure-threshold <level>', 'the lowest severity that fails (default info)', THRESHOLDS),
    )
    .option('--no-fail', 'exit with 0 whatever is found')
    .option('--no-color', 'use no colours')
    .option('-V, --verbose', 'print the settings in force on stderr');
  for (const severity of SEVERITIES)
    command.option(`--${severity} <rule>`, `report this rule as ${severity} (repeatable)`, repeated);
  return command
    .option('--ignore <rule>', 'do not run this rule (repeatable)', repeated)
    .option('--trusted-registry <registry>', 'allow images only from these registries (repeatable)', repeated)
    .option('--require-label <name:type>', 'require a label, such as version:semver (repeatable)', addLabel)
    .option('--strict-labels', 'allow no label that is not required')
    .option('--disable-ignore-pragma', 'disregard ignore comments, and report what they hide');
}

function toRequest(files: readonly string[], flags: Flags): HadolintRequest {
  const { failureThreshold, strictLabels, disableIgnorePragma, verbose, filePathInReport } = flags;
  const config: HadolintConfig = {
    ignored: flags.ignore,
    overrides: bySeverity((severity) => flags[severity] ?? []),
    trustedRegistries: flags.trustedRegistry,
    labelSchema: new Map(flags.requireLabel),
    formats: flags.format,
    // A flag that is absent leaves the choice to the config.
    noFail: flags.fail ? undefined : true,
    noColor: flags.color ? undefined : true,
    failureThreshold,
    strictLabels,
    disableIgnorePragma,
    verbose,
  };
  return { files, config, configFile: flags.config, outputs: flags.output ?? [], filePathInReport };
}

/** Gives text for `--help` and `--version`. Throws a `UserError` for misuse. */
export function parseHadolintFlags(args: readonly string[]): HadolintRequest | string {
  let text = '';
  const command = defineCommand()
    .exitOverride()
    .configureOutput({ writeOut: (more) => (text += more), outputError: () => undefined });
  try {
    command.parse(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (text === '') throw new UserError(error.message.replace(/^error: /, '').replaceAll('\n', ' '));
    return text;
  }
  return toRequest(command.args, command.opts<Flags>());
}
