// Tells where a missing package should be added, and adds it.
import type { Cause } from '../../image/fact';
import { changesOf, type Image } from '../../image/image';
import type { ImageModel } from '../../image/image-model';
import type { Launch } from '../../image/launch';
import { packageManagersOf } from '../../image/profiles/profile';
import { code } from '../../messages/wording';
import { type PackageOperation, packageOperationOf } from '../../shell/package-operation';
import { insertArgumentBefore } from '../commands/command-edits';
import type { Report } from '../rule';
import { lineOf } from './breakage';

/** The latest install that is sure to run, and whose packages are meant to stay. */
function lastInstall(image: Image): { cause: Cause; operation: PackageOperation } | undefined {
  const managers = packageManagersOf(image.base.profile);
  for (const change of changesOf(image)) {
    const { cause } = change;
    const isLasting = change.kind === 'install' && change.isCertain && change.bundle === undefined;
    const operation = isLasting && cause.command ? packageOperationOf(cause.command) : undefined;
    const isOwn = operation && managers.includes(operation.manager === 'apt' ? 'apt-get' : operation.manager);
    if (isOwn && operation.packages.length > 0) return { cause, operation };
  }
  return undefined;
}

/** A sentence that says how to install the package before `launch`, and the fix that does. */
export function installAdvice(
  name: string,
  shown: string,
  image: Image,
  launch: Launch,
  { source }: ImageModel,
): { advice: string } & Pick<Report, 'fix' | 'fixTitle'> {
  const install = lastInstall(image);
  if (install === undefined) {
    const [manager] = packageManagersOf(image.base.profile);
    const command = `${manager ?? ''} ${manager === 'apk' ? 'add' : 'install'} ${name}`;
    return {
      advice: manager ? `Install it first, with ${code(command)}.` : 'Use a base image that has it, or copy it in.',
    };
  }
  const { cause, operation } = install;
  const { command, manager, verb, packages } = operation;
  const before = (packages.find((each) => each.name > name) ?? packages[0])?.argument;
  const { dockerfile } = source.model;
  return {
    advice: `Add ${shown === name ? 'it' : code(name)} to the ${code(`${manager} ${verb}`)} on ${lineOf(cause, launch.at.file)}.`,
    fix: before && cause.file === dockerfile.file ? insertArgumentBefore(command, before, name, dockerfile) : undefined,
    fixTitle: `Install ${code(name)}`,
  };
}
