import { consistentInstructionCasing } from '../layout/instruction-casing';
import { fromAsCasing } from '../layout/from-as-casing';
import { stageNameCasing } from '../layout/stage-name-casing';
import { combineInstructions } from '../layout/combine-instructions';
import { consistentIndentation } from '../layout/consistent-indentation';
import { crlfHeredoc } from '../layout/crlf-heredoc';
import { invalidDefinitionDescription } from '../layout/definition-description';
import { noEmptyContinuation } from '../layout/empty-continuation';
import { invisibleCharacter } from '../layout/invisible-character';
import { legacyKeyValueFormat } from '../layout/legacy-key-value';
import { maxLines } from '../layout/max-lines';
import { noIgnoreComments } from '../layout/no-ignore-comments';
import type { Rule } from '../rule';

export const LAYOUT_RULES: readonly Rule[] = [
  combineInstructions,
  consistentIndentation,
  consistentInstructionCasing,
  crlfHeredoc,
  fromAsCasing,
  invalidDefinitionDescription,
  invisibleCharacter,
  legacyKeyValueFormat,
  maxLines,
  noEmptyContinuation,
  noIgnoreComments,
  stageNameCasing,
];
