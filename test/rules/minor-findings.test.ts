import { expect, test } from 'vitest';
import { endOfLifeImage } from '../../src/rules/breakages/end-of-life-image';
import { copySensitiveFile } from '../../src/rules/build-context/copy-sensitive-file';
import { heredocWithoutErrexit } from '../../src/rules/commands/heredoc-without-errexit';
import { curlPipeShell } from '../../src/rules/downloads/curl-pipe-shell';
import { insecureDownload } from '../../src/rules/downloads/insecure-download';
import { latestTag, untaggedImage } from '../../src/rules/images/image-tag';
import { aptAssumeYes } from '../../src/rules/packages/assume-yes';
import { pinGoVersions, pinNpmVersions, pinPipVersions } from '../../src/rules/packages/pin-versions';
import { jsonArgsRecommended } from '../../src/rules/runtime/json-args';
import { uncheckedCd } from '../../src/rules/shell/commands/change-folder';
import { quoteVariable } from '../../src/rules/shell/splitting/quote-variable';
import { maskedStatus } from '../../src/rules/shell/variables/masked-status';
import { lastUserRoot } from '../../src/rules/users/last-user';
import { secretInArgOrEnv } from '../../src/rules/variables/secret-in-arg-or-env';
import { lintProject, outline } from '../support/lint-project';
import { findingsOf } from '../support/rule-tester';

