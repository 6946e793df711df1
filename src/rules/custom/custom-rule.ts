import type { Instruction } from '../../dockerfile/nodes';
import type { Category, RuleMetadata, Severity } from '../metadata';
import type { Report, Rule } from '../rule';
import type { DockerfileContext } from '../context';

const MAX_SUBJECT_LENGTH = 60;
const MIN_TOKEN_LENGTH = 16;

/** What a team says about a rule of its own. */
export interface CustomDescription {
  /** With or without `custom/`. */
  readonly id: string;
  readonly summary: string;
  readonly why?: string | undefined;
  readonly severity?: Severity | 'off' | undefined;
  readonly category?: Category | undefined;
  readonly onlyKeyword?: string | undefined;
}

/** Letters, digits, `.`, `_` and `-`, so that a directive or a comma list can name it. */
export const CUSTOM_ID = /^(custom\/)?\w[\w.-]*$/;

/** Another tool's name for a rule, as an id. */
export function toCustomId(label: string): string {
  return (
    label
      .trim()
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[.-]+/, '') || 'rule'
  );
}

export function customRule(description: CustomDescription, check: NonNullable<Rule['check']>): Rule {
  return { ...customMetadata(description), onlyKeyword: description.onlyKeyword, check };
}

export function customMetadata({ id, summary, why, severity, category }: CustomDescription): RuleMetadata {
  const name = id.replace(/^custom\//, '');
  return {
    id: `custom/${name}`,
    name,
    category: category ?? 'best-practice',
    severity: severity ?? 'warning',
    summary,
    why: why ?? '',
    examples: { bad: '', good: '' },
  };
}

/** Matched text as a subject. A team's pattern may be for its own kind of token, so what looks like one is left out. */
export function toSubject(text: string): string {
  const withoutTokens = text.replace(/[\w+=-]+/g, (word) =>
    word.length >= MIN_TOKEN_LENGTH && /\d/.test(word) ? '…' : word,
  );
  return withoutTokens.replace(/\s+/g, ' ').trim().slice(0, MAX_SUBJECT_LENGTH);
}

/** The keyword and the start of the first argument, up to any tag or value: `FROM node`, `RUN apt-get`. */
export function subjectOf({ keyword, argumentText }: Instruction): string {
  return toSubject(`${keyword.text.toUpperCase()} ${/^[^\s:=@]*/.exec(argumentText.text)?.[0] ?? ''}`);
}

/** Where to say that the image lacks something. */
export function finalStagePlace({ model, stages, dockerfile }: DockerfileContext): Report['at'] {
  return (model.target ?? stages.at(-1))?.from?.instruction.keyword ?? dockerfile.file.lineSpan(1);
}
