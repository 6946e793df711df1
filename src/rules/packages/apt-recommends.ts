import { caCertificatesIn } from '../../image/packages';
import { code, listed } from '../../messages/wording';
import type { RunOperation } from '../../model/commands';
import { mentions } from '../../model/image';
import { isShipped, stepsFrom } from '../../model/lineage';
import type { Step } from '../../model/model';
import { addArgument, insertArgumentBefore } from '../commands/command-edits';
import { allOrNone } from '../edits';
import { defineRule, type Report, type RuleContext } from '../rule';
import { APT_CONFIGURATION, stepsConfigured } from './configuration';
import { CA_CERTIFICATES, type Recommendation, RECOMMENDATIONS } from './recommended-packages';

const FLAG = '--no-install-recommends';
const SETTING = /APT::Install-Recommends/i;

function names({ packages }: RunOperation, pattern: RegExp): boolean {
  return packages.some(({ name }) => pattern.test(name));
}

/** Gives the packages that an install would lose with the flag, and that nothing up to its RUN asks for. */
function lossFinder({ model, installs, image }: RuleContext): (install: RunOperation) => Recommendation[] {
  const isNeeded = ({ neededFor }: Recommendation): boolean =>
    !neededFor || model.steps.some((step) => mentions(step, neededFor));
  const hasCertificates = ({ command }: RunOperation): boolean => {
    const call = image.callOf(command);
    return call !== undefined && caCertificatesIn(call.image).answer === 'yes';
  };
  const table = RECOMMENDATIONS.filter(isNeeded).map((recommendation) => {
    const providers = installs.by('apt-get', 'apt').filter((each) => names(each, recommendation.providedBy));
    const providing = new Set<Step>(providers.map(({ run }) => run.step));
    return { recommendation, provided: stepsFrom(model, (step) => providing.has(step)) };
  });
  return (install) =>
    table
      .filter(({ recommendation, provided }) => names(install, recommendation.by) && !provided.has(install.run.step))
      .map(({ recommendation }) => recommendation)
      .filter((recommendation) => recommendation !== CA_CERTIFICATES || !hasCertificates(install));
}

function remedyFor(
  { dockerfile }: RuleContext,
  install: RunOperation,
  lost: readonly Recommendation[],
): Pick<Report, 'message' | 'fix' | 'fixTitle'> {
  const { command, verbArgument, packages } = install;
  const [first] = packages;
  const flag = addArgument(command, verbArgument, FLAG);
  if (first === undefined || lost.length === 0) {
    // With no names, as under xargs, we cannot tell what would be lost.
    return { message: `Add ${code(FLAG)}, and name the packages that you need.`, fix: first && flag };
  }
  const needed = listed(lost.map(({ name }) => code(name)));
  // Certificates are small, and always wanted. A compiler may be just what the flag is meant to leave out.
  const isFixable =
    lost.every((each) => each === CA_CERTIFICATES) && packages.every(({ pinning }) => pinning !== 'pinned');
  const certificates = insertArgumentBefore(command, first.argument, CA_CERTIFICATES.name, dockerfile);
  return {
    message: `Add ${code(FLAG)}, and list the packages that you still need, such as ${needed}: apt will no longer add them.`,
    fixTitle: `Add ${code(FLAG)} and ${needed}`,
    fix: isFixable ? allOrNone([flag, certificates]) : undefined,
  };
}

export const aptNoRecommends = defineRule({
  id: 'hadolint/DL3015',
  name: 'apt-no-recommends',
  category: 'efficiency',
  severity: 'info',
  hadolintSeverity: 'info',
  summary: 'Give `apt-get install` the flag `--no-install-recommends`.',
  why: 'By default apt also installs whatever the packages recommend, which adds size and software to patch. Some of that is needed: without `ca-certificates`, for example, curl and git cannot use HTTPS.',
  examples: {
    bad: 'RUN apt-get install -y git',
    good: 'RUN apt-get install -y --no-install-recommends ca-certificates git',
  },
  fixable: 'unsafe',
  fixTitle: 'Add `--no-install-recommends`',

  check(context) {
    const { model, installs, report } = context;
    if (installs.by('apt-get', 'apt').length === 0) return;
    const lostBy = lossFinder(context);
    const configured = stepsConfigured(model, SETTING, APT_CONFIGURATION);
    for (const install of installs.by('apt-get', 'apt')) {
      const { command, manager, verbArgument, packages, run } = install;
      const isDecided =
        !command.lacksFlag(FLAG, '--install-recommends') ||
        command.valuesOf('-o', '--option').some(({ text }) => SETTING.test(text));
      if (isDecided || configured.has(run.step) || !isShipped(model, run.step)) continue;
      report({
        at: verbArgument,
        subject: `${manager} install`,
        packageCount: packages.length,
        ...remedyFor(context, install, lostBy(install)),
      });
    }
  },
});
