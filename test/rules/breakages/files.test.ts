import { crlfScript } from '../../../src/rules/breakages/crlf-script';
import { missingPath } from '../../../src/rules/breakages/missing-path';
import { notExecutable } from '../../../src/rules/breakages/not-executable';
import { outputInCacheMount } from '../../../src/rules/breakages/output-in-cache-mount';
import { removedInLaterLayer } from '../../../src/rules/breakages/removed-in-later-layer';
import { testRule } from '../../support/rule-tester';

const files = { 'run.sh': '#!/bin/sh\n', 'tools/seed.py': '' };

testRule(missingPath, {
  valid: [
    'FROM example.com/base\nRUN cd /app',
    'RUN cat /etc/os-release /var/anything',
    'RUN mkdir -p /app/data && cd /app && touch data/a && cat /app/data/a',
    'RUN (cd /tmp && touch a) && touch b && cat /b /tmp/a',
    'RUN { echo a; echo b; } > /list && cat /list',
    'RUN tar xf /var/app.tar && cd /app',
    'RUN git clone https://example.com/app.git && cd app',
    'RUN wget https://example.com/app.tgz && tar xf app.tgz',
    'RUN ln -s /opt/app /app && cat /app/a',
    'RUN [ -d /app ] && cd /app; rm -f /gone',
    'RUN --mount=type=bind,target=/src cd /src/tools',
    'FROM node:20\nWORKDIR /app\nRUN npm install left-pad && cd node_modules',
    'FROM golang:1.24 AS build\nWORKDIR /src\nRUN go build\nFROM scratch\nCOPY --from=build /src/app /',
    'RUN mkdir /a && rmdir --ignore-fail-on-non-empty /a && cd /a',
    'RUN git clone https://example.com/app.git -j 4 && cd app',
    'FROM node:20 AS a\nWORKDIR /src/web\nRUN npx vite build\nFROM nginx:1\nCOPY --from=a /src/dist /site',
    'RUN apt-get install -y postgresql-15 && /usr/lib/postgresql/15/bin/psql -l',
    { code: 'WORKDIR /app\nCMD ["sh", "run.sh"]', files },
    'CMD ["/mounted/at/run/time"]',
    { code: 'COPY . /app\nRUN cd /app/tools && cat seed.py ../run.sh', files },
    { code: 'COPY . /app\nRUN cat /app/made.txt', files: { ...files, '.gitignore': 'made.txt' } },
    { code: 'COPY run.sh /usr/local/bin/\nRUN bash run.sh', files },
    { code: 'COPY *.sh /app/\nRUN mv /app/run.sh /start && cat /start', files },
  ],
  invalid: [
    { code: 'COPY run.sh /app/\nRUN chmod +x run.sh', files, at: 'run.sh', message: /line 2 puts `run.sh` in `\/app`/ },
    { code: 'COPY tools /app/\nRUN cat /app/tools/seed.py', files, at: '/app/tools/seed.py' },
    {
      code: 'COPY . /app\nRUN sh /app/run.sh',
      files: { ...files, '.dockerignore': '*.sh' },
      at: '/app/run.sh',
      message: /dockerignore/,
    },
    { code: 'RUN mkdir /app && cd /app\nRUN touch a && rm a && cat a', at: 'a', message: /removed on line 3/ },
    {
      code: 'FROM node:20 AS a\nWORKDIR /src\nRUN npx vite build\nFROM nginx:1\nCOPY --from=a /app/dist /site',
      at: '/app/dist',
    },
    {
      code: 'FROM golang:1.24 AS a\nWORKDIR /src\nRUN go build -o app\nFROM scratch\nCOPY --from=a /app /',
      at: '/app',
      message: /puts `app` in `\/src`/,
    },
    { code: 'WORKDIR /app\nCOPY tools/seed.py .\nCMD ["sh", "run.sh"]', files, at: 'run.sh' },
    { code: 'RUN echo a > /app/config', at: '/app/config', subject: '/app', message: /mkdir -p/ },
    {
      code: 'FROM python:3.12\nWORKDIR /app\nRUN pip install wheel && pip install -r requirements.txt',
      at: 'requirements.txt',
    },
    { code: 'FROM node:20\nWORKDIR /app\nRUN npm run build', at: 'npm', subject: '/app/package.json' },
    { code: 'COPY run.sh /app/\nCMD ["./run.sh"]', files, at: './run.sh' },
    {
      code: 'FROM debian:12 AS a\nRUN touch /made\nFROM debian:12\nCOPY --from=a /maid /',
      at: '/maid',
      message: /stage `a`/,
    },
    {
      code: 'FROM python:3.12 AS a\nRUN pip install idna\nFROM python:3.12\nCOPY --from=a /usr/local/lib/python3.9 /libs',
      at: '/usr/local/lib/python3.9',
      message: /Write `python3.12`/,
    },
  ],
});

const plain = { files, executable: { 'run.sh': false } };

