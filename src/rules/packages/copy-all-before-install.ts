import { flagOf, type Word } from '../../dockerfile/nodes';
import { code } from '../../messages/wording';
import { isStep, type Stage, type Step } from '../../model/model';
import { destinationOf } from '../../model/state';
import type { Command } from '../../shell/command';
import { namesPackage, packageOperationOf } from '../../shell/package-operation';
import * as posix from '../../source/posix-path';
import { defineRule, type RuleContext } from '../rule';

interface Install {
  /** As people call it: `npm ci`. */
  readonly name: string;
  /** The files of the build context that it reads, in words. Absent if it reads none. */
  readonly manifests?: string;
}

/** Commands that fetch a project's dependencies, by their first words. */
const FETCHES: ReadonlyMap<string, string> = new Map([
  ['bundle install', '`Gemfile` and its lock file'],
  ['cargo fetch', '`Cargo.toml` and its lock file'],
  ['composer install', '`composer.json` and its lock file'],
  ['dotnet restore', 'the project files'],
  ['go mod download', '`go.mod` and `go.sum`'],
  ['mix deps.get', '`mix.exs` and its lock file'],
  ['mvn dependency:go-offline', '`pom.xml`'],
  ['pipenv install', '`Pipfile` and its lock file'],
  ['poetry install', '`pyproject.toml` and its lock file'],
  ['uv sync', '`pyproject.toml` and its lock file'],
]);

function fetchOf({ name: program, operands }: Command): Install | undefined {
  const words = [program, ...operands.slice(0, 2).map(({ text }) => text)];
  const name = [words.join(' '), words.slice(0, 2).join(' ')].find((each) => FETCHES.has(each));
  const manifests = FETCHES.get(name ?? '');
  return name && manifests ? { name, manifests } : undefined;
}

function installOf(command: Command): Install | undefined {
  const operation = packageOperationOf(command);
  if (operation?.action !== 'install' || operation.manager === 'go') return fetchOf(command);
  const { manager, verb } = operation;
  const name = `${manager} ${verb}`;
  if (namesPackage(operation)) return { name };
  if (command.hasFlag('-r', '--requirement')) return { name, manifests: 'the requirements file' };
  const isOfProject = ['npm', 'pnpm', 'yarn'].includes(manager) && command.operands.length <= 1;
  return isOfProject && !command.hasFlag('-g', '--global')
    ? { name, manifests: '`package.json` and its lock file' }
    : undefined;
}

const WHOLE_CONTEXT = /^(?:\.\/?|\/|(?:\.\/)?\*)$/;
const MANIFEST =
  /package.*json|requirements|[Gg]emfile|Pipfile|lock\b|go\.(?:mod|\*)|\.(?:toml|\w*proj|sln|exs)\b|pom\.xml|composer\./;

function contextSourcesOf(step: Step): readonly Word[] {
  return isStep(step, 'COPY', 'ADD') && !flagOf(step.instruction, 'from') ? step.instruction.sources : [];
}

/** A source that is named like a folder, and where its content goes: `web` and `/srv` for `COPY web /srv`. */
function copiedFolderOf(step: Step): [destination: string, source: Word] | undefined {
  const [source, ...others] = contextSourcesOf(step);
  const path = source && step.expand(source).exact;
  if (!isStep(step, 'COPY', 'ADD') || !source || !path || others.length > 0 || MANIFEST.test(path)) return undefined;
  return /(?:^|\/)[\w-]+(?:\/[.*]?)?$/.test(path) ? [posix.resolve(destinationOf(step).shape), source] : undefined;
}

/**
 * The first install that comes after the sources, with the word that copies them. The sources are the whole context,
 * or a folder that fills the working directory and is the only one that can have brought the manifest.
 */
function lateInstallIn({ steps }: Stage, runOf: RuleContext['runOf']): [Word, Install] | undefined {
  // A program that has installed the dependencies before the copy only adds the project itself after it.
  const ranEarly = new Set<string>();
  const folders = new Map<string, Word>();
  let wholeContext: Word | undefined;
  let hasManifest = false;
  for (const step of steps.filter(({ isTrigger }) => !isTrigger)) {
    wholeContext ??= contextSourcesOf(step).find((word) => WHOLE_CONTEXT.test(step.expand(word).shape));
    hasManifest ||= isStep(step, 'COPY', 'ADD') && step.instruction.sources.some(({ text }) => MANIFEST.test(text));
    const folder = copiedFolderOf(step);
    if (folder && !folders.has(folder[0])) folders.set(...folder);
    if (!isStep(step, 'RUN')) continue;
    let workdir = posix.resolve(step.state.workdir?.shape ?? '');
    for (const command of runOf(step).commands) {
      if (command.name === 'cd') workdir = posix.resolve(workdir, command.subcommand?.text ?? '');
      const install = installOf(command);
      if (install === undefined || ranEarly.has(command.name)) continue;
      const source = wholeContext ?? (install.manifests && !hasManifest ? folders.get(workdir) : undefined);
      if (source) return [source, install];
      if (install.manifests) ranEarly.add(command.name);
    }
  }
  return undefined;
}

export const copyAllBeforeInstall = defineRule({
  id: 'dockerlint/copy-all-before-install',
  name: 'copy-all-before-install',
  category: 'efficiency',
  severity: 'info',
  summary: 'Install dependencies before you copy the sources.',
  why: 'A change to any copied file rebuilds every later layer, so each edit to the source installs all dependencies again.',
  examples: {
    bad: 'WORKDIR /app\nCOPY . .\nRUN npm ci',
    good: 'WORKDIR /app\nCOPY package.json package-lock.json ./\nRUN npm ci\nCOPY . .',
  },

  check({ stages, runOf, report }) {
    for (const stage of stages) {
      const [source, install] = lateInstallIn(stage, runOf) ?? [];
      if (source === undefined || install === undefined) continue;
      const advice = install.manifests
        ? `Copy only ${install.manifests} before ${code(install.name)}, and the rest after it`
        : `Move this copy below ${code(install.name)}`;
      report({
        at: source,
        subject: install.name,
        message: `${advice}: as it is, a change to any copied file repeats the install.`,
      });
    }
  },
});
