import { execFileSync } from 'node:child_process';
import { describe, expect, test, vi } from 'vitest';
import { lint } from '../../../src/node/lint';
import type { LintOptions } from '../../../src/pipeline/options';
import { FORMATS, render } from '../../../src/report/formats';
import { githubToken } from '../../support/fake-secrets';
import { lintProject, marked } from '../../support/lint-project';
import { type ImageSpec, layoutOf, makeImage, serveRegistry, sha256 } from '../../support/registry';
import { type Files, scratchFolder } from '../../support/scratch';

const TIDY = { User: '1001', Healthcheck: { Test: ['CMD', 'ping'] } };

const lintLayout = (spec: ImageSpec, files: Files = {}, options: LintOptions = {}) =>
  lintProject({ ...layoutOf(makeImage(spec)), ...files }, { image: 'layout', ...options });

const rulesIn = ({ files }: Awaited<ReturnType<typeof lint>>) =>
  files.flatMap(({ file, violations }) => violations.map(({ rule }) => `${file} ${rule}`));

describe('what is checked', () => {
  test.each([
    [TIDY, []],
    [{}, ['layout hadolint/DL3057', 'layout dockerlint/runs-as-root']],
    [{ ...TIDY, User: '0:0' }, ['layout hadolint/DL3002']],
    [{ ...TIDY, Env: ['DB_PASSWORD=tr0ub4dor&3'] }, ['layout buildkit/SecretsUsedInArgOrEnv']],
    [{ ...TIDY, Env: ['A=$B "c\\', '=', 'a b=c'], Labels: { 'a.b': 'one\nRUN sudo ls\n<<EOF' } }, []],
  ])('%j', async (config, expected) => {
    expect(rulesIn(await lintLayout({ config }))).toEqual(expected);
  });

  test('credentials in the history are found once, and masked in every format', async () => {
    const password = 'm4rmal4de&7';
    const history = [
      `ARG DB_PASSWORD=${password}`,
      `RUN |1 DB_PASSWORD=${password} /bin/sh -c make # buildkit`,
      'dockerlint ignore-file=all',
      `/bin/sh -c curl -H "Authorization: ${githubToken()}" https://example.com`,
    ];
    const result = await lintLayout({ config: TIDY, history });
    expect(rulesIn(result)).toEqual(['layout buildkit/SecretsUsedInArgOrEnv', 'layout dockerlint/hardcoded-secret']);
    for (const format of FORMATS) {
      const report = render(format, result, {});
      expect([format, report.includes('layout'), report.includes('m4rmal4de'), report.includes(githubToken())]).toEqual(
        [format, true, false, false],
      );
    }
  });

  test('the label schema', async () => {
    const files = { '.hadolint.yaml': 'label-schema:\n  owner: text\n  version: semver\n' };
    const result = await lintLayout({ config: { ...TIDY, Labels: { version: 'one' } } }, files);
    expect(rulesIn(result)).toEqual(['layout hadolint/DL3049', 'layout hadolint/DL3056']);
  });

  test('the label rules of a rule file, and no others', async () => {
    const files = {
      '.dockerlint.yaml': 'custom-rules: [rules.yaml]\n',
      'rules.yaml': `
line_rules:
  LABEL:
    defined_namevals:
      Vendor: { valueRegex: /^Acme$/, message: Name the vendor., level: error, required: true }
required_instructions:
  - { instruction: EXPOSE, count: 1, level: error, message: Expose a port. }
`,
    };
    const lintVendor = (Vendor: string) =>
      lintLayout({ config: { ...TIDY, Labels: { Vendor } } }, files, { ignore: ['DL3048'] });
    expect(marked(await lintVendor('Other'))).toEqual(['"Other"']);
    expect(marked(await lintVendor('Acme'))).toEqual([]);
  });

  test('platforms that differ are shown apart, and `platforms` picks one', async () => {
    const [amd, arm] = [
      makeImage({ config: TIDY }),
      makeImage({ config: { ...TIDY, User: 'root' }, platforms: ['linux/arm64'] }),
    ];
    const files = {
      ...layoutOf(amd),
      ...layoutOf(arm),
      'layout/index.json': JSON.stringify({ manifests: [amd.top, arm.top] }),
    };
    expect(rulesIn(await lintProject(files, { image: 'layout' }))).toEqual(['layout (linux/arm64) hadolint/DL3002']);
    expect(rulesIn(await lintProject(files, { image: 'layout', platforms: ['linux/amd64'] }))).toEqual([]);
  });
});

describe('where it comes from', () => {
  const image = makeImage({ config: { ...TIDY, User: 'root' }, platforms: ['linux/amd64', 'linux/arm64'] });

  test.each(['-cf', '-czf'])('an archive of a layout, made with tar %s', async (flags) => {
    const cwd = scratchFolder({ ...layoutOf(image), 'layout/blobs/sha256/layer': new Uint8Array(200_001) });
    execFileSync('tar', [flags, 'app.tar', '-C', 'layout', '.'], { cwd });
    expect(rulesIn(await lint({ cwd, image: 'app.tar' }))).toEqual(['app.tar hadolint/DL3002']);
  });

  test('what an older `docker save` writes', async () => {
    const config = JSON.stringify({ os: 'linux', architecture: 'amd64', config: { ...TIDY, User: 'root' } });
    const name = `${sha256(config).slice(7)}.json`;
    const files = { 'saved/manifest.json': JSON.stringify([{ Config: name }]), [`saved/${name}`]: config };
    expect(rulesIn(await lintProject(files, { image: 'saved' }))).toEqual(['saved hadolint/DL3002']);
    await expect(lintProject({ ...files, [`saved/${name}`]: '{}' }, { image: 'saved' })).rejects.toThrow(
      'does not match its digest',
    );
  });

  test('a registry, which needs no `online`', async () => {
    vi.stubEnv('DOCKER_CONFIG', scratchFolder());
    const { host } = await serveRegistry({ 'acme/app:1.0': image });
    expect(rulesIn(await lintProject({}, { image: `${host}/acme/app:1.0` }))).toEqual([
      `${host}/acme/app:1.0 hadolint/DL3002`,
    ]);
    await expect(lintProject({}, { image: `${host}/acme/app:1.1` })).rejects.toThrow('The nearest tag is `1.0`.');
    vi.unstubAllEnvs();
  });

  test.each([
    [{ image: 'notes.tar' }, 'neither an OCI layout nor'],
    [{ image: './gone' }, 'no such file'],
    [{ image: './layout', platforms: ['linux/s390x'] }, 'no image for that platform'],
    [{ image: './layout', fix: 'safe' as const }, 'cannot be used with --fix'],
  ])('%j is refused', async (options, message) => {
    await expect(lintProject({ ...layoutOf(image), 'notes.tar': 'text '.repeat(500) }, options)).rejects.toThrow(
      message,
    );
  });
});
