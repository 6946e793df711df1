import { expect, test } from 'vitest';
import { workdirRelativePath } from '../../../src/rules/files/relative-workdir';
import { maintainerDeprecated } from '../../../src/rules/labels/maintainer-deprecated';
import { exposeHostPort } from '../../../src/rules/runtime/expose-host-port';
import { exposeProtocolCasing } from '../../../src/rules/runtime/expose-protocol-casing';
import { jsonArgsRecommended } from '../../../src/rules/runtime/json-args';
import { multipleInstructions } from '../../../src/rules/runtime/multiple-instructions';
import { findingsOf, testRule } from '../../support/rule-tester';

testRule(jsonArgsRecommended, {
  valid: ['CMD ["a"]', 'CMD setup && exec a', 'SHELL ["bash", "-c"]\nCMD a'],
  invalid: [
    { code: 'CMD node "my app.js"', at: 'node "my app.js"', fixed: 'CMD ["node", "my app.js"]' },
    { code: 'CMD run.bat', at: 'run.bat', fixed: null },
    { code: 'CMD a $PORT', at: 'a $PORT', fixed: null },
    { code: 'CMD A=1 b', at: 'A=1 b', fixed: null },
    { code: 'ENTRYPOINT a\nCMD ["b"]', at: 'a', fixed: null },
    {
      code: 'FROM debian:12 AS a\nENTRYPOINT a\nFROM a\nCMD ["b"]',
      at: 'a',
      message: 'should get the CMD',
      fixed: null,
    },
    {
      code: 'COPY bin/go /usr/bin/\nCMD go',
      at: 'go',
      files: { 'bin/go': 'echo a\n' },
      message: '`#!` line',
      fixed: null,
    },
    { code: 'WORKDIR /a\nCOPY . .\nCMD ./bin/go', at: './bin/go', files: { 'bin/go': 'echo a\n' }, fixed: null },
    ...[
      'FROM debian:12 AS a\nCOPY go /\nFROM debian:12\nCOPY --from=a /go /',
      'COPY go /\nRUN sed -i s/a/b/ /go',
      'FROM acme/base:1\nCOPY go .',
    ].map((copy) => ({ code: `${copy}\nCMD ./go`, at: './go', files: { go: 'echo a\n' }, fixed: null })),
    { code: 'ENV PATH=/opt:$PATH\nCOPY go /opt/\nCMD go', at: 'go', files: { go: 'echo a\n' }, fixed: null },
    { code: 'COPY <<EOF /go\necho a\nEOF\nCMD /go', at: '/go', fixed: null },
    {
      code: 'COPY bin/go /\nCMD /go',
      at: '/go',
      files: { 'bin/go': '#!/bin/sh\n' },
      fixed: 'COPY bin/go /\nCMD ["/go"]',
    },
    { code: 'CMD a && b', at: 'a && b', message: 'Start the last command with `exec`', fixed: null },
  ],
});

testRule(multipleInstructions, {
  valid: ['CMD ["a"]\nENTRYPOINT ["b"]', 'FROM a:1\nCMD ["a"]\nFROM a:1\nCMD ["b"]', 'CMD ["a"]\nONBUILD CMD ["b"]'],
  invalid: [{ code: 'HEALTHCHECK NONE\nHEALTHCHECK CMD a', at: 'HEALTHCHECK', message: 'line 3' }],
});

testRule(exposeProtocolCasing, {
  valid: ['EXPOSE 53/udp 80', 'ARG PORT\nEXPOSE $PORT'],
  invalid: [
    { code: 'EXPOSE 80 53/UDP', at: '53/UDP', fixed: 'EXPOSE 80 53/udp' },
    { code: 'ENV P=TCP\nEXPOSE 80/$P', at: '80/$P', fixed: null },
  ],
});

testRule(exposeHostPort, {
  valid: ['EXPOSE 8000-8010/tcp'],
  invalid: [{ code: 'EXPOSE 127.0.0.1:8080:80/tcp', at: '127.0.0.1:8080:80/tcp', fixed: 'EXPOSE 80/tcp' }],
});

testRule(workdirRelativePath, {
  valid: ['WORKDIR /a\nWORKDIR b', 'WORKDIR $HOME', 'WORKDIR C:/app', 'FROM a:1 AS b\nWORKDIR /c\nFROM b\nWORKDIR d'],
  invalid: [
    { code: 'WORKDIR a\nWORKDIR b', at: 'a' },
    { code: 'ARG D=/a\nWORKDIR $D', args: { D: 'a' }, at: '$D' },
    { code: 'WORKDIR ~/a', at: '~/a', message: 'does not expand' },
  ],
});

testRule(maintainerDeprecated, {
  valid: ['LABEL maintainer=a'],
  invalid: [
    {
      code: 'MAINTAINER Ops <ops@example.com>',
      at: 'MAINTAINER',
      fixed: 'LABEL org.opencontainers.image.authors="Ops <ops@example.com>"',
    },
    {
      code: 'MAINTAINER "Ops" <ops@example.com>',
      at: 'MAINTAINER',
      fixed: `LABEL org.opencontainers.image.authors='"Ops" <ops@example.com>'`,
    },
    { code: 'MAINTAINER $TEAM', at: 'MAINTAINER', fixed: null },
    {
      code: 'MAINTAINER a\nLABEL org.opencontainers.image.authors=b',
      at: 'MAINTAINER',
      message: 'add the name to the label',
      fixed: null,
    },
  ],
});

test.each([
  ['CMD echo built && cat /version', 'info'],
  ['CMD $SCRIPTS/usage', 'info'],
  ['FROM mcr.microsoft.com/windows/nanoserver:ltsc2022\nCMD server', 'info'],
  ['CMD echo starting && server', 'warning'],
])('the shell form in %j is %s', (code, severity) => {
  expect(findingsOf(jsonArgsRecommended, { code })).toMatchObject([{ severity }]);
});
