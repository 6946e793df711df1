// For each rule, a broken and a healthy project are built, and dockerlint must give an error for just the broken one.
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { lintProject } from '../support/lint-project';
import { DEBIAN, useBuildah } from './buildah';
import { mustRun } from './release';

const { buildah, build, runIn } = useBuildah();

const NODE_VERSION = Number(process.versions.node.split('.')[0]);
const NODE = `docker.io/library/node:${NODE_VERSION}-bookworm-slim`;
const BUSTER = 'docker.io/library/debian:10';

/** Stand-ins on the local Debian: one with this machine's Node and npm, and one with the sources of Debian 10. */
beforeAll(() => {
  const node = buildah('from', '--pull-never', DEBIAN);
  const npm = join(dirname(realpathSync(mustRun('sh', ['-c', 'command -v npm']))), '..');
  buildah('add', node, process.execPath, '/usr/local/bin/node');
  buildah('add', node, npm, '/usr/local/lib/npm');
  buildah('run', node, '--', 'ln', '-s', '../lib/npm/bin/npm-cli.js', '/usr/local/bin/npm');
  buildah('commit', '--rm', node, NODE);

  const buster = buildah('from', '--pull-never', DEBIAN);
  buildah('run', buster, '--', 'sed', '-i', 's/bookworm/buster/', '/etc/apt/sources.list');
  buildah('commit', '--rm', buster, BUSTER);
});

const PROJECT = {
  'compose.yaml': 'services:\n  app:\n    build: .\n',
  'package.json': JSON.stringify({
    engines: { node: `>=${NODE_VERSION + 1}` },
    scripts: { build: 'greet' },
    devDependencies: { greet: 'file:greet' },
  }),
  'greet/package.json': JSON.stringify({ name: 'greet', version: '1.0.0', bin: 'greet.sh' }),
  'greet/greet.sh': '#!/bin/sh\necho hello\n',
  'main.c': 'int main(void) { return 0; }\n',
};

const install = (name: string) =>
  `FROM ${DEBIAN}\nRUN apt-get update && apt-get install -y --no-install-recommends ${name}\n`;
const onNode = (script: string) => `FROM ${NODE}\nWORKDIR /app\nCOPY . .\nENV npm_config_offline=true\nRUN ${script}\n`;
const compiled = (flags: string) =>
  `${install('gcc libc6-dev')}COPY main.c /\nRUN gcc ${flags} -o /app main.c\nFROM scratch\nCOPY --from=0 /app /app\nCMD ["/app"]\n`;

test.each([
  ['archived-release', `FROM ${BUSTER}\nRUN apt-get update\n`, `FROM ${DEBIAN}\nRUN apt-get update\n`, /404/],
  ['unavailable-package', install('netcat'), install('netcat-openbsd'), /no installation candidate/],
  ['missing-lockfile', onNode('npm ci'), onNode('npm install && npm ci'), /package-lock\.json/],
  ['toolchain-too-old', onNode('npm install --engine-strict'), onNode('npm install'), /EBADENGINE/],
  [
    'dev-dependencies-omitted',
    onNode('npm install --omit=dev && npm run build'),
    onNode('npm install && npm run build'),
    /greet: not found/,
  ],
  ['libc-mismatch', compiled('-O2'), compiled('-static'), /no such file/i],
])('%s agrees with the build', async (rule, broken, healthy, failure) => {
  const outcomeOf = async (Dockerfile: string) => {
    const files = { ...PROJECT, Dockerfile };
    const { image, output } = build(files);
    const started = image !== undefined && Dockerfile.includes('CMD') ? runIn(image, ['/app']) : undefined;
    const { files: linted } = await lintProject(files, { select: [rule] });
    return {
      works: image !== undefined && (started?.status ?? 0) === 0,
      output: started?.output ?? output,
      severities: linted.flatMap(({ violations }) => violations).map(({ severity }) => severity),
    };
  };
  expect(await outcomeOf(broken)).toEqual({
    works: false,
    output: expect.stringMatching(failure),
    severities: ['error'],
  });
  expect(await outcomeOf(healthy)).toMatchObject({ works: true, severities: [] });
});
