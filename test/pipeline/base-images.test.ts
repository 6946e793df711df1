// Base images that the config describes, and those that the project builds itself.
import { describe, expect, test } from 'vitest';
import { lintProject, outline } from '../support/lint-project';

const select = [
  'missing-command',
  'needs-root',
  'unknown-user',
  'end-of-life-image',
  'withdrawn-image',
  'archived-release',
];

async function findings(files: Record<string, string>, paths?: string[]) {
  const lines = outline(await lintProject(files, { select, paths }));
  return lines.map((line) => line.replace('dockerlint/', ''));
}

describe('`base-images`', () => {
  const config = (text: string) => ({ '.dockerlint.yaml': `base-images:\n  ${text}\n` });
  const base = config('acme.example/base: { like: "debian:12", packages: [curl], programs: jq, user: app }');

  test('says what the image has, and who runs in it', async () => {
    const Dockerfile =
      'FROM acme.example/base:7\nRUN curl -V && jq -V\nRUN git --version\nRUN apt-get update\nUSER app\n';
    expect(await findings({ Dockerfile })).toEqual([]);
    expect(await findings({ Dockerfile, ...base })).toEqual([
      'Dockerfile:3 missing-command error',
      'Dockerfile:4 needs-root error',
    ]);
  });

  test('takes the tag from FROM, but not the package sources from the release', async () => {
    const files = {
      Dockerfile: 'FROM acme/node-lts:14-slim\nRUN apt-get update\n',
      ...config('acme/node-*: { like: node }'),
    };
    expect(await findings(files)).toEqual(['Dockerfile:1 end-of-life-image warning']);
  });

  test('a package that is not known may bring any program', async () => {
    const files = {
      Dockerfile: 'FROM acme/base\nRUN git --version\n',
      ...config('acme/base: { like: "debian:12", packages: acme-tools }'),
    };
    expect(await findings(files)).toEqual([]);
  });

  test('a name with a tag describes only that tag', async () => {
    const files = {
      Dockerfile: 'FROM acme/base:2\nRUN git --version\n',
      ...config('acme/base:1: { like: "debian:12" }'),
    };
    expect(await findings(files)).toEqual([]);
  });

  test('refuses a `like` that has no profile', async () => {
    await expect(findings({ Dockerfile: 'FROM x', ...config('acme/base: { like: debain }') })).rejects.toThrow(
      /\.dockerlint\.yaml:2: .*does not know the image `debain`/,
    );
  });
});

describe('a base that the project builds', () => {
  const parent = 'FROM alpine:3.12\nRUN apk add curl && adduser -D app\nUSER app\n';
  const child = (base: string) => `FROM ${base}\nRUN curl -V\nRUN git --version\nRUN apk add git\n`;
  const expected = ['app/Dockerfile:3 missing-command error', 'app/Dockerfile:4 needs-root error'];
  const service = (name: string, more: string) => `  ${name}: { ${more} }\n`;

  test.each([
    [
      'a Bake target',
      'base',
      {
        'docker-bake.hcl':
          'target "root" {\n  context = "base"\n}\ntarget "app" {\n  context = "app"\n  contexts = { base = "target:root" }\n}\n',
      },
    ],
    [
      'a Compose service',
      'base',
      {
        'compose.yaml': `services:\n${service('root', 'build: base')}${service('app', 'build: { context: app, additional_contexts: { base: "service:root" } }')}`,
      },
    ],
    [
      'its tag',
      'docker.io/acme/base:latest',
      { 'compose.yaml': `services:\n${service('root', 'build: base, image: acme/base')}` },
    ],
    [
      'a tag that a withdrawn image has too',
      'microsoft/dotnet',
      { 'compose.yaml': `services:\n${service('root', 'build: base, image: microsoft/dotnet')}` },
    ],
  ])('is followed through %s', async (_, name, builds) => {
    const files = { 'base/Dockerfile': parent, 'app/Dockerfile': child(name), ...builds };
    expect(await findings(files)).toEqual([...expected, 'base/Dockerfile:1 end-of-life-image warning']);
    expect(await findings(files, ['app/Dockerfile'])).toEqual(expected);
  });

  test('is not followed for another tag, or past a script', async () => {
    const builds = { 'compose.yaml': `services:\n${service('root', 'build: base, image: "acme/base:2"')}` };
    expect(
      await findings({ ...builds, 'base/Dockerfile': parent, 'app/Dockerfile': child('acme/base:1') }, ['app']),
    ).toEqual([]);
    const scripted = 'FROM alpine:3.24\nRUN wget -O- https://example.com/setup | sh\n';
    expect(await findings({ ...builds, 'base/Dockerfile': scripted, 'app/Dockerfile': child('acme/base:2') })).toEqual(
      [],
    );
  });

  test('builds that start from each other are unknown', async () => {
    const compose = `services:\n${service('a', 'build: a, image: acme/a')}${service('b', 'build: b, image: acme/b')}`;
    expect(
      await findings({ 'compose.yaml': compose, 'a/Dockerfile': child('acme/b'), 'b/Dockerfile': child('acme/a') }),
    ).toEqual([]);
  });
});
