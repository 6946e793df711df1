import { flagOf } from '../../dockerfile/nodes';
import { code, listed } from '../../messages/wording';
import * as posix from '../../source/posix-path';
import { UNKNOWN_MARK } from '../../source/value';
import type { DockerfileContext } from '../context';
import { defineRule } from '../rule';

function adviceFor(paths: readonly string[]): string {
  return `\`..\` cannot leave the build context, so Docker reads ${listed(paths.map(code))} inside it. Write the path from the context’s root, and widen the context if need be.`;
}

/** Whether the path, read from the Dockerfile's folder, leads to the same file that Docker takes. */
function worksByChance({ invocation: { context }, dockerfile, workspace }: DockerfileContext, path: string): boolean {
  if (context.kind !== 'dir') return false;
  const meant = posix.join(posix.dirname(dockerfile.file.path), path);
  return (
    meant === posix.join(context.value, posix.resolve('/', path).slice(1)) && workspace.kindOf(meant) !== 'missing'
  );
}

export const copyOutsideContext = defineRule({
  id: 'dockerlint/copy-outside-context',
  name: 'copy-outside-context',
  category: 'reliability',
  severity: 'warning',
  summary: 'Copy only from inside the build context.',
  why: 'Sources start at the root of the context, not at the Dockerfile, and `..` cannot leave it. BuildKit drops the `..`, so the build fails or takes another file.',
  examples: { bad: 'COPY ../shared/settings.json /etc/app/', good: 'COPY shared/settings.json /etc/app/' },

  fold: adviceFor,

  check(build) {
    const { steps, report } = build;
    for (const { instruction, expand } of steps('COPY', 'ADD')) {
      if (flagOf(instruction, 'from')) continue;
      for (const source of instruction.sources) {
        const { shape, isPrivate } = expand(source);
        const path = posix.normalize(shape.replaceAll('\\', '/'));
        if (!/^\.\.(\/|$)/.test(path)) continue;
        const isShown = !isPrivate && !shape.includes(UNKNOWN_MARK);
        const inside = posix.resolve('/', isShown ? path : source.text).slice(1) || '.';
        report({
          at: source,
          subject: inside,
          group: instruction,
          message: adviceFor([inside]),
          isMinor: isShown && worksByChance(build, path),
        });
      }
    }
  },
});
