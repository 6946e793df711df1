import { unreachableStage } from '../../../src/rules/stages/unreachable-stage';
import { valueOf } from '../../../src/source/value';
import { testRule } from '../../support/rule-tester';

const bake = (target?: string) =>
  ({ kind: 'bake', target: target === undefined ? undefined : { value: valueOf(target), at: undefined } }) as const;

testRule(unreachableStage, {
  valid: [
    'FROM debian:12 AS test\nFROM debian:12',
    'FROM debian:12\nFROM scratch\nCOPY --from=0 / /',
    'FROM debian:12\nFROM debian:12 AS test\nCOPY --from=0 / /\nFROM scratch',
    { code: 'FROM debian:12 AS a\nFROM a AS b\nFROM scratch\nRUN --mount=from=b ["/x"]', invocation: bake() },
    { code: 'ARG MODE=dev\nFROM debian:12 AS app-dev\nFROM debian:12 AS app-live\nFROM app-$MODE', invocation: bake() },
    { code: 'FROM debian:12 AS a\nFROM debian:12 AS b', invocation: bake('mistyped') },
    {
      code: 'FROM scratch AS docs\nFROM debian:12\nCOPY --from=docs / /',
      invocation: { ...bake(), contexts: new Map([['docs', { kind: 'dir', value: 'docs' }]]) },
    },
  ],
  invalid: [
    { code: 'FROM golang:1\nFROM debian:12', at: 'golang:1' },
    { code: 'FROM debian:12 AS Test\nFROM debian:12', invocation: bake(), at: 'Test', subject: 'FROM' },
    { code: 'FROM debian:12 AS a\nFROM a AS b\nFROM a', invocation: bake('a'), at: 'b' },
  ],
});
