import { mayHaveChanged } from '../../image/files/changed';
import { type Image, lastChange } from '../../image/image';
import { aptListsIn, wasInstalled } from '../../image/packages';
import { packageFacts } from '../../image/profiles/packages';
import { installedProgram } from '../../image/programs';
import { code } from '../../messages/wording';
import type { Command } from '../../shell/command';
import { linkOf } from '../../shell/links';
import { type Package, packageOperationOf } from '../../shell/package-operation';
import { insertBefore } from '../edits';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, lineOf, nameOfBase, relatedTo } from './breakage';

/** The smallest images have these, or had them once. */
const ESSENTIAL =
  /^(?:adduser|apt|base-\w+|bash|coreutils|dash|debconf|dpkg|findutils|gpgv|grep|gzip|hostname|libc6|libc-bin|libssl[\d.t]*|libstdc\+\+6|libgcc.*|login|mawk|mount|passwd|perl-base|procps|sed|tar|tzdata|util-linux|zlib1g)$/;

function isApt({ name }: Command): boolean {
  return name === 'apt-get' || name === 'apt';
}

/** apt needs no list for a package that is there already. */
function isInstalled({ name }: Package, image: Image): boolean | undefined {
  if (wasInstalled(image, name)) return true;
  const programs = [...(packageFacts(image.base.profile, name, false)?.programs.present ?? [])];
  const answers = programs.map((program) => installedProgram(image, program).answer);
  if (answers.includes('no')) return false;
  if (ESSENTIAL.test(name) || answers.includes('yes')) return true;
  const isBare = installedProgram(image, 'gcc').answer === 'no' && !lastChange(image, ({ kind }) => kind === 'install');
  return isBare && image.base.profile.runtime === undefined ? false : undefined;
}

const installWithoutLists: FindInCall = ({ command, image, launch }) => {
  const operation = isApt(command) ? packageOperationOf(command) : undefined;
  if (operation?.action !== 'install' || command.hasFlag('-U', '--update', '-m', '--ignore-missing')) return undefined;
  const lists = aptListsIn(image);
  if (lists.answer !== 'no' || installedProgram(image, 'apt-get').answer === 'no') return undefined;
  const installed = operation.packages
    .filter(({ argument }) => argument.value.exact)
    .map((each) => isInstalled(each, image));
  if (installed.every((answer) => answer === true)) return undefined;

  const { syntax } = command.setting;
  const isChained = syntax !== undefined && linkOf(syntax.script, command) !== undefined;
  const removal = lists.reason === 'removed' ? lists.cause : undefined;
  const cause = removal ? `${lineOf(removal, launch.at.file)} deletes them` : `${nameOfBase(image)} comes without any`;
  return {
    at: operation.verbArgument,
    subject: `${operation.manager} install`,
    message: `apt has no package lists here: ${cause}. Run ${code(`${operation.manager} update`)} first, in this \`RUN\`.`,
    related: relatedTo(lists.cause, removal ? 'the lists are deleted here' : 'this image has no lists'),
    fix: isChained ? insertBefore(syntax.script.spanOf(syntax.node), `${operation.manager} update && `) : undefined,
    isUncertain: !installed.includes(false),
  };
};

/** Source packages have lists of their own, which the official images do not fetch. */
const withoutSourceLists: FindInCall = ({ command, image }) => {
  const [verb, target] = isApt(command) ? command.operands : [];
  if (!verb || !/^(?:build-dep|source)$/.test(verb.text) || !/^\w/.test(target?.text ?? '')) return undefined;
  const { profile, reference, cause } = image.base;
  const hasOwnSettings = command.hasFlag('-o', '-c') || mayHaveChanged(image, '/etc/apt');
  if (!profile.isComplete || (profile.os !== 'debian' && profile.os !== 'ubuntu') || hasOwnSettings) return undefined;
  return {
    at: verb,
    subject: `${command.name} ${verb.text}`,
    message: `apt has no lists of source packages: ${nameOfBase(image)} has no \`deb-src\` among its sources. Add it, then run ${code(`${command.name} update`)}.`,
    related: relatedTo(cause, 'this image fetches no source packages'),
    // Ubuntu's images had them until 2019, and such a tag may be that old.
    isUncertain:
      profile.os === 'ubuntu' &&
      (reference?.digest !== undefined || !/^(?:1[468]\.04|[2-9]\d\.\d\d|[a-z]*)$/.test(reference?.tag ?? '')),
  };
};

export const aptWithoutLists = defineRule({
  id: 'dockerlint/apt-without-lists',
  name: 'apt-without-lists',
  category: 'reliability',
  severity: 'error',
  summary: 'Fetch apt’s package lists before an install.',
  why: 'Base images come without the lists, and clean-up steps delete them again. Without them apt fails with "Unable to locate package".',
  examples: { bad: 'RUN apt-get install -y jq', good: 'RUN apt-get update && apt-get install -y jq' },
  fixable: 'unsafe',
  fixTitle: 'Fetch the package lists first',

  ...checksOf(inEachCall(installWithoutLists), inEachCall(withoutSourceLists)),
});
