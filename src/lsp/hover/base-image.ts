import type { ProfileLookup } from '../../image/base';
import { endedParts, TABLES_DATE } from '../../image/profiles/end-of-life';
import { type ImageProfile, packageManagersOf } from '../../image/profiles/profile';
import { titleOf } from '../../image/profiles/releases';
import { maskSecrets } from '../../rules/secrets/masking';
import { groupBy } from '../../source/group-by';
import { shown } from '../../source/value';
import { isAt } from '../open-document';
import type { ModelledBuild } from '../project/builds';
import { buildNames, codeSpan, firstFew } from './markup';

/** By then, every part with a known end has reached it. */
const END_OF_TIME = '9999-12-31';

function factsOf(profile: ImageProfile): string[] {
  const { releases, libc, shell, user, workdir } = profile;
  const [packageManager] = packageManagersOf(profile);
  const system = [
    titleOf(releases),
    libc === 'none' ? 'no C library' : libc,
    shell === 'none' ? 'no shell' : shell && `\`sh\` is ${shell}`,
    packageManager && codeSpan(packageManager),
  ];
  const start = [user && `Runs as ${codeSpan(user)}`, user && workdir && `in ${codeSpan(workdir)}`];
  const ends = endedParts(profile, END_OF_TIME).map(({ title, date }) =>
    date < TABLES_DATE ? `**${title} reached its end of life on ${date}**` : `${title} is supported until ${date}`,
  );
  return [system.filter(Boolean).join(', '), start.filter(Boolean).join(' '), ...ends].filter(Boolean);
}

/** What the image in a FROM is under each build. Undefined elsewhere, and for an image that nothing is known of. */
export function describeBaseImage(
  builds: readonly ModelledBuild[],
  offset: number,
  profileOf: ProfileLookup,
): string | undefined {
  const bases = builds.flatMap(({ invocation, model }) => {
    const { from, base } = model.stages.find((stage) => isAt(offset, stage.from?.instruction.image.span)) ?? {};
    if (!from || base?.kind !== 'image') return [];
    const { image } = from.instruction;
    const value = from.expand(image);
    // The facts would give away a tag that comes from an env file.
    return value.isPrivate ? [] : [{ invocation, reference: base.image, name: shown(value, image.text) }];
  });
  const byName = groupBy(bases, ({ name }) => name);
  const sections = [...byName].flatMap(([name, group]) => {
    const facts = factsOf(profileOf(group[0].reference));
    const under = byName.size > 1 ? ` under ${buildNames(group.map(({ invocation }) => invocation))}` : '';
    const heading = `**Image** ${codeSpan(maskSecrets(name))}${under}`;
    return facts.length === 0 ? [] : [[heading, '', ...facts.map((fact) => `- ${fact}`)].join('\n')];
  });
  return sections.length === 0 ? undefined : firstFew(sections).join('\n\n');
}
