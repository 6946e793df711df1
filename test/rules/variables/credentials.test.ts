import { expect, test } from 'vitest';
import { sensitiveVariable } from '../../../src/rules/variables/sensitive-variable';
import { lintProject, outline } from '../../support/lint-project';
import { findingsOf } from '../../support/rule-tester';

const severitiesOf = (code: string) => findingsOf(sensitiveVariable, { code }).map(({ severity }) => severity);

test.each([
  ...['PGPASSWORD', 'MYSQL_PWD', 'SMTP_PASS', 'SSHPASS', 'KEY_PASSPHRASE', 'GITHUB_PAT', 'clientSecret', 'apiKey'],
  ...['SECRET_KEY_BASE', 'API_KEY_PROD', 'AWS_ACCESS_KEY_ID', 'TOKEN_GITLAB', 'COMPOSER_AUTH', 'STRIPE_KEY'],
])('%s is a credential', (name) => {
  expect(severitiesOf(`ENV ${name}=heron4kite`)).toEqual(['warning']);
});

test.each([
  'ARG TOKEN=',
  'ARG T=\nENV DB_PASSWORD=$T',
  'ENV API_SECRET=/Zk3q9Lm2Xv7Rt1Bn/aQ',
  'ENV DB_PASSWORD=changeme',
])('%j may hold a secret', (code) => {
  expect(severitiesOf(code)).toEqual(['warning']);
});

test.each([
  ...['ENV SORT_KEY=date', 'ARG CACHE_KEY', 'ENV TOKEN_TTL=60', 'ENV AUTH_LEVEL=2', 'ENV SSH_AUTH_SOCK=$A'],
  ...['ENV TLS_KEY=$HOME/tls/a', 'ENV TLS_KEY=site.pem', 'ENV DB_PASSWORD=""', 'ENV SECRET_KEY_BASE=dummy'],
])('%j is only a note', (code) => {
  expect(severitiesOf(code)).toEqual(['info']);
});

test.each([
  'PWD',
  'OLDPWD',
  'PROXY_PASS',
  'GIT_ASKPASS',
  'BYPASS',
  'COMPASS_HOME',
  'PGPASSFILE',
  'MAX_TOKENS',
  'KEYMAP',
])('%s is no credential', (name) => {
  expect(severitiesOf(`ENV ${name}=heron4kite`)).toEqual([]);
});

test('the presets keep the verdicts of their tools', async () => {
  const Dockerfile = 'FROM debian:12\nENV TOKEN_TTL=60\nENV DB_PASS=heron4kite\nUSER 1\n';
  expect(outline(await lintProject({ Dockerfile }, { preset: 'buildkit' }))).toEqual([
    'Dockerfile:2 buildkit/SecretsUsedInArgOrEnv warning',
  ]);
  expect(outline(await lintProject({ Dockerfile }, { preset: 'hadolint' }))).toEqual([
    'Dockerfile:2 hadolint/DL3064 warning',
  ]);
});
