import { join } from 'node:path';
import { HADOLINT_CONFIG_NAMES } from '../config/hadolint-config';
import { HADOLINT_FORMATS, type HadolintConfig, parseRequiredLabel, THRESHOLDS } from '../config/hadolint-settings';
import { code } from '../messages/wording';
import { bySeverity } from '../rules/metadata';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The `HADOLINT_*` variables. An empty one says nothing: hadolint-action passes every input that way. */
export function hadolintConfigFromEnvironment(env: Environment, warn: (message: string) => void): HadolintConfig {
  const list = (name: string): string[] =>
    (env[`HADOLINT_${name}`] ?? '')
      .split(',')
      .map((item) => item.trim())
      .filter((item) => item !== '');
  const flag = (name: string): boolean | undefined => {
    const [word] = list(name);
    return word === undefined ? undefined : /^(1|y|on|true|yes)$/i.test(word);
  };
  const parsed = <Item>(name: string, parse: (text: string) => Item | undefined): Item[] =>
    list(name).flatMap((text) => {
      const item = parse(text);
      if (item === undefined) warn(`HADOLINT_${name}: ${code(text)} is not valid here, and has no effect.`);
      return item === undefined ? [] : [item];
    });

  return {
    ignored: list('IGNORE'),
    overrides: bySeverity((severity) => list(`OVERRIDE_${severity.toUpperCase()}`)),
    trustedRegistries: list('TRUSTED_REGISTRIES'),
    labelSchema: new Map(parsed('REQUIRE_LABELS', parseRequiredLabel)),
    formats: parsed('FORMAT', (text) => HADOLINT_FORMATS.find((format) => format === text)),
    failureThreshold: parsed('FAILURE_THRESHOLD', (text) => THRESHOLDS.find((level) => level === text))[0],
    strictLabels: flag('STRICT_LABELS'),
    disableIgnorePragma: flag('DISABLE_IGNORE_PRAGMA'),
    noFail: flag('NOFAIL'),
    noColor: env.NO_COLOR === undefined ? undefined : true,
    verbose: flag('VERBOSE'),
  };
}

/** Where hadolint looks for its config, in order. It does not search parent folders. */
export function hadolintConfigPaths(cwd: string, env: Environment): string[] {
  const under = (folder: string | undefined, ...path: string[]): string | undefined =>
    folder ? join(folder, ...path) : undefined;
  const home = env.HOME ?? env.USERPROFILE;
  const stems = [
    ...[env.XDG_CONFIG_HOME, env.LOCALAPPDATA, env.APPDATA].map((folder) => under(folder, 'hadolint')),
    under(home, '.config', 'hadolint'),
    under(home, '.hadolint', 'hadolint'),
    under(home, '.hadolint', 'config'),
    under(home, '.hadolint'),
  ];
  return [
    ...HADOLINT_CONFIG_NAMES.map((name) => join(cwd, name)),
    ...stems.flatMap((stem) => (stem === undefined ? [] : [`${stem}.yaml`, `${stem}.yml`])),
  ];
}
