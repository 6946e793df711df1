import { expect, it } from 'vitest';
import * as docker from '../../src/library';

const { variable } = docker;

it.each([
  [
    docker.from('alpine:3', { platform: variable('BUILDPLATFORM'), as: 'a' }),
    'FROM --platform=${BUILDPLATFORM} alpine:3 AS a',
  ],
  [docker.arg('A'), 'ARG A'],
  [docker.arg('A', ''), 'ARG A=""'],
  [docker.label({ 'a b': "it's $5", c: variable('C', 'd e') }), `LABEL "a b"='it'"'"'s $5' c=\${C:-"d e"}`],
  [docker.expose(80, '53/udp'), 'EXPOSE 80 53/udp'],
  [docker.volume('/a', '/b c'), 'VOLUME ["/a", "/b c"]'],
  [docker.workdir('/my app'), 'WORKDIR "/my app"'],
  [docker.user(1000), 'USER 1000'],
  [docker.stopsignal('SIGINT'), 'STOPSIGNAL SIGINT'],
  [docker.maintainer('Ops <ops@example.com>'), 'MAINTAINER Ops <ops@example.com>'],
  [docker.shell(['bash', '-c']), 'SHELL ["bash", "-c"]'],
  [docker.entrypoint('exec app "$@"'), 'ENTRYPOINT exec app "$@"'],
  [
    docker.healthcheck(['true'], { startPeriod: '5s', retries: 2 }),
    'HEALTHCHECK --start-period=5s --retries=2 CMD ["true"]',
  ],
  [docker.healthcheck(null), 'HEALTHCHECK NONE'],
  [docker.onbuild(docker.run('a\nEOF')), 'ONBUILD RUN <<EOF2\na\nEOF\nEOF2'],
  [docker.run('echo $((1 + 2))', { network: 'none' }), 'RUN --network=none echo $((1 + 2))'],
  [docker.run('cat <<A'), 'RUN <<EOF\ncat <<A\nEOF'],
  [
    docker.run(['a'], { mounts: [{ required: true, id: 'b', type: 'secret', uid: 1 }] }),
    'RUN --mount=type=secret,required,id=b,uid=1 ["a"]',
  ],
  [docker.copy([['a-', variable('B')], 'c'], '/d/', { from: 'e', link: true }), 'COPY --from=e --link a-${B} c /d/'],
  [
    docker.add('https://example.com/a.git', '/a', { keepGitDir: false, exclude: ['*.md'] }),
    'ADD --keep-git-dir=false --exclude=*.md https://example.com/a.git /a',
  ],
  [docker.comment('a\n\nRUN b \\'), '# a\n#\n# RUN b \\'],
])('writes %j', (text, expected) => expect(text).toBe(expected));

it('sets stages apart, and keeps a comment from being a directive', () => {
  const parts = [docker.comment('escape=`'), docker.from('a'), [null, [docker.comment('b')]], docker.from('c')];
  expect(docker.dockerfile(parts)).toBe('\n# escape=`\nFROM a\n\n# b\nFROM c\n');
});

it.each([
  ['no way to write a line break', () => docker.env({ A: 'b\nRUN c' })],
  ['no way to write a line break', () => docker.copy('a', 'b', { chown: 'c\nRUN d' })],
  ['no way to write a line break', () => docker.dockerfile([docker.from('a')], { syntax: 'b\nRUN c' })],
  ['Give it as a list', () => docker.cmd('a\nRUN b')],
  ['not a valid name', () => docker.label({ 'a=b': 'c' })],
  ['not a valid name', () => docker.from('a', { as: 'b\nRUN c' })],
  ['not a valid name', () => variable('A}')],
  ['Docker would refuse this EXPOSE', () => docker.expose(99999)],
  ['Docker would refuse this FROM', () => docker.from('a AS b')],
  ['Docker would refuse line 1', () => docker.dockerfile([docker.run('a')])],
  ['path with a blank', () => docker.copy({ content: 'a' }, '/b c')],
  ['exactly one instruction', () => docker.onbuild('RUN a\nRUN b')],
  ['not undefined', () => docker.env({ A: undefined as never })],
])('refuses, with "%s"', (message, generate) => expect(generate).toThrow(message));