test.each([
  ['info', 'USER root\nCMD ["/usr/sbin/sshd", "-D"]', lastUserRoot],
  ['info', 'USER root\nRUN apt-get install -y gosu', lastUserRoot],
  ['info', 'FROM php:8.4-fpm\nUSER root', lastUserRoot],
  ['warning', 'FROM php:8.4-fpm\nUSER root\nCMD ["php", "worker.php"]', lastUserRoot],
  ['warning', 'USER root\nRUN apt-get install -y cron\nCMD ["server"]', lastUserRoot],
  ['info', 'FROM alpine AS unpack\nFROM debian:13\nCOPY --from=unpack /a /a', untaggedImage],
  ['warning', 'FROM golang:latest AS build\nFROM debian:13\nCOPY --from=build /a /a', latestTag],
  ['warning', 'FROM alpine', untaggedImage],
  ['info', 'RUN go install example.com/tool@latest', pinGoVersions],
  ['info', 'RUN npm install -g yarn', pinNpmVersions],
  ['warning', 'RUN npm install -g pnpm', pinNpmVersions],
  ['info', 'RUN pip install flask>=3', pinPipVersions],
  ['info', 'RUN pip install --upgrade yt-dlp', pinPipVersions],
  ['info', 'FROM python:slim\nRUN pip install flask', pinPipVersions],
  ['warning', 'FROM python:3.13-slim\nRUN pip install flask', pinPipVersions],
  ['info', 'RUN curl -sSf https://sh.rustup.rs | sh', curlPipeShell],
  ['info', 'RUN curl -f https://raw.githubusercontent.com/acme/tool/v1.2.0/install.sh | sh', curlPipeShell],
  ['warning', 'RUN curl -f https://raw.githubusercontent.com/acme/tool/main/install.sh | sh', curlPipeShell],
  ['warning', 'RUN curl -sSf http://sh.rustup.rs | sh', curlPipeShell],
  ['warning', 'RUN curl -ksSf https://sh.rustup.rs | sh', curlPipeShell],
  ['info', 'RUN <<EOF\napt-get update\napt-get install -y jq\nEOF', heredocWithoutErrexit],
  ['warning', 'RUN <<EOF\napt-get update\napt-get install -y jq\nmake\nEOF', heredocWithoutErrexit],
  ['info', 'RUN for file in /out/*; do strip $file; done', quoteVariable],
  ['warning', 'RUN for file in /out/*; do rm -r $file; done', quoteVariable],
  ['info', 'ARG ASSET\nRUN wget https://example.com/$ASSET', quoteVariable],
  ['info', 'RUN zip=$(tool).zip; rm -f $zip', quoteVariable],
  ['info', 'RUN cat a; size=$(echo 1+1 | bc); truncate -s $size b', quoteVariable],
  ['info', '# The start script needs root.\nUSER root\nCMD ["start"]', lastUserRoot],
  ['warning', '# We need root to install it.\nUSER root\nRUN make install', lastUserRoot],
  ['info', 'USER root\nCMD echo "$IP db" >> /etc/hosts && server', lastUserRoot],
  ['info', 'RUN curl -f https://raw.githubusercontent.com/acme/acme-lint/main/install.sh | sh', curlPipeShell],
  ['warning', 'RUN curl -f https://raw.githubusercontent.com/acme/acme/main/cleanup.sh | sh', curlPipeShell],
  ['info', 'RUN curl -k --head https://example.com/', insecureDownload],
  ['warning', 'RUN curl -kO https://example.com/tool', insecureDownload],
  ['info', 'RUN <<EOF\ngroupadd app\nuseradd -g app app\nmkdir /data\nEOF', heredocWithoutErrexit],
  ['warning', 'RUN <<EOF\nmkdir /data\ncp /seed/* /data\nchown app /data\nEOF', heredocWithoutErrexit],
  ['info', 'RUN mkdir -p /src; cd /src; make', uncheckedCd],
  ['warning', 'RUN mkdir -p /out; cd /src; make', uncheckedCd],
  ['info', 'RUN <<EOF\ncd /src\nmake\nEOF', uncheckedCd],
  ['warning', 'RUN <<EOF\nset +e\ncd /src\nmake\nEOF', uncheckedCd],
  ['info', 'RUN export DAY=$(if [ -f a ]; then echo new; fi); make', maskedStatus],
  ['warning', 'RUN export DAY=$(cat day); make', maskedStatus],
  ['info', 'CMD tool --help', jsonArgsRecommended],
  ['info', 'CMD python3 -m tool -h', jsonArgsRecommended],
  ['info', 'CMD mkdir -p /out && cp /certs/* /out', jsonArgsRecommended],
  ['info', 'CMD setup && sleep infinity', jsonArgsRecommended],
  ['warning', 'CMD server -h 0.0.0.0', jsonArgsRecommended],
  ['warning', 'CMD sleep 5 && server', jsonArgsRecommended],
  ['info', 'RUN dpkg -i app.deb && apt-get -f install', aptAssumeYes],
  ['warning', 'RUN dpkg -i app.deb || apt-get -f install', aptAssumeYes],
  ['warning', 'RUN dpkg -i app.deb; apt-get -f install', aptAssumeYes],
  ['warning', 'RUN dpkg -i --force-depends app.deb && apt-get -f install', aptAssumeYes],
  ['info', 'ENV DB_USER=shop DB_PASSWORD=shop', secretInArgOrEnv],
  ['warning', 'ENV DB_USER=shop DB_PASSWORD=heron4mint', secretInArgOrEnv],
  ['warning', 'ARG API_TOKEN=""', secretInArgOrEnv],
  ['info', 'FROM debian:10\nRUN apt-get update', endOfLifeImage],
  ['warning', 'FROM debian:10\nCMD ["server"]', endOfLifeImage],
])('%s: %j', (severity, code, rule) => {
  expect(findingsOf(rule, { code }).map((finding) => finding.severity)).toEqual([severity]);
});

test('a floating tag is minor on an image that a folder nearby builds', async () => {
  const files = {
    'base/Dockerfile': 'FROM debian:13\n',
    'tools/Dockerfile': 'FROM acme/base\n',
    'redis/Dockerfile': 'FROM bitnami/redis\n',
  };
  expect(outline(await lintProject(files, { select: ['DL3006'] }))).toEqual([
    'redis/Dockerfile:1 hadolint/DL3006 warning',
    'tools/Dockerfile:1 hadolint/DL3006 info',
  ]);
});

test('the folder that builds an image may lie in `images`, and have variants', async () => {
  const files = {
    'images/base/linux/Dockerfile': 'FROM debian:13\n',
    'images/redis/linux/Dockerfile': 'FROM bitnami/redis\n',
    'apps/shop/Dockerfile': 'FROM acme/base\n',
  };
  expect(outline(await lintProject(files, { select: ['DL3006'] }))).toEqual([
    'apps/shop/Dockerfile:1 hadolint/DL3006 info',
    'images/redis/linux/Dockerfile:1 hadolint/DL3006 warning',
  ]);
});

