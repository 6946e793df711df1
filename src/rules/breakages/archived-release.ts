import { mayHaveReplaced } from '../../image/files/changed';
import type { Base, Contents } from '../../image/image';
import { aptListsIn, mayHaveOtherSources } from '../../image/packages';
import type { OsFamily } from '../../image/profiles/profile';
import { titleOf } from '../../image/profiles/releases';
import { code } from '../../messages/wording';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';
import { relatedTo } from './breakage';
import { type SystemOperation, systemOperations } from './system-operations';

interface Archive {
  readonly host: string;
  readonly mayHaveOtherMirrors: (contents: Contents) => boolean;
}

/** apt fails if any source does, so it does not help to add one. */
const mayHaveOtherAptMirrors = (contents: Contents): boolean =>
  mayHaveReplaced(contents, '/etc/apt/sources.list', '/etc/apt/sources.list.d/ubuntu.sources');

const ARCHIVES: Readonly<Partial<Record<OsFamily, Archive>>> = {
  debian: { host: 'archive.debian.org', mayHaveOtherMirrors: mayHaveOtherAptMirrors },
  ubuntu: { host: 'old-releases.ubuntu.com', mayHaveOtherMirrors: mayHaveOtherAptMirrors },
  centos: { host: 'vault.centos.org', mayHaveOtherMirrors: mayHaveOtherSources },
};

function contactsMirrors({ action, packages, manager, call }: SystemOperation): boolean {
  if (action === 'refresh') return true;
  // Without lists, apt fails before it asks a mirror.
  if (manager.startsWith('apt') && aptListsIn(call.image).answer === 'no') return false;
  return action === 'install' ? packages.length > 0 : action === 'upgrade' && !manager.startsWith('apt');
}

interface Failure {
  readonly operation: SystemOperation;
  readonly archive: Archive;
}

/** One for each base image: the first command that stops the build, or else the first that fails. */
export function failuresByBase(context: DockerfileContext): ReadonlyMap<Base, Failure> {
  const failures = new Map<Base, Failure>();
  for (const operation of systemOperations(context)) {
    const { image, isFatal } = operation.call;
    const { os, releases } = image.base.profile;
    const archive = os && ARCHIVES[os];
    const earlier = failures.get(image.base)?.operation.call;
    if (!archive || !releases.every(({ isArchived }) => isArchived) || (earlier && (earlier.isFatal || !isFatal)))
      continue;
    if (contactsMirrors(operation) && !archive.mayHaveOtherMirrors(image))
      failures.set(image.base, { operation, archive });
  }
  return failures;
}

export const archivedRelease = defineRule({
  id: 'dockerlint/archived-release',
  name: 'archived-release',
  category: 'reliability',
  severity: 'error',
  summary: 'Move off a release whose package mirrors are gone.',
  why: 'Some time after a release ends, its packages move to an archive. The image can still be pulled, but its package manager gets “404 Not Found”, so the build fails as soon as that step is no longer cached.',
  examples: { bad: 'FROM debian:10\nRUN apt-get update', good: 'FROM debian:13\nRUN apt-get update' },

  check(context) {
    for (const [{ name, profile, cause }, { operation, archive }] of failuresByBase(context)) {
      const { manager, verb, command, call } = operation;
      const release = titleOf(profile.releases);
      context.report({
        at: command,
        subject: profile.os ?? '',
        message: `${code(`${manager} ${verb}`)} fails: ${code(name)} is ${release}, whose packages have left the mirrors. Move to a newer image, or point the package sources at ${archive.host}.`,
        related: relatedTo(cause, `this is ${release}`),
        isUncertain: !call.isFatal,
      });
    }
  },
});
