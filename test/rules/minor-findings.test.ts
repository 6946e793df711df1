import { expect, test } from 'vitest';
import { copySensitiveFile } from '../../src/rules/build-context/copy-sensitive-file';
import { heredocWithoutErrexit } from '../../src/rules/commands/heredoc-without-errexit';
import { curlPipeShell } from '../../src/rules/downloads/curl-pipe-shell';
import { latestTag, untaggedImage } from '../../src/rules/images/image-tag';
import { pinGoVersions, pinNpmVersions, pinPipVersions } from '../../src/rules/packages/pin-versions';
import { quoteVariable } from '../../src/rules/shell/splitting/quote-variable';
import { lastUserRoot } from '../../src/rules/users/last-user';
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

test('`.git` is minor in an image for compiling', () => {
  const files = { '.git/HEAD': '' };
  const severityOn = (base: string) =>
    findingsOf(copySensitiveFile, { code: `FROM ${base}\nCOPY . .`, files })[0]?.severity;
  expect(['golang:1.25', 'php:8.4-apache'].map(severityOn)).toEqual(['info', 'warning']);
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
