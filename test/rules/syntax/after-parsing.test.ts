import { expect, test } from 'vitest';
import { lintProject, marked, outline } from '../../support/lint-project';

const DIGEST = 'ab'.repeat(32);
const lintSyntax = (text: string, others = {}) =>
  lintProject(
    { Dockerfile: /^FROM/m.test(text) ? `${text}\n` : `FROM debian:12\n${text}\n`, ...others },
    { select: ['syntax/*'] },
  );

test.each([
  ['COPY http://example.com/a /a', 'http://example.com/a', 'cannot fetch a URL'],
  ['COPY git@example.com:a/b.git /a', 'git@example.com:a/b.git', 'cannot fetch a git repository'],
  ['ARG U=https://example.com\nCOPY $U/a /a', '$U/a', 'Use ADD'],
  ['ADD https://example.com/a.git?tga=v1 /a', 'https://example.com/a.git?tga=v1', 'no option `tga`'],
  [`ADD --checksum=${DIGEST} https://example.com/a /a`, `--checksum=${DIGEST}`, 'Put `sha256:` before'],
  ['ARG S=12\nADD --checksum=sha256:$S https://example.com/a /a', '--checksum=sha256:$S', '64 hex digits'],
  ['ADD --checksum=sha256:$S a.tgz /a', '--checksum=sha256:$S', 'only for a URL'],
  ['ADD --checksum=sha256:$S https://a.test/a https://a.test/b /a/', '--checksum=sha256:$S', 'one source'],
  ['ADD --checksum=v1.2 https://example.com/a.git /a', '--checksum=v1.2', 'hash of a commit'],
  ['RUN --mount=type=tmpfs,target=/ true', 'target=/', 'cannot mount'],
  ['RUN --mount=target=. true', 'target=.', 'cannot mount'],
  ['FROM example.com/a:1\nWORKDIR /a\nRUN --mount=target=.. true', 'target=..', 'cannot mount'],
  ['RUN --mount=type=cache,id=a true', '--mount=type=cache,id=a', 'Give the mount a `target`'],
  ['RUN --mount=type=ssh,src=a true', 'src=a', 'An ssh mount does not take `source`'],
  ['ARG U=app\nRUN --mount=type=cache,target=/a,uid=$U true', 'uid=$U', 'must be a number'],
  ['ARG T=bind\nRUN --mount=type=$T,target=/a,sharing=locked true', 'sharing=locked', 'A bind mount'],
  ['ENV P="80 web"\nEXPOSE $P', '$P', '`$P` gives `web`, which is not a port'],
  ['EXPOSE host:80:80', 'host:80:80', 'not a port'],
  ['EXPOSE 80:80-82', '80:80-82', 'not a port'],
  ['ARG S=TREM\nSTOPSIGNAL $S', '$S', 'Did you mean `SIGTERM`?'],
  ['STOPSIGNAL SIGRTMIN+40', 'SIGRTMIN+40', 'not a signal'],
  ['ARG M=rwx\nCOPY --chmod=$M a /a', '$M', 'not a file mode'],
  ['VOLUME ""', '""', 'not empty'],
  ['FROM --platform=BUILDPLATFORM debian:12', 'BUILDPLATFORM', 'Put a `$`'],
  ['ARG P=linux-amd64\nFROM --platform=$P debian:12', '$P', 'not a platform'],
  ['COPY --from=Builder /a /a', 'Builder', 'neither a stage'],
])('%j is refused at %j', async (text, at, advice) => {
  const result = await lintSyntax(text);
  expect(marked(result)).toEqual([at]);
  expect(result.files[0]?.violations[0]?.message).toContain(advice);
  expect(result.exitCode).toBe(4);
});

test.each([
  'COPY github.com/a/b /a',
  'ADD https://example.com/a.git?tag=v1&keep-git-dir /a',
  'ADD https://example.com/a.zip?tga=v1 /a',
  `ADD --checksum=sha256:${DIGEST} https://example.com/a.github.io /a`,
  'ARG U S\nADD --checksum=sha256:$S $U /a',
  'ARG S=\nADD --checksum=sha256:$S https://example.com/a /a',
  'WORKDIR /src\nRUN --mount=target=. --mount=type=cache true',
  'FROM golang:1.23\nRUN --mount=target=. true',
  'RUN --mount=type=secret,id=a --mount=type=ssh true',
  'ARG P\nEXPOSE $P',
  'EXPOSE 127.0.0.1:80:80 [::1]:81:81 90-95:90',
  'ARG S=""\nSTOPSIGNAL $S',
  'ARG P=web\nONBUILD EXPOSE $P',
  'FROM --platform=arm64 debian:12',
  'ARG BASE=SET_ME\nFROM $BASE',
])('%j is accepted', async (text) => {
  expect(outline(await lintSyntax(text))).toEqual([]);
});

const composeWith = (build: string) => ({ 'compose.yaml': `services:\n  web:\n    build: { context: ., ${build} }\n` });

test('the value that a build passes decides', async () => {
  expect(marked(await lintSyntax('ARG P=web\nEXPOSE $P', composeWith('args: { P: 80 }')))).toEqual([]);
  expect(marked(await lintSyntax('ARG P=80\nEXPOSE $P', composeWith('args: { P: web }')))).toEqual(['$P']);
  expect(marked(await lintSyntax('ARG B\nFROM $B', composeWith('args: { B: Debian }')))).toEqual(['$B']);
});

test('a value from an env file is never shown', async () => {
  const files = { ...composeWith('args: { P: "${P}" }'), '.env': 'P=walrus\n' };
  expect(JSON.stringify((await lintSyntax('ARG P\nEXPOSE $P', files)).files)).not.toContain('walrus');
});

test('a copy from a later stage is one finding', async () => {
  const Dockerfile = 'FROM debian:12 AS a\nCOPY --from=b /a /a\nFROM debian:12 AS b\nFROM a\nUSER 1\n';
  expect(outline(await lintProject({ Dockerfile }))).toEqual(['Dockerfile:2 syntax/invalid-flag error']);
});
