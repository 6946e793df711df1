// Most packages without a version are tools, of which people want the newest. This picks out the installs where a new
// release can break the project's own code, or where the version seems forgotten.
import type { RunOperation } from '../../model/commands';
import type { BuildModel } from '../../model/model';
import { wordSet } from '../../source/word-set';
import { copiesOwnCode } from '../own-code';

/** People bring these installers up to date on purpose, and their releases rarely break a build. */
const INSTALLERS = wordSet('bundler corepack npm pip setuptools virtualenv wheel yarn');

/** A new major version of these refuses the project's lock file or config. */
const BUILD_TOOLS = wordSet('lerna nx pnpm poetry turbo');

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

/** It installs programs to run, which no code can import. gem does not tell the two apart, but libraries go in a Gemfile. */
function installsTools({ manager, verb, command }: RunOperation): boolean {
  return ['gem', 'go', 'pipx'].includes(manager) || /^(?:global|tool) /.test(verb) || command.hasFlag('-g', '--global');
}

/** In `flask>=3` without quotes, a version is meant. `accidental-redirect` reports that the shell takes it away. */
function losesVersion({ command }: RunOperation): boolean {
  return command.setting.redirects.some(({ target }) => target.text.startsWith('='));
}

export function isWorthPinning(operation: RunOperation, model: BuildModel): boolean {
  const { packages } = operation;
  if (wantsNewest(operation) || losesVersion(operation)) return false;
  if (packages.some(({ pinning }) => pinning === 'pinned')) return true;
  const servesCode = !installsTools(operation) || packages.some(({ name }) => BUILD_TOOLS.has(name));
  return servesCode && copiesOwnCode(model);
}
