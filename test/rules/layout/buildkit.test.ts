import { consistentInstructionCasing } from '../../../src/rules/layout/instruction-casing';
import { fromAsCasing } from '../../../src/rules/layout/from-as-casing';
import { stageNameCasing } from '../../../src/rules/layout/stage-name-casing';
import { invalidDefinitionDescription } from '../../../src/rules/layout/definition-description';
import { noEmptyContinuation } from '../../../src/rules/layout/empty-continuation';
import { legacyKeyValueFormat } from '../../../src/rules/layout/legacy-key-value';
import { testRule } from '../../support/rule-tester';

testRule(consistentInstructionCasing, {
  valid: ['FROM a:1\nRUN b', 'from a:1\nrun b'],
  invalid: [
    { code: 'FROM a:1\nrun b', at: 'run', fixed: 'FROM a:1\nRUN b' },
    { code: 'from a:1\nrun b\nUSER c', at: 'USER', fixed: 'from a:1\nrun b\nuser c' },
    { code: 'From a:1', at: 'From', subject: 'FROM', fixed: 'FROM a:1' },
  ],
});

testRule(fromAsCasing, {
  valid: ['FROM a:1 AS b', 'from a:1 as b', 'From a:1 as b'],
  invalid: [
    { code: 'FROM a:1 as b', at: 'as', fixed: 'FROM a:1 AS b' },
    { code: 'from a:1 \\\n  AS b', at: 'AS', fixed: 'from a:1 \\\n  as b' },
  ],
});

testRule(stageNameCasing, {
  valid: ['FROM a:1 AS build-2'],
  invalid: [
    { code: 'FROM a:1 AS Build', at: 'Build', fixed: 'FROM a:1 AS build' },
    {
      code: 'FROM a:1 AS Build\nFROM Build\nCOPY --from=Build a b',
      at: 'Build',
      fixed: 'FROM a:1 AS build\nFROM build\nCOPY --from=build a b',
    },
  ],
});

testRule(invalidDefinitionDescription, {
  valid: [
    '# V is the version\nARG V',
    '# About nothing\n\nARG V',
    '# hadolint ignore=DL3006\nFROM a AS b',
    '# Hi\nFROM a',
  ],
  invalid: [
    { code: '# The version\nARG V', at: 'ARG', subject: 'V' },
    { code: '# Compiles\nFROM a:1 AS Build', at: 'FROM', subject: 'FROM' },
  ],
});

testRule(noEmptyContinuation, {
  valid: ['RUN a \\\n# why\n  b', 'RUN <<EOF\na\n\nb\nEOF'],
  invalid: [
    { code: 'RUN a \\\n\n  b \\\n  \n  c', at: '', fixed: 'RUN a \\\n  b \\\n  c' },
    { code: 'RUN a \\\n\nUSER b', at: '', message: 'Line 4 becomes a part', fixed: null },
  ],
});

testRule(legacyKeyValueFormat, {
  valid: ['ENV A=b C=d', 'LABEL a="b c"'],
  invalid: [
    { code: 'ENV A b', at: 'A', fixed: 'ENV A=b' },
    { code: 'ENV A b  $C', at: 'A', fixed: 'ENV A="b  $C"' },
    { code: 'LABEL a "b c"', at: 'a', fixed: 'LABEL a="b c"' },
    { code: 'ENV A say "b c"', at: 'A', fixed: null },
    { code: 'ENV A = b', at: 'A', message: 'becomes a part of the value', fixed: null },
    { code: 'ENV A b # why', at: 'A', message: 'Move the comment', fixed: null },
    { code: 'ENV A b \\\n  PORT 80', at: 'A', message: '`PORT` starts a second', fixed: null },
    { code: 'ENV A b C=d', at: 'A', fixed: null },
    { code: 'ENV A b \\\n  c \\\n  d', at: 'A', fixed: 'ENV A="b \\\n  c \\\n  d"' },
  ],
});
