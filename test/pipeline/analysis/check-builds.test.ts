import { expect, test } from 'vitest';
import { lintProject } from '../../support/lint-project';

const bakeFile = (targets: Record<string, string>) =>
  Object.entries(targets)
    .map(([name, settings]) => `target "${name}" {\n  ${settings.replaceAll('; ', '\n  ')}\n}\n`)
    .join('');

/** Each finding in the Dockerfile as `build line severity rule`, once for each of its builds. */
async function lint(files: Record<string, string>, targets: Record<string, string>, select?: string[]) {
  const result = await lintProject({ ...files, 'docker-bake.hcl': bakeFile(targets) }, select && { select });
  return result.files
    .filter(({ file }) => file === 'Dockerfile')
    .flatMap(({ violations }) => violations)
    .flatMap(({ invocations, line, severity, rule }) =>
      invocations.map(({ name }) => `${name} ${line} ${severity} ${rule.replace(/.*\//, '')}`),
    )
    .sort();
}

test('a stage that several targets need is reported for each of them, and one of their own for that alone', async () => {
  const Dockerfile = `FROM debian:12 AS base
RUN curl -fsSO https://example.com/a
FROM base AS web
RUN wget -q https://example.com/b
FROM base AS worker
`;
  const targets = { web: 'target = "web"', worker: 'target = "worker"' };
  expect(await lint({ Dockerfile }, targets, ['missing-command'])).toEqual([
    'web 2 error missing-command',
    'web 4 error missing-command',
    'worker 2 error missing-command',
  ]);
});

test('a failure is an error although the first build skips its stage', async () => {
  const Dockerfile = 'FROM debian:12 AS one\nFROM debian:12 AS two\nRUN curl -fsSO https://example.com/a\n';
  expect(await lint({ Dockerfile }, { a: 'target = "one"', b: 'target = "two"' }, ['missing-command'])).toEqual([
    'b 3 error missing-command',
  ]);
});

test.each([
  ['TARGETSTAGE', { a: 'target = "one"', b: 'target = "two"' }, 'two'],
  ['TARGETARCH', { a: 'platforms = ["linux/amd64"]', b: 'platforms = ["linux/arm64"]' }, 'arm64'],
])('builds do not share their stages if the file uses %s', async (name, targets, value) => {
  const Dockerfile = `FROM debian:12 AS one
ARG ${name}
RUN mkdir /opt/one /opt/amd64 /opt/${value}.d && cd /opt/$${name}
FROM one AS two
`;
  expect(await lint({ Dockerfile }, targets, ['missing-path'])).toEqual(['b 3 error missing-path']);
});

test('the shell of a stage is known in the build that needs it, although the first build leaves its base open', async () => {
  const Dockerfile = `ARG BASE
FROM debian:12 AS one
FROM $BASE AS two
RUN [[ -d /opt ]]
`;
  const builds = (base: string) => ({
    a: `target = "one"; args = { BASE = "${base}" }`,
    b: `target = "two"; args = { BASE = "${base}" }`,
  });
  expect(await lint({ Dockerfile }, builds('fedora:41'), ['SC3010'])).toEqual([]);
  expect(await lint({ Dockerfile }, builds('debian:12'), ['SC3010'])).toEqual([expect.stringMatching(/^b 4 /)]);
});

test('builds with the same stages and other contexts each see their own files', async () => {
  const files = {
    Dockerfile: 'FROM debian:12\nCOPY . /app\nRUN sh /app/setup.sh\n',
    'a/setup.sh': '',
    'b/other.sh': '',
  };
  const targets = {
    a: 'context = "a"; dockerfile = "../Dockerfile"',
    b: 'context = "b"; dockerfile = "../Dockerfile"',
  };
  expect(await lint(files, targets, ['missing-path'])).toEqual(['b 3 error missing-path']);
});

test('with every rule, builds that are checked together get what each gets alone', async () => {
  const Dockerfile = `ARG VERSION=12
FROM debian:$VERSION as base
MAINTAINER me
RUN apt-get install curl && cd /srv && echo $UNSET
FROM base AS tools
RUN sudo pip install flask && make
COPY missing /tmp/
FROM tools AS app
USER app
EXPOSE 80:80
CMD npm start
`;
  const targets = Object.fromEntries(
    ['base', 'tools', 'app'].flatMap((stage) =>
      ['9', '12'].flatMap((version) =>
        ['amd64', 'arm64'].map((arch) => [
          `${stage}-${version}-${arch}`,
          `target = "${stage}"; args = { VERSION = "${version}" }; platforms = ["linux/${arch}"]`,
        ]),
      ),
    ),
  );
  const withoutSeverity = (finding: string) => finding.replace(/ (error|warning|info|style) /, ' ');
  const together = (await lint({ Dockerfile }, targets)).map(withoutSeverity);
  const lastLineOf = { base: 4, tools: 7, app: 11 };
  expect(together.length).toBeGreaterThan(100);
  for (const [name, settings] of Object.entries(targets)) {
    const lastLine = lastLineOf[name.split('-')[0] as keyof typeof lastLineOf];
    const isInNeededStage = (finding: string) => Number(finding.split(' ')[1]) <= lastLine;
    const alone = (await lint({ Dockerfile }, { [name]: settings })).filter(isInNeededStage).map(withoutSeverity);
    expect(together.filter((finding) => finding.startsWith(`${name} `)).sort()).toEqual(alone.sort());
  }
});
