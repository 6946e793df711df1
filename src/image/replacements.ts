// Whether a build may have replaced a part of its base image that the profile tells of.
import { mayHaveChanged } from './files/changed';
import { type Contents, lastChange } from './image';

/** Where the official images keep their runtimes. */
const RUNTIME_PATHS = ['/usr/local/go', '/usr/local/bin/node', '/usr/local/bin/python', '/usr/local/bin/ruby'];

function mayHaveInstalled(contents: Contents, pattern: RegExp): boolean {
  const matches = (name: string | undefined): boolean => name === undefined || pattern.test(name);
  return lastChange(contents, (change) => change.kind === 'install' && change.names.some(matches)) !== undefined;
}

export function mayHaveOtherLibc(contents: Contents): boolean {
  return (
    mayHaveInstalled(contents, /gcompat|libc6|glibc|^musl$/) || mayHaveChanged(contents, '/lib', '/lib64', '/usr/lib')
  );
}

export function mayHaveOtherRuntime(contents: Contents): boolean {
  return mayHaveInstalled(contents, /^(?:python3\.\d+|nodejs|golang.*)$/) || mayHaveChanged(contents, ...RUNTIME_PATHS);
}
