import { data } from '@actions/expressions';
import { LIMITS } from '../../source/limits';
import { resolveFrom } from '../../workspace/paths';
import { BUILD_ACTION, BUILD_COMMAND } from '../commands/mentions';
import { entriesOf, scalarIn, type YamlFile } from '../commands/yaml-files';
import { childOf, itemsOf, type YamlNode } from '../yaml/nodes';
import { isUnknown } from './expressions';
import { expandMatrix } from './matrix';
import { Runner } from './runner';
import { type Bindings, inputsOf, Scope } from './scope';
import { conditionOf, type Reading, readSteps } from './steps';
import { expandData } from './templates';

/** How a workflow comes to run. */
export interface Start {
  readonly scope: Scope;
  readonly callers: readonly string[];
  /** The job that calls it, with a slash after it. */
  readonly prefix: string;
  readonly isConditional: boolean;
}

const MAX_NAME_VALUES = 3;

/** As GitHub shows it: `build (api, 22)`. A mapping is named by its first value. */
function nameOf(id: string, { known }: Bindings): string {
  const values = [...known.values()].flatMap(({ value: whole }) => {
    const value = whole.kind === data.Kind.Dictionary ? (whole.values()[0] ?? whole) : whole;
    const text = value.primitive && !isUnknown(value) ? value.coerceString() : '';
    return /^[\w.:/+@ -]{1,40}$/.test(text) ? text : [];
  });
  return values.length === 0 ? id : `${id} (${values.slice(0, MAX_NAME_VALUES).join(', ')})`;
}

export function declaredInputsOf({ roots: [root] }: YamlFile): [string, YamlNode][] {
  return entriesOf(childOf(childOf(childOf(root, 'on'), 'workflow_call'), 'inputs'));
}

function mentionsBuild(job: YamlNode): boolean {
  return itemsOf(childOf(job, 'steps')).some((step) => {
    const script = scalarIn(step, 'run')?.text;
    return script ? BUILD_COMMAND.test(script) : BUILD_ACTION.test(`uses: ${scalarIn(step, 'uses')?.text ?? ''}`);
  });
}

/** A called workflow gets its inputs, and none of the caller's `env`. */
function readCall(job: YamlNode, path: string, start: Start, reading: Reading): void {
  const called = reading.files.open(resolveFrom('.', path));
  if (!called || start.callers.includes(called.file.path) || start.callers.length >= LIMITS.includeDepth) return;
  reading.used.add(called.file.path);
  const inputs = inputsOf(declaredInputsOf(called), job, start.scope);
  readJobs(called, { ...start, scope: new Scope(start.scope.quota).with({ inputs }) }, reading);
}

export function readJobs({ file, roots: [root] }: YamlFile, start: Start, reading: Reading): void {
  if (root === undefined) return;
  const outer = start.scope.withEnvOf(root);
  for (const [id, job] of entriesOf(childOf(root, 'jobs'))) {
    const uses = scalarIn(job, 'uses')?.text;
    const condition = uses?.startsWith('./') || mentionsBuild(job) ? conditionOf(job, outer) : 'never';
    if (condition === 'never') continue;
    const isConditional = start.isConditional || condition === 'by-files';
    const defaults = [job, root].map((owner) => childOf(childOf(owner, 'defaults'), 'run'));
    for (const matrix of expandMatrix(childOf(childOf(job, 'strategy'), 'matrix'), outer)) {
      const scope = outer.with({ matrix }).withEnvOf(job);
      const name = start.prefix + nameOf(id, matrix);
      const { callers } = start;
      if (uses !== undefined) {
        readCall(job, uses, { scope, callers: [...callers, file.path], prefix: `${name} / `, isConditional }, reading);
        continue;
      }
      const machines = itemsOf(childOf(job, 'runs-on')).map((label) => expandData(label, scope).coerceString());
      const isOnWindows = machines.some((label) => /^windows/i.test(label));
      const runner = new Runner();
      readSteps(childOf(job, 'steps'), {
        reading,
        file,
        callers,
        name,
        scope,
        runner,
        defaults,
        isOnWindows,
        isConditional,
      });
    }
  }
}
