import { nearest } from '../../messages/nearest';
import { code } from '../../messages/wording';
import { baseLikelySets } from '../../model/base-environment';
import { type Declaration, declarationsOf, extendsItself } from '../../model/declarations';
import type { BuildModel, Stage, Step } from '../../model/model';
import { PLATFORM_ARGS } from '../../model/predefined';
import { contains, type Span } from '../../source/span';

/** The use of a variable that no ARG or ENV in scope declares. */
export interface UndeclaredUse {
  readonly name: string;
  readonly span: Span;
  readonly step: Step;
  readonly stage: Stage;
  readonly model: BuildModel;
}

/** Beyond this many names, a search for typos at each use would take quadratic time. */
const MAX_TYPO_CANDIDATES = 500;
/** Shorter names are one letter apart by chance. */
const MIN_TYPO_LENGTH = 4;

function laterDeclaration({ name, span, stage, model }: UndeclaredUse): Declaration | undefined {
  return declarationsOf(model)
    .get(name)
    ?.find(
      (declaration) =>
        declaration.step.stage === stage &&
        !declaration.step.isTrigger &&
        declaration.step.instruction.span.end > span.start,
    );
}

export function adviceForSiblingUse(name: string): string {
  return `Set ${code(name)} in an ENV of its own first: the pairs of one ENV do not see each other.`;
}

/** Says what to do if the name is declared further down in the stage. */
export function adviceForEarlyUse(use: UndeclaredUse): string | undefined {
  const later = laterDeclaration(use);
  if (later === undefined || contains(later.span, use.span) || extendsItself(later)) return undefined;
  if (later.step === use.step) return adviceForSiblingUse(use.name);
  const line = use.model.dockerfile.file.lineAt(later.span.start);
  return `Move the declaration of ${code(use.name)} on line ${line} above this line: it is not set yet.`;
}

/** Says what to do if the name is an ARG somewhere that this stage does not see. */
export function adviceForArgOutOfScope({
  name,
  stage,
  model,
}: Omit<UndeclaredUse, 'span' | 'step'>): string | undefined {
  const elsewhere = declarationsOf(model)
    .get(name)
    ?.find(({ step }) => step.instruction.kind === 'ARG' && step.stage !== stage && !step.isTrigger);
  const add = `Add ${code(`ARG ${name}`)} to this stage`;
  if (PLATFORM_ARGS.includes(name)) return `${add}: Docker sets it only where it is declared.`;
  if (elsewhere === undefined) return undefined;
  const line = model.dockerfile.file.lineAt(elsewhere.span.start);
  return `${add}: the one on line ${line} holds only ${elsewhere.step.stage ? 'in its own stage' : 'for FROM lines'}.`;
}

/** The known variable whose name differs by one letter. `JAVA8_HOME` is no typo of `JAVA9_HOME`. */
export function variableMeantBy(name: string, known: readonly string[]): string | undefined {
  if (name.length < MIN_TYPO_LENGTH) return undefined;
  const withoutDigits = (text: string): string => text.replace(/\d/g, '');
  const candidates = known.filter((other) => withoutDigits(other) !== withoutDigits(name));
  return nearest(name, candidates, 1);
}

/** Says what to do if the name looks like a typo of one in scope. */
export function adviceForTypo({ name, step, model }: UndeclaredUse): string | undefined {
  const declarations = declarationsOf(model);
  if (declarations.has(name) || declarations.size > MAX_TYPO_CANDIDATES) return undefined;
  const meant = variableMeantBy(name, step.state.variables.names());
  return meant === undefined ? undefined : `${code(name)} is not defined. Did you mean ${code(meant)}?`;
}

/** Whether it is too likely that the base image sets the variable to call its use a mistake. */
export function mayComeFromBase(use: UndeclaredUse): boolean {
  if (baseLikelySets(use.stage, use.name)) return true;
  const later = laterDeclaration(use);
  if (later?.step.instruction.kind !== 'ENV' || !extendsItself(later)) return false;
  // If a global ARG has that name, `ENV NAME=$NAME` is meant to read that ARG, not the base image's variable.
  const declarations = declarationsOf(use.model).get(use.name) ?? [];
  return declarations.every(({ step }) => step.stage !== undefined);
}
