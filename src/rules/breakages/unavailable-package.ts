import type { Call } from '../../image/launch';
import { mayHaveOtherSources } from '../../image/packages';
import { titleOf } from '../../image/profiles/releases';
import { words } from '../../image/profiles/table-text';
import { type Unavailable, unavailabilityOf } from '../../image/profiles/unavailable';
import { code } from '../../messages/wording';
import type { Package } from '../../shell/package-operation';
import type { DockerfileContext } from '../context';
import { replace } from '../edits';
import { defineRule } from '../rule';
import { relatedTo } from './breakage';
import { systemOperations } from './system-operations';

interface UnavailablePackage extends Package {
  readonly call: Call;
  readonly unavailable: Unavailable;
}

/** The packages that no source of the image has. */
export function unavailableIn(context: DockerfileContext): UnavailablePackage[] {
  return systemOperations(context).flatMap(({ packages, call }) => {
    const { profile } = call.image.base;
    // On an archived release no package can be had, and another rule says so.
    if (profile.releases.every(({ isArchived }) => isArchived)) return [];
    return packages.flatMap((each) => {
      const unavailable = unavailabilityOf(profile, each.name);
      const isGone = unavailable && (unavailable.isGoneEverywhere ?? !mayHaveOtherSources(call.image));
      return isGone ? { call, unavailable, ...each } : [];
    });
  });
}

export const unavailablePackage = defineRule({
  id: 'dockerlint/unavailable-package',
  name: 'unavailable-package',
  category: 'reliability',
  severity: 'error',
  summary: 'Install only packages that the base image’s release has.',
  why: 'Packages are renamed and dropped from one release to the next, and a tag such as `python:3.12-slim` moves to a new release by itself. One missing package fails the whole install. The fix is unsafe, since the successor may differ from the old package.',
  examples: {
    bad: 'FROM debian:13\nRUN apt-get update && apt-get install -y libgl1-mesa-glx',
    good: 'FROM debian:13\nRUN apt-get update && apt-get install -y libgl1',
  },
  fixable: 'unsafe',
  fixTitle: 'Install the package’s successor',

  check(context) {
    for (const { name, argument, call, unavailable } of unavailableIn(context)) {
      const { profile, name: image, cause } = call.image.base;
      const { use = '', advice = `Install ${words(use).map(code).join(' and ')} instead.`, isRenamed } = unavailable;
      const release = titleOf(profile.releases);
      context.report({
        at: argument,
        subject: name,
        message: `There is no package ${code(name)} in ${release}, which ${code(image)} is built on. ${advice}`,
        related: relatedTo(cause, `this is ${release}`),
        fix: isRenamed && argument.isEditable && argument.text === name ? replace(argument, use) : undefined,
        isUncertain: !call.isFatal,
      });
    }
  },
});
