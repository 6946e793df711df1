import { code } from '../../messages/wording';
import { declarationsOf, extendsItself } from '../../model/declarations';
import { remove } from '../edits';
import { defineRule } from '../rule';

/** The part of a platform such as `linux/arm64` that each of Docker's own args holds. */
const PARTS: Readonly<Record<string, (platform: string) => string | undefined>> = {
  TARGETPLATFORM: (platform) => platform,
  TARGETOS: (platform) => platform.split('/')[0],
  TARGETARCH: (platform) => platform.split('/')[1],
};

export const platformArgDefault = defineRule({
  id: 'dockerlint/platform-arg-default',
  name: 'platform-arg-default',
  category: 'reliability',
  severity: 'warning',
  summary: 'Give `ARG TARGETARCH` no default.',
  why: 'A default takes the place of the value that Docker sets from `--platform`, so every platform gets the files of one. It is only `info` unless a build for another platform is known.',
  examples: { bad: 'ARG TARGETARCH=amd64', good: 'ARG TARGETARCH' },
  fixable: 'unsafe',
  fixTitle: 'Remove the default',

  check({ model, invocation, report }) {
    const platforms = invocation.platforms.flatMap(({ exact, isPrivate }) => (exact && !isPrivate ? exact : []));
    for (const [name, partOf] of Object.entries(PARTS)) {
      for (const declaration of invocation.args.has(name) ? [] : (declarationsOf(model).get(name) ?? [])) {
        const { step, key, value, span } = declaration;
        const { exact, isPrivate } = (value && step.expand(value)) ?? {};
        if (step.instruction.kind !== 'ARG' || !exact || isPrivate || extendsItself(declaration)) continue;
        const other = platforms.find((platform) => partOf(platform) !== exact);
        if (other === undefined && (name === 'TARGETOS' || platforms.length > 0)) continue;
        const victim = other === undefined ? 'a build for any other platform' : `the build for ${code(other)}`;
        report({
          at: span,
          subject: name,
          message: `Remove this default: it overrides the value that Docker sets, so ${victim} gets ${code(exact)} too.`,
          fix: remove({ start: key.span.end, end: span.end }),
          isMinor: other === undefined,
        });
      }
    }
  },
});
