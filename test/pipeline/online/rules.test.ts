import { describe, expect, test } from 'vitest';
import { Engine } from '../../../src/pipeline/engine';
import type { LintOptions } from '../../../src/pipeline/options';
import { outdatedDigest } from '../../../src/rules/images/outdated-digest';
import { unknownImage } from '../../../src/rules/images/unknown-image';
import { lintProject, outline } from '../../support/lint-project';
import {
  type ImageSpec,
  lintOnline,
  makeImage,
  messagesOf,
  onlineHost,
  serve,
  serveRegistry,
  type TestImage,
} from '../../support/registry';
import { type Files, scratchFolder } from '../../support/scratch';

const BOTH = ['linux/amd64', 'linux/arm64/v8'];

async function lintWith(images: Record<string, TestImage>, files: Files | string, options: LintOptions = {}) {
  const registry = await serveRegistry(images);
  const project = typeof files === 'string' ? { Dockerfile: `${files}\n` } : files;
  return { registry, ...(await lintOnline(project, { registryMirror: registry.url, ...options })) };
}

describe('what the base image’s config changes', () => {
  const PATH = 'PATH=/usr/local/bin:/usr/bin:/bin';
  const rows: [rule: string, config: ImageSpec['config'], body: string, offline: number, online: number][] = [
    ['runs-as-root', { User: 'app' }, 'CMD ["app"]', 1, 0],
    ['runs-as-root', { OnBuild: ['USER app'] }, 'CMD ["app"]', 1, 0],
    ['needs-root', { User: '1001', Env: [PATH] }, 'RUN apt-get update && apt-get install -y curl', 0, 1],
    ['needs-root', { User: '1001', OnBuild: ['USER root'] }, 'RUN apt-get update', 0, 0],
    ['UndefinedVar', { Env: ['APP_DIR=/srv'] }, 'WORKDIR $APP_DIR\nWORKDIR $DATA', 0, 1],
    ['UndefinedVar', { OnBuild: ['ENV DATA=/data'] }, 'WORKDIR $DATA', 0, 0],
    ['DL3045', { WorkingDir: '/srv' }, 'COPY app .', 1, 0],
    ['DL3045', {}, 'COPY app .', 1, 1],
    ['DL3057', { Healthcheck: { Test: ['CMD', 'ping'] } }, 'CMD ["app"]', 1, 0],
    ['DL4006', { Shell: ['/bin/bash', '-o', 'pipefail', '-c'] }, 'RUN cat a | wc', 1, 0],
    ['SC2086', { Shell: ['pwsh', '-Command'] }, 'ARG A\nRUN rm $A', 1, 0],
  ];

  test.each(rows)('%s on %j', async (rule, config, body, offline, online) => {
    const Dockerfile = `FROM acme/base:1\n${body}\n`;
    expect(outline(await lintProject({ Dockerfile }, { select: [rule] }))).toHaveLength(offline);
    const result = await lintWith({ 'acme/base:1': makeImage({ config }) }, Dockerfile, { select: [rule] });
    expect([result.warnings, outline(result).length]).toEqual([[], online]);
  });

  test('a trigger that runs something may have added any program', async () => {
    const lint = async (config: ImageSpec['config']) =>
      outline(await lintWith({ 'library/debian:12': makeImage({ config }) }, 'FROM debian:12\nRUN git --version'));
    expect(await lint({})).toContain('Dockerfile:2 dockerlint/missing-command error');
    expect(await lint({ OnBuild: ['RUN /setup'] })).not.toContain('Dockerfile:2 dockerlint/missing-command error');
  });

  test('the variables that a shell sets itself are not taken for unset', async () => {
    const Dockerfile =
      'FROM debian:12\nRUN mkdir -p "$HOME/bin" && cd "$HOME" && rm -rf "$HOME/tmp" && echo "$PWD $HOSTNAME"\n';
    const online = await lintWith({ 'library/debian:12': makeImage({ config: { Env: [PATH] } }) }, Dockerfile);
    expect(outline(online)).toEqual(outline(await lintProject({ Dockerfile })));
  });

  test('the registry’s word on the user counts for more than the image’s name', async () => {
    const result = await lintWith({ 'acme/base:nonroot': makeImage() }, 'FROM acme/base:nonroot');
    expect(outline(result)).toEqual(['Dockerfile:1 dockerlint/runs-as-root info']);
  });

  test('a trigger may take a build arg', async () => {
    const files = {
      Dockerfile: 'FROM acme/base:1\n',
      'compose.yaml': 'services:\n  app:\n    build: { args: [MODE=a] }\n',
    };
    const lint = async (config: ImageSpec['config']) =>
      outline(await lintWith({ 'acme/base:1': makeImage({ config }) }, files, { select: ['unused-build-arg'] }));
    expect(await lint({})).toHaveLength(1);
    expect(await lint({ OnBuild: ['ARG MODE'] })).toEqual([]);
  });

  test('a Compose service’s command is judged on it too', async () => {
    const files = {
      Dockerfile: 'FROM debian:12\n',
      'compose.yaml': 'services:\n  app:\n    build: .\n    command: ["git", "status"]\n',
    };
    const lint = async (config: ImageSpec['config']) =>
      outline(await lintWith({ 'library/debian:12': makeImage({ config }) }, files, { select: ['missing-command'] }));
    expect(await lint({})).toHaveLength(1);
    expect(await lint({ Entrypoint: ['/start'] })).toEqual([]);
  });
});

