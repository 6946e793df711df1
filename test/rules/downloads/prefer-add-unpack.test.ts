import { preferAddUnpack } from '../../../src/rules/downloads/prefer-add-unpack';
import { testRule } from '../../support/rule-tester';

const URL = 'https://a.test/b.tgz';

testRule(preferAddUnpack, {
  valid: [
    `RUN curl ${URL} | tar -xz --strip-components=1`,
    `RUN curl ${URL} | tar -xz bin/tool`,
    `RUN curl -H "Authorization: a" ${URL} | tar -xz`,
    `RUN curl ${URL} | gpg -d | tar -xz`,
    'RUN curl "https://a.test/$(uname -m).tgz" | tar -xz',
    `RUN wget ${URL} && tar xf other.tgz`,
    `# syntax=docker/dockerfile:1.16\nFROM a\nRUN curl ${URL} | tar -xz`,
  ],
  invalid: [
    {
      code: `RUN curl -fsSL ${URL} | tar xzC /opt`,
      at: 'curl',
      subject: 'a.test',
      fixed: `ADD --unpack=true ${URL} /opt/`,
    },
    {
      code: `WORKDIR /a\nRUN wget -qO- "${URL}" | tar -xzf -`,
      at: 'wget',
      fixed: `WORKDIR /a\nADD --unpack=true ${URL} ./`,
    },
    { code: `RUN wget ${URL} && tar xf b.tgz && rm b.tgz`, at: 'wget', fixed: null },
    { code: `USER app\nRUN curl ${URL} | tar -xz -C /opt`, at: 'curl', fixed: null },
    { code: 'ARG V=1\nRUN curl "https://a.test/$V.tgz" | tar -xz -C /opt', at: 'curl', fixed: null },
  ],
});
