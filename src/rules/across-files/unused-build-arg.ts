import type { ImageReference } from '../../dockerfile/image-reference';
import { publishedIn } from '../../image/registry/job-answers';
import { didYouMean } from '../../messages/nearest';
import { code } from '../../messages/wording';
import { declarationsIn } from '../../model/declarations';
import { type BuildModel, isStep } from '../../model/model';
import { isPredefinedArg } from '../../model/predefined';
import { memoize } from '../../source/memoize';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { type DeclaredBuild, defineRule } from '../rule';
import {
  describeDockerfiles,
  invocationsOf,
  receiverCheck,
  type SharedDeclaration,
  sharedDeclarations,
  wholeModel,
} from './declared-builds';

const MAX_CANDIDATES = 100;

const WORKFLOWS = '.github/workflows';
/** With `=` after it, it is a `--set`, which passes the arg. */
const ARG_QUERY = /\bargs(?:\.|\.?\[\\?["'])(\w+)(?![\w=])/g;

const argsOf = memoize(({ steps }: BuildModel) => {
  const declarations = steps.filter((step) => isStep(step, 'ARG')).flatMap(declarationsIn);
  return {
    names: new Set(declarations.map(({ key }) => key.text)),
    triggered: declarations.filter(({ step }) => step.isTrigger).map(({ key }) => key.text),
  };
});

function mayTakeArgs(image: ImageReference, { bases }: DeclaredBuild): boolean {
  const published = publishedIn(bases?.registryAnswers, image);
  return published ? !published.hasAllVariables : /onbuild/i.test(image.name + (image.tag ?? ''));
}

/** Undefined if any arg may be taken, as by the ONBUILD triggers of a base image. */
const argsTakenBy = memoize((build: DeclaredBuild): ReadonlySet<string> | undefined => {
  const model = wholeModel(build);
  const hasTriggers = model?.stages.some(({ root }) => root.kind === 'image' && mayTakeArgs(root.image, build));
  return model && !hasTriggers ? argsOf(model).names : undefined;
});

/** The ARGs that an unused arg may have been meant for. */
const spareArgsOf = memoize((build: DeclaredBuild): string[] =>
  [...(argsTakenBy(build) ?? [])].filter((name) => !build.invocation.args.has(name)).slice(0, MAX_CANDIDATES),
);

/** A workflow may take the value from `docker buildx bake --print`, with a query such as `.target.api.args.VERSION`. */
function isReadByWorkflow(workspace: Workspace, name: string): boolean {
  return workspace.list(WORKFLOWS).some((entry) => {
    const loaded = loadSource(workspace, `${WORKFLOWS}/${entry.name}`);
    return loaded.kind === 'text' && [...loaded.file.text.matchAll(ARG_QUERY)].some(([, read]) => read === name);
  });
}

function adviceFor({ name, builds: [build] }: SharedDeclaration): string {
  return didYouMean(name, spareArgsOf(build)) || ` Remove it, or add ${code(`ARG ${name}`)}.`;
}

export const unusedBuildArg = defineRule({
  id: 'dockerlint/unused-build-arg',
  name: 'unused-build-arg',
  category: 'maintainability',
  severity: 'warning',
  summary: 'Pass only build args that an `ARG` takes.',
  why: 'BuildKit silently drops any other arg, so a misspelt version pin has no effect. An arg that several builds share counts as used if one of them takes it. Predefined args, such as `HTTP_PROXY` and `BUILDKIT_*`, need no `ARG`, nor does one that a workflow reads from `bake --print`.',
  examples: {
    of: 'compose.yaml',
    bad: 'services:\n  api:\n    build:\n      args:\n        NODE_VERISON: 22',
    good: 'services:\n  api:\n    build:\n      args:\n        NODE_VERSION: 22',
    files: { Dockerfile: 'ARG NODE_VERSION=20\nFROM node:${NODE_VERSION}\n' },
  },

  checkBuilds(context) {
    const knowsReceivers = receiverCheck(context);
    const unused = sharedDeclarations(context.builds, ({ args }) => args).filter(
      ({ name, builds }) => !isPredefinedArg(name) && builds.every((build) => argsTakenBy(build)?.has(name) === false),
    );
    // One build's image may be the base of another.
    const models = unused.length === 0 ? [] : context.builds.flatMap(({ model }) => model() ?? []);
    const triggered = new Set(models.flatMap((model) => argsOf(model).triggered));
    for (const declaration of unused) {
      const { name, at, builds } = declaration;
      if (triggered.has(name) || !knowsReceivers(declaration) || isReadByWorkflow(context.workspace, name)) continue;
      const message = `No \`ARG\` in ${describeDockerfiles(builds)} takes ${code(name)}.${adviceFor(declaration)}`;
      context.report({ at, subject: name, message, invocations: invocationsOf(builds) });
    }
  },
});
