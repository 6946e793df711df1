// Builds real images in a test, with no daemon and no registry. `FROM debian:12` finds a local stand-in for that image.
import type { SpawnSyncOptions } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { type Files, writeFiles } from '../support/scratch';
import { debianRoot } from './debian-root';
import { run, stdoutOf } from './release';

export const DEBIAN = 'docker.io/library/debian:12';

const PATH = '/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin';

/** What Debian's image adds to a plain installation: apt keeps no downloads, and packages start no services. */
const IMAGE_SETTINGS = `
  cat > /etc/apt/apt.conf.d/docker-clean <<END
DPkg::Post-Invoke { "rm -f /var/cache/apt/archives/*.deb"; };
Dir::Cache::pkgcache "";
Dir::Cache::srcpkgcache "";
END
  echo force-unsafe-io > /etc/dpkg/dpkg.cfg.d/docker-apt-speedup
  printf '#!/bin/sh\\nexit 101\\n' > /usr/sbin/policy-rc.d
  chmod +x /usr/sbin/policy-rc.d
`;

/**
 * Before it runs a command, buildah copies itself into memory and seals the copy. Linux refuses the seal while it still
 * holds one of those pages, which happens now and then. The command has not started, so it is safe to ask again.
 */
const SEAL_WAS_BUSY = 'sealing memfd copy: Device or resource busy';
const MOST_ATTEMPTS = 5;

function runBuildah(args: string[], options: SpawnSyncOptions) {
  for (let attempt = 1; ; attempt++) {
    const result = run('buildah', args, options);
    if (!result.output.includes(SEAL_WAS_BUSY)) return result;
    // Throwing keeps a test that expects a failed build from passing on this failure.
    if (attempt === MOST_ATTEMPTS) throw new Error(`buildah could not start a command:\n${result.output}`);
  }
}

export interface BuildResult {
  /** The id of the image, or undefined if the build failed. */
  readonly image: string | undefined;
  readonly output: string;
}

/** For one test file: buildah with a storage of its own, which holds `debian:12` and is removed afterwards. */
export function useBuildah() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'dockerlint-buildah-')));
  const env = { BUILDAH_ISOLATION: 'chroot', BUILDAH_FORMAT: 'docker' };
  const storageOf = (driver: string) => [
    ...['--storage-driver', driver],
    ...['--root', join(folder, driver), '--runroot', join(folder, `${driver}-run`)],
  ];
  let storage = storageOf('overlay');

  /** Gives buildah's status and output. */
  const tryBuildah = (args: string[], input?: string) => runBuildah([...storage, ...args], { env, input });
  /** Gives what buildah prints, and throws if it fails. */
  const buildah = (...args: string[]) => stdoutOf(['buildah', ...args], tryBuildah(args));

  beforeAll(() => {
    // Overlay mounts are not allowed everywhere. vfs always works, but copies the whole base for each build.
    if (tryBuildah(['info']).status !== 0) storage = storageOf('vfs');
    const base = buildah('from', 'scratch');
    buildah('add', base, debianRoot(), '/');
    buildah('config', '--env', `PATH=${PATH}`, '--cmd', 'bash', base);
    buildah('run', base, '--', 'sh', '-ec', IMAGE_SETTINGS);
    buildah('commit', '--rm', base, DEBIAN);
  });
  afterAll(() => {
    tryBuildah(['rm', '--all']);
    rmSync(folder, { recursive: true, force: true });
  });

  /** Builds the `Dockerfile` among `files`, with the others as its context. `flags` go to `buildah build`. */
  function build(files: Files, ...flags: string[]): BuildResult {
    const context = mkdtempSync(join(folder, 'context-'));
    writeFiles(context, files);
    const { status, stdout, output } = tryBuildah(['build', '--pull-never', ...flags, context]);
    return { image: status === 0 ? stdout.trim().split('\n').at(-1) : undefined, output };
  }

  /** In Docker's format: `Env`, `Cmd`, `Shell`, `Healthcheck` and so on. */
  const configOf = (image: string) => JSON.parse(buildah('inspect', '--type', 'image', image)).Docker.config;

  /** Runs a command in a new container of the image. The entrypoint is not put in front of it. */
  function runIn(image: string, command: string[]) {
    const container = buildah('from', '--pull-never', image);
    const result = tryBuildah(['run', container, '--', ...command]);
    buildah('rm', container);
    return result;
  }

  return { buildah, tryBuildah, build, configOf, runIn };
}
