import { type Command, Option } from 'commander';
import { PRESETS } from '../config/settings';
import type { LintOptions } from '../pipeline/options';
import { buildArg, choiceOption, commaList, repeated, variable } from './flag-values';
import { readStdin } from './terminal';

// The flags that several commands take. Most have the name of their option.

export interface SharedFlags extends Omit<LintOptions, 'fix'> {
  readonly plugin?: readonly string[];
  readonly buildArg?: LintOptions['buildArgs'];
  readonly platform?: readonly string[];
  readonly file?: readonly string[];
  readonly set?: readonly string[];
  readonly target?: readonly string[];
  readonly service?: readonly string[];
  readonly profile?: readonly string[];
  readonly var?: LintOptions['variables'];
  readonly varFile?: readonly string[];
  readonly envFile?: readonly string[];
  readonly registry?: readonly string[];
}

export function addFileFlags(command: Command): void {
  command
    .optionsGroup('Files:')
    .option('--exclude <glob>', 'skip these files (repeatable)', repeated)
    .option('--filter', 'for hooks: skip named files that a search would skip; implies --allow-empty')
    .option('--allow-empty', 'exit with 0 if no file is found')
    .option('--stdin-filename <path>', 'treat the text on stdin as this file');
}

export function addConfigFlags(command: Command): void {
  command
    .optionsGroup('Settings:')
    .option('--config <file>', 'use this dockerlint or hadolint config for every file')
    .option('--no-config', 'read no config file')
    .option('--plugin <file>', 'load rules from a JavaScript module (repeatable)', repeated);
}

export function addRuleFlags(command: Command): void {
  command
    .optionsGroup('Rules (ids, names or globs, separated by commas):')
    .addOption(choiceOption('--preset <name>', 'the rules to start from', PRESETS))
    .option('--select <rules>', 'run only these, even if they are off', commaList)
    .option('--extend-select <rules>', 'run these as well', commaList)
    .option('--ignore <rules>', 'do not run these', commaList);
}

function addCheckFlags(command: Command): void {
  command
    .optionsGroup('Settings:')
    .option('--no-directives', 'disregard ignore comments, and report what they hide')
    .option('--shellcheck <program>', 'use a real ShellCheck in place of the built-in checks');
}

function addRegistryFlags(command: Command): void {
  command
    .optionsGroup('Registries:')
    .option('--online', 'ask registries about the base images')
    .option(
      '--registry <host>',
      'with --online, ask this host too, besides the well-known ones (repeatable)',
      commaList,
    )
    .option('--registry-mirror <url>', 'with --online, ask this mirror in place of the well-known registries');
}

export function addBuildFlags(command: Command): void {
  command
    .optionsGroup('Bake and Compose:')
    .option('--file <file>', 'merge these Bake or Compose files in this order (repeatable)', repeated)
    .option('--set <target.key=value>', 'override a setting of Bake targets (repeatable)', repeated)
    .option('--target <names>', 'only these Bake targets or groups', commaList)
    .option('--service <names>', 'only these Compose services', commaList)
    .option('--profile <names>', 'only the services that these Compose profiles start', commaList)
    .option('--var <name=value>', 'set a Bake or Compose variable (repeatable)', variable)
    .option('--var-file <file>', 'read variables from this file, not from .env (repeatable)', repeated)
    // The old name of `--var-file`. Node takes it for its own flag as well.
    .addOption(new Option('--env-file <file>').argParser(repeated).hideHelp())
    .option('--use-env', 'read variables from the environment')
    .optionsGroup('A build described by hand:')
    .option('--standalone', 'ignore the workflows, scripts, Compose and Bake files that build a Dockerfile')
    .option('--context <dir>', 'the build context; implies --standalone')
    .option('--build-arg <name=value>', 'a build arg (repeatable)', buildArg)
    .option('--build-target <stage>', 'the stage to build; implies --standalone')
    .option('--platform <platforms>', 'the target platforms', commaList);
}

/** For a command that lints: all that decides which findings there are. */
export function addLintingFlags(command: Command): void {
  for (const addFlags of [addRuleFlags, addConfigFlags, addCheckFlags, addFileFlags, addBuildFlags]) addFlags(command);
  addRegistryFlags(command);
}

/** Reads stdin if a path asks for it. */
export async function toOptions(paths: readonly string[], flags: SharedFlags): Promise<LintOptions> {
  const readsStdin = paths.includes('-') || (paths.length === 0 && flags.stdinFilename !== undefined);
  return {
    ...flags,
    paths,
    stdin: readsStdin ? await readStdin() : undefined,
    // Commander makes it true by default, which would beat the config.
    directives: flags.directives === false ? false : undefined,
    plugins: flags.plugin,
    buildArgs: flags.buildArg,
    platforms: flags.platform,
    files: flags.file,
    overrides: flags.set,
    targets: flags.target,
    services: flags.service,
    profiles: flags.profile,
    variables: flags.var,
    varFiles: flags.varFile,
    envFiles: flags.envFile,
    registries: flags.registry,
  };
}
