import type { Rule } from '../rule';
import { bracketsInTr } from '../shell/commands/brackets-in-tr';
import { cdAndBack, uncheckedCd } from '../shell/commands/change-folder';
import { escapeInEcho } from '../shell/commands/escape-in-echo';
import { andOrAsIf, uncheckedNegation } from '../shell/commands/exit-status';
import { findWithoutPath } from '../shell/commands/find-without-path';
import { linkWithoutName } from '../shell/commands/link-without-name';
import { loopOverFind, loopOverLines, loopOverLs, loopRunsOnce } from '../shell/commands/loops';
import { modeWithParents } from '../shell/commands/mkdir-mode-with-parents';
import { flagAsCommand, globAsCommand, outputAsCommand } from '../shell/commands/not-a-command';
import { obsoleteEgrep } from '../shell/commands/obsolete-egrep';
import { findIntoXargs, lsIntoGrep, lsIntoPipe, pipeIntoNonReader } from '../shell/commands/pipes';
import { readWithoutRaw } from '../shell/commands/read-without-r';
import { overwrittenInput, redirectOrder } from '../shell/commands/redirections';
import { removeByEmptyVariable, removeSystemFolder } from '../shell/commands/remove-system-folder';
import { variableInFormat } from '../shell/commands/variable-in-format';
import { PORTABILITY_RULES } from '../shell/portability/bash-features';
import { earlyTrapExpansion } from '../shell/quoting/early-trap-expansion';
import { globAsOption, globInAssignment, unquotedFindPattern, wordInBrackets } from '../shell/quoting/globs';
import { nestedDoubleQuotes, nestedSingleQuotes, unquotedByQuotes } from '../shell/quoting/nested-quotes';
import { quotedRegex } from '../shell/quoting/quoted-regex';
import { quotedTilde } from '../shell/quoting/quoted-tilde';
import { singleQuotedExpansion } from '../shell/quoting/single-quoted-expansion';
import { listInString, quoteList, starForList } from '../shell/splitting/argument-lists';
import { outputInArray, variableInArray } from '../shell/splitting/array-elements';
import { expansionInTrim, variableInLoopGlob } from '../shell/splitting/patterns';
import { quoteSubstitution } from '../shell/splitting/quote-substitution';
import { quoteVariable } from '../shell/splitting/quote-variable';
import { andOrInTest } from '../shell/style/and-or-in-test';
import { backticks } from '../shell/style/backticks';
import { exprArithmetic } from '../shell/style/expr-arithmetic';
import { indirectStatus } from '../shell/style/indirect-status';
import { echoOfOutput, grepIntoWc, needlessCat, outputOfEcho } from '../shell/style/needless-commands';
import { negatedEmptyTest } from '../shell/style/negated-empty-test';
import { repeatedAppend } from '../shell/style/repeated-append';
import { sedOnVariable } from '../shell/style/sed-on-variable';
import { dollarInAssignment, dollarInLoopName, doubleEqualsAssignment } from '../shell/syntax/assignments';
import { indexWithoutBraces, literalBrace } from '../shell/syntax/braces';
import { elseIf, keywordAsArgument, keywordCase } from '../shell/syntax/keywords';
import { accentForBacktick, unicodeSpace } from '../shell/syntax/look-alike-characters';
import { needlessBackslash } from '../shell/syntax/needless-backslash';
import { functionParameters, shellSyntax, unfinishedConstruct } from '../shell/syntax/parse-errors';
import { commentAfterKeyword, missingSpace, semicolonAfterAmpersand } from '../shell/syntax/separators';
import { spaceAfterEquals, spaceBeforeEquals, spacesAroundEquals } from '../shell/syntax/spaces-in-assignment';
import { unclosedString } from '../shell/syntax/unclosed-string';
import { commandAsValue } from '../shell/variables/command-as-value';
import { dollarInArithmetic } from '../shell/variables/dollar-in-arithmetic';
import { maskedStatus } from '../shell/variables/masked-status';
import { misspelledVariable, unassignedVariable } from '../shell/variables/unset-variables';
import { unusedVariable } from '../shell/variables/unused-variable';

export const SHELL_RULES: readonly Rule[] = [
  cdAndBack,
  uncheckedCd,
  andOrAsIf,
  uncheckedNegation,
  loopOverFind,
  loopOverLines,
  loopOverLs,
  loopRunsOnce,
  flagAsCommand,
  globAsCommand,
  outputAsCommand,
  findIntoXargs,
  lsIntoGrep,
  lsIntoPipe,
  pipeIntoNonReader,
  escapeInEcho,
  variableInFormat,
  overwrittenInput,
  redirectOrder,
  removeByEmptyVariable,
  removeSystemFolder,
  bracketsInTr,
  findWithoutPath,
  linkWithoutName,
  modeWithParents,
  obsoleteEgrep,
  readWithoutRaw,
  ...PORTABILITY_RULES,
  globAsOption,
  globInAssignment,
  unquotedFindPattern,
  wordInBrackets,
  nestedDoubleQuotes,
  nestedSingleQuotes,
  unquotedByQuotes,
  earlyTrapExpansion,
  quotedRegex,
  quotedTilde,
  singleQuotedExpansion,
  dollarInAssignment,
  dollarInLoopName,
  doubleEqualsAssignment,
  spaceAfterEquals,
  spaceBeforeEquals,
  spacesAroundEquals,
  accentForBacktick,
  indexWithoutBraces,
  literalBrace,
  needlessBackslash,
  unclosedString,
  unicodeSpace,
  commentAfterKeyword,
  elseIf,
  keywordAsArgument,
  keywordCase,
  missingSpace,
  semicolonAfterAmpersand,
  functionParameters,
  shellSyntax,
  unfinishedConstruct,
  listInString,
  quoteList,
  starForList,
  outputInArray,
  variableInArray,
  expansionInTrim,
  variableInLoopGlob,
  quoteSubstitution,
  quoteVariable,
  indirectStatus,
  echoOfOutput,
  grepIntoWc,
  needlessCat,
  outputOfEcho,
  backticks,
  exprArithmetic,
  sedOnVariable,
  repeatedAppend,
  andOrInTest,
  negatedEmptyTest,
  commandAsValue,
  dollarInArithmetic,
  maskedStatus,
  misspelledVariable,
  unassignedVariable,
  unusedVariable,
];
