import { platformArgDefault } from '../../../src/rules/images/platform-arg-default';
import { wrongArchitecture } from '../../../src/rules/images/wrong-architecture';
import { valueOf } from '../../../src/source/value';
import { testRule } from '../../support/rule-tester';

const invocation = { platforms: ['linux/amd64', 'linux/arm64'].map((name) => valueOf(name)) };
const onBoth = (code: string) => ({ code, invocation });

testRule(platformArgDefault, {
  valid: [
    onBoth('ARG TARGETARCH\nARG TARGETOS=linux'),
    onBoth('ARG TARGETARCH=${TARGETARCH:-amd64}'),
    { ...onBoth('ARG TARGETARCH=amd64'), args: { TARGETARCH: 'arm64' } },
  ],
  invalid: [
    {
      ...onBoth('ARG TARGETARCH="amd64"'),
      at: 'TARGETARCH="amd64"',
      message: /`linux\/arm64`/,
      fixed: 'ARG TARGETARCH',
    },
    { code: 'ARG TARGETARCH=arm64', at: 'TARGETARCH=arm64', message: /any other platform/, fixed: 'ARG TARGETARCH' },
  ],
});

testRule(wrongArchitecture, {
  valid: [
    'RUN curl -O https://example.com/tool-amd64',
    onBoth('FROM alpine:3 AS b\nADD https://example.com/x64.zip .\nFROM alpine:3\nCOPY --from=b /include /usr/include'),
    onBoth('RUN [ "$(uname -m)" = x86_64 ] && curl -O https://example.com/tool-x86_64'),
    onBoth('RUN curl -O https://example.com/tool-amd64 && curl -O https://example.com/tool-arm64'),
    onBoth(
      'FROM --platform=$BUILDPLATFORM golang:1 AS b\nRUN wget https://example.com/x64.zip\nFROM alpine:3\nCOPY --from=b /a /a',
    ),
  ],
  invalid: [
    {
      ...onBoth('RUN wget https://example.com/linux-x64.tgz'),
      at: 'https://example.com/linux-x64.tgz',
      subject: 'x64',
    },
    { ...onBoth('ENV JAVA_HOME=/usr/lib/jvm/java-17-openjdk-amd64'), at: '/usr/lib/jvm/java-17-openjdk-amd64' },
    { ...onBoth('FROM --platform=$BUILDPLATFORM node:24 AS b\nFROM b\nCMD ["node"]'), at: '--platform=$BUILDPLATFORM' },
  ],
});
