import { expect, test } from 'vitest';
import { lintProject, marked, outline } from '../../support/lint-project';

const select = ['missing-command', 'missing-shell', 'missing-path', 'not-executable'];

async function severitiesOf(code: string) {
  const { files } = await lintProject({ Dockerfile: `FROM alpine:3.20\n${code}\n` }, { select });
  return files.flatMap(({ violations }) => violations.map(({ severity }) => severity));
}

test.each([
  ['RUN curl a && true', 'error'],
  ['RUN set -e; curl a; true', 'error'],
  ['RUN curl a || exit 1', 'error'],
  ['RUN curl a || { echo failed; exit 1; }; true', 'error'],
  ['RUN version=$(curl a) && true', 'error'],
  ['RUN curl a | tar x', 'error'],
  ['RUN set -o pipefail && curl a | sh', 'error'],
  ['RUN sh -c "curl a"', 'error'],
  ['RUN for url in a b; do curl "$url"; done', 'error'],
  ['RUN for url in $URLS; do curl "$url"; done', undefined],
  ['RUN curl a; true', 'warning'],
  ['RUN set -e; curl a && true; true', 'warning'],
  ['RUN curl a | sh', 'warning'],
  ['RUN echo "$(curl a)"', 'warning'],
  ['RUN curl a\nFROM alpine:3.20', 'warning'],
  ['RUN curl a || true', undefined],
  ['RUN curl a 2>/dev/null; true', undefined],
  ['RUN ! curl a', undefined],
  ['RUN if curl a; then true; fi', undefined],
  ['RUN test -n "$URL" && curl a', undefined],
])('%j is %s', async (code, severity) => {
  expect(await severitiesOf(code)).toEqual(severity ? [severity] : []);
});

const lintService = (settings: string, code = '') =>
  lintProject(
    {
      Dockerfile: `FROM alpine:3.20\n${code}\n`,
      'compose.yaml': `services:\n  app:\n    build: .\n    ${settings}\n`,
      'run.sh': '#!/bin/sh\n',
    },
    { select },
  );

test.each([
  ['command: bash -c "sleep 1"', 'bash'],
  ['entrypoint: [git, status]', 'git'],
  ['healthcheck: { test: sleep 1 && curl -f localhost }', 'curl'],
  ['healthcheck: { test: [CMD, curl, localhost] }', 'curl'],
  ['healthcheck: { test: [CMD-SHELL, "curl localhost || exit 1"] }', 'curl'],
])('a service with `%s` is reported in the Compose file', async (settings, program) => {
  const result = await lintService(settings);
  expect(outline(result)).toEqual(['compose.yaml:4 dockerlint/missing-command error']);
  expect(marked(result)).toEqual([program]);
});

test.each([
  ['command: sleep 1', 'CMD ["bash"]'],
  ['entrypoint: sleep 1', 'CMD ["bash"]'],
  ['command: bash', 'ENTRYPOINT ["echo"]'],
  ['healthcheck: { disable: true }', 'HEALTHCHECK CMD curl localhost'],
  ['volumes: [".:/app"]', 'COPY run.sh /srv/\nCMD ["/app/run.sh"]'],
  ['volumes: [{ type: bind, source: ., target: /app }]', 'COPY run.sh /srv/\nCMD ["/app/run.sh"]'],
  ['working_dir: /srv', 'COPY --chmod=755 run.sh /srv/\nCMD ["./run.sh"]'],
])('a service with `%s` mends %j', async (settings, code) => {
  expect(outline(await lintService(settings, code))).toEqual([]);
});
