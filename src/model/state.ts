import { expand } from '../dockerfile/expand';
import { templateOf } from '../dockerfile/expandable';
import type { ArgDeclaration, EscapeCharacter, Word } from '../dockerfile/nodes';
import type { TemplatePart } from '../dockerfile/template';
import type { Quota } from '../source/limits';
import { UNKNOWN, UNKNOWN_MARK, type Value, valueOf } from '../source/value';
import type { BuildSettings, State, Step } from './model';
import type { Scope } from './scope';
import * as posix from '../source/posix-path';

export interface Surroundings {
  readonly settings: BuildSettings;
  readonly escape: EscapeCharacter;
  readonly quota: Quota;
  /** Undefined while the global ARGs themselves are read. */
  readonly globalArgs: Scope | undefined;
}

/** Longer than any path that a file system takes. */
export const MAX_PATH_LENGTH = 4096;

/** On Linux or on Windows. A path that starts with an unknown value may be absolute, and counts as such. */
export function isAbsolutePath({ shape }: Value): boolean {
  return /^([/\\]|[a-z]:)/i.test(shape) || shape.startsWith(UNKNOWN_MARK);
}

export function stateWith(variables: Scope): State {
  return { variables, shell: undefined, user: undefined, workdir: undefined };
}

function yieldsText(parts: readonly TemplatePart[], scope: Scope): boolean {
  return parts.some((part) => {
    if (part.kind === 'text') return part.text !== '';
    const { name, modifier } = part;
    if (modifier === undefined) return scope.get(name)?.isNeverEmpty === true;
    if (!('emptyIsUnset' in modifier) || !modifier.emptyIsUnset) return false;
    return modifier.operator === '?' || (modifier.operator === '-' && yieldsText(modifier.operand, scope));
  });
}

function isNeverEmpty(
  value: Value | undefined,
  written: Word | undefined,
  scope: Scope,
  escape: EscapeCharacter,
): boolean {
  if (value?.shape !== UNKNOWN_MARK) return Boolean(value?.shape.replaceAll(UNKNOWN_MARK, ''));
  return written !== undefined && yieldsText(templateOf(written, escape).parts, scope);
}

function declareArg(
  scope: Scope,
  { key, value: fallback, span }: ArgDeclaration,
  step: Step,
  surroundings: Surroundings,
): Scope {
  const { settings, escape, globalArgs } = surroundings;
  const name = key.text;
  const earlier = scope.get(name);
  const value =
    settings.args.get(name) ??
    (fallback && expand(templateOf(fallback, escape), scope.lookup).value) ??
    globalArgs?.get(name)?.value;
  // Declaring a name again with no value leaves it as it was.
  if (value === undefined && earlier?.value !== undefined) return scope;
  // In a base image's ENV or in someone else's build, the name may get a value that we cannot see.
  const isCertainlyUnset = settings.hasAllArgs && !step.isTrigger && !scope.isOpen;
  return scope.with({
    name,
    kind: 'arg',
    value: value ?? (isCertainlyUnset ? undefined : UNKNOWN),
    isNeverEmpty: isNeverEmpty(value, settings.args.has(name) ? undefined : fallback, scope, escape),
    span,
  });
}

function changeFolder(current: Value | undefined, path: Value): Value {
  if (current === undefined || isAbsolutePath(path)) return path;
  const joined = posix.join(current.shape, path.shape);
  // An unknown stretch may hold any number of folders, so a `..` cannot be taken to undo it.
  const climbsUnknown = path.shape.includes('..') && (current.exact === undefined || path.exact === undefined);
  return climbsUnknown || joined.length > MAX_PATH_LENGTH
    ? UNKNOWN
    : valueOf(joined, current.isPrivate || path.isPrivate);
}

/** Joined with the WORKDIR. It stays relative if that is the base image's. */
export function destinationOf(step: Step<'COPY' | 'ADD'>): Value {
  return changeFolder(step.state.workdir, step.expand(step.instruction.destination));
}

export function stateAfter(step: Step, surroundings: Surroundings): State {
  const { instruction, state } = step;
  switch (instruction.kind) {
    case 'ARG': {
      const declare = (scope: Scope, declaration: ArgDeclaration): Scope =>
        declareArg(scope, declaration, step, surroundings);
      return { ...state, variables: instruction.declarations.reduce(declare, state.variables) };
    }
    case 'ENV': {
      // Every pair is expanded before any of them takes effect.
      const variables = instruction.pairs.reduce(
        (scope, { key, value, span }) =>
          scope.with({
            name: step.expand(key).shape,
            kind: 'env',
            value: step.expand(value),
            isNeverEmpty: isNeverEmpty(step.expand(value), value, state.variables, surroundings.escape),
            span,
          }),
        state.variables,
      );
      return { ...state, variables };
    }
    case 'SHELL':
      return { ...state, shell: instruction };
    case 'USER':
      return { ...state, user: { value: step.expand(instruction.user), instruction } };
    case 'WORKDIR':
      return { ...state, workdir: changeFolder(state.workdir, step.expand(instruction.path)) };
    default:
      return state;
  }
}
