// For each rule about builds that break: buildah fails on the file that we report, for the reason that we give, and builds
// the mended file, on which we are silent.
import { expect, test } from 'vitest';
import { lintProject } from '../support/lint-project';
import type { Files } from '../support/scratch';
import { type BuildResult, useBuildah } from './buildah';

interface Case {
  rule: string;
  /** Each follows `FROM debian:12`. */
  broken: string;
  healthy: string;
  files?: Files;
  /** What the failed build prints. */
  output: RegExp;
}

const INSTALL = 'RUN apt-get update && apt-get install -y --no-install-recommends';
const SCRIPT = { 'run.sh': '#!/bin/sh\necho ready\n' };
const CACHED = 'RUN --mount=type=cache,target=/out touch /out/app';

/** The build serves HTTPS to itself, for one request. */
const CERTIFICATE =
  'RUN openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout /key.pem -out /local.crt';
const DOWNLOAD = `RUN timeout 30 openssl s_server -accept 127.0.0.1:18443 -naccept 1 -www -key /key.pem -cert /local.crt & \\
  curl -4 --noproxy '*' --retry 5 --retry-connrefused https://localhost:18443`;
const TRUST = 'RUN cp /local.crt /usr/local/share/ca-certificates/ && update-ca-certificates';

const CASES: Case[] = [
  {
    rule: 'missing-command',
    broken: 'RUN jq --version',
    healthy: 'RUN sed --version',
    output: /jq: not found/,
  },
  { rule: 'missing-command', broken: 'RUN apk add jq', healthy: 'RUN apk add jq || true', output: /apk: not found/ },
  { rule: 'missing-command', broken: 'RUN adduser -S app', healthy: 'RUN adduser --system app', output: /ambiguous/ },
  {
    rule: 'missing-command',
    broken: 'COPY --chmod=755 run.py /\nRUN /run.py',
    healthy: 'COPY --chmod=755 run.sh /\nRUN /run.sh',
    files: { ...SCRIPT, 'run.py': '#!/usr/bin/env python3\n' },
    output: /python3.: No such file/,
  },
  {
    rule: 'missing-shell',
    broken: 'FROM scratch\nCOPY run.sh /\nRUN true',
    healthy: 'FROM scratch\nCOPY --from=0 / /\nRUN true',
    files: SCRIPT,
    output: /\/bin\/sh.*no such file/,
  },
  {
    rule: 'apt-without-lists',
    broken: 'RUN apt-get install -y jq',
    healthy: 'RUN apt-get update && apt-get install -y jq',
    output: /Unable to locate package/,
  },
  {
    rule: 'externally-managed-python',
    broken: `${INSTALL} python3-pip\nRUN pip install --no-index pip`,
    healthy: `${INSTALL} python3-venv\nENV PATH=/env/bin:$PATH\nRUN python3 -m venv /env && pip install --no-index pip`,
    output: /externally-managed-environment/,
  },
  {
    rule: 'missing-ca-certificates',
    broken: `${INSTALL} curl openssl\n${CERTIFICATE}\n${DOWNLOAD}`,
    healthy: `${INSTALL} ca-certificates curl openssl\n${CERTIFICATE}\n${TRUST}\n${DOWNLOAD}`,
    output: /error setting certificate/,
  },
  {
    rule: 'missing-path',
    broken: 'COPY run.sh /app/\nRUN chmod +x run.sh',
    healthy: 'COPY run.sh /app/\nRUN chmod +x app/run.sh',
    files: SCRIPT,
    output: /No such file/,
  },
  {
    rule: 'not-executable',
    broken: 'COPY run.sh /\nRUN /run.sh',
    healthy: 'COPY run.sh /\nRUN chmod +x /*.sh && /run.sh',
    files: SCRIPT,
    output: /Permission denied/,
  },
  {
    rule: 'crlf-script',
    broken: 'COPY --chmod=755 run.sh /\nRUN /run.sh',
    healthy: "COPY --chmod=755 run.sh /\nRUN sed -i 's/\\r$//' /run.sh && /run.sh",
    files: { 'run.sh': '#!/bin/sh\r\necho ready\r\n' },
    output: /run.sh: not found/,
  },
  {
    rule: 'output-in-cache-mount',
    broken: `${CACHED}\nRUN cp /out/app /app`,
    healthy: `${CACHED} && cp /out/app /app`,
    output: /No such file/,
  },
  {
    rule: 'needs-root',
    broken: 'USER nobody\nRUN mkdir /data',
    healthy: 'RUN mkdir /data && chown nobody /data\nUSER nobody\nRUN mkdir /data/cache',
    output: /Permission denied/,
  },
  {
    rule: 'needs-root',
    broken: 'USER nobody\nRUN apt-get update',
    healthy: 'RUN apt-get update\nUSER nobody',
    output: /Permission denied/,
  },
  {
    rule: 'unknown-user',
    broken: 'USER app\nRUN true',
    healthy: 'RUN useradd app\nUSER app\nRUN true',
    output: /unknown user/,
  },
  {
    rule: 'id-taken',
    broken: 'RUN useradd --uid 33 app',
    healthy: 'RUN useradd --uid 1033 app',
    output: /UID 33 is not unique/,
  },
];

const { build, runIn } = useBuildah();

const projectOf = (code: string, files?: Files) => ({
  ...files,
  Dockerfile: `FROM debian:12\n${code}\n`,
  'compose.yaml': 'services: { app: { build: . } }\n',
});

async function severitiesOf(rule: string, project: Files) {
  const { files } = await lintProject(project, { select: [rule] });
  return files.flatMap(({ violations }) => violations.map(({ severity }) => severity));
}

/** buildah sometimes loses what a command prints just before it ends. */
function failureOf(project: Files, output: RegExp, attempts = 4): BuildResult {
  const result = build(project);
  const isLost = result.image === undefined && !output.test(result.output);
  return isLost && attempts > 1 ? failureOf(project, output, attempts - 1) : result;
}

test.each(CASES)('$rule: $broken', async ({ rule, broken, healthy, files, output }) => {
  expect(await severitiesOf(rule, projectOf(broken, files))).toEqual(['error']);
  expect(failureOf(projectOf(broken, files), output)).toEqual({
    image: undefined,
    output: expect.stringMatching(output),
  });

  expect(await severitiesOf(rule, projectOf(healthy, files))).toEqual([]);
  const built = build(projectOf(healthy, files));
  expect(built.image, built.output).toBeDefined();
});

test('removed-in-later-layer', async () => {
  const files = { '.npmrc': 'a token' };
  /** What each layer that the build makes has in the file. */
  const keptIn = (project: Files) => {
    const layers = [...build(project, '--layers').output.matchAll(/^--> (\w+)$/gm)];
    return layers.map(([, image = '']) => runIn(image, ['cat', '/.npmrc']).stdout);
  };
  const broken = projectOf('COPY .npmrc /\nRUN rm /.npmrc', files);
  expect(await severitiesOf('removed-in-later-layer', broken)).toEqual(['warning']);
  expect(keptIn(broken)).toEqual(['a token', '']);

  const healthy = projectOf('RUN echo a token > /.npmrc && rm /.npmrc', files);
  expect(await severitiesOf('removed-in-later-layer', healthy)).toEqual([]);
  expect(keptIn(healthy)).toEqual(['']);
});
