import { missingBuildSecret } from '../across-files/missing-build-secret';
import { missingDockerfile } from '../across-files/missing-dockerfile';
import { portNotExposed } from '../across-files/port-not-exposed';
import { refusedBuild } from '../across-files/refused-build';
import { secretInBuildArg } from '../across-files/secret-in-build-arg';
import { unknownTargetStage } from '../across-files/unknown-target-stage';
import { unresolvedBuild } from '../across-files/unresolved-build';
import { unusedBuildArg } from '../across-files/unused-build-arg';
import { unusedNamedContext } from '../across-files/unused-named-context';
import type { Rule } from '../rule';

export const ACROSS_FILES_RULES: readonly Rule[] = [
  missingBuildSecret,
  missingDockerfile,
  portNotExposed,
  refusedBuild,
  secretInBuildArg,
  unknownTargetStage,
  unresolvedBuild,
  unusedBuildArg,
  unusedNamedContext,
];
