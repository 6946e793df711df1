// Debian's docker-registry on loopback, with an image that buildah builds and skopeo copies.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { createSign, X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { githubToken } from '../support/fake-secrets';
import { outline } from '../support/lint-project';
import { dockerlint } from '../support/process';
import { lintOnline, loginEnv, messagesOf, ownPorts, sha256 } from '../support/registry';
import { writeFiles } from '../support/scratch';

const PASSWORD = 'correct-horse';
const BASE = `FROM scratch
COPY Dockerfile /
ENV APP_DIR=/srv/app OLD=${githubToken()}
ENV OLD=
WORKDIR /srv/app
USER 1001
SHELL ["/bin/bash", "-o", "pipefail", "-c"]
HEALTHCHECK CMD ["ping"]
ONBUILD USER 1002
`;

const folder = mkdtempSync(join(tmpdir(), 'dockerlint-registry-'));
const run = (program: string, ...args: string[]) =>
  execFileSync(program, args, {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { PATH: process.env.PATH, HOME: folder },
  });
const buildah = (...args: string[]) =>
  run('buildah', '--root', join(folder, 'root'), '--runroot', join(folder, 'run'), '--storage-driver', 'vfs', ...args);

/** Grants what is asked for to the right login, and nothing to anyone else. */
const tokenService = createServer(({ url = '', headers }, response) => {
  const [type, name, actions = ''] = new URL(url, 'http://127.0.0.1').searchParams.get('scope')?.split(':') ?? [];
  const isKnown = headers.authorization === `Basic ${btoa(`ci:${PASSWORD}`)}`;
  const now = Math.floor(Date.now() / 1000);
  const x5c = [new X509Certificate(readFileSync(join(folder, 'cert.pem'))).raw.toString('base64')];
  const access = isKnown ? [{ type, name, actions: actions.split(',') }] : [];
  const signed = [
    { alg: 'RS256', typ: 'JWT', x5c },
    { iss: 'test', aud: 'test', nbf: now - 60, exp: now + 600, access },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  const signature = createSign('RSA-SHA256')
    .update(signed)
    .sign(readFileSync(join(folder, 'key.pem')), 'base64url');
  response.end(JSON.stringify({ token: `${signed}.${signature}` }));
});

const registries: ChildProcess[] = [];
const hosts = { anonymous: '', basic: '', bearer: '', secure: '' };
let indexDigest = '';

/** All share one store. */
async function startRegistry(name: keyof typeof hosts, auth?: object, tls?: object) {
  const config = {
    version: '0.1',
    storage: { filesystem: { rootdirectory: 'store' } },
    http: { addr: '127.0.0.1:0', tls },
    auth,
  };
  writeFiles(folder, { [`${name}.yml`]: JSON.stringify(config) });
  const child = spawn('docker-registry', ['serve', `${name}.yml`], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  registries.push(child);
  let log = '';
  const port = await new Promise<string>((resolve, reject) => {
    child.on('error', reject).on('exit', () => reject(new Error(log)));
    child.stderr.on('data', (chunk) => {
      const [, found] = /listening on 127\.0\.0\.1:(\d+)[",]/.exec((log += String(chunk))) ?? [];
      if (found) resolve(found);
    });
  });
  ownPorts.add(port);
  hosts[name] = `127.0.0.1:${port}`;
}

beforeAll(async () => {
  writeFiles(folder, { 'base/Dockerfile': BASE, htpasswd: run('htpasswd', '-Bbn', 'ci', PASSWORD) });
  run(
    'openssl',
    ...'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem'.split(
      ' ',
    ),
  );
  await new Promise<void>((resolve) => tokenService.listen(0, '127.0.0.1', resolve));
  const { port } = tokenService.address() as AddressInfo;
  ownPorts.add(String(port));
  const token = {
    realm: `http://127.0.0.1:${port}/token`,
    service: 'test',
    issuer: 'test',
    rootcertbundle: 'cert.pem',
  };
  await Promise.all([
    startRegistry('anonymous'),
    startRegistry('basic', { htpasswd: { realm: 'test', path: 'htpasswd' } }),
    startRegistry('bearer', { token }),
    startRegistry('secure', undefined, { certificate: 'cert.pem', key: 'key.pem' }),
  ]);

  const build = ['bud', '--format', 'docker', '--isolation', 'chroot'];
  for (const platform of ['linux/amd64', 'linux/arm64'])
    buildah(...build, '--platform', platform, '--manifest', 'base', 'base');
  const pushed = `docker://${hosts.anonymous}/acme/base:1.2`;
  buildah('manifest', 'push', '--all', '--format', 'v2s2', '--tls-verify=false', 'localhost/base', pushed);
  indexDigest = sha256(run('skopeo', 'inspect', '--raw', '--tls-verify=false', pushed));
  const copy = (...args: string[]) => run('skopeo', 'copy', '--src-tls-verify=false', ...args);
  copy('--all', pushed, 'oci:layout:1.2');
  copy(pushed, 'docker-archive:saved.tar');
});

afterAll(() => {
  for (const child of registries) child.kill();
  tokenService.close().closeAllConnections();
  rmSync(folder, { recursive: true, force: true });
});

describe.each(['anonymous', 'basic', 'bearer'] as const)('a registry with %s access', (kind) => {
  const lint = (Dockerfile: string, options = {}, password = PASSWORD) =>
    lintOnline(
      { Dockerfile },
      { registryMirror: hosts[kind], ...options },
      { env: loginEnv(hosts[kind], 'ci', password) },
    );

  test('tells the user, the environment, the folder, the shell, the health check and the triggers', async () => {
    const text = 'FROM acme/base:1.2\nCOPY Dockerfile .\nRUN cat a | wc\nWORKDIR $APP_DIR/$OTHER\nRUN apt-get update\n';
    const select = ['runs-as-root', 'DL3045', 'DL4006', 'DL3057', 'UndefinedVar', 'needs-root'];
    const result = await lint(text, { select });
    expect([result.warnings, outline(result)]).toEqual([
      [],
      ['Dockerfile:4 buildkit/UndefinedVar warning', 'Dockerfile:5 dockerlint/needs-root error'],
    ]);
    expect(messagesOf(result)[1]).toContain('1002');
  });

  test('tells the platforms, the tags and the digest', async () => {
    const text = 'FROM acme/base:1.2\nCOPY --from=acme/base:1.3 /a /a\n';
    const select = ['InvalidBaseImagePlatform', 'unknown-image'];
    expect(messagesOf(await lint(text, { select, platforms: ['linux/arm64', 'linux/s390x'] }))).toEqual([
      expect.stringContaining('is not published for linux/s390x, only for linux/amd64 and linux/arm64'),
      '`acme/base` has no tag `1.3`. The nearest is `1.2`.',
    ]);
    const { files } = await lint('FROM acme/base:1.2\n', { select: ['pin-digest'], fix: 'safe' });
    expect(files[0]?.source.text).toBe(`FROM acme/base:1.2@${indexDigest}\n`);
  });

  test.skipIf(kind === 'anonymous')('does not call an image unknown when it refuses the login', async () => {
    const { warnings, exitCode } = await lint('FROM acme/base:1.3\n', {}, 'wrong');
    expect([warnings, exitCode]).toEqual([[expect.stringContaining('refused the login')], 0]);
  });
});

describe('the command line', () => {
  async function rulesWith(...args: string[]) {
    const env = { ...loginEnv(hosts.bearer, 'ci', PASSWORD), XDG_CACHE_HOME: join(folder, 'cache') };
    const { stdout, stderr } = await dockerlint([...args, '--format', 'concise'], { cwd: folder, env });
    expect([stderr, stdout.includes(githubToken())]).toEqual(['', false]);
    return stdout;
  }

  test('asks a host that --registry names', async () => {
    writeFiles(folder, { 'app/Dockerfile': `FROM ${hosts.bearer}/acme/base:1.3\n` });
    expect(await rulesWith('app', '--online', '--registry', hosts.bearer)).toContain('The nearest is `1.2`');
  });

  test('checks the certificate of a registry', async () => {
    writeFiles(folder, { 'tls/Dockerfile': `FROM ${hosts.secure}/acme/base:1.3\n` });
    const lint = (env: Record<string, string>) =>
      dockerlint(['tls', '--online', '--registry', `https://${hosts.secure}`], {
        cwd: folder,
        env: { HOME: folder, ...env },
      });
    expect(await lint({})).toMatchObject({ status: 0, stderr: expect.stringContaining('SELF_SIGNED_CERT') });
    expect(await lint({ NODE_EXTRA_CA_CERTS: 'cert.pem' })).toMatchObject({ status: 1, stderr: '' });
  });

  test.each(['layout', 'saved.tar', 'the registry'])(
    'finds the token in the history of the image in %s',
    async (place) => {
      const image = place === 'the registry' ? `${hosts.bearer}/acme/base:1.2` : place;
      expect(await rulesWith('--image', image)).toContain('hardcoded-secret');
    },
  );
});
