import type { Call } from '../../image/launch';
import { hasProgram } from '../../image/profiles/profile';
import type { RunOperation } from '../../model/commands';
import { APT_PROGRAMS, DNF_PROGRAMS, type ManagerName } from '../../shell/package-managers';
import type { DockerfileContext } from '../context';

export interface SystemOperation extends RunOperation {
  readonly call: Call;
}

export const SYSTEM_MANAGERS: readonly ManagerName[] = [...APT_PROGRAMS, ...DNF_PROGRAMS, 'apk'];

/** These flags choose other sources for one command. */
const OTHER_SOURCES =
  /^(?:-[cX]|--(?:config|repo|disable-?repo|releasever|with-source|snapshot).*|.*(?:Dir::|baseurl).*)$/i;

/** The calls of the base image's own package manager that go to its distribution's mirrors, and that must succeed. */
export function systemOperations({ packageOperations, image }: DockerfileContext): SystemOperation[] {
  return packageOperations.by(...SYSTEM_MANAGERS).flatMap((operation) => {
    const call = image.callOf(operation.command);
    if (call === undefined || call.outcome === 'expected') return [];
    const { profile } = call.image.base;
    const usesMirrors = profile.hasUsualSources && !operation.command.args.some(({ text }) => OTHER_SOURCES.test(text));
    return usesMirrors && hasProgram(profile, operation.manager) === 'yes' ? [{ ...operation, call }] : [];
  });
}
