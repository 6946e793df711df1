import { below } from '../../image/files/path-patterns';
import { lastChange } from '../../image/image';
import type { ImageModel } from '../../image/image-model';
import type { Call } from '../../image/launch';
import { callsBefore, callsBehind } from '../../image/projects/earlier-calls';
import {
  changesNodeModules,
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
import { defineRule } from '../rule';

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

export const devDependenciesOmitted = defineRule({
  id: 'dockerlint/dev-dependencies-omitted',
  name: 'dev-dependencies-omitted',
  category: 'reliability',
  severity: 'error',
  summary: 'Install the development dependencies before a script that needs them.',
  why: '`--omit=dev`, `--production` and `NODE_ENV=production` leave out compilers and bundlers, so the build script ends with “tsc: not found”. It is a warning where another package might bring the tool along and no `package-lock.json` tells.',
  examples: {
    bad: 'FROM node:24\nWORKDIR /app\nCOPY package.json ./\nRUN npm install --omit=dev && npm run build',
    good: 'FROM node:24\nWORKDIR /app\nCOPY package.json ./\nRUN npm install && npm run build && npm prune --omit=dev',
    files: { 'package.json': '{ "scripts": { "build": "tsc" }, "devDependencies": { "typescript": "^5" } }\n' },
  },

  check({ image: model, workspace, report }) {
    for (const call of model.calls) {
      const { command, image } = call;
      const script = scriptNamedBy([command.name, ...command.operands.slice(0, 2).map(({ text }) => text)]);
      if (script === undefined || call.outcome === 'expected' || command.flags.some(({ name }) => name !== '--silent'))
        continue;
      const manifest = packageJsonOf(projectFile(workspace, image, 'package.json'));
      if (!manifest?.scripts.has(script) || manifest.hasWorkspaces) continue;
      const installs = installsFor(model, call);
      const install = installs.findLast(
        (each) => !each.command.hasFlag('-g', '--global') && each.command.subcommand?.text !== 'global',
      );
      const omission = install && omissionBy(install);
      if (!install || omission === undefined || lastChange(image, ({ kind }) => kind === 'anything')) continue;
      // Later Yarns ignore NODE_ENV, and npm's own config may bring the tools back.
      if (
        mayHaveFile(install.image, '.yarnrc.yml') ||
        /include|production/.test(projectFile(workspace, install.image, '.npmrc')?.text ?? '')
      )
        continue;
      const isNamed = (name: string): boolean =>
        installs.some((each) => each.command.operands.some(({ text }) => text.startsWith(name)));
      const tool = toolsOfScript(manifest, script).find((each) => {
        const name = packageOfTool(each);
        const isOmitted = manifest.devDependencies.has(name) && !manifest.dependencies.has(name);
        return isOmitted && !isNamed(name) && comesAlong(workspace, install, manifest, name) !== true;
      });
      if (tool === undefined) continue;
      report({
        at: command,
        subject: tool,
        message: `The ${code(script)} script runs ${code(tool)}, a development dependency that ${code(omission)} leaves out. Install all dependencies for this step, and prune them after it.`,
        related: [{ at: install.command, label: 'this leaves out `devDependencies`' }],
        isUncertain: !call.isFatal || comesAlong(workspace, install, manifest, packageOfTool(tool)) === undefined,
      });
    }
  },
});
