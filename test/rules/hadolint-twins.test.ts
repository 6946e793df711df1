import { expect, test } from 'vitest';
import { lintText, type LintTextOptions } from '../../src/node/lint';
import { shortId } from '../../src/rules/metadata';
import { scratchFolder } from '../support/scratch';

async function run(code: string, options: LintTextOptions) {
  const text = code.includes('FROM debian') ? code : `FROM debian:12\n${code}`;
  const { files, exitCode } = await lintText(text, { cwd: scratchFolder(), ...options });
  return { ids: files.flatMap(({ violations }) => violations.map(({ rule }) => shortId(rule))), exitCode };
}

const idsOf = async (code: string, options: LintTextOptions) => (await run(code, options)).ids;

test.each([
  ['DL3000', 'WorkdirRelativePath', 'WORKDIR app'],
  ['DL3012', 'MultipleInstructionsDisallowed', 'HEALTHCHECK CMD ["a"]\nHEALTHCHECK NONE'],
  ['DL3023', 'circular-stages', 'FROM debian:12 AS app\nCOPY --from=app /a /b'],
  ['DL3024', 'DuplicateStageName', 'FROM debian:12 AS a\nFROM debian:12 AS a'],
  ['DL3025', 'JSONArgsRecommended', 'CMD serve'],
  ['DL3029', 'FromPlatformFlagConstDisallowed', 'FROM debian:12\nFROM --platform=linux/amd64 debian:12'],
  ['DL3044', 'UndefinedVar', 'ENV APP=/srv DATA=$APP/data'],
  ['DL3063', 'ReservedStageName', 'FROM debian:12 AS context'],
  ['DL3064', 'SecretsUsedInArgOrEnv', 'ARG NPM_TOKEN'],
  ['DL3065', 'RedundantTargetPlatform', 'FROM debian:12\nFROM --platform=$TARGETPLATFORM debian:12'],
  ['DL4000', 'MaintainerDeprecated', 'MAINTAINER shop'],
  ['DL4003', 'MultipleInstructionsDisallowed', 'CMD ["a"]\nCMD ["b"]'],
  ['DL4004', 'MultipleInstructionsDisallowed', 'ENTRYPOINT ["a"]\nENTRYPOINT ["b"]'],
])('%s and %s work alone, and give one finding together', async (id, twin, code) => {
  expect(await idsOf(code, { preset: 'hadolint' })).toEqual([id]);
  expect(await idsOf(code, { select: [twin] })).toEqual([twin]);
  expect(await idsOf(code, { select: [id, twin] })).toEqual([twin]);
  expect(await idsOf(code, { select: [twin], ignore: [id] })).toEqual([]);
});

test.each([
  ['DL3011', 'invalid-value', 'EXPOSE 70000'],
  ['DL3022', 'unknown-stage-number', 'COPY --from=3 /a /b'],
  ['DL3043', 'invalid-arguments', 'ONBUILD ONBUILD RUN make'],
  ['DL3061', 'missing-from', 'ENV A=1\nFROM debian:12'],
])('%s takes the place of syntax/%s only for those who ask for it', async (id, twin, code) => {
  const byDefault = await idsOf(code, {});
  expect(byDefault).toContain(twin);
  expect(byDefault).not.toContain(id);
  expect(await run(code, { select: [id] })).toEqual({ ids: [id], exitCode: 4 });
  expect(await idsOf(code, { preset: 'hadolint' })).toEqual([id]);
  expect(await idsOf(code, { preset: 'hadolint', ignore: [id] })).toEqual([]);
});

test.each([
  ['DL3002', 'ENV WHO=root\nUSER $WHO'],
  ['DL3007', 'COPY --from=tools:latest /a /b'],
  ['DL3020', 'ONBUILD ADD . /src'],
  ['DL3044', 'ENV A=1\nENV A=2 B=$A'],
  ['DL3064', 'ARG DEPLOY_KEY'],
])('the hadolint preset leaves out the %s that hadolint cannot see in %j', async (id, code) => {
  expect(await idsOf(code, { select: [id] })).toEqual([id]);
  expect(await idsOf(code, { preset: 'hadolint' })).toEqual([]);
});
