import { missingCommand } from '../../../src/rules/breakages/missing-command';
import { missingShell } from '../../../src/rules/breakages/missing-shell';
import { testRule } from '../../support/rule-tester';

const ALPINE = 'FROM alpine:3.20\n';
const UPDATE = 'RUN apt-get update && apt-get install -y --no-install-recommends';

testRule(missingCommand, {
  valid: [
    'FROM example.com/base:1\nRUN curl -O https://example.com/a',
    'FROM node:20\nRUN git --version',
    `${ALPINE}RUN apk add curl && curl -O https://example.com/a`,
    `${ALPINE}RUN apk add some-rare-package\nRUN git status`,
    `${ALPINE}COPY setup.sh /\nRUN sh /setup.sh\nRUN git status`,
    `${ALPINE}RUN wget -qO- https://example.com/tools.tgz | tar xz -C /usr/local\nRUN git status`,
    `${ALPINE}COPY --from=example.com/tools /git /usr/bin/git\nRUN git status`,
    `${ALPINE}ENV PATH=/opt/tools/bin:$PATH\nADD tools.tgz /opt/tools\nRUN git status`,
    `${ALPINE}RUN --mount=from=example.com/tools,target=/usr/local/bin git status`,
    `${ALPINE}RUN if command -v apt-get; then apt-get update; else apk update; fi`,
    `${ALPINE}RUN which apt-get && apt-get update; true`,
    `${ALPINE}RUN apt-get update || apk update`,
    `${ALPINE}RUN [ -z "$FULL" ] && exit 0; git status`,
    `${ALPINE}RUN git() { :; }; git status`,
    `${ALPINE}ONBUILD RUN git status`,
    `${ALPINE}ENTRYPOINT ["/bin/echo"]\nCMD ["curl"]`,
    `${ALPINE}CMD ["curl"]\nRUN apk add curl`,
    `${ALPINE}SHELL ["/bin/bash", "-c"]\nFROM debian:12`,
    'FROM node:20-slim\nRUN corepack enable && pnpm install',
    'FROM python:3.12-slim\nRUN pip install uv && uv sync',
    'FROM python:3.12-slim\nRUN python -m venv /opt/env',
    'FROM node:20-slim\nRUN npx playwright install --with-deps\nRUN gpg --version',
    `${ALPINE}RUN adduser --system --disabled-password app`,
    'RUN adduser --system --group app',
    { code: 'COPY hostname /etc/hostname\nCOPY . /app\nRUN hostname', files: { hostname: '' } },
    `${ALPINE}RUN tar xJf /opt/a.tar.xz`,
  ],
  invalid: [
    {
      code: `FROM node:20-slim\n${UPDATE} jq\nRUN curl -O http://example.com/a\nRUN curl -O http://example.com/b`,
      at: 'curl',
      message: '`curl` is not in `node:20-slim`, and nothing installs it. Add it to the `apt-get install` on line 2.',
      fixed: `FROM node:20-slim\n${UPDATE} curl jq\nRUN curl -O http://example.com/a\nRUN curl -O http://example.com/b`,
    },
    { code: `${ALPINE}RUN apt-get update && apt-get install -y jq`, at: 'apt-get', message: /Use `apk`/, fixed: null },
    { code: `${ALPINE}RUN ./setup\nRUN yum install -y jq`, at: 'yum' },
    { code: `${ALPINE}RUN git status\nRUN apk add git`, at: 'git', message: /installed only later, on line 3/ },
    {
      code: `${ALPINE}RUN apk add -t .build git && apk del .build\nRUN git status`,
      at: 'git',
      message: /uninstalled on line 2/,
    },
    { code: `${ALPINE}RUN useradd app`, at: 'useradd', message: /Use `adduser`/ },
    { code: `${ALPINE}SHELL ["/bin/bash", "-c"]\nRUN git status`, at: '/bin/bash', subject: 'bash' },
    { code: `${ALPINE}RUN <<END\n#!/bin/bash\necho\nEND`, at: 'RUN', subject: 'bash' },
    { code: 'COPY a.tar.xz /\nRUN tar xf a.tar.xz', at: 'tar', message: /^`tar` needs `xz`/ },
    { code: 'RUN apt-key add /etc/key.asc', at: 'apt-key', subject: 'gpg' },
    { code: 'FROM python:3.12-slim\nRUN pip install git+https://example.com/a.git', at: 'pip', subject: 'git' },
    { code: 'RUN sudo true', at: 'sudo', message: /runs as root already/ },
    { code: 'RUN adduser -D app', at: '-D', message: /BusyBox/ },
    { code: `${ALPINE}RUN adduser --disabled-login app`, at: '--disabled-login' },
    { code: 'FROM python:3.12-slim\nRUN pip install flask\nHEALTHCHECK CMD curl -f localhost || exit 1', at: 'curl' },
    {
      code: 'FROM python:3.12 AS build\nRUN python -m venv /opt/venv\nFROM python:3.12-slim\nCOPY --from=build /opt/venv /opt/venv\nENV PATH=/opt/venv/bin:$PATH\nHEALTHCHECK CMD ["curl", "localhost"]',
      at: 'curl',
    },
    {
      code: `${ALPINE}RUN apk add tini\nENTRYPOINT ["tini", "--"]\nCMD ["bash"]`,
      at: 'bash',
      fixed: `${ALPINE}RUN apk add bash tini\nENTRYPOINT ["tini", "--"]\nCMD ["bash"]`,
    },
    {
      code: `${ALPINE}COPY --chmod=755 run /usr/local/bin/\nCMD ["run"]`,
      files: { run: '#!/usr/bin/env bash\n' },
      at: 'run',
      message: /is a script for `bash`/,
    },
    {
      code: 'WORKDIR /app\nCOPY . .\nCMD ["serve.sh"]',
      files: { 'serve.sh': '' },
      at: 'serve.sh',
      message: /is in `\/app`, which is not on the `PATH`/,
    },
  ],
});

const DISTROLESS = 'FROM gcr.io/distroless/static-debian12\n';

testRule(missingShell, {
  valid: [
    'CMD /server',
    `${DISTROLESS}COPY server /server\nCMD ["/server"]`,
    `${DISTROLESS}COPY --from=busybox:musl /bin/busybox /bin/sh\nCMD /server`,
    'FROM scratch\nADD rootfs.tar.xz /\nRUN true',
    'FROM alpine:3.20 AS system\nFROM scratch\nCOPY --from=system / /\nCMD /server',
  ],
  invalid: [
    { code: `${DISTROLESS}RUN mkdir /data`, at: 'RUN', message: /earlier stage/ },
    { code: `${DISTROLESS}COPY server /server\nENTRYPOINT /server`, at: 'ENTRYPOINT', message: /as an array/ },
    { code: `${DISTROLESS}CMD ["sh", "-c", "/server"]`, at: 'sh' },
    {
      code: 'FROM golang:1.24 AS build\nRUN go build -o /server\nFROM scratch\nCOPY --from=build /server /\nCMD /server',
      at: 'CMD',
    },
  ],
});
