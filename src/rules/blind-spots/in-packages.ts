// hadolint's blind spots in the rules about package managers.
import type { RunOperation } from '../../model/commands';
import type { ManagerName } from '../../shell/package-managers';
import { packageOperationOf } from '../../shell/package-operation';
import { isIndirect } from './in-commands';
import { type BlindSpots, commandAt, type Place } from './place';

type IsMissed = (operation: RunOperation, place: Place) => boolean;

/** hadolint sees only the direct calls whose program and verb match `seen`, unless `isMissed` holds for one. */
function beyond(seen: RegExp, isMissed?: IsMissed): (place: Place) => boolean {
  return (place) => {
    const found = commandAt(place);
    const operation = found && packageOperationOf(found.command);
    if (found === undefined || operation === undefined) return false;
    const isSeen = !isIndirect(found.command) && seen.test(`${operation.manager} ${operation.verb}`);
    return !isSeen || isMissed?.({ ...operation, ...found }, place) === true;
  };
}

/** hadolint may take any `rm -rf` in a RUN for the clean-up, whatever it removes. */
function looksTidy({ run }: RunOperation): boolean {
  return run.commands.some(({ name, args }) => name === 'rm' && args.some(({ text }) => text === '-rf'));
}

function lacksAptUpdate({ run }: RunOperation): boolean {
  return !run.commands.some((each) => each.name.startsWith('apt') && packageOperationOf(each)?.action === 'refresh');
}

/** What hadolint takes for a version, though it is none. */
const VERSION_LIKE: Partial<Record<ManagerName, RegExp>> = { npm: /@latest$/, yum: /-\d/, dnf: /-\d/, microdnf: /-\d/ };

function looksPinned({ manager, packages }: RunOperation, { span, subject }: Place): boolean {
  const reported = packages.find(({ name, argument }) => name === subject && argument.span.start === span.start);
  return VERSION_LIKE[manager]?.test(reported?.argument.text ?? '') === true;
}

/** hadolint passes all of a `pip install` that names a requirements file or the project itself. */
function hasRequirements({ manager, command }: RunOperation): boolean {
  return manager === 'pip' && (command.hasFlag('-r', '--requirement') || command.args.some(({ text }) => text === '.'));
}

export const IN_PACKAGES: BlindSpots = {
  // Versions
  'hadolint/DL3008': beyond(/^apt-get /),
  'hadolint/DL3013': beyond(/^pipx? install$/, hasRequirements),
  'hadolint/DL3016': beyond(/^npm install$/, looksPinned),
  'hadolint/DL3018': beyond(/^apk /),
  'hadolint/DL3028': beyond(/^gem /),
  'hadolint/DL3033': beyond(/^yum (?:module )?install$/, looksPinned),
  'hadolint/DL3037': beyond(/^zypper /),
  'hadolint/DL3041': beyond(/^(?:micro)?dnf (?!rei|local)/, looksPinned),
  'hadolint/DL3062': beyond(/^go /),

  // Prompts
  'hadolint/DL3014': beyond(/^apt-get install$/),
  'hadolint/DL3030': beyond(/^yum (?:.* )?(?:group|local)?install$/),
  'hadolint/DL3034': beyond(/^zypper (?:install|in|remove|rm|source-install|si|patch)$/),
  'hadolint/DL3038': beyond(/^(?:micro)?dnf (?:.* )?(?:group|local)?install$/),

  // Caches
  'hadolint/DL3009': beyond(/^apt/, (operation) => looksTidy(operation) || lacksAptUpdate(operation)),
  'hadolint/DL3019': beyond(/^apk add$/),
  'hadolint/DL3032': beyond(/^yum install$/, looksTidy),
  'hadolint/DL3036': beyond(/^zypper (?:install|in|source-install|si)$/, looksTidy),
  'hadolint/DL3040': beyond(/^(?:micro)?dnf (?!update$)/, looksTidy),
  'hadolint/DL3042': beyond(/^pip install$/),
  'hadolint/DL3060': beyond(/^yarn /, (yarn) => yarn.verbArgument.text !== 'install' || looksTidy(yarn)),

  // Other advice
  'hadolint/DL3015': beyond(/^apt-get /),
  'hadolint/DL3035': beyond(/^zypper /),
};
