import { describe, expect, it } from 'vitest';
import { WORKFLOW } from '../../../src/invocations/workflow/source';
import { DOCKERFILE, place, resolved, shown, summary } from '../commands/resolved';

const FILES = { Dockerfile: DOCKERFILE, 'api/Dockerfile': DOCKERFILE, 'web/Dockerfile': DOCKERFILE };
const CI = '.github/workflows/ci.yml';
const API = 'api/Dockerfile in api';
const WEB = 'web/Dockerfile in web';

const push = (inputs: object, more = {}) => ({ uses: 'docker/build-push-action@v6', with: inputs, ...more });
const workflow = (job: object, top = {}) => JSON.stringify({ on: 'push', jobs: { image: job }, ...top }, null, 1);
const resolve = (job: object, top = {}, files = {}) =>
  resolved(WORKFLOW, { ...FILES, ...files, [CI]: workflow(job, top) });
const builds = async (job: object, top = {}, files = {}) => (await resolve(job, top, files)).invocations.map(summary);

describe('build-push-action', () => {
  it.each([
    [{}, 'Dockerfile in .'],
    [{ context: 'api' }, API],
    [{ context: 'api', file: 'web/Dockerfile' }, 'web/Dockerfile in api'],
    [{ context: '{{defaultContext}}:api', file: 'Dockerfile' }, API],
    [{ context: '${{ github.workspace }}/api', target: '' }, API],
    [{ target: "${{ github.ref_name || 'dev' }}" }, 'Dockerfile in . --target ?'],
    [{ 'build-args': 'A=1,2\n\n"B=x\ny"\nC=${{ secrets.C }}-z' }, 'Dockerfile in . A=1,2 B=x\ny C=?-z'],
    [{ 'build-args': "A=${{ format('{0}}}{1}', 'a', vars.B) }}" }, 'Dockerfile in . A=a}?'],
  ])('%j', async (inputs, expected) => {
    expect(await builds({ steps: [push(inputs)] })).toEqual([expected]);
  });

  it.each([
    { context: '${{ steps.a.outputs.dir }}' },
    { file: '${{ inputs.file }}' },
    { context: 'https://a.b/c.git' },
  ])('claims nothing for %j', async (inputs) => {
    expect(await builds({ steps: [push(inputs)] })).toEqual([]);
  });

  it('reads the lists', async () => {
    const inputs = { platforms: 'a/b, c/d', secrets: 'npm=${{ secrets.N }}', 'build-args': '${{ vars.ARGS }}' };
    const build = (await resolve({ steps: [push(inputs)] })).invocations[0]!;
    expect([...build.platforms, ...build.secrets].map(shown)).toEqual(['a/b', 'c/d', 'npm']);
    expect([...build.incomplete]).toEqual(['args']);
  });

  it('sees the files of earlier steps only with a path as its context', async () => {
    const { invocations } = await resolve({
      steps: [push({ context: '.' }), { run: 'make' }, push({}), push({ context: '.' })],
    });
    expect(invocations.map(({ name, mayGetMoreFiles }) => [name, mayGetMoreFiles])).toEqual([
      ['image', false],
      ['image #2', false],
      ['image #3', true],
    ]);
  });
});

describe('other actions', () => {
  it('reads buildah-build', async () => {
    const inputs = { containerfiles: 'web/Dockerfile', 'extra-args': '--target "prod"\n--build-arg A=1' };
    expect(await builds({ steps: [{ uses: 'redhat-actions/buildah-build@v2', with: inputs }] })).toEqual([
      'web/Dockerfile in . --target prod A=1',
    ]);
  });

  it('hands over bake-action', async () => {
    const inputs = {
      source: 'api',
      files: 'a.hcl,cwd://${{ steps.m.outputs.file }}',
      targets: 'x, y',
      set: '*.args.A=1,2',
    };
    const { calls } = await resolve(
      { steps: [{ uses: 'docker/bake-action@v7', with: inputs }] },
      {},
      { 'api/a.hcl': '' },
    );
    expect(calls).toMatchObject([{ folder: 'api', files: ['api/a.hcl'], hasUnknownFiles: true, names: ['x', 'y'] }]);
    expect(calls![0]!.overrides.map(({ value }) => value.exact)).toEqual(['*.args.A=1,2']);
  });
});

