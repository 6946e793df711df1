import { idTaken } from '../../../src/rules/breakages/id-taken';
import { needsRoot } from '../../../src/rules/breakages/needs-root';
import { unknownUser } from '../../../src/rules/breakages/unknown-user';
import { testRule } from '../../support/rule-tester';

const NODE = 'FROM node:20\n';
const files = { 'package.json': '{}' };

testRule(needsRoot, {
  valid: [
    'USER nobody\nUSER 0\nRUN apt-get update',
    'ARG NAME\nUSER $NAME\nRUN apt-get update',
    'USER nobody\nRUN sudo apt-get update',
    'RUN useradd -o -u 0 admin\nUSER admin\nRUN apt-get update',
    'USER nobody\nRUN mkdir /tmp/a && echo > /dev/null && mkdir -p /usr/local',
    'RUN mkdir /app && chown nobody /app\nUSER nobody\nRUN touch /app/a',
    'RUN mkdir -m 777 /app\nUSER nobody\nRUN touch /app/a',
    'RUN useradd -m -d /app app\nUSER app\nRUN touch /app/a',
    'RUN chown -R nobody /usr/local\nUSER nobody\nRUN touch /usr/local/bin/a',
    'USER nobody\nWORKDIR /app\nRUN touch a',
    'USER nobody\nCMD touch /a',
    `${NODE}ENV NPM_CONFIG_PREFIX=/home/node/.npm\nUSER node\nRUN npm install -g semver`,
    { code: `${NODE}COPY --chown=node . /app\nWORKDIR /app\nUSER node\nRUN npm install`, files },
  ],
  invalid: [
    { code: 'USER 1000\nRUN apt-get update && apt-get install -y jq', at: 'apt-get', message: /before the `USER`/ },
    { code: `${NODE}USER node\nRUN corepack enable`, at: 'corepack' },
    { code: 'USER nobody\nRUN cp /tmp/a /usr/local/bin/', at: '/usr/local/bin/' },
    { code: 'FROM python:3.12\nWORKDIR /app\nUSER nobody\nRUN python -m venv .venv', at: '.venv', subject: '/app' },
    { code: 'FROM jenkins/jenkins:lts\nRUN apt-get update', at: 'apt-get', message: /Put `USER root` before/ },
    { code: 'USER nobody\nRUN useradd app', at: 'useradd' },
    { code: 'USER nobody\nRUN mkdir -p /app/data', at: '/app/data', subject: '/' },
    { code: 'USER nobody\nRUN echo a >> /etc/profile', at: '/etc/profile' },
    { code: 'USER nobody\nCOPY package.json /app/\nRUN chown -R nobody /app', files, at: '/app' },
    { code: `${NODE}USER node\nRUN npm install --global semver`, at: 'npm', message: /NPM_CONFIG_PREFIX/ },
    {
      code: `${NODE}WORKDIR /app\nCOPY --chown=node . .\nUSER node\nRUN npm install`,
      files,
      at: 'npm',
      subject: '/app',
    },
  ],
});

testRule(unknownUser, {
  valid: [
    'USER 1000:1000',
    'USER www-data:nogroup',
    'FROM example.com/base\nUSER app',
    'RUN adduser --system --group app\nUSER app:app',
    'RUN echo app:x:1000:1000::/:/bin/sh >> /etc/passwd\nUSER app',
    'RUN ./make-users\nUSER app',
    'RUN apt-get update && apt-get install -y some-rare-server\nUSER rare',
    'USER app\nUSER root\nRUN true',
    `${NODE}RUN usermod -l app node\nUSER app`,
    'FROM debian:12 AS a\nRUN useradd app\nFROM scratch\nCOPY --from=a /etc/passwd /etc/\nUSER app',
    `${NODE}COPY --link --chown=root:0 a /`,
    `${NODE}COPY --link --chmod=644 --chown=node a /`,
  ],
  invalid: [
    { code: 'USER app\nRUN useradd app', at: 'app', message: /Create it first with `useradd`/ },
    { code: 'FROM scratch\nUSER nobody', at: 'nobody', message: /Use a number/ },
    { code: 'RUN useradd app\nUSER app:crew', at: 'app:crew', subject: 'crew' },
    { code: 'RUN chown app /srv && useradd -g crew app', at: ['app', 'crew'] },
    { code: 'COPY --chown=app a /', at: 'app', message: /go to root/ },
    { code: `${NODE}COPY --link --chown=node a /`, at: 'node', message: /drop `--link`/ },
  ],
});

testRule(idTaken, {
  valid: [
    'RUN groupadd -g 1000 app && useradd -u 1000 -g app app',
    `${NODE}RUN userdel node && useradd -u 1000 app`,
    `${NODE}RUN useradd -o -u 1000 app && groupadd -f node`,
    `${NODE}RUN useradd -u 1000 app || true`,
    `${NODE}RUN groupadd -g 1000 node; true`,
    'RUN adduser --system www-data && adduser www-data users',
  ],
  invalid: [
    {
      code: 'FROM node:20-alpine\nRUN addgroup -g 1000 -S app',
      at: '1000',
      message: /group `node` of `node:20-alpine`/,
    },
    { code: 'RUN useradd -u 2000 a\nRUN useradd --uid=2000 b', at: '--uid=2000', message: /from line 2/ },
    { code: `${NODE}RUN useradd node`, at: 'node' },
  ],
});
