import { familiarName, parseImageReference } from '../../dockerfile/image-reference';
import { frontendDirective } from '../../dockerfile/parser-directives';
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import type { BuildModel } from '../../model/model';
import { memoize } from '../../source/memoize';
import { couldEqual, UNKNOWN, type Value, valueOf } from '../../source/value';
import { type DeclaredBuild, defineRule } from '../rule';
import {
  describeDockerfiles,
  invocationsOf,
  receiverCheck,
  type SharedDeclaration,
  sharedDeclarations,
  wholeModel,
} from './declared-builds';

/** These take the place of the main context and of the Dockerfile's folder. */
const RESERVED_NAMES = ['context', 'dockerfile'];

/** Every name that BuildKit looks for among the named contexts: of images, of stages and of the frontend. */
const namesLookedUp = memoize(({ stages, dockerfile }: BuildModel): Value[] => {
  const frontend = frontendDirective(dockerfile.file, 'syntax')?.value.text;
  const inStages = stages.flatMap(({ name, from, imports }) => [
    ...(name === undefined ? [] : [valueOf(name)]),
    ...(from ? [from.expand(from.instruction.image)] : []),
    ...imports.map(({ name: { text } }) => (text.includes('$') ? UNKNOWN : valueOf(text))),
  ]);
  return frontend === undefined ? inStages : [valueOf(frontend), ...inStages];
});

function normalized(name: Value): Value {
  return valueOf(familiarName(parseImageReference(name)).toLowerCase());
}

/** `name::linux/arm64` stands for `name` on one platform. */
function mayUse(build: DeclaredBuild, key: string): boolean {
  const model = wholeModel(build);
  const [name = ''] = key.split('::', 1);
  const { shape } = normalized(valueOf(name));
  return !model || namesLookedUp(model).some((used) => couldEqual(used, name) || couldEqual(normalized(used), shape));
}

function adviceFor({ name, builds: [{ invocation, model }] }: SharedDeclaration): string {
  const found = model();
  const spare = (found ? namesLookedUp(found) : []).flatMap(({ exact, isPrivate }) =>
    exact === undefined || isPrivate || invocation.contexts.has(exact) ? [] : exact,
  );
  return didYouMean(name, spare) || ' Remove it, or correct its name.';
}

export const unusedNamedContext = defineRule({
  id: 'dockerlint/unused-named-context',
  name: 'unused-named-context',
  category: 'maintainability',
  severity: 'info',
  summary: 'Give only named contexts that a `FROM`, `--from` or mount uses.',
  why: 'If the Dockerfile spells the name differently, BuildKit ignores the context, and pulls an image of that name from a registry instead.',
  examples: {
    of: 'compose.yaml',
    bad: 'services:\n  api:\n    build:\n      additional_contexts:\n        asset: ./assets',
    good: 'services:\n  api:\n    build:\n      additional_contexts:\n        assets: ./assets',
    files: { Dockerfile: 'FROM debian:12\nCOPY --from=assets logo.svg /srv/\n', 'assets/logo.svg': '' },
  },

  checkBuilds(context) {
    const knowsReceivers = receiverCheck(context);
    for (const declaration of sharedDeclarations(context.builds, ({ contexts }) => contexts)) {
      const { name, at, builds } = declaration;
      if (RESERVED_NAMES.includes(name) || builds.some((build) => mayUse(build, name)) || !knowsReceivers(declaration))
        continue;
      const message = `Nothing in ${describeDockerfiles(builds)} uses the context ${code(name)}.${adviceFor(declaration)}`;
      context.report({ at, subject: name, message, invocations: invocationsOf(builds) });
    }
  },
});
