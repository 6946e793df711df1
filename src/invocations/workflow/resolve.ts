import { basename, dirname } from '../../source/posix-path';
import type { Workspace } from '../../workspace/workspace';
import { Outlines } from '../commands/outlines';
import { resolveFiles } from '../commands/resolve-files';
import { newQuota } from '../commands/site';
import { entriesOf, type YamlFile, YamlFiles } from '../commands/yaml-files';
import type { Resolution } from '../resolution';
import { childOf, itemsOf } from '../yaml/nodes';
import { declaredInputsOf, readJobs } from './jobs';
import { Runner } from './runner';
import { inputsOf, Scope } from './scope';
import { readAction, type Reading } from './steps';

function isWorkflow(path: string): boolean {
  return dirname(path).toLowerCase() === '.github/workflows';
}

/** Whether it runs only when another workflow uses it. */
function isOnlyCalled({ file, roots: [root] }: YamlFile): boolean {
  const on = childOf(root, 'on');
  const events = [
    ...entriesOf(on).map(([event]) => event),
    ...itemsOf(on).flatMap((item) => (item.kind === 'scalar' ? [item.text] : [])),
  ];
  return !isWorkflow(file.path) || (events.length > 0 && events.every((event) => event === 'workflow_call'));
}

/** Nothing here uses it, so it may be meant for other repositories, whose files are not here. */
function readUnused(yaml: YamlFile, reading: Reading): void {
  const { file } = yaml;
  const scope = new Scope(newQuota());
  if (isWorkflow(file.path)) {
    const inputs = inputsOf(declaredInputsOf(yaml), undefined, scope);
    readJobs(yaml, { scope: scope.with({ inputs }), callers: [], prefix: '', isConditional: true }, reading);
    return;
  }
  // An action outside `.github` is a published one, and sees its own files only through its path.
  if (!file.path.startsWith('.github/') && !/action_path/i.test(file.text)) return;
  const name = dirname(file.path) === '.' ? 'action' : basename(dirname(file.path));
  const runner = new Runner();
  runner.followsChanges = true;
  const job = {
    reading,
    file,
    callers: [],
    name,
    scope,
    runner,
    defaults: [],
    isOnWindows: false,
    isConditional: true,
  };
  readAction(yaml, undefined, job);
}

/** The builds of GitHub workflows and composite actions. */
export function resolveWorkflows(workspace: Workspace, paths: readonly string[]): Resolution {
  const outlines = new Outlines();
  const files = new YamlFiles(workspace, outlines);
  const used = new Set<string>();
  const opened = paths.flatMap((path) => files.open(path) ?? []);
  // What others use is read through them, so it is known only at the end which files are left.
  const inOrder = [...opened.filter((yaml) => !isOnlyCalled(yaml)), ...opened.filter(isOnlyCalled)];
  return resolveFiles('workflow', inOrder, outlines, (yaml, collector) => {
    const reading = { files, collector, used };
    const start = { scope: new Scope(newQuota()), callers: [], prefix: '', isConditional: false };
    if (!isOnlyCalled(yaml)) readJobs(yaml, start, reading);
    else if (!used.has(yaml.file.path)) readUnused(yaml, reading);
  });
}
