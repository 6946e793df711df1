import { expect, test } from 'vitest';
import { lintProject } from '../support/lint-project';

async function lintSpareStage(line: string, files = {}, options = {}) {
  const Dockerfile = `FROM scratch AS spare\n${line}\nFROM debian:12\nUSER 1\n`;
  const result = await lintProject({ Dockerfile, ...files }, options);
  const [found] = result.files.flatMap(({ violations }) => violations.filter((each) => each.line === 2));
  return { ...found, exitCode: result.exitCode };
}

test.each(['EXPOSE 80,443', 'EXPOSE 70000', 'RUN true', 'COPY http://example.com/a /a', 'ENV A=${B:1}'])(
  '%j in a stage that is skipped is a warning',
  async (line) => {
    expect(await lintSpareStage(line)).toMatchObject({
      severity: 'warning',
      message: expect.stringContaining('Docker skips this stage'),
      exitCode: 1,
    });
  },
);

test.each(['COPY a', 'COPY --from=spare /a /a', 'COPY --from=$A /a /a', 'COPY --from=9 /a /a', 'ONBUILD FROM a'])(
  '%j is an error in any stage',
  async (line) => {
    expect(await lintSpareStage(line)).toMatchObject({ severity: 'error' });
  },
);

test('a secret is an error in any stage', async () => {
  expect(await lintSpareStage('LABEL a=https://me:tr0ub4dor@example.com')).toMatchObject({ severity: 'error' });
});

test('one build that needs the stage makes it an error', async () => {
  const compose = 'services:\n  a:\n    build: .\n  b:\n    build: { context: ., target: spare }\n';
  expect(await lintSpareStage('EXPOSE 80,443', { 'compose.yaml': compose })).toMatchObject({
    severity: 'error',
    message: expect.not.stringContaining('skips'),
    exitCode: 4,
  });
});