describe('InvalidBaseImagePlatform', () => {
  const images = { 'acme/both:1': makeImage({ platforms: [...BOTH, 'unknown/unknown'] }), 'acme/one:1': makeImage() };
  const select = ['InvalidBaseImagePlatform'];

  test('names each platform of the build that the image lacks', async () => {
    const platforms = ['linux/arm64', 'linux/s390x', 'linux/arm/v7'];
    expect(messagesOf(await lintWith(images, 'FROM acme/both:1', { select, platforms }))).toEqual([
      '`acme/both:1` is not published for linux/s390x or linux/arm/v7, only for linux/amd64 and linux/arm64/v8. Use another image, or build for another platform.',
    ]);
  });

  test.each([
    ['FROM acme/one:1', BOTH, 1],
    ['FROM acme/one:1', [], 0],
    ['FROM --platform=$TARGETPLATFORM acme/one:1', BOTH, 1],
    ['FROM --platform=$BUILDPLATFORM acme/one:1', BOTH, 0],
    ['FROM --platform=linux/x86_64 acme/one:1', BOTH, 0],
    ['FROM --platform=linux/arm64 acme/one:1', [], 1],
    ['FROM acme/one:1 AS unused\nFROM acme/both:1', BOTH, 0],
    ['FROM acme/one:1 AS on-amd64\nFROM acme/both:1 AS on-arm64\nFROM on-$TARGETARCH', BOTH, 0],
  ])('%j for %j', async (text, platforms, count) => {
    expect(outline(await lintWith(images, text, { select, platforms }))).toHaveLength(count);
  });
});

describe('unknown-image', () => {
  const image = makeImage();
  const images = { 'library/debian:12-slim': image, 'library/debian:12': image, 'acme/base:1': image };
  const select = ['unknown-image'];

  test('reports its bad example, with the nearest tag, and accepts its good one', async () => {
    const result = await lintWith(images, unknownImage.examples.bad, { select });
    expect([messagesOf(result), result.exitCode]).toEqual([
      ['`debian` has no tag `12-slin`. The nearest is `12-slim`.'],
      1,
    ]);
    expect(outline(await lintWith(images, unknownImage.examples.good, { select }))).toEqual([]);
  });

  test('covers COPY --from and digests', async () => {
    const text = `FROM debian@sha256:${'0'.repeat(64)}\nCOPY --from=acme/tool:1 /a /a`;
    expect(messagesOf(await lintWith(images, text, { select }))).toEqual([
      'The registry has no image of `debian` with this digest. Pin one that it has.',
      'The registry has no `acme/tool:1`. Check its name and its tag.',
    ]);
  });

  test.each(['acme/base:2', 'acme/base:${SHA}'])(
    'does not ask about an image that the repository builds as %s',
    async (tag) => {
      const files = {
        'base/Dockerfile': 'FROM scratch\n',
        Dockerfile: 'FROM acme/base:2\nCOPY --from=acme/base:2 /a /a\n',
        'build.sh': `#!/bin/sh\ndocker build -t "${tag}" base\n`,
      };
      const result = await lintWith(images, files, { select });
      expect([outline(result), result.registry.asked()]).toEqual([[], []]);
    },
  );

  test('sends no value from an env file', async () => {
    const files = {
      Dockerfile: 'ARG TAG=1\nFROM acme/base:$TAG\n',
      'compose.yaml': 'services:\n  app:\n    build: { context: ., args: { TAG: "${HIDDEN}" } }\n',
      '.env': 'HIDDEN=hidden\n',
    };
    expect((await lintWith(images, files, { select })).registry.asked()).toEqual([]);
  });

  test('its baseline entry is not stale when the registry is not asked, or does not answer', async () => {
    const entry = { file: 'Dockerfile', rule: unknownImage.id, subject: 'acme/base' };
    const files = {
      Dockerfile: 'FROM acme/base:1\n',
      '.dockerlint-baseline.jsonl': `{"dockerlint-baseline":1}\n${JSON.stringify(entry)}\n`,
    };
    const down = await serve((_request, response) => response.writeHead(500).end());
    expect((await lintProject(files)).stale).toEqual([]);
    expect((await lintOnline(files, { registryMirror: down.url })).stale).toEqual([]);
    expect((await lintWith(images, files)).stale).toHaveLength(1);
  });
});

