import { wgetOrCurl } from '../../../src/rules/commands/wget-or-curl';
import { wgetProgress } from '../../../src/rules/commands/wget-progress';
import { testRule } from '../../support/rule-tester';

testRule(wgetOrCurl, {
  valid: ['RUN curl a && curl b', 'FROM a\nRUN wget a\nFROM b\nRUN curl b', 'RUN apk add curl && wget a'],
  invalid: [{ code: 'RUN wget a\nRUN curl b && curl c', at: 'curl' }],
});

testRule(wgetProgress, {
  valid: ['RUN wget -qO- a', 'RUN wget -nv a', 'RUN wget a 2>/dev/null', 'FROM alpine:3.20\nRUN wget a'],
  invalid: [
    { code: 'RUN wget -O q a', at: 'wget', fixed: 'RUN wget --progress=dot:giga -O q a' },
    { code: 'FROM acme/base:1\nRUN wget a', at: 'wget', fixed: 'FROM acme/base:1\nRUN wget -q a' },
    { code: 'FROM fedora:41\nRUN wget a', at: 'wget', message: '`-q`', fixed: 'FROM fedora:41\nRUN wget -q a' },
  ],
});
