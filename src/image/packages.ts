// What the package managers have to work with, and what they have installed.
import { absent, type Fact, PRESENT, UNKNOWN_FACT } from './fact';
import { APT_LIST } from './files/base-files';
import { mayHaveChanged } from './files/changed';
import { fileAt } from './files/file-at';
import { changesOf, type Contents, lastChange } from './image';
import { packageFacts } from './profiles/packages';

const PACKAGE_SOURCES = [
  '/etc/apt/sources.list',
  '/etc/apt/sources.list.d',
  '/etc/apk/repositories',
  '/etc/yum.repos.d',
  '/etc/zypp/repos.d',
];
const CERTIFICATE_FOLDERS = ['/etc/ssl', '/etc/pki', '/usr/local/share/ca-certificates', '/usr/lib/ssl'];

/** Whether apt has package lists to install from. */
export function aptListsIn(contents: Contents): Fact {
  return fileAt(contents, APT_LIST);
}

/** Whether the system's package manager may use other sources than the base image came with. */
export function mayHaveOtherSources(contents: Contents): boolean {
  return mayHaveChanged(contents, ...PACKAGE_SOURCES);
}

/** Whether an install has named the system package. What the base image has, and what comes along, is not counted. */
export function wasInstalled(contents: Contents, name: string): boolean {
  const latest = lastChange(contents, (change) => 'names' in change && change.names.includes(name));
  return latest?.kind === 'install';
}

/** Whether the system has the certificates that HTTPS clients check servers against. */
export function caCertificatesIn(contents: Contents): Fact {
  const { profile, cause } = contents.base;
  let isInDoubt = profile.caCertificates === 'unknown';
  for (const change of changesOf(contents)) {
    if (change.kind === 'uninstall' && change.names.includes('ca-certificates')) return UNKNOWN_FACT;
    if (change.kind !== 'install') continue;
    for (const name of change.names) {
      const answer =
        name === undefined ? undefined : packageFacts(profile, name, change.withRecommends)?.caCertificates;
      if (change.isCertain && (answer === 'yes' || name === 'ca-certificates')) return PRESENT;
      isInDoubt ||= answer !== 'no';
    }
  }
  if (profile.caCertificates === 'yes') return PRESENT;
  return isInDoubt || mayHaveChanged(contents, ...CERTIFICATE_FOLDERS) ? UNKNOWN_FACT : absent('base', cause);
}
