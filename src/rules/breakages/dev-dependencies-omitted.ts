import { below } from '../../image/files/path-patterns';
import { lastChange } from '../../image/image';
import type { ImageModel } from '../../image/image-model';
import type { Call } from '../../image/launch';
import { callsBefore, callsBehind } from '../../image/projects/earlier-calls';
import {
  changesNodeModules,
  NODE_MANAGER,
  omissionBy,
  packageOfTool,
  scriptNamedBy,
  toolsOfScript,
} from '../../image/projects/node-scripts';
import { jsonOf, type PackageJson, packageJsonOf, valueAt } from '../../image/projects/package-json';
import { mayHaveFile, projectFile } from '../../image/projects/project-files';
import { stageCopiesOf } from '../../image/projects/stage-copies';
import { code } from '../../messages/wording';
import type { Workspace } from '../../workspace/workspace';
import { defineRule, type Report } from '../rule';
import { checksOf, inEachCall } from './breakage';

/** The installs that made the `node_modules` which the call finds: in its own image, or in a stage that it was copied from. */
function installsFor(model: ImageModel, call: Call): Call[] {
  const { step } = call.launch;
  const folder = `${call.image.workdir}/node_modules`;
  const copies = step?.stage ? stageCopiesOf(model, step.stage) : [];
  const copied = copies
    .filter(
      (copy) =>
        below(copy.destination, folder) !== undefined && copy.step.instruction.span.start < call.launch.at.span.start,
    )
    .flatMap(({ from }) => callsBehind(model, from));
  return [...copied, ...callsBefore(model, call)].filter(changesNodeModules);
}

/** Whether a production dependency brings the package along. Undefined if no lock file of npm's tells. */
function comesAlong(workspace: Workspace, { image }: Call, manifest: PackageJson, name: string): boolean | undefined {
  if (manifest.dependencies.size === 0) return false;
  const lockfile = projectFile(workspace, image, 'package-lock.json');
  const lock = lockfile && jsonOf(lockfile);
  const entry = valueAt(lock, 'packages', `node_modules/${name}`) ?? valueAt(lock, 'dependencies', name);
  return entry === undefined ? undefined : valueAt(entry, 'dev') !== true;
}

/** These run the script of another package than the one in the working directory. */
const OTHER_PACKAGE = '--prefix --cwd --dir -C -w --workspace --workspaces --filter -F -r --recursive'.split(' ');

const isGlobal = ({ command }: Call): boolean =>
  command.hasFlag('-g', '--global') || command.subcommand?.text === 'global';

/** Later Yarns ignore NODE_ENV, and npm's own config may bring the tools back. */
function mayBeOverruled(workspace: Workspace, { image }: Call): boolean {
  return (
    mayHaveFile(image, '.yarnrc.yml') || /include|production/.test(projectFile(workspace, image, '.npmrc')?.text ?? '')
  );
}

function findOmittedTool(call: Call, model: ImageModel): Report | undefined {
  const { command, image } = call;
  if (!NODE_MANAGER.test(command.name) || call.launch.keyword !== 'RUN' || command.hasFlag(...OTHER_PACKAGE))
    return undefined;
  const { workspace } = model.source;
  const script = scriptNamedBy([command.name, ...command.operands.map(({ text }) => text)]);
  if (script === undefined) return undefined;
  const manifest = packageJsonOf(projectFile(workspace, image, 'package.json'));
  if (!manifest?.scripts.has(script) || manifest.hasWorkspaces) return undefined;

  const installs = installsFor(model, call);
  const install = installs.findLast((each) => !isGlobal(each));
  const omission = install && omissionBy(install);
  if (!install || omission === undefined || mayBeOverruled(workspace, install)) return undefined;
  if (lastChange(image, ({ kind }) => kind === 'anything')) return undefined;

  const named = installs.flatMap((each) => each.command.operands.map(({ text }) => text));
  const isOmitted = (name: string): boolean =>
    manifest.devDependencies.has(name) &&
    !manifest.dependencies.has(name) &&
    !named.some((operand) => operand.startsWith(name)) &&
    comesAlong(workspace, install, manifest, name) !== true;
  const tool = toolsOfScript(manifest, script).find((each) => isOmitted(packageOfTool(each)));
  if (tool === undefined) return undefined;
  return {
    at: command,
    subject: tool,
    message: `The ${code(script)} script runs ${code(tool)}, a development dependency that ${code(omission)} leaves out. Install all dependencies for this step, and prune them after it.`,
    related: [{ at: install.command, label: 'this leaves out `devDependencies`' }],
    isUncertain: comesAlong(workspace, install, manifest, packageOfTool(tool)) === undefined,
  };
}

export const devDependenciesOmitted = defineRule({
  id: 'dockerlint/dev-dependencies-omitted',
  name: 'dev-dependencies-omitted',
  category: 'reliability',
  severity: 'error',
  summary: 'Install the development dependencies before a script that needs them.',
  why: '`--omit=dev`, `--production` and `NODE_ENV=production` leave out compilers and bundlers, so the build script ends with “tsc: not found”. It is only a warning if another package might install the tool, and there is no `package-lock.json` to check that in.',
  examples: {
    bad: 'FROM node:24\nWORKDIR /app\nCOPY package.json ./\nRUN npm install --omit=dev && npm run build',
    good: 'FROM node:24\nWORKDIR /app\nCOPY package.json ./\nRUN npm install && npm run build && npm prune --omit=dev',
    files: { 'package.json': '{ "scripts": { "build": "tsc" }, "devDependencies": { "typescript": "^5" } }\n' },
  },

  check: checksOf(inEachCall(findOmittedTool)).check,
});
