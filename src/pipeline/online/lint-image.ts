// Lints a built image: its config is written as a Dockerfile, and only the rules that mean something there run on it.
import type { Settings } from '../../config/settings';
import { UserError } from '../../messages/user-error';
import { type RuleId, sourceOf } from '../../rules/metadata';
import type { Rule } from '../../rules/rule';
import { defaultOptions, type RuleSetting } from '../../rules/run-rule';
import { missingHealthcheck } from '../../rules/runtime/missing-healthcheck';
import { Engine } from '../engine';
import { examine } from '../examine';
import type { Host } from '../host';
import type { LintOptions } from '../options';
import type { FileResult, LintResult } from '../result';
import { toResult } from '../results/to-result';
import { imageAsDockerfile } from './image-text';

/** The label schema and label keys, the user, the health check and credentials. */
const IMAGE_RULES =
  /^(?:hadolint\/DL30(?:02|4[89]|5[0-8]|64|66)|buildkit\/SecretsUsedInArgOrEnv|dockerlint\/(?:hardcoded-secret|runs-as-root))$/;

/** These rules' own messages speak of a stage. */
const MESSAGES: ReadonlyMap<RuleId, string> = new Map([
  ['dockerlint/runs-as-root', 'Build the image with a `USER`: it sets none, so its containers run as root.'],
  [missingHealthcheck.id, 'Build the image with a `HEALTHCHECK`, or with `HEALTHCHECK NONE` if it needs none.'],
]);

function fitsImage({ id, onlyKeyword }: Rule): boolean {
  return IMAGE_RULES.test(id) || sourceOf(id) === 'syntax' || onlyKeyword === 'LABEL';
}

/** A Dockerfile may inherit a health check, so that rule is off by default. An image's config leaves no such doubt. */
function settingsForImage(settings: Settings): Settings {
  const rules = new Map([...settings.rules].filter(([, { rule }]) => fitsImage(rule)));
  const rule = missingHealthcheck;
  const isDecided = rules.has(rule.id) || settings.ignored.has(rule.id) || settings.isNarrowed;
  const asInfo: RuleSetting = { rule, severity: 'info', options: defaultOptions(rule) };
  return { ...settings, rules: isDecided || settings.preset !== 'recommended' ? rules : rules.set(rule.id, asInfo) };
}

function refuseFileOptions({ paths = [], stdin, fix, since, baseline }: LintOptions): void {
  const clashes = {
    paths: paths.length > 0 || stdin !== undefined,
    '--fix': fix,
    '--since': since,
    '--baseline': baseline,
  };
  const [clash] = Object.entries(clashes).find(([, isGiven]) => isGiven) ?? [];
  if (clash !== undefined) throw new UserError(`--image lints no files, so it cannot be used with ${clash}.`);
}

export async function lintImage(host: Host, name: string, options: LintOptions): Promise<LintResult> {
  refuseFileOptions(options);
  if (host.readImage === undefined) throw new UserError('--image needs a disk or a network to read the image from.');
  const configs = await host.readImage(name, options);
  // Platforms that have the same settings are shown as one. The paths are only the engine's names for the texts.
  const platformsByText = new Map(configs.toReversed().map((config) => [imageAsDockerfile(config), config.platform]));
  const images = [...platformsByText].reverse().map(([text, platform], index) => ({
    text,
    path: `image-${index + 1}.Dockerfile`,
    shownAs: platformsByText.size === 1 ? name : `${name} (${platform})`,
  }));

  const { cwd, fallbackRoot, config, preset, select, extendSelect, ignore, failLevel, plugins, signal } = options;
  const chosen = { cwd, fallbackRoot, config, preset, select, extendSelect, ignore, failLevel, plugins, signal };
  const engine = new Engine(
    host,
    { ...chosen, standalone: true, isExcerpt: true, baseline: false, directives: false },
    'fixes',
  );
  for (const { path, text } of images) engine.setText(path, text);
  return engine.withRun({ paths: images.map(({ path }) => path) }, async (started) => {
    const { configuration } = started;
    const run = {
      ...started,
      configuration: {
        ...configuration,
        settingsFor: (path: string) => configuration.settingsFor(path).then(settingsForImage),
      },
    };
    const { analysis, known } = await examine(run);
    const result = toResult(run, analysis, known, 0);
    const files = result.files.map((file) =>
      asImage(file, images.find(({ path }) => path === file.file)?.shownAs ?? name),
    );
    return { ...result, files, activeFiles: files };
  });
}

function asImage(file: FileResult, name: string): FileResult {
  const place = { path: name, file: name };
  const violations = file.violations.map((violation) => ({
    ...violation,
    message: MESSAGES.get(violation.rule) ?? violation.message,
    relatedLocations: violation.relatedLocations.map((related) => ({ ...related, ...place })),
    fix: undefined,
  }));
  return { ...file, ...place, violations };
}
