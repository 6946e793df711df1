import type { Workspace } from '../../workspace/workspace';

export type CiSystem = 'github' | 'gitlab' | 'pre-commit';

const SIGNS: readonly (readonly [CiSystem, path: string])[] = [
  ['github', '.github/workflows'],
  ['gitlab', '.gitlab-ci.yml'],
  ['pre-commit', '.pre-commit-config.yaml'],
];

/** Those that the project has files for. */
export function ciSystemsIn(workspace: Workspace): CiSystem[] {
  return SIGNS.filter(([, path]) => workspace.kindOf(path) !== 'missing').map(([system]) => system);
}
