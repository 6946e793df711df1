import { mayHaveOtherSources } from '../../image/packages';
import { titleOf } from '../../image/profiles/releases';
import { words } from '../../image/profiles/table-text';
import { unavailabilityOf } from '../../image/profiles/unavailable';
import { code } from '../../messages/wording';
import { replace } from '../edits';
import { defineRule } from '../rule';
import { relatedTo } from './breakage';
import { systemOperations } from './system-operations';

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
    for (const { packages, call } of systemOperations(context)) {
      const { profile, name: image, cause } = call.image.base;
      // On an archived release no package can be had, and another rule says so.
      if (profile.releases.every(({ isArchived }) => isArchived)) continue;
      for (const { name, argument } of packages) {
        const unavailable = unavailabilityOf(profile, name);
        if (!unavailable || (!unavailable.isGoneEverywhere && mayHaveOtherSources(call.image))) continue;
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
    }
  },
});
