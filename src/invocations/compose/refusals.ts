// What makes Compose reject a project that parses. See `checkConsistency` in compose-go's loader/validate.go.
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import type { BuildFileProblem } from '../resolution';
import type { Layering } from './layering';
import type { Fault } from './read-text';
import type { Service } from './service';
import { pairsIn, settingIn, type Text, textIn } from './settings';

const LINK_PREFIX = 'service:';

function brokenLink({ value, at }: Text, { project: { services } }: Layering): Fault[] {
  if (value.isPrivate || !value.exact?.startsWith(LINK_PREFIX)) return [];
  const name = value.exact.slice(LINK_PREFIX.length);
  const linked = services.get(name);
  if (!linked) return [{ at, message: `there is no service ${code(name)}.${didYouMean(name, services.keys())}` }];
  const isBuilt = linked.isBaseMissing || settingIn(linked.settings, 'build') !== undefined;
  return isBuilt ? [] : [{ at, message: `${code(name)} has no \`build\`. Use \`docker-image://\` for an image.` }];
}

export function refusalsOf({ name, settings }: Service, layering: Layering): BuildFileProblem[] {
  const build = settingIn(settings, 'build');
  const inline = textIn(build, 'dockerfile') && textIn(build, 'dockerfile_inline');
  const message = 'it has both `dockerfile` and `dockerfile_inline`. Remove one, or clear it with `!reset null`.';
  // A file that is not at hand may hold the service that a link names.
  const hasAllServices =
    layering.role !== 'fragment' && !layering.possibleBase && layering.project.problems.length === 0;
  const links = hasAllServices ? pairsIn(build, 'additional_contexts') : [];
  return [
    ...(inline ? [{ at: inline.nameAt ?? inline.at, message }] : []),
    ...links.flatMap(([, link]) => brokenLink(link, layering)),
  ].map(({ at, message: why }) => ({
    kind: 'refused',
    at,
    subject: 'service',
    message: `Compose refuses ${code(name)}: ${why}`,
  }));
}
