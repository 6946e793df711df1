import { describe, expect, it } from 'vitest';
import { GITLAB } from '../../../src/invocations/gitlab/source';
import { buildsOf, DOCKERFILE, place, resolved } from '../commands/resolved';

const FILES = { Dockerfile: DOCKERFILE, 'api/Dockerfile': DOCKERFILE, 'web/Dockerfile': DOCKERFILE };
const API = 'api/Dockerfile in api';
const WEB = 'web/Dockerfile in web';

describe('GitLab CI', () => {
  it.each([
    ['a:\n  script: docker build $CI_PROJECT_DIR/api', [API]],
    ['.a:\n  script: docker build api', []],
    ['variables: {D: web, E: $D}\na:\n  variables: {D: {value: api}}\n  script: docker build $E', [API]],
    ['variables: {D: web}\na:\n  inherit: {variables: false}\n  script: docker build $D', []],
    ['a:\n  variables: {D: api}\n  rules: [{if: $X, variables: {D: web}}]\n  script: docker build $D', []],
    ['default:\n  before_script: [cd api]\na:\n  script: [docker build .]', [API]],
    ['before_script: [cd api]\na:\n  before_script: [cd web]\n  script: [docker build .]', [WEB]],
    [
      '.b: {variables: {D: web, T: x}, script: docker build --target $T $D}\na: {extends: .b, variables: {D: api}}',
      [`${API} --target x`],
    ],
    ['.b: {script: [cd api]}\na:\n  script:\n    - !reference [.b, script]\n    - docker build .', [API]],
    ['a:\n  parallel: {matrix: [{D: [api, web]}, {D: .}]}\n  script: docker build $D', [API, WEB, 'Dockerfile in .']],
    [
      'a:\n  script:\n    - >-\n      /kaniko/executor\n      --context "${CI_PROJECT_DIR}"\n      --dockerfile api/Dockerfile',
      ['api/Dockerfile in .'],
    ],
    ['a: {extends: b, script: docker build api}\nb: {extends: a, script: echo}', [API]],
    ['a: [docker build', []],
  ])('%j', async (text, expected) => {
    expect(await buildsOf(GITLAB, { ...FILES, '.gitlab-ci.yml': text })).toEqual(expected);
  });

  it('follows local includes, and points into each file', async () => {
    const { invocations } = await resolved(GITLAB, {
      ...FILES,
      '.gitlab-ci.yml': 'include:\n  - local: /ci/**.yml\na:\n  extends: .b\n  variables:\n    STAGE: prod',
      'ci/jobs/b.yml': 'include: .gitlab-ci.yml\n.b:\n  script: docker build --target $STAGE .',
    });
    expect(invocations).toMatchObject([
      { name: 'a', files: ['ci/jobs/b.yml', '.gitlab-ci.yml'], mayGetMoreFiles: false },
    ]);
    expect(place(invocations[0]?.target?.at)).toBe('.gitlab-ci.yml:6 prod');
  });

  it('knows that artifacts bring files', async () => {
    const text = 'jar: {script: mvn, artifacts: {paths: [target]}}\na: {script: docker build .}';
    const { invocations } = await resolved(GITLAB, { ...FILES, '.gitlab-ci.yml': text });
    expect(invocations).toMatchObject([{ mayGetMoreFiles: true }]);
  });
});
