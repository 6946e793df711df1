import { describe, expect, it } from 'vitest';
import { SKAFFOLD } from '../../../src/invocations/skaffold/source';
import { buildsOf, DOCKERFILE, resolved } from '../commands/resolved';

const FILES = { 'shared.Dockerfile': DOCKERFILE, 'api/Dockerfile': DOCKERFILE };
const config = (rest: string) => ({ ...FILES, 'skaffold.yaml': `apiVersion: skaffold/v4beta1\nkind: Config\n${rest}` });
const OWN = 'SKAFFOLD_RUN_MODE=? SKAFFOLD_GO_GCFLAGS=?';

describe('Skaffold', () => {
  it.each([
    ['context: api', [`api/Dockerfile in api ${OWN}`]],
    ['context: api, docker: {dockerfile: shared.Dockerfile}', [`shared.Dockerfile in api ${OWN}`]],
    [
      "context: api, kaniko: {dockerfile: Dockerfile, target: prod, buildArgs: {A: 'v{{.V}}', B: null}}",
      [`api/Dockerfile in api --target prod ${OWN} A=v? B=?`],
    ],
    ['context: api, requires: [{image: base, alias: BASE}]', [`api/Dockerfile in api ${OWN} BASE=?`]],
    ['context: api, ko: {}', []],
  ])('reads the artifact %s', async (artifact, expected) => {
    expect(await buildsOf(SKAFFOLD, config(`build:\n  artifacts:\n    - {image: a, ${artifact}}`))).toEqual(expected);
  });

  it('names a build by its image and profile', async () => {
    const build = 'build: {artifacts: [{image: api, context: api}]}';
    const { invocations } = await resolved(SKAFFOLD, config(`${build}\nprofiles:\n  - name: dev\n    ${build}`));
    expect(invocations.map(({ name }) => name)).toEqual(['api', 'api in dev']);
  });
});