function imageFolders(count: number) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`tool${index}/Dockerfile`, 'FROM scratch\n']));
}

test.each([
  ['info', 'RUN pip install httpie'],
  ['warning', 'RUN pip install httpie rich==14.0.0'],
  ['warning', 'RUN pip install flask\nCOPY app.py .'],
])('in a collection, an unpinned package is %s in %j', async (severity, text) => {
  const files = { ...imageFolders(25), 'web/Dockerfile': `FROM python:3.13\n${text}\n` };
  expect(outline(await lintProject(files, { select: ['DL3013'] }))).toEqual([
    `web/Dockerfile:2 hadolint/DL3013 ${severity}`,
  ]);
});

test.each([
  ['info', 25, 'FROM alpine:latest\nCOPY jq.conf /etc/\n'],
  ['info', 25, 'FROM alpine:latest\nADD https://example.com/tool.py /bin/\n'],
  ['warning', 24, 'FROM alpine:latest\nCOPY jq.conf /etc/\n'],
  ['warning', 25, 'FROM node:latest\nCOPY . .\n'],
  ['warning', 25, 'FROM acme/editor:latest\n'],
  ['warning', 25, 'FROM alpine:latest\nRUN ./setup && apk add python2\n'],
  ['info', 25, 'FROM alpine:latest\nRUN ./setup && apk add python3\n'],
  ['info', 25, 'FROM alpine:latest\nRUN apk add python2\n'],
  ['warning', 25, 'FROM mcr.microsoft.com/windows/servercore:latest\n'],
])('a floating tag is %s among %i images in %j', async (severity, count, text) => {
  const files = { ...imageFolders(count - 1), 'jq/Dockerfile': text };
  expect(outline(await lintProject(files, { select: ['DL3007'] }))).toEqual([
    `jq/Dockerfile:1 hadolint/DL3007 ${severity}`,
  ]);
});

test('a floating tag is minor in a file that is named for the newest', async () => {
  expect(outline(await lintProject({ 'nightly.Dockerfile': 'FROM debian\n' }, { select: ['DL3006'] }))).toEqual([
    'nightly.Dockerfile:1 hadolint/DL3006 info',
  ]);
});

test.each([
  ['info', 'FROM busybox AS part\nRUN mkdir /out\nFROM debian:13\n'],
  ['warning', 'FROM busybox AS part\nCMD ["httpd"]\nFROM debian:13\n'],
  ['warning', 'FROM busybox AS part\nFROM part\n'],
])('a toolbox that a build stops at is %s in %j', async (severity, Dockerfile) => {
  const files = { Dockerfile, 'docker-bake.hcl': 'target "default" {\n  target = "part"\n}\n' };
  expect(outline(await lintProject(files, { select: ['DL3006'] }))).toEqual([
    `Dockerfile:1 hadolint/DL3006 ${severity}`,
  ]);
});

test.each([
  ['info', '[]'],
  ['warning', '[password]'],
])('an empty default for a credential is %s if the build passes %s', async (severity, args) => {
  const files = {
    Dockerfile: 'FROM debian:13\nARG password=""\nENV ADMIN_PASSWORD=$password\n',
    'compose.yaml': `services:\n  a:\n    build:\n      args: ${args}\n`,
  };
  expect(outline(await lintProject(files, { select: ['SecretsUsedInArgOrEnv'] }))).toEqual([
    `Dockerfile:2 buildkit/SecretsUsedInArgOrEnv ${severity}`,
    `Dockerfile:3 buildkit/SecretsUsedInArgOrEnv ${severity}`,
  ]);
});

test.each([
  ['info', 'tests/matrix', {}],
  ['info', 'docs/guide/code', {}],
  ['warning', 'tests/matrix', { 'tests/matrix/run.py': '' }],
  ['warning', 'tests', {}],
  ['warning', 'examples/web', {}],
])('a missing Dockerfile is %s in %s beside %j', async (severity, folder, others) => {
  const files = { [`${folder}/compose.yaml`]: 'services:\n  a:\n    build: .\n', ...others };
  expect(outline(await lintProject(files, { select: ['missing-dockerfile'] }))).toEqual([
    `${folder}/compose.yaml:3 dockerlint/missing-dockerfile ${severity}`,
  ]);
});