testRule(notExecutable, {
  valid: [
    'COPY run.sh /\nCMD ["/run.sh"]',
    { code: 'COPY run.sh /\nRUN /run.sh', files, executable: { 'run.sh': true } },
    { code: 'COPY run.sh /\nCMD ["sh", "/run.sh"]', ...plain },
    { code: 'COPY run.sh /\nRUN chmod a+x /*.sh\nCMD ["/run.sh"]', ...plain },
    { code: 'COPY . /app\nRUN chmod -R 755 /app && /app/run.sh', ...plain },
    { code: 'COPY . /app\nRUN find /app -name "*.sh" -exec chmod +x {} + && /app/run.sh', ...plain },
    { code: 'COPY . /app\nRUN chmod +x $SCRIPTS && /app/run.sh', ...plain },
    { code: 'COPY run.sh /bin/\nRUN chmod +x /usr/bin/run.sh && /bin/run.sh', ...plain },
    { code: 'COPY run.sh /\nRUN ln -s /run.sh /start && chmod +x /start && /run.sh', ...plain },
  ],
  invalid: [
    { code: 'COPY run.sh /\nRUN /run.sh', ...plain, at: '/run.sh', fixed: 'COPY --chmod=755 run.sh /\nRUN /run.sh' },
    { code: 'COPY . /usr/local/bin\nCMD ["run.sh"]', ...plain, at: 'run.sh', message: /git update-index/, fixed: null },
    {
      code: 'ADD https://example.com/init /init\nENTRYPOINT ["/init"]',
      at: '/init',
      fixed: 'ADD --chmod=755 https://example.com/init /init\nENTRYPOINT ["/init"]',
    },
    { code: 'FROM alpine:3.20\nRUN wget -O /usr/local/bin/tool https://example.com/tool && tool', at: 'tool' },
    { code: 'RUN echo true > /start\nCMD /start', at: '/start', message: /Run `chmod 755`/ },
    {
      code: 'COPY run.sh /\nRUN chmod u+x /run.sh\nUSER nobody\nCMD ["/run.sh"]',
      ...plain,
      at: '/run.sh',
      message: /only for root/,
    },
  ],
});

const windows = { 'run.sh': '#!/usr/bin/env bash\r\necho\r\n', 'run.pl': '#!/usr/bin/perl -w\r\n' };

testRule(crlfScript, {
  valid: [
    { code: 'COPY run.sh /\nRUN /run.sh', files },
    { code: 'COPY run.sh /', files: windows },
    { code: 'COPY run.pl /\nRUN /run.pl', files: windows },
    { code: 'COPY run.sh /\nRUN dos2unix /run.sh && /run.sh', files: windows },
    { code: 'COPY run.sh /a\nRUN tr -d "\\r" < /a > /run.sh && /run.sh', files: windows },
  ],
  invalid: [
    { code: 'COPY run.sh /\nRUN bash /run.sh', files: windows, at: 'bash', message: /each CR/ },
    { code: 'COPY . /app\nENTRYPOINT /app/run.sh', files: windows, at: '/app/run.sh', message: /^`run.sh` has CRLF/ },
    {
      code: 'FROM debian:12 AS a\nCOPY run.sh /\nFROM debian:12\nCOPY --from=a /run.sh /start\nCMD ["/start"]',
      files: windows,
      at: '/start',
    },
  ],
});

const CACHED = 'FROM rust:1.84 AS build\nWORKDIR /src\nRUN --mount=type=cache,target=/src/target cargo build';

testRule(outputInCacheMount, {
  valid: [
    `${CACHED} && cp target/debug/app /app\nFROM debian:12\nCOPY --from=build /app /`,
    `${CACHED}\nRUN --mount=type=cache,target=/src/target cp target/debug/app /app`,
    `${CACHED}\nRUN cargo build && cp target/debug/app /app`,
  ],
  invalid: [
    {
      code: `${CACHED}\nFROM debian:12\nCOPY --from=build /src/target/debug/app /`,
      at: '/src/target/debug/app',
      message: /line 3/,
    },
    { code: `${CACHED.replaceAll('/src', '/opt/app')}\nRUN cat target/log`, at: 'target/log' },
    { code: `${CACHED}\nCMD ["target/debug/app"]`, at: 'target/debug/app' },
    {
      code: 'FROM node:20\nWORKDIR /app\nCOPY package.json .\nRUN --mount=type=cache,target=node_modules npm install\nRUN npm run build',
      at: 'npm',
    },
  ],
});

testRule(removedInLaterLayer, {
  valid: [
    'RUN wget https://example.com/app.tgz && rm app.tgz',
    'COPY setup.sh /\nRUN rm /setup.sh',
    'FROM debian:12 AS build\nCOPY .npmrc /app/\nRUN rm /app/.npmrc\nFROM debian:12',
  ],
  invalid: [
    { code: 'RUN wget https://example.com/app.tgz\nRUN rm app.tgz', at: 'app.tgz', message: /takes its space/ },
    { code: 'RUN echo "$TOKEN" > /.npmrc\nRUN rm -f /.npmrc', at: '/.npmrc', message: /can read it/ },
  ],
});
