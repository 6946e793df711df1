import { groupBy } from '../../source/group-by';
import { forEachChild, type NodeOf, type ShellNode } from '../nodes';
import type { Script } from '../script';
import { BranchingMap } from './branching';
import { type Call, callOf } from './calls';
import { declaredBy, filledBy, isArithmeticTarget, stepsOfLet, unsetBy } from './targets';
import { widest, type WordCount } from './word-count';
import { wordCountOfItem, wordCountOfParameter, wordCountOfWord, type WordCounts } from './word-count-of-word';
import { nameOf, type Parameter } from './words';

/** The word count of a variable that the script has not set. */
export type InheritedWordCount = (name: string) => WordCount;

const ALWAYS_ONE_WORD =
  /^(?:[#?$!-]|BASHPID|COLUMNS|E?UID|EPOCHSECONDS|LINENO|LINES|OPTIND|PPID|RANDOM|SECONDS|SHLVL)$/;
const LEAVING: ReadonlySet<string> = new Set(['exit', 'return']);
/** These keep the work linear. */
const MAX_CALL_DEPTH = 8;
const MAX_CALLS_OF_ONE_FUNCTION = 3;

/** Follows a script in the order in which it runs. A parameter that is met several times gets its widest count. */
class Flow {
  readonly counts = new Map<Parameter, WordCount>();
  readonly #variables = new BranchingMap<WordCount | 'integer'>();
  readonly #functions = new Map<string, { readonly definition: NodeOf<'Function'>; calls: number }>();
  /** The local variables of each function that is running. */
  readonly #frames: Set<string>[] = [];
  #hasLeft = false;
  #isInLoop = false;

  constructor(
    private readonly script: Script,
    private readonly inherited: InheritedWordCount,
  ) {
    this.#visit(script.root);
    for (const [name, { calls }] of this.#functions) if (calls === 0) this.#isolated(() => this.#callFunction(name));
  }

  #visit(node: ShellNode): void {
    switch (node.type) {
      case 'SimpleExpansion':
      case 'ParameterExpansion':
        this.#parameter(node);
        break;
      case 'Statement':
        if (node.background) this.#isolated(() => this.#children(node));
        else this.#children(node);
        break;
      case 'Command':
        this.#command(node);
        break;
      case 'AndOr':
        this.#chain(node);
        break;
      case 'Pipeline':
        if (node.commands.length === 1) this.#children(node);
        else node.commands.forEach((stage) => this.#isolated(() => this.#visit(stage)));
        break;
      case 'Subshell':
      case 'CommandExpansion':
      case 'ProcessSubstitution':
        this.#isolated(() => this.#children(node));
        break;
      case 'If':
        this.#visit(node.clause);
        this.#oneOf([node.then, ...node.elif, node.else].map((branch) => () => branch && this.#visit(branch)));
        break;
      case 'Case':
        this.#case(node);
        break;
      case 'For':
      case 'Select':
        this.#forLoop(node);
        break;
      case 'While':
        this.#loop(() => this.#children(node));
        break;
      case 'Function':
        if (this.#functions.get(node.name.value)?.definition !== node)
          this.#functions.set(node.name.value, { definition: node, calls: 0 });
        break;
      case 'ArithmeticWord':
        this.#children(node);
        if (isArithmeticTarget(node, this.script.parentOf(node))) this.#assign(node.value, 'word');
        break;
      case 'FileDescriptorVariable':
        this.#assign(node.name, 'word');
        break;
      default:
        this.#children(node);
    }
  }

  #parameter(node: Parameter): void {
    this.#children(node);
    const count = wordCountOfParameter(node, this.#variable(nameOf(node)), this.counts);
    this.counts.set(node, widest([count, this.counts.get(node) ?? 'empty']));
  }

  #children(node: ShellNode): void {
    forEachChild(node, (child) => this.#visit(child));
  }

  #isolated(run: () => void): void {
    const hasLeft = this.#hasLeft;
    this.#variables.branch(run);
    this.#hasLeft = hasLeft;
  }

  /** Exactly one of the branches runs. What a branch assigns before it exits is left out. */
  #oneOf(branches: readonly (() => void)[]): void {
    const hadLeft = this.#hasLeft;
    this.#hasLeft = false;
    const outcomes = branches.flatMap((run) => {
      const changes = this.#variables.branch(run);
      const hasLeft = this.#hasLeft;
      this.#hasLeft = false;
      return hasLeft ? [] : [[...changes]];
    });
    this.#hasLeft = hadLeft || outcomes.length === 0;
    for (const [name, changes] of groupBy(outcomes.flat(), ([name]) => name)) {
      const counts = changes.map(([, count = 'unknown']) => (count === 'integer' ? 'word' : count));
      this.#assign(name, widest(changes.length < outcomes.length ? [...counts, this.#variable(name)] : counts));
    }
  }

  #perhaps(run: () => void): void {
    this.#oneOf([run, () => undefined]);
  }

  /** Runs the body twice, since a round sees what the round before assigned. An inner loop repeats with the outer one. */
  #loop(run: () => void): void {
    const wasInLoop = this.#isInLoop;
    this.#isInLoop = true;
    this.#perhaps(() => {
      run();
      if (!wasInLoop) run();
    });
    this.#isInLoop = wasInLoop;
  }

  #forLoop({ name, wordlist, body }: NodeOf<'For' | 'Select'>): void {
    wordlist?.forEach((word) => this.#visit(word));
    const items = wordlist?.map((word) => wordCountOfItem(word, this.counts));
    this.#assign(name.value, items ? widest(items) : 'unknown');
    this.#loop(() => this.#visit(body));
  }

  #case({ word, items }: NodeOf<'Case'>): void {
    this.#visit(word);
    const hasDefault = items.some(({ pattern }) => pattern.some(({ text }) => text === '*'));
    const branches = items.map((item) => () => this.#visit(item));
    this.#oneOf(hasDefault ? branches : [...branches, () => undefined]);
  }

  #chain({ commands: [first, ...rest], operators }: NodeOf<'AndOr'>): void {
    if (first) this.#visit(first);
    this.#perhaps(() =>
      rest.forEach((link, index) =>
        operators[index] === '||' ? this.#perhaps(() => this.#visit(link)) : this.#visit(link),
      ),
    );
  }

  #command(node: NodeOf<'Command'>): void {
    const call = callOf(node);
    forEachChild(node, (child) => {
      this.#visit(child);
      if (call === undefined && child.type === 'Assignment') this.#assignment(child);
    });
    if (call === undefined) return;
    this.#declare(call);
    for (const { name } of filledBy(call)) this.#assign(name, call.name === 'wait' ? 'word' : 'unknown');
    for (const { name } of stepsOfLet(call).assigned) this.#assign(name, 'word');
    for (const { name } of unsetBy(call)) this.#variables.set(name, 'empty');
    if (LEAVING.has(call.name)) this.#hasLeft = true;
    if (this.#frames.length < MAX_CALL_DEPTH) this.#callFunction(call.name);
  }

  #declare(call: Call): void {
    const targets = declaredBy(call);
    if (targets.length === 0) return;
    const isLocal = call.name !== 'export' && call.name !== 'readonly' && !call.hasFlag('-g');
    const locals = isLocal ? this.#frames.at(-1) : undefined;
    const isInteger = call.hasFlag('-i');
    for (const { name, node } of targets) {
      locals?.add(name);
      if (isInteger) this.#variables.set(name, 'integer');
      else if (node.type === 'Assignment') this.#assignment(node);
      else if (node.text.includes('=')) this.#assign(name, wordCountOfWord(node, this.counts));
      else if (locals) this.#assign(name, 'empty');
    }
  }

  #callFunction(name: string): void {
    const known = this.#functions.get(name);
    if (known === undefined || known.calls++ >= MAX_CALLS_OF_ONE_FUNCTION) return;
    const { definition } = known;
    const run = (): void => {
      const hasLeft = this.#hasLeft;
      const locals = new Set<string>();
      this.#frames.push(locals);
      const changes = this.#variables.branch(() => this.#visit(definition.body));
      this.#frames.pop();
      this.#hasLeft = hasLeft;
      for (const [changed, count] of changes) if (!locals.has(changed)) this.#variables.set(changed, count);
    };
    if (this.script.parentOf(definition)?.type === 'Statement') run();
    else this.#perhaps(run);
  }

  #assignment({ name, value, append, index }: NodeOf<'Assignment'>): void {
    const count = index || value.type === 'ArrayValue' ? 'unknown' : wordCountOfWord(value, this.counts);
    this.#assign(name, append ? widest([this.#variable(name), count]) : count);
  }

  #assign(name: string, count: WordCount): void {
    if (this.#variables.get(name) !== 'integer') this.#variables.set(name, count);
  }

  #variable(name: string): WordCount {
    const own = this.#variables.get(name);
    if (own === 'integer') return 'word';
    return own ?? (ALWAYS_ONE_WORD.test(name) ? 'word' : this.inherited(name));
  }
}

/** How many words each parameter of the script would give if it were not quoted. */
export function wordCountsIn(script: Script, inherited: InheritedWordCount): WordCounts {
  return new Flow(script, inherited).counts;
}
