// Finds where a Dockerfile declares and uses its stages and variables. The language service has a search of its own,
// but that misses `--mount=from=`, and a global ARG that a stage declares again, so its rename would break builds.
import { fieldOf, flagOf, type Dockerfile, type Instruction, type Word } from '../../dockerfile/nodes';
import { memoize } from '../../source/memoize';
import type { Span } from '../../source/span';
import { isAt } from '../open-document';

/** One place where a name stands. */
export interface Mention {
  readonly kind: 'stage' | 'variable';
  /** A stage's is in lower case. */
  readonly name: string;
  readonly span: Span;
  readonly isDeclaration: boolean;
}

/** `$NAME`, `${NAME…}` or `${#NAME}`. */
const VARIABLE = /\$(?:\{#?)?([a-z_]\w*)/gi;

function stageAt(word: Word | undefined, isDeclaration = false): Mention[] {
  return word ? [{ kind: 'stage', name: word.text.toLowerCase(), span: word.span, isDeclaration }] : [];
}

function declaredAt({ key }: { readonly key: Word }): Mention {
  return { kind: 'variable', name: key.text, span: key.span, isDeclaration: true };
}

function variablesIn(text: Word): Mention[] {
  return [...text.text.matchAll(VARIABLE)].map(({ 0: whole, 1: name = '', index }) => {
    const end = index + whole.length;
    return { kind: 'variable', name, span: text.spanOf(end - name.length, end), isDeclaration: false };
  });
}

function namesIn(instruction: Instruction, earlierStages: ReadonlySet<string>): Mention[] {
  switch (instruction.kind) {
    case 'FROM': {
      const { image, name } = instruction;
      // In `FROM node AS node`, the first word is an image.
      return [...(earlierStages.has(image.text) ? stageAt(image) : []), ...stageAt(name, true)];
    }
    case 'COPY':
      return stageAt(flagOf(instruction, 'from')?.value);
    case 'RUN':
      return instruction.mounts.flatMap((mount) => stageAt(fieldOf(mount, 'from')?.value));
    case 'ARG':
      return instruction.declarations.map(declaredAt);
    case 'ENV':
      return instruction.pairs.map(declaredAt);
    case 'ONBUILD':
      return namesIn(instruction.trigger, earlierStages);
    default:
      return [];
  }
}

/** In the order of the instructions. */
export const mentionsIn = memoize(({ instructions }: Dockerfile): readonly Mention[] => {
  const stages = new Set<string>();
  const mentions = instructions.flatMap((instruction) => {
    const names = namesIn(instruction, stages);
    for (const { kind, name, isDeclaration } of names) if (kind === 'stage' && isDeclaration) stages.add(name);
    // A RUN's shell expands its script, whether or not the heredoc's name is quoted.
    const bodies = instruction.heredocs.filter(
      ({ expandsVariables }) => expandsVariables || instruction.kind === 'RUN',
    );
    return [...names, ...[instruction.line, ...bodies.map(({ body }) => body)].flatMap(variablesIn)];
  });
  return mentions.filter(({ kind, name }) => kind === 'variable' || stages.has(name));
});

export function mentionAt(dockerfile: Dockerfile, offset: number): Mention | undefined {
  return mentionsIn(dockerfile).findLast(({ span }) => isAt(offset, span));
}

/** All places with this name. Two stages that declare `ARG VERSION` share one build arg, so they count as one name. */
export function mentionsOf(dockerfile: Dockerfile, { kind, name }: Pick<Mention, 'kind' | 'name'>): Mention[] {
  return mentionsIn(dockerfile).filter((each) => each.kind === kind && each.name === name);
}
