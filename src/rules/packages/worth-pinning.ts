// A package without a version is a warning, unless something shows that the newest is wanted. This looks for such signs.
import type { RunOperation } from '../../model/commands';
import { wordSet } from '../../source/word-set';
import type { DockerfileContext } from '../context';
import { followsUpstream } from '../follows-upstream';

/** People bring these installers up to date on purpose, and their releases rarely break a build. */
const INSTALLERS = wordSet('bundler corepack npm pip setuptools virtualenv wheel yarn');

/** On `alpine:latest`, a pinned package would not make the build repeat. */
function hasFloatingBase({ run }: RunOperation): boolean {
  const root = run.step.stage?.root;
  if (root?.kind !== 'image' || root.image.digest !== undefined) return false;
  return /^(?:latest|alpine|slim|edge|sid|sid-slim|rolling)$/.test(root.image.tag ?? 'latest');
}

function wantsNewest(operation: RunOperation): boolean {
  const { command, packages } = operation;
  // In `--upgrade pip flask`, the flag is there for pip.
  const upgrades = command.hasFlag('-U', '--upgrade') && !packages.some(({ name }) => INSTALLERS.has(name));
  if (upgrades || hasFloatingBase(operation)) return true;
  const unpinned = packages.filter(({ pinning }) => pinning === 'unpinned');
  return unpinned.every(({ name, argument }) => INSTALLERS.has(name) || argument.text.endsWith('@latest'));
}

/** In `flask>=3` without quotes, a version is meant. `accidental-redirect` reports that the shell takes it away. */
function losesVersion({ command }: RunOperation): boolean {
  return command.setting.redirects.some(({ target }) => target.text.startsWith('='));
}

export function isWorthPinning(operation: RunOperation, build: DockerfileContext): boolean {
  if (wantsNewest(operation) || losesVersion(operation)) return false;
  // Beside a pinned package, the version seems forgotten.
  return operation.packages.some(({ pinning }) => pinning === 'pinned') || !followsUpstream(build);
}
