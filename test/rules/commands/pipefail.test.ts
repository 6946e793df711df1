import { pipefail } from '../../../src/rules/commands/pipefail';
import { testHadolintReach } from '../../support/hadolint-reach';
import { testRule } from '../../support/rule-tester';

testRule(pipefail, {
  valid: [
    'RUN set -o pipefail && a | b',
    'FROM debian:12 AS base\nSHELL ["/bin/bash", "-eo", "pipefail", "-c"]\nFROM base\nRUN a | b',
    'FROM alpine:3.20\nSHELL ["/bin/sh", "-o", "pipefail", "-c"]\nRUN a | b',
    'RUN echo "$SUM  file" | sha256sum -c',
    'RUN if a | b; then c; fi',
    'RUN a | b || true',
    'RUN echo "a | b" || c',
    'SHELL ["pwsh", "-c"]\nRUN a | b',
  ],
  invalid: [
    {
      code: 'FROM debian:12\nRUN a | b',
      at: '|',
      subject: 'a | b',
      fixed: 'FROM debian:12\nSHELL ["/bin/bash", "-o", "pipefail", "-c"]\nRUN a | b',
    },
    {
      code: 'FROM alpine:3.20\nRUN a | b\nRUN c | d',
      at: ['|', '|'],
      fixed: 'FROM alpine:3.20\nSHELL ["/bin/ash", "-o", "pipefail", "-c"]\nRUN a | b\nRUN c | d',
    },
    { code: 'SHELL ["bash", "-c"]\nRUN a | b', at: '|', fixed: 'SHELL ["bash", "-c"]\nRUN set -o pipefail; a | b' },
    { code: 'SHELL ["/bin/sh", "-o", "pipefail", "-c"]\nRUN a | b', at: '|', message: /not every/, fixed: null },
    { code: 'FROM example/base\nRUN a | b', at: '|', fixed: null },
    { code: 'RUN a | head -1', at: '|', fixed: null },
    { code: 'RUN a | b\nRUN yes | c', at: '|', fixed: null },
    { code: 'RUN a | b\nRUN echo "1\\n2" > c', at: '|', fixed: null },
    { code: 'RUN a | egrep b | c', at: '|', message: '`egrep` finds nothing', fixed: null },
    { code: 'RUN ls a 2>/dev/null | b', at: '|', message: '`ls` finds nothing', fixed: null },
    { code: "RUN a | sed '3q'", at: '|', message: '`sed` stops reading', fixed: null },
    { code: "RUN a | gawk '{ exit }'", at: '|', message: '`gawk` stops reading', fixed: null },
    { code: 'RUN cat /dev/urandom | b', at: '|', message: '`cat` is cut off', fixed: null },
    { code: 'RUN a | b\nENTRYPOINT c', at: '|', message: 'for this RUN alone', fixed: null },
    { code: 'FROM debian:12 AS a\nRUN a | b\nFROM a\nHEALTHCHECK CMD echo "\\n"', at: '|', fixed: null },
    { code: 'FROM gcr.io/distroless/base-debian12:debug\nRUN a | b', at: '|', fixed: null },
    {
      code: 'FROM debian:12\nCMD a\nFROM debian:12 \nRUN a | grep b',
      at: '|',
      fixed: 'FROM debian:12\nCMD a\nFROM debian:12 \nSHELL ["/bin/bash", "-o", "pipefail", "-c"]\nRUN a | grep b',
    },
    { code: 'RUN find / -exec readelf -d {} + | sort', at: '|', message: '`find` meets one file', fixed: null },
  ],
});

testHadolintReach(pipefail, {
  seen: ['RUN a | b'],
  unseen: ['RUN sh -c "a | b"', 'RUN <<EOF\n#!/bin/bash\na | b\nEOF'],
});
