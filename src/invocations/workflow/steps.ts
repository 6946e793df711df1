import { LIMITS } from '../../source/limits';
import type { MappedText } from '../../source/mapped-text';
import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import { UNKNOWN, valueOf } from '../../source/value';
import { absolutePath, inProject, MACHINE_ROOT } from '../commands/checkout';
import type { Collector } from '../commands/collector';
import { BUILD_COMMAND } from '../commands/mentions';
import type { Site } from '../commands/site';
import { entriesOf, scalarIn, type YamlFile, type YamlFiles } from '../commands/yaml-files';
import { childOf, itemsOf, type YamlNode, type YamlScalar } from '../yaml/nodes';
import { BUILD_ACTIONS } from './build-actions';
import { holds } from './expressions';
import { Inputs } from './inputs';
import type { Runner } from './runner';
import { asTexts, inputsOf, type Scope } from './scope';
import { expandText } from './templates';

/** What stays the same while one workflow is read. */
export interface Reading {
  readonly files: YamlFiles;
  readonly collector: Collector;
  /** The local actions and workflows that others use. */
  readonly used: Set<string>;
}

/** One run of a job, or of a composite action in it. */
export interface Job {
  readonly reading: Reading;
  readonly file: SourceFile;
  /** The files through which it is reached. */
  readonly callers: readonly string[];
  readonly name: string;
  readonly scope: Scope;
  readonly runner: Runner;
  /** The `defaults.run` of the job, then of the workflow. */
  readonly defaults: readonly (YamlNode | undefined)[];
  readonly isOnWindows: boolean;
  readonly isConditional: boolean;
}

/** Whether an `if:` rules a job or a step out, or may do so because of what is in the repository. */
export function conditionOf(owner: YamlNode, scope: Scope): 'never' | 'by-files' | 'any' {
  const condition = scalarIn(owner, 'if')?.text;
  const truth = condition === undefined || holds(condition, scope);
  if (truth !== undefined) return truth ? 'any' : 'never';
  return /hashFiles|\b(?:steps|needs|env)\./i.test(condition ?? '') ? 'by-files' : 'any';
}

function siteOf({ reading, file, callers, name, scope, runner, isConditional }: Job): Site {
  return {
    workspace: reading.files.workspace,
    file,
    name,
    otherFiles: callers,
    checkout: runner.checkout,
    folder: valueOf(MACHINE_ROOT),
    environment: scope.environment,
    definitionOf: scope.definitionOf,
    followsChanges: runner.followsChanges,
    isConditional,
    quota: scope.quota,
  };
}

/** A script without expressions is the same text in each run of a matrix. */
const mentionsBuild = memoize(({ text }: MappedText) => BUILD_COMMAND.test(text));

function readRun(step: YamlNode, script: YamlScalar, job: Job): void {
  const { scope, runner, file } = job;
  const setting = (key: string): string | undefined => {
    const scalar = [step, ...job.defaults].map((owner) => scalarIn(owner, key)).find((found) => found);
    return scalar && expandText(scalar, scope).text;
  };
  const text = expandText(script, scope);
  const shell = setting('shell') ?? (job.isOnWindows ? 'pwsh' : 'bash');
  // A line without these characters means the same to PowerShell.
  const isReadable =
    /^(?:\S*\/)?(?:ba|z)?sh\b/.test(shell) ||
    (/^(?:pwsh|powershell|cmd)/.test(shell) && !/[`\\$%^]|-Location/.test(text.text));
  // A step that builds nothing is read only to learn whether it is the first to create files.
  if (!isReadable) runner.followsChanges = true;
  else if (!runner.followsChanges || mentionsBuild(text)) {
    const site = siteOf(job);
    const folder = absolutePath(site.folder, valueOf(setting('working-directory') ?? '.'));
    runner.followsChanges = job.reading.collector.script([{ file, text }], { ...site, folder }).followsChanges;
  }
  runner.run(text.text);
}

/** The steps of a composite action, with its inputs in scope. */
export function readAction({ file, roots: [root] }: YamlFile, given: YamlNode | undefined, job: Job): void {
  const steps = childOf(childOf(root, 'runs'), 'steps');
  job.runner.followsChanges ||= steps === undefined;
  const inputs = asTexts(inputsOf(entriesOf(childOf(root, 'inputs')), given, job.scope));
  const folder = absolutePath(valueOf(job.runner.checkout.mount), valueOf(`${file.path}/..`));
  readSteps(steps, { ...job, file, scope: job.scope.with({ inputs }, folder.shape), defaults: [] });
}

function readLocalAction(step: YamlNode, path: string, job: Job): void {
  const { reading, runner, callers, file } = job;
  const folder = inProject(runner.checkout, absolutePath(valueOf(MACHINE_ROOT), valueOf(path)));
  const names = folder === undefined ? [] : ['action.yml', 'action.yaml'];
  const action = names
    .map((name) => reading.files.open(folder === '.' ? name : `${folder}/${name}`))
    .find((found) => found);
  if (!action || callers.includes(action.file.path) || callers.length >= LIMITS.includeDepth) {
    runner.followsChanges = true;
    return;
  }
  reading.used.add(action.file.path);
  readAction(action, step, { ...job, callers: [...callers, file.path] });
}

function readUses(step: YamlNode, { text = '', at }: YamlScalar, job: Job): void {
  if (text.startsWith('./')) {
    readLocalAction(step, text, job);
    return;
  }
  const action = text.replace(/@.*/s, '').toLowerCase();
  const inputs = new Inputs(step, job.file, job.scope);
  const read = BUILD_ACTIONS.get(action);
  if (!read) {
    job.runner.use(action, inputs);
    return;
  }
  read({ at, inputs, site: siteOf(job) }, job.reading.collector);
  job.runner.followsChanges ||= /type=(?:local|tar)|dest=/.test((inputs.one('outputs')?.value ?? UNKNOWN).shape);
}

export function readSteps(steps: YamlNode | undefined, job: Job): void {
  for (const step of itemsOf(steps)) {
    const scope = job.scope.withUnknownEnv(job.runner.changedVariables).withEnvOf(step);
    scope.quota.spend(1);
    const condition = conditionOf(step, scope);
    if (condition === 'never') continue;
    const here = { ...job, scope, isConditional: job.isConditional || condition === 'by-files' };
    const [script, uses] = [scalarIn(step, 'run'), scalarIn(step, 'uses')];
    if (script) readRun(step, script, here);
    else if (uses) readUses(step, uses, here);
  }
}