describe('a matrix', () => {
  const step = push({ context: '${{ matrix.dir }}', target: '${{ matrix.stage }}' });
  it.each([
    [{ dir: ['api', 'web'], os: ['a', 'b'] }, [API, WEB]],
    [{ dir: ['api', 'web'], stage: ['a', 'b'], exclude: [{ dir: 'web' }, { stage: 'a' }] }, [`${API} --target b`]],
    [
      { dir: ['api'], include: [{ stage: 'a' }, { dir: 'api', stage: 'b' }, { dir: 'web' }] },
      [`${API} --target b`, WEB],
    ],
    [{ include: [{ dir: 'api' }, { dir: 'web' }] }, [API, WEB]],
    [{ dir: `\${{ fromJSON('["web"]') }}`, stage: '${{ fromJSON(needs.a.outputs.b) }}' }, [`${WEB} --target ?`]],
    ['${{ fromJSON(needs.a.outputs.b) }}', []],
    [{ dir: ['api'], a: [...Array(20).keys()], b: [...Array(20).keys()] }, []],
  ])('%j', async (matrix, expected) => {
    expect(await builds({ strategy: { matrix }, steps: [step] })).toEqual(expected);
  });

  it('leaves out the steps whose condition cannot hold', async () => {
    const steps = [{ ...step, if: "github.event_name == 'push' && matrix.dir != 'api'" }];
    expect(await builds({ strategy: { matrix: { dir: ['api', 'web'] } }, steps })).toEqual([WEB]);
  });

  it('is where a wrong value is reported', async () => {
    const text = `jobs:\n  image:\n    strategy:\n      matrix:\n        image:\n          - { stage: prod }\n    steps:\n      - run: docker build --target \${{ matrix.image.stage }} .`;
    expect(place((await resolved(WORKFLOW, { ...FILES, [CI]: text })).invocations[0]?.target?.at)).toBe(`${CI}:6 prod`);
  });
});

describe('the steps of a job', () => {
  it('see the nearest env and working directory', async () => {
    const job = {
      env: { STAGE: 'job', A: '1' },
      defaults: { run: { 'working-directory': 'api' } },
      steps: [
        { run: 'docker build --target $STAGE --build-arg A .', env: { STAGE: '${{ env.TOP }}' } },
        { run: 'echo "STAGE=x" >> $GITHUB_ENV' },
        { run: 'docker build --target $STAGE .', 'working-directory': 'web' },
      ],
    };
    expect(await builds(job, { env: { TOP: 'top' } })).toEqual([`${API} --target top A=1`, `${WEB} --target ?`]);
  });

  it('find the project where it is checked out', async () => {
    const steps = [
      { uses: 'actions/checkout@v4', with: { path: 'src' } },
      { uses: 'actions/checkout@v4', with: { repository: 'a/b', path: 'src/web' } },
      ...['src/api', 'src/web', 'api'].map((context) => push({ context })),
    ];
    expect(await builds({ steps })).toEqual([API]);
  });

  it('are not read in another language', async () => {
    expect(await builds({ steps: [{ run: 'docker build .', shell: 'python' }] })).toEqual([]);
  });
});

describe('local workflows and actions', () => {
  const called = JSON.stringify({
    on: { workflow_call: { inputs: { dir: { default: 'web' }, stage: { type: 'string' } } } },
    jobs: { b: { steps: [push({ context: '${{ inputs.dir }}', target: '${{ inputs.stage }}' })] } },
  });
  const action = JSON.stringify({
    inputs: { dir: { default: 'web' } },
    runs: { using: 'composite', steps: [{ run: 'docker build ${{ inputs.dir }}', shell: 'bash' }] },
  });

  it('get the inputs of their caller', async () => {
    const job = { uses: './.github/workflows/b.yml', with: { dir: 'api' } };
    const { invocations } = await resolve(job, {}, { '.github/workflows/b.yml': called });
    expect(invocations.map(summary)).toEqual([API]);
    expect(invocations).toMatchObject([{ name: 'image / b', files: ['.github/workflows/b.yml', CI] }]);
    const steps = [{ uses: './ci', with: { dir: 'api' } }];
    expect(await builds({ steps }, {}, { 'ci/action.yml': action })).toEqual([API]);
  });

  it('are read with their defaults if nothing uses them', async () => {
    const files = { '.github/workflows/b.yml': called, '.github/actions/a/action.yml': action, 'action.yml': action };
    expect(await builds({}, {}, files)).toEqual([`${WEB} --target ?`, WEB]);
  });

  it('may use themselves', async () => {
    expect(await builds({ uses: `./${CI}` })).toEqual([]);
  });
});