describe('digests', () => {
  const [old, now] = [makeImage({ config: { User: 'old' } }), makeImage({ platforms: BOTH })];
  const images = { 'library/debian:12': now, 'library/debian:11': old };
  const fixed = async (text: string, options: LintOptions) =>
    (await lintWith(images, text, options)).files[0]?.source.text;

  test('the fix of pin-digest appends the digest of the index, unless a variable is in the name', async () => {
    const text = 'ARG V=12\nFROM debian:$V\nFROM debian:12 AS app\nCOPY --from=debian:12 /a /a';
    expect(await fixed(text, { select: ['pin-digest'], fix: 'safe' })).toBe(
      `ARG V=12\nFROM debian:$V\nFROM debian:12@${now.digest} AS app\nCOPY --from=debian:12@${now.digest} /a /a\n`,
    );
  });

  test('a digest that its tag has left is info, and its fix is unsafe', async () => {
    const text = `FROM debian:12@${old.digest}`;
    const select = [outdatedDigest.id];
    expect(outline(await lintWith(images, text, { select, fix: 'safe' }))).toEqual([
      'Dockerfile:1 dockerlint/outdated-digest info',
    ]);
    expect(await fixed(text, { select, fix: 'unsafe' })).toBe(`FROM debian:12@${now.digest}\n`);
  });

  test.each([`:12@${now.digest}`, `:12@${now.manifests[1]?.digest}`, `@${old.digest}`])(
    'debian%s is up to date',
    async (end) => {
      expect(outline(await lintWith(images, `FROM debian${end}`, { select: [outdatedDigest.id] }))).toEqual([]);
    },
  );
});

test('an engine asks about an image once, and about a new one after an edit', async () => {
  const registry = await serveRegistry({ 'acme/base:1': makeImage() });
  const cwd = scratchFolder({ Dockerfile: 'FROM acme/base:1\n' });
  const engine = new Engine(onlineHost(), {
    cwd,
    online: true,
    registryMirror: registry.url,
    select: ['unknown-image'],
  });
  await engine.lint();
  engine.setText('Dockerfile', 'FROM acme/base:1\nUSER 1\n');
  expect([outline(await engine.lint()), registry.requests.length]).toEqual([[], 3]);
  engine.setText('Dockerfile', 'FROM acme/base:2\n');
  expect(outline(await engine.lint())).toEqual(['Dockerfile:1 dockerlint/unknown-image error']);
});

test('an engine asks nothing more of a registry that has limited it', async () => {
  const registry = await serve((_request, response) => response.writeHead(429).end());
  const cwd = scratchFolder({ Dockerfile: 'FROM acme/base:1\n' });
  const engine = new Engine(onlineHost(), { cwd, online: true, registryMirror: registry.url });
  await engine.lint();
  engine.setText('Dockerfile', 'FROM acme/base:2\n');
  expect([(await engine.lint()).warnings.length, registry.requests.length]).toEqual([1, 1]);
});
