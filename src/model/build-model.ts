import { type Dockerfile, flagOf, type Instruction } from '../dockerfile/nodes';
import { spanning } from '../source/span';
import { expansionQuota, spendOnWords } from './expansion-quota';
import type { BuildModel, BuildSettings, Origin, Stage, State, Step } from './model';
import { importsOf, type Namespace, resolveBase } from './origins';
import { initialScope, predefinedScope } from './predefined';
import { leavesBaseOpen, withTarget } from './stage-graph';
import { stateAfter, stateWith, type Surroundings } from './state';
import { createStep } from './step';

/** A Dockerfile on its own: anyone may build it, with any args. */
export const ANY_BUILD: BuildSettings = {
  args: new Map(),
  hasAllArgs: false,
  target: undefined,
  platforms: [],
  namedContexts: new Set(),
};

/** A stage and its steps point at each other, so it is filled in after it is made. */
type Draft = { -readonly [Key in keyof Stage]: Stage[Key] };

interface Section {
  readonly from: Instruction<'FROM'> | undefined;
  readonly body: Instruction[];
}

const NO_ORIGIN: Origin = { kind: 'unknown', candidates: [] };

/** What comes before the first FROM, other than ARG, is judged as a stage on an unknown base. */
function splitSections(instructions: readonly Instruction[]): { globals: Instruction[]; sections: Section[] } {
  const hasFrom = instructions.some(({ kind }) => kind === 'FROM');
  const globals: Instruction[] = [];
  const sections: Section[] = [];
  for (const instruction of instructions) {
    const current = sections.at(-1);
    if (instruction.kind === 'FROM') sections.push({ from: instruction, body: [] });
    else if (instruction.kind === 'ARG' && hasFrom && current?.from === undefined) globals.push(instruction);
    else if (current) current.body.push(instruction);
    else sections.push({ from: undefined, body: [instruction] });
  }
  return { globals, sections };
}

function walk(
  instructions: readonly Instruction[],
  place: Pick<Step, 'stage' | 'isTrigger' | 'state'>,
  surroundings: Surroundings,
): { steps: Step[]; state: State } {
  let { state } = place;
  const steps = instructions.map((instruction) => {
    const step = createStep(instruction, { ...place, state }, surroundings.escape);
    spendOnWords(surroundings.quota, step, surroundings.escape);
    state = stateAfter(step, surroundings);
    return step;
  });
  return { steps, state };
}

function inSourceOrder(steps: Step[]): Step[] {
  return steps.sort((left, right) => left.instruction.span.start - right.instruction.span.start);
}

class StageBuilder {
  readonly stagesByName = new Map<string, Stage>();
  readonly numbered: Stage[] = [];
  /** What a stage hands to those built on it: its final state, and then its triggers. */
  private readonly statesForChildren = new Map<Stage, State>();

  constructor(
    private readonly globalState: State,
    private readonly surroundings: Surroundings,
  ) {}

  get namespace(): Namespace {
    return { stagesByName: this.stagesByName, namedContexts: this.surroundings.settings.namedContexts };
  }

  add({ from, body }: Section): Draft {
    const first = (from ?? body[0])?.span ?? { start: 0, end: 0 };
    const last = body.at(-1)?.span ?? first;
    const stage: Draft = {
      index: from ? this.numbered.length : -1,
      name: from?.name?.text.toLowerCase(),
      from: undefined,
      base: NO_ORIGIN,
      root: NO_ORIGIN,
      hasOpenBase: false,
      published: undefined,
      platform: undefined,
      steps: [],
      final: this.globalState,
      imports: [],
      span: spanning(first, last),
    };
    if (from) this.open(stage, from, body);
    this.fill(stage, body);
    return stage;
  }

  private open(stage: Draft, from: Instruction<'FROM'>, body: readonly Instruction[]): void {
    const step = createStep<'FROM'>(
      from,
      { stage, isTrigger: false, state: this.globalState },
      this.surroundings.escape,
    );
    spendOnWords(this.surroundings.quota, step, this.surroundings.escape);
    const base = resolveBase(step, body, this.namespace);
    const parent = base.kind === 'stage' ? base.stage : undefined;
    const platform = flagOf(from, 'platform')?.value;
    stage.from = step;
    stage.base = base;
    stage.root = parent?.root ?? base;
    stage.published = base.kind === 'image' ? this.surroundings.settings.publishedOf?.(base.image) : parent?.published;
    stage.platform = platform ? step.expand(platform) : parent?.platform;
    this.numbered.push(stage);
    if (stage.name !== undefined) this.stagesByName.set(stage.name, stage);
  }

  private fill(stage: Draft, body: readonly Instruction[]): void {
    const inherited = stage.base.kind === 'stage' ? this.statesForChildren.get(stage.base.stage) : undefined;
    const state = inherited ?? stateWith(initialScope(stage, this.surroundings.settings));
    const own = walk(body, { stage, isTrigger: false, state }, this.surroundings);
    const triggers = body.flatMap((instruction) => (instruction.kind === 'ONBUILD' ? [instruction.trigger] : []));
    const triggered = walk(triggers, { stage, isTrigger: true, state: own.state }, this.surroundings);
    stage.steps = inSourceOrder([...own.steps, ...triggered.steps]);
    stage.final = own.state;
    this.statesForChildren.set(stage, triggered.state);
  }
}

/** Throws only `LimitError`. */
export function buildModel(dockerfile: Dockerfile, settings: BuildSettings): BuildModel {
  const { escape, instructions } = dockerfile;
  const { globals, sections } = splitSections(instructions);
  const start = { stage: undefined, isTrigger: false, state: stateWith(predefinedScope(settings)) };
  const quota = expansionQuota();
  const global = walk(globals, start, { settings, escape, quota, globalArgs: undefined });
  const globalArgs = global.state.variables;

  const builder = new StageBuilder(global.state, { settings, escape, quota, globalArgs });
  const stages = sections.map((section) => builder.add(section));
  for (const stage of stages) stage.imports = importsOf(stage, builder.numbered, builder.namespace);

  const staged = stages.flatMap(({ from, steps }): readonly Step[] => (from ? [from, ...steps] : steps));
  const model = withTarget(
    { dockerfile, globalArgs, stages, steps: inSourceOrder([...global.steps, ...staged]) },
    settings,
  );
  for (const stage of stages) stage.hasOpenBase = leavesBaseOpen(model, stage);
  return model;
}
