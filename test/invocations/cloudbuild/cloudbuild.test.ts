import { describe, expect, it } from 'vitest';
import { CLOUDBUILD } from '../../../src/invocations/cloudbuild/source';
import { buildsOf, DOCKERFILE } from '../commands/resolved';

const FILES = { Dockerfile: DOCKERFILE, 'api/Dockerfile': DOCKERFILE };
const DOCKER = 'name: gcr.io/cloud-builders/docker';
const API = 'api/Dockerfile in api';

describe('Cloud Build', () => {
  it.each([
    [`{${DOCKER}, args: [build, --build-arg, A=$PROJECT_ID, $_DIR]}`, [`${API} A=?`]],
    [`{${DOCKER}, dir: api, args: [build, .]}`, [API]],
    [`{${DOCKER}, entrypoint: bash, args: [-c, 'd=$_DIR; docker build $$d']}`, [API]],
    [`{${DOCKER}, env: [D=$_DIR], script: 'docker build $D'}`, [API]],
    ['{name: gcr.io/kaniko-project/executor:latest, args: [--dockerfile=api/Dockerfile]}', ['api/Dockerfile in .']],
    [`{${DOCKER}, args: [build, $_OTHER]}`, []],
    ['{name: gcr.io/cloud-builders/go, args: [build, ./docker]}', []],
  ])('%s', async (step, expected) => {
    const text = `substitutions: {_DIR: api}\nsteps:\n  - ${step}`;
    expect(await buildsOf(CLOUDBUILD, { ...FILES, 'cloudbuild.yaml': text })).toEqual(expected);
  });

  it('takes the folder from which its files are found', async () => {
    const text = `steps: [{${DOCKER}, args: [build, api]}]`;
    expect(await buildsOf(CLOUDBUILD, { ...FILES, 'deploy/cloudbuild.yaml': text })).toEqual([API]);
  });
});
