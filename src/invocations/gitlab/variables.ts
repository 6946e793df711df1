import { LIMITS, type Quota } from '../../source/limits';
import { UNKNOWN_MARK, type Value, valueOf } from '../../source/value';
import { MACHINE_ROOT } from '../commands/checkout';
import { combinationsOf, countCombinations } from '../commands/combinations';
import { entriesOf, scalarIn } from '../commands/yaml-files';
import { childOf, itemsOf, type YamlNode } from '../yaml/nodes';
import { type Pipeline, textsOf } from './pipeline';

/** By name: a text, or a mapping with a `value`. Undefined is a value that is not known. */
export type Variables = ReadonlyMap<string, YamlNode | undefined>;

/** The values of `parallel:matrix` in each run of a job. A matrix that is too large is one run of unknown values. */
export function matrixOf(job: YamlNode, pipeline: Pipeline, quota: Quota): Variables[] {
  const entries = itemsOf(pipeline.follow(childOf(pipeline.follow(childOf(job, 'parallel')), 'matrix')));
  const matrices = entries.map((entry) => entriesOf(entry).map(([name, values]) => [name, itemsOf(values)] as const));
  const size = matrices.reduce((sum, axes) => sum + countCombinations(axes), 0);
  if (size === 0 || size > LIMITS.matrixJobs) return [new Map(matrices.flat().map(([name]) => [name, undefined]))];
  return matrices.flatMap((axes) => combinationsOf(axes, quota));
}

function inheritedBy(job: YamlNode, { root }: Pipeline): [string, YamlNode][] {
  const inherit = childOf(childOf(job, 'inherit'), 'variables');
  const all = entriesOf(childOf(root, 'variables'));
  if (inherit?.kind === 'list') return all.filter(([name]) => textsOf(inherit).includes(name));
  return textsOf(inherit).includes('false') ? [] : all;
}

/** What `rules` set holds in some pipelines only. */
function setByRules(owner: YamlNode | undefined, pipeline: Pipeline): [string, undefined][] {
  const rules = pipeline.linesOf(childOf(owner, 'rules'));
  return rules.flatMap((rule) => entriesOf(childOf(rule, 'variables'))).map(([name]) => [name, undefined]);
}

/** From the weakest to the strongest. */
export function variablesOf(job: YamlNode, matrix: Variables, pipeline: Pipeline): Variables {
  const all: (readonly [string, YamlNode | undefined])[] = [
    ...inheritedBy(job, pipeline),
    ...setByRules(childOf(pipeline.root, 'workflow'), pipeline),
    ...entriesOf(pipeline.follow(childOf(job, 'variables'))),
    ...matrix,
    ...setByRules(job, pipeline),
  ];
  return new Map(all.map(([name, node]) => [name, pipeline.follow(node)]));
}

/** `$[[ inputs.name ]]` is filled in when the file is included. */
export const INPUT = /\$\[\[[^\]$]*\]\]/g;

/** A variable may use others. What only GitLab knows, such as `$CI_COMMIT_SHA`, is unknown. */
export function environmentOf(variables: Variables, quota: Quota): Map<string, Value> {
  const values = new Map([['CI_PROJECT_DIR', valueOf(MACHINE_ROOT)]]);
  const open = new Set<string>();
  function expanded(name: string): string {
    const known = values.get(name);
    if (known) return known.shape;
    const node = variables.get(name);
    const text = (node?.kind === 'scalar' ? node : scalarIn(node, 'value'))?.text?.replace(INPUT, UNKNOWN_MARK);
    if (text === undefined || open.has(name) || open.size >= LIMITS.includeDepth) return UNKNOWN_MARK;
    quota.spendOnText(text.length);
    open.add(name);
    const fill = (token: string, bare?: string, braced?: string): string => {
      const value = token === '$$' ? '$' : expanded(bare ?? braced ?? '');
      quota.spend(1 + value.length / 64);
      return value;
    };
    const value =
      scalarIn(node, 'expand')?.text === 'false' ? text : text.replace(/\$\$|\$(\w+)|\$\{([^}]*)\}?/g, fill);
    open.delete(name);
    values.set(name, valueOf(value));
    return value;
  }
  quota.spend(variables.size);
  for (const name of variables.keys()) values.set(name, valueOf(expanded(name)));
  return values;
}
