import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseHadolintConfig, toConfigLayer } from '../../src/config/hadolint-config';
import { mergeHadolintConfigs } from '../../src/config/hadolint-settings';
import { hadolintConfigFromEnvironment, hadolintConfigPaths } from '../../src/node/hadolint-environment';
import { SourceFile } from '../../src/source/source-file';

async function parse(text: string) {
  const warnings: string[] = [];
  const config = await parseHadolintConfig(new SourceFile('.hadolint.yaml', text), (line) => warnings.push(line));
  return { config, warnings };
}

test('reads every key', async () => {
  const { config, warnings } = await parse(`
ignored: [DL3008, SC2086]
override:
  error: [DL3002]
  style: [DL3015]
trustedRegistries: registry.example.com
label-schema:
  owner: email
  note:
strict-labels: true
disable-ignore-pragma: true
failure-threshold: warning
format: json
formats: [gnu]
no-fail: false
no-color: true
verbose: true
`);
  expect(warnings).toEqual([]);
  expect(config).toEqual({
    ignored: ['DL3008', 'SC2086'],
    overrides: { error: ['DL3002'], warning: [], info: [], style: ['DL3015'] },
    trustedRegistries: ['registry.example.com'],
    labelSchema: new Map([
      ['owner', 'email'],
      ['note', 'text'],
    ]),
    strictLabels: true,
    disableIgnorePragma: true,
    failureThreshold: 'warning',
    formats: ['json', 'gnu'],
    noFail: false,
    noColor: true,
    verbose: true,
  });
});

test.each(['', '# nothing yet\n', 'ignored:\n  # - DL3008\noverride:\n'])('%j sets nothing', async (text) => {
  expect(toConfigLayer((await parse(text)).config)).toEqual({ preset: 'hadolint', rules: [], labelSchema: new Map() });
});

test('warns about unknown keys, with the nearest known one', async () => {
  const { warnings } = await parse('verbose: true\nignore:\n  - DL3008\noverride:\n  warnings: [DL3002]\n');
  expect(warnings).toEqual([
    '.hadolint.yaml:2: hadolint has no key `ignore`, so it has no effect. Did you mean `ignored`?',
    '.hadolint.yaml:5: hadolint has no key `warnings`, so it has no effect. Did you mean `warning`?',
  ]);
});

test.each([
  ['- DL3008', ':1: A hadolint config must be a map'],
  ['ignored:\n  - DL3008\n  - { a: b }', ':3: `ignored` must be a list of names.'],
  ['\nno-fail: maybe', ':2: `no-fail` must be `true` or `false`.'],
  ['label-schema:\n  built: date', ':2: `label-schema.built` must be `text`, `url`'],
])('refuses %j', async (text, message) => {
  await expect(parse(text)).rejects.toThrow(message);
});

test.each([
  [{}, undefined],
  [{ failureThreshold: 'error' }, 'error'],
  [{ failureThreshold: 'none' }, 'style'],
  [{ failureThreshold: 'error', noFail: true }, 'none'],
] as const)('%j fails at %s', (config, level) => {
  expect(toConfigLayer(config).failLevel).toBe(level);
});

test('the most severe override comes last, before what is ignored', () => {
  const { rules } = toConfigLayer({ ignored: ['DL3002'], overrides: { error: ['DL3002'], info: ['DL3002'] } });
  expect(rules?.map(({ severity }) => severity)).toEqual(['info', 'error', 'off']);
});

test('reads the environment, where an empty variable says nothing', () => {
  const warnings: string[] = [];
  const env = {
    HADOLINT_IGNORE: 'DL3008, DL3009',
    HADOLINT_OVERRIDE_INFO: 'DL3002',
    HADOLINT_TRUSTED_REGISTRIES: '',
    HADOLINT_REQUIRE_LABELS: 'owner:email,note',
    HADOLINT_NOFAIL: 'Yes',
    HADOLINT_VERBOSE: 'false',
    HADOLINT_FORMAT: 'xml',
    NO_COLOR: '',
  };
  const config = hadolintConfigFromEnvironment(env, (line) => warnings.push(line));
  expect(config).toMatchObject({
    ignored: ['DL3008', 'DL3009'],
    overrides: { info: ['DL3002'] },
    trustedRegistries: [],
    formats: [],
    noFail: true,
    verbose: false,
    noColor: true,
    strictLabels: undefined,
  });
  expect(Object.fromEntries(config.labelSchema ?? [])).toEqual({ owner: 'email', note: 'text' });
  expect(warnings).toEqual(['HADOLINT_FORMAT: `xml` is not valid here, and has no effect.']);
});

test('single values come from the strongest source, and lists add up', () => {
  const merged = mergeHadolintConfigs([
    { ignored: ['DL3008'], labelSchema: new Map([['a', 'url']]) },
    { failureThreshold: 'error', noFail: false },
    { failureThreshold: 'info', noFail: true, ignored: ['DL3009'], labelSchema: new Map([['a', 'text']]) },
  ]);
  expect(merged).toMatchObject({ ignored: ['DL3008', 'DL3009'], failureThreshold: 'error', noFail: false });
  expect(merged.labelSchema?.get('a')).toBe('url');
});

test('looks in the working directory, then the XDG folder, then the home folder', () => {
  const paths = hadolintConfigPaths('app', { HOME: 'home', XDG_CONFIG_HOME: 'xdg' });
  expect(paths.filter((path) => path.endsWith('.yaml'))).toEqual([
    join('app', '.hadolint.yaml'),
    join('xdg', 'hadolint.yaml'),
    join('home', '.config', 'hadolint.yaml'),
    join('home', '.hadolint', 'hadolint.yaml'),
    join('home', '.hadolint', 'config.yaml'),
    join('home', '.hadolint.yaml'),
  ]);
});
