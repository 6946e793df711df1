import { data } from '@actions/expressions';
import type { Quota } from '../../source/limits';
import type { Location } from '../../source/source-file';
import { type Value, valueOf } from '../../source/value';
import { MACHINE_ROOT } from '../commands/checkout';
import { scalarIn } from '../commands/yaml-files';
import { childOf, type YamlNode } from '../yaml/nodes';
import { type Data, type Evaluation, OpenDictionary, UNKNOWN_DATA } from './expressions';
import { expandData } from './templates';

export interface Binding {
  readonly value: Data;
  /** Where it is written. */
  readonly node: YamlNode | undefined;
}

/** One of the contexts that a workflow's own text fills. */
export interface Bindings {
  readonly known: ReadonlyMap<string, Binding>;
  /** Any other name is unknown. Otherwise it is null. */
  readonly isOpen: boolean;
}

export const NOTHING_KNOWN: Bindings = { known: new Map(), isOpen: true };

type Contexts = Readonly<Record<'env' | 'inputs' | 'matrix', Bindings>>;

function toDictionary({ known, isOpen }: Bindings): data.Dictionary {
  const dictionary = isOpen ? new OpenDictionary() : new data.Dictionary();
  for (const [key, { value }] of known) dictionary.add(key, value);
  return dictionary;
}

/** What the expressions and commands at one place in a workflow can see. */
export class Scope implements Evaluation {
  readonly contexts: data.Dictionary;

  constructor(
    readonly quota: Quota,
    private readonly own: Contexts = { env: NOTHING_KNOWN, inputs: NOTHING_KNOWN, matrix: NOTHING_KNOWN },
    /** The folder of the composite action on the machine. */
    private readonly actionPath?: string,
  ) {
    const github = new OpenDictionary({ key: 'workspace', value: new data.StringData(MACHINE_ROOT) });
    if (actionPath !== undefined) github.add('action_path', new data.StringData(actionPath));
    const pairs = Object.entries(own).map(([key, bindings]) => ({ key, value: toDictionary(bindings) }));
    this.contexts = new OpenDictionary({ key: 'github', value: github }, ...pairs);
    quota.spend(1 + (own.env.known.size + own.inputs.known.size + own.matrix.known.size) / 8);
  }

  with(contexts: Partial<Contexts>, actionPath = this.actionPath): Scope {
    return new Scope(this.quota, { ...this.own, ...contexts }, actionPath);
  }

  /** The entries of an `env:` or a `with:`, evaluated here. */
  bindingsOf(node: YamlNode | undefined): Map<string, Binding> {
    const entries = node?.kind === 'mapping' ? [...node.entries] : [];
    return new Map(entries.map(([name, entry]) => [name, { value: expandData(entry.node, this), node: entry.node }]));
  }

  /** With the `env:` of a workflow, a job or a step. */
  withEnvOf(owner: YamlNode): Scope {
    return this.#withEnv([...asTexts({ known: this.bindingsOf(childOf(owner, 'env')), isOpen: true }).known]);
  }

  /** After a step that may have changed these variables. */
  withUnknownEnv(names: Iterable<string>): Scope {
    return this.#withEnv([...names].map((name) => [name, { value: UNKNOWN_DATA, node: undefined }]));
  }

  /** The environment of a `run:` step. */
  get environment(): Map<string, Value> {
    const variables = new Map(
      [...this.own.env.known].map(([name, { value }]) => [name, valueOf(value.coerceString())]),
    );
    variables.set('GITHUB_WORKSPACE', valueOf(MACHINE_ROOT));
    if (this.actionPath !== undefined) variables.set('GITHUB_ACTION_PATH', valueOf(this.actionPath));
    return variables;
  }

  /** `name` is a variable, or a reference such as `matrix.image.file`. */
  readonly definitionOf = (name: string): Location | undefined => {
    const [context, key, ...below] = name.includes('.') ? name.split('.') : ['env', name];
    if (context !== 'env' && context !== 'inputs' && context !== 'matrix') return undefined;
    const node = this.own[context].known.get((context === 'inputs' ? key?.toLowerCase() : key) ?? '')?.node;
    return below.reduce((parent, step) => childOf(parent, step) ?? parent, node)?.at;
  };

  #withEnv(added: readonly (readonly [string, Binding])[]): Scope {
    return added.length === 0
      ? this
      : this.with({ env: { known: new Map([...this.own.env.known, ...added]), isOpen: true } });
  }
}

const EMPTY_BY_TYPE = new Map<string | undefined, Data>([
  ['boolean', new data.BooleanData(false)],
  ['number', new data.NumberData(0)],
]);

/**
 * The `inputs` of an action or a reusable workflow: what `caller` gives under `with:`, or else the defaults. With no
 * caller, an input that has no default is unknown.
 */
export function inputsOf(
  declared: readonly [string, YamlNode][],
  caller: YamlNode | undefined,
  scope: Scope,
): Bindings {
  const defaults = declared.flatMap(([name, input]): [string, Binding][] => {
    const node = childOf(input, 'default');
    if (node) return [[name, { value: expandData(node, scope), node }]];
    const value = EMPTY_BY_TYPE.get(scalarIn(input, 'type')?.text) ?? new data.StringData('');
    return caller ? [[name, { value, node }]] : [];
  });
  const all = [...defaults, ...scope.bindingsOf(childOf(caller, 'with'))];
  return { known: new Map(all.map(([name, binding]) => [name.toLowerCase(), binding])), isOpen: caller === undefined };
}

/** An action gets every input as text, so `false` is true to an `if:`. */
export function asTexts({ known, isOpen }: Bindings): Bindings {
  const texts = [...known].map(([name, { value, node }]): [string, Binding] => [
    name,
    { value: new data.StringData(value.coerceString()), node },
  ]);
  return { known: new Map(texts), isOpen };
}
