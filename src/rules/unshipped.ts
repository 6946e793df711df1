// Dev containers, tests and examples never reach production, so root, `sudo` or a floating tag is normal in them. This
// says which findings are only `info` there. What will fail keeps its severity.
import { purposeOf } from '../discovery/purpose';
import type { BuildModel, Stage } from '../model/model';
import { dependenciesOf } from '../model/origins';
import { baseName } from '../source/base-name';
import { memoize } from '../source/memoize';
import { wordSet } from '../source/word-set';
import type { Build } from './context';
import { sourceOf } from './metadata';
import type { Rule } from './rule';

/** The rules on how safe, tidy or repeatable an image is. */
const ABOUT_SHIPPING = wordSet(`
  apt-update-alone copy-sensitive-file curl-pipe-shell end-of-life-image json-args-recommended last-user-root latest-tag
  no-sudo pin-gem-versions pin-go-versions pin-npm-versions pin-pip-versions untagged-image unused-build-arg
  workdir-relative-to-base
`);

/** As in `dev`, `test-unit` or `api-development`. */
const DEVELOPMENT_STAGE =
  /(?:^|[-_.])(?:dev|devcontainer|develop|development|debug|e2e|lint|tests?|testing|validate)(?:$|[-_.])/;

/** As in `Dockerfile.dev`. `Dockerfile.debug` and `Dockerfile.testing` are often variants that are published. */
const DEVELOPMENT_FILE = /(?:^|[-_.])(?:dev|development|e2e|lint|tests?|tilt)(?:$|[-_.])/i;

/** The stages that are named for development, and that no other kind of stage needs. */
const developmentStagesOf = memoize(({ stages }: BuildModel): ReadonlySet<Stage> => {
  const others = new Set(stages.filter(({ name = '' }) => !DEVELOPMENT_STAGE.test(name)));
  for (const stage of others) for (const needed of dependenciesOf(stage)) others.add(needed);
  return new Set(stages.filter((stage) => !others.has(stage)));
});

/** A dev container that picks a stage may share the others with the image for production. */
function isForDevelopment({ invocation, model }: Build, stage: Stage | undefined): boolean {
  if (invocation.kind === 'devcontainer' && (!invocation.target || stage === model.target)) return true;
  return stage !== undefined && developmentStagesOf(model).has(stage);
}

/** A rule that a team has written or turned on itself holds wherever the team says. */
function warnsByDefault({ id, severity }: Rule): boolean {
  return sourceOf(id) !== 'custom' && (severity === 'warning' || severity === 'error');
}

/** Whether the rule's warnings in this file are minor. In a test's input all are, and only errors remain. */
export function isMinorInFile(rule: Rule, path: string): boolean {
  const purpose = purposeOf(path);
  if (purpose === 'fixture') return warnsByDefault(rule);
  return ABOUT_SHIPPING.has(rule.name) && (purpose !== undefined || DEVELOPMENT_FILE.test(baseName(path)));
}

export function isMinorInStage(rule: Rule, build: Build, stage: Stage | undefined): boolean {
  return ABOUT_SHIPPING.has(rule.name) && isForDevelopment(build, stage);
}