test('an ARG with one word as its default most likely gets one word', async () => {
  const severityWith = async (declaration: string) => {
    const files = {
      Dockerfile: `FROM debian:13\nARG ${declaration}\nRUN check $suite\n`,
      'compose.yaml': 'services:\n  a:\n    build:\n      args: ["suite=${SUITE}"]\n',
    };
    return outline(await lintProject(files, { select: ['SC2086'] }));
  };
  expect(await severityWith('suite=quick')).toEqual(['Dockerfile:3 shellcheck/SC2086 info']);
  expect(await severityWith('suite')).toEqual(['Dockerfile:3 shellcheck/SC2086 warning']);
});

test('ignoring the advice against `sudo` does not hide that it is not installed', async () => {
  const files = { Dockerfile: 'FROM debian:13\n# hadolint ignore=DL3004\nRUN sudo mkdir /a\n' };
  expect(outline(await lintProject(files, { select: ['DL3004', 'missing-command'] }))).toEqual([
    'Dockerfile:3 dockerlint/missing-command error',
  ]);
});

test('`.git` is minor in an image for compiling', () => {
  const files = { '.git/HEAD': '' };
  const severityOn = (base: string) =>
    findingsOf(copySensitiveFile, { code: `FROM ${base}\nCOPY . .`, files })[0]?.severity;
  expect(['golang:1.25', 'acme/golang-cross:1', 'php:8.4-apache'].map(severityOn)).toEqual(['info', 'info', 'warning']);
});

test('a stand-in from an env file does not make a credential minor', async () => {
  const files = {
    Dockerfile: 'FROM debian:13\nARG API_TOKEN\nENV API_TOKEN=$API_TOKEN\n',
    'compose.yaml': 'services:\n  a:\n    build:\n      args: ["API_TOKEN=${API_TOKEN}"]\n',
    '.env': 'API_TOKEN="<your token>"\n',
  };
  expect(outline(await lintProject(files, { select: ['secret-in-*'] }))).toEqual([
    'Dockerfile:3 buildkit/SecretsUsedInArgOrEnv warning',
    'compose.yaml:4 dockerlint/secret-in-build-arg warning',
  ]);
});

test('`..` that happens to reach the intended files is one minor finding', async () => {
  const files = {
    'docker/Dockerfile': 'FROM ruby:3.4\nCOPY ../Gemfile ../Rakefile ./\n',
    'compose.yaml': 'services:\n  a:\n    build: { dockerfile: docker/Dockerfile }\n',
    Gemfile: '',
    Rakefile: '',
  };
  expect(outline(await lintProject(files, { select: ['copy-outside-context'] }))).toEqual([
    'docker/Dockerfile:2 dockerlint/copy-outside-context info',
  ]);
});

test.each([
  ["docker buildx bake --print | jq -r '.target.default.args.RELEASE'", 0],
  ['echo default.args.RELEASE=2', 1],
])('an arg without an ARG, and a workflow that runs %j', async (script, count) => {
  const files = {
    Dockerfile: 'FROM scratch\n',
    'docker-bake.hcl': 'target "default" {\n  args = { RELEASE = "1" }\n}\n',
    '.github/workflows/ci.yml': `on: push\njobs:\n  a:\n    steps:\n      - run: ${script}\n`,
  };
  expect(outline(await lintProject(files, { select: ['unused-build-arg'] }))).toHaveLength(count);
});

test.each([
  ['CMD ["sh", "-c", "source /opt/env && exec app"]', {}, 1],
  ['ENTRYPOINT source /opt/env && exec app', {}, 1],
  ['CMD ["bash", "-c", "source /opt/env && exec app"]', {}, 0],
  ['CMD ["sh", "-c", "source /opt/env"]', { '.dockerlint.yaml': 'preset: hadolint\n' }, 0],
])('`source` under dash in %s', async (line, config, count) => {
  const files = { Dockerfile: `FROM debian:13\n${line}\n`, ...config };
  expect(outline(await lintProject(files, { select: ['SC3046'] }))).toHaveLength(count);
});
