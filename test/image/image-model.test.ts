import { describe, expect, test } from 'vitest';
import { runsAsRoot } from '../../src/image/accounts';
import { fileAt } from '../../src/image/files/file-at';
import { modeAfter } from '../../src/image/files/modes';
import { reach, resolvePath } from '../../src/image/files/path-patterns';
import { ImageModel } from '../../src/image/image-model';
import { mayHaveOtherSources } from '../../src/image/packages';
import { UNKNOWN_PROFILE } from '../../src/image/profiles/profile';
import { programIn } from '../../src/image/programs';
import { LIMITS } from '../../src/source/limits';
import { UNKNOWN_MARK } from '../../src/source/value';
import { type Case, contextFor } from '../support/rule-tester';

function finalImage(code: string, more: Omit<Case, 'code'> = {}) {
  const { image, model } = contextFor({ code, ...more });
  return image.after(model.target!);
}

describe('a program', () => {
  test.each([
    ['', 'no'],
    ['RUN apt-get install -y git', 'yes'],
    ['RUN apt-get install -y jq', 'no'],
    ['RUN if [ "$FULL" ]; then apt-get install -y git; fi', 'unknown'],
    ['RUN apt-get install -y $PACKAGES', 'unknown'],
    ['RUN xargs apt-get install -y < /etc/packages', 'unknown'],
    ['RUN apt-get install -y git && apt-get purge -y git', 'no'],
    ['RUN pip install black', 'no'],
    ['RUN make install', 'unknown'],
    ['SHELL ["pwsh", "-c"]\nRUN Get-Tools', 'unknown'],
    ['FROM debian:12 AS base\nONBUILD RUN ./setup\nFROM base', 'unknown'],
  ])('after %j: %s', (code, answer) => {
    expect(programIn(finalImage(`FROM debian:12\n${code}`), 'git').answer).toBe(answer);
  });
});

test('a file keeps its origin through stages and moves', () => {
  const code =
    'FROM debian:12 AS a\nCOPY --chmod=750 bin /tools\nFROM debian:12\nCOPY --from=a --chown=7 /tools/run /run.new\nRUN chmod o+x /run.new';
  expect(fileAt(finalImage(code, { files: { 'bin/run': '' } }), '/run.new')).toMatchObject({
    answer: 'yes',
    kind: 'file',
    owner: '7',
    mode: 0o751,
    content: { path: 'bin/run' },
    copiedFrom: { stage: { name: 'a' }, path: '/tools/run' },
  });
});

test.each([
  ['cd /a && (cd b && true) && true', '/a'],
  ['cd /a && cd ../b | cat && true', '/a'],
  ['cd /a && sh -c "cd b" && true', '/a'],
  ['cd /a && sh -c "cd b && true"', '/a/b'],
  ['if test -d /a; then cd /a; fi; true', UNKNOWN_MARK],
])('the last command of %j runs in %j', (script, workdir) => {
  expect([...contextFor({ code: `RUN ${script}` }).image.calls].at(-1)?.image.workdir).toBe(workdir);
});

test.each([
  ['RUN echo deb >> /etc/apt/sources.list', true],
  ['COPY extra.list /etc/apt/sources.list.d/', true],
  ['RUN sed -i s/a/b/ /etc/apt/*.list', true],
  ['RUN echo a >> $HOME/.bashrc && apt-get install -y jq', false],
])('%j may change the package sources: %s', (code, expected) => {
  expect(mayHaveOtherSources(finalImage(code))).toBe(expected);
});

test('the profiles come from the look-up that is given', () => {
  const { model, invocation, workspace } = contextFor({ code: '' });
  const image = new ImageModel({ model, invocation, workspace, profiles: () => ({ ...UNKNOWN_PROFILE, user: 'app' }) });
  expect(runsAsRoot(image.after(model.target!))).toBe('no');
});

test('what lies too far back is unknown', () => {
  const after = (count: number) => finalImage('RUN touch /tmp/a\n'.repeat(count));
  expect([programIn(after(10), 'git').answer, fileAt(after(10), '/app').answer]).toEqual(['no', 'no']);
  const long = after(LIMITS.imageChanges + 1);
  expect([programIn(long, 'git').answer, fileAt(long, '/app').answer]).toEqual(['unknown', 'unknown']);
});

test('steps past the limit on words are not followed', () => {
  const { image, model } = contextFor({ code: `RUN true\nRUN echo ${'a '.repeat(LIMITS.imageWords)}\nCMD ["git"]` });
  expect([image.runs.length, image.starts.length]).toEqual([1, 0]);
  expect(programIn(image.after(model.target!), 'git').answer).toBe('unknown');
});

test('copies of copies do not multiply the work', () => {
  const stages = Array.from({ length: 60 }, (_, at) => `FROM scratch\nCOPY --from=${at} / /\nCOPY --from=${at} / /\n`);
  expect(fileAt(finalImage(`FROM scratch\n${stages.join('')}`), '/app').answer).toBe('unknown');
});

test.each([
  [0o644, '+x', 0o755],
  [0o644, 'u+x,go-r', 0o700],
  [0o644, 'a=rwX', 0o666],
  [0o644, '4755', 0o755],
  [0o644, 'g=u', undefined],
  [undefined, '+x', undefined],
])('the mode %o after chmod %s', (mode, change, expected) => {
  expect(modeAfter(mode, change, false)).toBe(expected);
});

test.each([
  ['/app', '/app/a', 'inside'],
  ['/app', '/apple', undefined],
  ['/app/*.sh', '/app/a.sh', 'itself'],
  ['/app/*.sh', '/app/b/a.sh', undefined],
  ['/app/*', '/app/.env', undefined],
  ['~/.ssh', '/root/.ssh/config', 'inside'],
  [`${UNKNOWN_MARK}/../a`, '/b', 'itself'],
])('the pattern %j and the path %j: %s', (pattern, path, expected) => {
  expect(reach(resolvePath('/', pattern), path)).toBe(expected);
});
