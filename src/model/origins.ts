import { familiarName, parseImageReference } from '../dockerfile/image-reference';
import { fieldOf, flagOf, type Instruction, type Word } from '../dockerfile/nodes';
import { couldEqual, UNKNOWN_MARK, type Value, valueOf } from '../source/value';
import { type Import, isStep, type Origin, type Stage, type Step } from './model';

export interface Namespace {
  readonly stagesByName: ReadonlyMap<string, Stage>;
  readonly namedContexts: ReadonlySet<string>;
}

/** A named context takes the place of a stage or an image of that name. */
export function resolveOrigin(name: Value, { stagesByName, namedContexts }: Namespace): Origin {
  const image = parseImageReference(name);
  if (name.exact === undefined) {
    const candidates = [...stagesByName].filter(([stageName]) => couldEqual(name, stageName)).map(([, stage]) => stage);
    const mayBeContext = [...namedContexts].some((context) => couldEqual(name, context));
    // Only an image has a registry, a tag or a digest.
    const isImage = /[/:@]/.test(name.shape) && !mayBeContext;
    return isImage ? { kind: 'image', image } : { kind: 'unknown', candidates };
  }
  const context = [name.exact, familiarName(image)].find((spelling) => namedContexts.has(spelling));
  if (context !== undefined) return { kind: 'context', name: context };
  const stage = stagesByName.get(name.exact);
  if (stage) return { kind: 'stage', stage };
  if (name.exact === '') return { kind: 'unknown', candidates: [] };
  return name.exact === 'scratch' ? { kind: 'scratch' } : { kind: 'image', image };
}

function importedNames(instruction: Instruction<'COPY' | 'RUN'>): Word[] {
  const flags =
    instruction.kind === 'COPY'
      ? [flagOf(instruction, 'from')]
      : instruction.mounts.map((mount) => fieldOf(mount, 'from'));
  return flags.flatMap((flag) => (flag?.value && flag.value.text !== '' ? [flag.value] : []));
}

const withoutBraces = ({ text }: Word): string => text.replace(/[{}"]/g, '');

/**
 * What a FROM refers to. An unknown `FROM $BASE` may name an earlier stage, but not one that starts from the same
 * `$BASE`, and hardly one that its own stage copies from.
 */
export function resolveBase(from: Step<'FROM'>, body: readonly Instruction[], namespace: Namespace): Origin {
  const { image } = from.instruction;
  const name = from.expand(image);
  const origin = resolveOrigin(name, namespace);
  if (origin.kind !== 'unknown') return origin;
  const sources = body.flatMap((each) => (each.kind === 'COPY' || each.kind === 'RUN' ? importedNames(each) : []));
  const imported = new Set(name.shape === UNKNOWN_MARK ? sources.map(({ text }) => text.toLowerCase()) : []);
  const hasSameBase = (stage: Stage): boolean =>
    stage.from !== undefined && withoutBraces(stage.from.instruction.image) === withoutBraces(image);
  const isImported = (stage: Stage): boolean => imported.has(stage.name ?? '') || imported.has(String(stage.index));
  // The candidates are in source order, so a stage comes after the one that it is built on.
  const onSameBase = new Set<Stage>();
  for (const stage of origin.candidates)
    if (hasSameBase(stage) || (stage.base.kind === 'stage' && onSameBase.has(stage.base.stage))) onSameBase.add(stage);
  return {
    kind: 'unknown',
    candidates: origin.candidates.filter((stage) => !onSameBase.has(stage) && !isImported(stage)),
  };
}

export function isStageNumber({ text }: Word): boolean {
  return /^\d+$/.test(text);
}

/** Unlike FROM, `--from` may name a later stage, in any letter case, and COPY may give a stage's number. */
export function importsOf(stage: Stage, numbered: readonly Stage[], namespace: Namespace): Import[] {
  const originOf = (step: Step, name: Word): Origin => {
    const { text } = name;
    if (step.instruction.kind === 'COPY' && isStageNumber(name)) {
      const source = numbered[Number(text)];
      return source ? { kind: 'stage', stage: source } : { kind: 'unknown', candidates: [] };
    }
    if (text.includes('$')) return { kind: 'unknown', candidates: [...namespace.stagesByName.values()] };
    const lowerCase = text.toLowerCase();
    return resolveOrigin(valueOf(namespace.stagesByName.has(lowerCase) ? lowerCase : text), namespace);
  };
  return stage.steps
    .filter((step) => isStep(step, 'COPY', 'RUN'))
    .flatMap((step) => importedNames(step.instruction).map((name) => ({ step, name, origin: originOf(step, name) })));
}

/** The stages that an origin is, or may be. */
export function stagesOf(origin: Origin): readonly Stage[] {
  if (origin.kind === 'stage') return [origin.stage];
  return origin.kind === 'unknown' ? origin.candidates : [];
}

/** `start` and everything that `next` leads to from there. */
export function reachableFrom(start: Stage, next: (stage: Stage) => readonly Stage[]): Set<Stage> {
  const reached = new Set([start]);
  for (const stage of reached) for (const neighbour of next(stage)) reached.add(neighbour);
  return reached;
}

export function dependenciesOf({ base, imports }: Stage): Stage[] {
  return [base, ...imports.map(({ origin }) => origin)].flatMap(stagesOf);
}

/** The dependencies that no variable leaves open. A trigger's imports are resolved in another build. */
export function certainDependenciesOf({ base, imports }: Stage): Stage[] {
  const origins = [base, ...imports.filter(({ step }) => !step.isTrigger).map(({ origin }) => origin)];
  return origins.flatMap((origin) => (origin.kind === 'stage' ? [origin.stage] : []));
}
