import { code, listed } from '../../messages/wording';
import { APT_PROGRAMS, type ManagerName } from '../../shell/package-managers';
import type { RuleMetadata } from '../metadata';
import { defineRule, type Rule } from '../rule';
import { takesVersionsFromGoMod } from './go-module';
import { isWorthPinning } from './worth-pinning';

interface Pinning extends Pick<RuleMetadata, 'id' | 'name' | 'examples'> {
  /** The first is the one that the rule's summary names. */
  readonly managers: readonly [ManagerName, ...ManagerName[]];
  /** How a pinned package is written. */
  readonly form: string;
}

const SYSTEM_PACKAGES = {
  severity: 'info',
  why:
    'Without a version, the same Dockerfile installs different software from one day to the next. Most distributions ' +
    'keep only the newest version of a package, so pins need regular updates or a snapshot mirror.',
} as const;

const LANGUAGE_PACKAGES = {
  severity: 'warning',
  why: 'Without a version, each build takes the newest release, which may be incompatible or compromised. It is only `info` where the newest is asked for, as with `@latest` or `--upgrade`, and on a base image that has no version either. The same goes for a file such as `nightly.Dockerfile`, and for a large collection of images that package other people’s programs, unless the command pins another package.',
} as const;

function pinRule(
  { severity, why }: Pick<RuleMetadata, 'severity' | 'why'>,
  { managers, form, ...metadata }: Pinning,
): Rule {
  const isLanguage = severity === LANGUAGE_PACKAGES.severity;

  function advice(names: readonly string[]): string {
    const pin = names.every((name) => name.includes('://')) ? 'a tag or a commit' : `a version, as in ${code(form)}`;
    return `Pin ${listed(names.map(code))} to ${pin}.`;
  }

  return defineRule({
    ...metadata,
    severity,
    why,
    category: 'reliability',
    hadolintSeverity: 'warning',
    summary: `Pin the versions of the packages that ${managers[0]} installs.`,
    fold: advice,

    check(build) {
      const { model, packageOperations, report } = build;
      for (const operation of packageOperations.by(...managers)) {
        const { command, packages } = operation;
        const isInModule = takesVersionsFromGoMod(model, operation);
        const isMinor = isLanguage && !isWorthPinning(operation, build);
        for (const { name, argument, pinning } of packages) {
          if (pinning !== 'unpinned' || (isInModule && !argument.text.includes('@'))) continue;
          report({ at: argument, subject: name, group: command, message: advice([name]), isMinor });
        }
      }
    },
  });
}

export const pinAptVersions = pinRule(SYSTEM_PACKAGES, {
  id: 'hadolint/DL3008',
  name: 'pin-apt-versions',
  managers: APT_PROGRAMS,
  form: 'name=version',
  examples: { bad: 'RUN apt-get install -y jq', good: 'RUN apt-get install -y jq=1.6-2.1' },
});

export const pinApkVersions = pinRule(SYSTEM_PACKAGES, {
  id: 'hadolint/DL3018',
  name: 'pin-apk-versions',
  managers: ['apk'],
  form: 'name=version',
  examples: { bad: 'FROM alpine:3.20\nRUN apk add jq', good: 'FROM alpine:3.20\nRUN apk add jq~1.7' },
});

export const pinYumVersions = pinRule(SYSTEM_PACKAGES, {
  id: 'hadolint/DL3033',
  name: 'pin-yum-versions',
  managers: ['yum'],
  form: 'name-version',
  examples: { bad: 'FROM amazonlinux:2\nRUN yum install -y jq', good: 'FROM amazonlinux:2\nRUN yum install -y jq-1.5' },
});

export const pinZypperVersions = pinRule(SYSTEM_PACKAGES, {
  id: 'hadolint/DL3037',
  name: 'pin-zypper-versions',
  managers: ['zypper'],
  form: 'name=version',
  examples: {
    bad: 'FROM opensuse/leap:15.6\nRUN zypper install -y jq',
    good: 'FROM opensuse/leap:15.6\nRUN zypper install -y jq=1.6',
  },
});

export const pinDnfVersions = pinRule(SYSTEM_PACKAGES, {
  id: 'hadolint/DL3041',
  name: 'pin-dnf-versions',
  managers: ['dnf', 'dnf5', 'microdnf'],
  form: 'name-version',
  examples: { bad: 'FROM fedora:40\nRUN dnf install -y jq', good: 'FROM fedora:40\nRUN dnf install -y jq-1.7.1' },
});

export const pinPipVersions = pinRule(LANGUAGE_PACKAGES, {
  id: 'hadolint/DL3013',
  name: 'pin-pip-versions',
  managers: ['pip', 'pipx', 'uv'],
  form: 'name==version',
  examples: { bad: 'RUN pip install flask', good: 'RUN pip install flask==3.0.3' },
});

export const pinNpmVersions = pinRule(LANGUAGE_PACKAGES, {
  id: 'hadolint/DL3016',
  name: 'pin-npm-versions',
  managers: ['npm', 'pnpm', 'yarn'],
  form: 'name@version',
  examples: { bad: 'RUN npm install -g serve', good: 'RUN npm install -g serve@14.2.3' },
});

export const pinGemVersions = pinRule(LANGUAGE_PACKAGES, {
  id: 'hadolint/DL3028',
  name: 'pin-gem-versions',
  managers: ['gem'],
  form: 'name:version',
  examples: { bad: 'RUN gem install rake', good: 'RUN gem install rake:13.2.1' },
});

export const pinGoVersions = pinRule(LANGUAGE_PACKAGES, {
  id: 'hadolint/DL3062',
  name: 'pin-go-versions',
  managers: ['go'],
  form: 'path@v1.2.3',
  examples: {
    bad: 'RUN go install golang.org/x/tools/gopls@latest',
    good: 'RUN go install golang.org/x/tools/gopls@v0.16.2',
  },
});
