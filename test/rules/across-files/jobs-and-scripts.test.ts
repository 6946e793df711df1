import { describe, expect, it } from 'vitest';
import { lintProject, marked, outline } from '../../support/lint-project';

const Dockerfile = 'FROM debian:12 AS prod\nARG VERSION\nUSER nobody\n';
const CI = '.github/workflows/ci.yml';
const steps = (text: string) => `on: push\njobs:\n  image:\n    steps:\n${text.replace(/^/gm, '      ')}\n`;
const push = (inputs: string) => `- uses: docker/build-push-action@v6\n  with:\n${inputs.replace(/^/gm, '    ')}`;

async function findings(files: Record<string, string>) {
  const result = await lintProject({ Dockerfile, ...files });
  const marks = marked(result);
  return outline(result)
    .map((line, index) => `${line.replace(/ \w+$/, '')} ${marks[index]}`)
    .filter((line) => !line.startsWith('Dockerfile:') || /copy/i.test(line));
}

describe('findings in jobs and scripts', () => {
  it('stand on the token that has to change', async () => {
    const text = steps(`${push('target: prdo\nbuild-args: |\n  VERSION=1\n  VERSOIN=1')}\n${push('file: Dockerfil')}`);
    expect(await findings({ [CI]: text })).toEqual([
      `${CI}:7 dockerlint/unknown-target-stage prdo`,
      `${CI}:10 dockerlint/unused-build-arg VERSOIN`,
      `${CI}:13 dockerlint/missing-dockerfile Dockerfil`,
    ]);
  });

  it('leave alone the files that an earlier step may write', async () => {
    const files = { Dockerfile: `${Dockerfile}COPY app.jar /\n` };
    const building = '- run: docker build .\n- run: docker build -f made.Dockerfile .';
    expect(await findings({ ...files, [CI]: steps(building) })).toHaveLength(2);
    expect(await findings({ ...files, [CI]: steps(`- run: make\n${building}`) })).toEqual([]);
  });

  it('know that `.dockerignore` does not apply to the Git context', async () => {
    const files = { Dockerfile: `${Dockerfile}COPY notes /\n`, notes: '', '.dockerignore': 'notes' };
    expect(await findings({ ...files, [CI]: steps(push('context: .')) })).toEqual([
      'Dockerfile:4 buildkit/CopyIgnoredFile notes',
    ]);
    expect(await findings({ ...files, [CI]: steps(push('push: true')) })).toEqual([]);
  });

  it('find an ignored file in an image that is built from the Git context', async () => {
    const files = {
      Dockerfile: 'FROM debian:12\nCOPY . /app\nRUN cat /app/notes\n',
      notes: '',
      '.dockerignore': 'notes',
    };
    const lintWith = async (inputs: string) =>
      outline(await lintProject({ ...files, [CI]: steps(push(inputs)) }, { select: ['missing-path'] }));
    expect(await lintWith('context: .')).toEqual(['Dockerfile:3 dockerlint/missing-path warning']);
    expect(await lintWith('push: true')).toEqual([]);
  });

  it('judge the last stage if the target is unknown', async () => {
    const files = { Dockerfile: 'FROM debian:12\nUSER root\n', 'build.sh': 'docker build --target "$1" .' };
    expect(outline(await lintProject(files))).toContainEqual(expect.stringContaining('Dockerfile:2 hadolint/DL3002'));
  });

  it('say which flag gives a secret', async () => {
    const { files } = await lintProject({
      Dockerfile: `${Dockerfile}RUN --mount=type=secret,id=npm,required true\n`,
      'build.sh': 'docker build .\n',
    });
    expect(files.find(({ file }) => file === 'build.sh')?.violations).toMatchObject([
      { message: expect.stringContaining('Add `--secret id=npm`: `Dockerfile` requires') },
    ]);
  });

  const IGNORE = '# dockerlint ignore=unused-build-arg';
  const BUILD = 'docker build \\\n\t--build-arg A=1 .';
  it.each([
    [CI, steps(push(`${IGNORE}\nbuild-args: |\n  A=1`))],
    [CI, steps(`- run: |\n    ${IGNORE}\n    docker build \\\n      --build-arg A=1 .`)],
    ['.gitlab-ci.yml', `a:\n  script:\n    ${IGNORE}\n    - docker build --build-arg A=1 .`],
    ['build.sh', `#!/bin/sh\n${IGNORE}\n${BUILD}`],
    ['Makefile', `${IGNORE}\nimage:\n\techo\n\t${BUILD}`],
    ['Makefile', `image:\n\t${IGNORE}\n\t${BUILD}`],
    ['justfile', `image:\n\t${IGNORE}\n\t${BUILD}`],
  ])('are hidden by a directive in %s', async (path, text) => {
    expect(await findings({ [path]: text.replace(IGNORE, '# why') })).toHaveLength(1);
    expect(await findings({ [path]: text })).toEqual([]);
  });

  it.each([
    [CI, 'jobs: [docker build'],
    ['build.sh', `${IGNORE}\necho docker build .`],
    ['Makefile', 'x:\n\tdocker build "'],
  ])('are none in a %s that does not parse or builds nothing', async (path, text) => {
    expect(await findings({ [path]: text })).toEqual([]);
  });
});
