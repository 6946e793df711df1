import { copyAfterUserWithoutChown } from '../../../src/rules/files/copy-after-user-without-chown';
import { testRule } from '../../support/rule-tester';

testRule(copyAfterUserWithoutChown, {
  valid: [
    'COPY . /app\nUSER app',
    'USER root\nCOPY . /app',
    'USER 0:0\nCOPY . /app',
    'ARG U\nUSER $U\nCOPY . /app',
    'USER app\nCOPY --chown=root . /app',
    'USER app\nCOPY --chmod=755 run /app/',
    'USER app\nCOPY run /usr/local/bin/',
    'USER app\nWORKDIR /etc/app\nCOPY conf .',
    'USER app\nCOPY . /app\nUSER root\nRUN chown -R app /app',
    'FROM debian:12 AS a\nUSER app\nFROM debian:12\nUSER app\nCOPY --from=a /app /app',
    'FROM mcr.microsoft.com/windows/nanoserver:ltsc2022\nUSER ContainerUser\nCOPY . /app',
  ],
  invalid: [
    {
      code: 'USER app:web\nCOPY . /app',
      at: 'COPY',
      subject: '/app',
      fixed: 'USER app:web\nCOPY --chown=app:web . /app',
    },
    { code: 'ARG U=app\nUSER $U\nADD a /app', at: 'ADD', fixed: 'ARG U=app\nUSER $U\nADD --chown=$U a /app' },
    { code: 'USER app\nCOPY --link . /app', at: 'COPY', fixed: null },
    {
      code: 'FROM debian:12 AS a\nUSER app\nFROM a\nCOPY . /app',
      at: 'COPY',
      fixed: 'FROM debian:12 AS a\nUSER app\nFROM a\nCOPY --chown=app . /app',
    },
    {
      code: 'FROM debian:12 AS a\nFROM debian:12\nUSER app\nCOPY --from=a /app /app',
      at: 'COPY',
      fixed: 'FROM debian:12 AS a\nFROM debian:12\nUSER app\nCOPY --chown=app --from=a /app /app',
    },
    { code: 'FROM scratch\nUSER app\nCOPY a /app/a', at: 'COPY', message: 'numeric id', fixed: null },
    {
      code: 'FROM scratch\nCOPY passwd /etc/passwd\nUSER app\nCOPY a /app/a',
      at: 'COPY',
      fixed: 'FROM scratch\nCOPY passwd /etc/passwd\nUSER app\nCOPY --chown=app a /app/a',
    },
    { code: 'FROM scratch\nCOPY passwd /etc/passwd\nUSER app:web\nCOPY a /app/a', at: 'COPY', fixed: null },
    {
      code: 'FROM scratch\nUSER 100:100\nCOPY a /app/a',
      at: 'COPY',
      fixed: 'FROM scratch\nUSER 100:100\nCOPY --chown=100:100 a /app/a',
    },
    { code: 'ENV U=a\nUSER $U\nENV U=b\nCOPY a /app/a', at: 'COPY', fixed: null },
  ],
});
