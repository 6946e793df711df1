import { describe, expect, it } from 'vitest';
import { SCRIPT } from '../../../src/invocations/script/source';
import { buildsOf, DOCKERFILE, place, resolved, shown } from './resolved';

const FILES = {
  Dockerfile: DOCKERFILE,
  'api/Dockerfile': DOCKERFILE,
  'web/Dockerfile': DOCKERFILE,
  'web/Containerfile': DOCKERFILE,
  'api/dev.Dockerfile': DOCKERFILE,
  'compose.yaml': '',
  'ci.yaml': '',
};

const builds = (script: string) => buildsOf(SCRIPT, { ...FILES, 'build.sh': script });
const resolve = (script: string) => resolved(SCRIPT, { ...FILES, 'build.sh': script });

describe('a command line', () => {
  it.each([
    ['docker build .', 'Dockerfile in .'],
    ['docker build api -t x', 'api/Dockerfile in api'],
    ['docker image build --pull --no-cache api', 'api/Dockerfile in api'],
    ['sudo docker --context x buildx --builder b build --push -f api/Dockerfile .', 'api/Dockerfile in .'],
    ['docker build --file=api/dev.Dockerfile --target=prod api/', 'api/dev.Dockerfile in api --target prod'],
    ['docker build -qt x --build-arg A=1 --build-arg=B="$X" .', 'Dockerfile in . A=1 B=?'],
    ['A=1 docker build --build-arg A --build-arg B .', 'Dockerfile in . A=1 B=?'],
    ['docker build --build-arg SRC=$PWD/src .', 'Dockerfile in . SRC=?/src'],
    ['docker build - < api/Dockerfile', 'api/Dockerfile in -'],
    ['docker build -f - web < api/Dockerfile', 'api/Dockerfile in web'],
    ['podman build --layers web', 'web/Containerfile in web'],
    ['buildah bud -f dev.Dockerfile api', 'api/dev.Dockerfile in api'],
    ['podman build -f api/dev.Dockerfile', 'api/dev.Dockerfile in api'],
    ['cross-env A=1 docker build api', 'api/Dockerfile in api'],
    ['BUILD="docker buildx build"; $BUILD api', 'api/Dockerfile in api'],
    ['DOCKER=docker\n$DOCKER build api', 'api/Dockerfile in api'],
    ['buildah build -t x', 'Dockerfile in .'],
    ['/kaniko/executor --no-push --context dir://$PWD/api --dockerfile dev.Dockerfile', 'api/dev.Dockerfile in api'],
    ['$CONTAINER_ENGINE build api', 'api/Dockerfile in api'],
    ['docker build $OPTIONS "$@" api', 'api/Dockerfile in api'],
    ['sh -c "cd api && docker build ."', 'api/Dockerfile in api'],
  ])('%s', async (script, expected) => {
    expect(await builds(script)).toEqual([expected]);
  });

  it.each([
    'echo docker build .',
    '# docker build .',
    'docker build "$1"',
    'docker build -f "$FILE" .',
    'docker build -f Dockerfile.* .',
    'docker build /tmp/context',
    'docker build ..',
    'docker build https://example.com/app.git',
    'cat Dockerfile | docker build -',
    'docker build -f - . <<EOF\nFROM scratch\nEOF',
    'cd "$DIR"; docker build .',
    'cd; docker build .',
    'if [ -n "$X" ]; then cd api; fi; docker build .',
    'if [ -n "$X" ]; then FLAGS="-f api/Dockerfile"; fi; docker build $FLAGS .',
    '[ -f other/Dockerfile ] && docker build other',
    'docker run image build .',
    'docker build . "',
  ])('claims nothing for %s', async (script) => {
    expect(await builds(script)).toEqual([]);
  });

  it.each([
    ['cd api; docker build .; cd ../web; docker build .', ['api/Dockerfile in api', 'web/Dockerfile in web']],
    ['(cd api && docker build .); docker build .', ['api/Dockerfile in api', 'Dockerfile in .']],
    ['pushd api; popd; docker build .', ['Dockerfile in .']],
    ['cd api || exit 1; cd -; docker build web', ['web/Dockerfile in web']],
    ['if x; then cd api; docker build .; cd ..; fi; docker build .', ['api/Dockerfile in api', 'Dockerfile in .']],
    ['dir=api; docker build -f "$dir/Dockerfile" .', ['api/Dockerfile in .']],
    ['docker build --target "${STAGE:-prod}" .', ['Dockerfile in . --target prod']],
    ['. ./env.sh; docker build --target "${STAGE:-prod}" .', ['Dockerfile in . --target ?']],
    ['for s in api web; do docker build $s; done', ['api/Dockerfile in api', 'web/Dockerfile in web']],
    ['b() { docker build .; }; cd api; b', ['api/Dockerfile in api']],
    [
      'd=web; b() { local d=$1; docker build $d; }; b api; docker build $d',
      ['api/Dockerfile in api', 'web/Dockerfile in web'],
    ],
    ['b() { docker build api; }; "$@"', ['api/Dockerfile in api']],
    ['retry() {\n until "$@"; do sleep 1; done\n}\nretry docker build api', ['api/Dockerfile in api']],
    ['a=(--target prod); a+=(--build-arg A=1); docker build "${a[@]}" .', ['Dockerfile in . --target prod A=1']],
    ['if x; then T="--target base"; fi; docker build $T .', ['Dockerfile in . --target ?']],
    ['docker build .\ndocker build . \\\r\n  --target prod\r\n', ['Dockerfile in .', 'Dockerfile in . --target prod']],
  ])('follows %s', async (script, expected) => {
    expect(await builds(script)).toEqual(expected);
  });

  it('reads the other flags', async () => {
    const [build] = (
      await resolve(
        'docker build -t a:1 --platform linux/amd64,linux/arm64 --secret id=npm,src=.npmrc --ssh default ' +
          '--build-context assets=web --label a=b .',
      )
    ).invocations;
    expect([build!.tags, build!.platforms, build!.secrets, build!.ssh].map((values) => values.map(shown))).toEqual([
      ['a:1'],
      ['linux/amd64', 'linux/arm64'],
      ['npm'],
      ['default'],
    ]);
    expect(build!.contexts.get('assets')).toMatchObject({ kind: 'dir', value: 'web' });
    expect([...build!.labels.keys(), ...build!.incomplete]).toEqual(['a']);
  });

  it('knows that an unknown word may hold more args', async () => {
    expect((await resolve('docker build $MORE .')).invocations[0]?.incomplete).toContain('args');
  });

  it('places each setting where it is spelled out', async () => {
    const script =
      'STAGE=prod\ndocker build \\\n  --target "$STAGE" \\\n  --build-arg=A=1 \\\n  --file=api/Dockerfile .';
    const { at, target, args, dockerfile } = (await resolve(script)).invocations[0]!;
    expect([at, target?.at, args.get('A')?.nameAt, 'at' in dockerfile ? dockerfile.at : undefined].map(place)).toEqual([
      'build.sh:2 docker build',
      'build.sh:1 prod',
      'build.sh:4 A',
      'build.sh:5 api/Dockerfile',
    ]);
  });

  it.each([
    ['set -e; echo hi; docker login; git rev-parse HEAD', false],
    ['npm run build', true],
    ['echo x > file', true],
    ['docker cp a:/out .', true],
  ])('tells whether %s may create files', async (before, expected) => {
    expect((await resolve(`${before}\ndocker build .`)).invocations[0]?.mayGetMoreFiles).toBe(expected);
  });

  it('hands over a run of Compose', async () => {
    const { calls } = await resolve(
      'export TAG=1\ndocker compose -f compose.yaml -f ci.yaml build --build-arg A=1 api',
    );
    expect(calls).toMatchObject([
      { tool: 'compose', folder: '.', files: ['compose.yaml', 'ci.yaml'], names: ['api'], hasUnknownFiles: false },
    ]);
    expect(calls![0]!.overrides.map(({ value }) => value.exact)).toEqual(['*.args.A=1']);
    expect([...calls![0]!.variables.keys()]).toEqual(['TAG']);
  });

  it('hands over a run of Bake', async () => {
    const { calls } = await resolve('docker buildx bake -f ci.yaml -f "$META" --set "*.target=prod" --push "$T"');
    expect(calls).toMatchObject([{ tool: 'bake', files: ['ci.yaml'], hasUnknownFiles: true, names: undefined }]);
  });

  it('gives up on a script that takes too many steps', async () => {
    expect(await builds('f() { f; f; f; }; f; docker build .')).toEqual([]);
  });
});

describe('the folder of a script', () => {
  const script = (path: string, text: string) => buildsOf(SCRIPT, { ...FILES, [path]: text });

  it.each([
    'cd "$(dirname "$0")/.."',
    'cd "${0%/*}/.."',
    'ROOT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"; cd "$ROOT"',
    'cd "$(dirname "$(readlink -f "$0")")/.."',
    'cd "$(git rev-parse --show-toplevel)"',
  ])('is known after %s', async (line) => {
    expect(await script('api/build.sh', `${line}\ndocker build .`)).toEqual(['Dockerfile in .']);
  });

  it('is the one from which its files are found', async () => {
    expect(await script('scripts/build.sh', 'docker build api')).toEqual(['api/Dockerfile in api']);
    expect(await script('api/build.sh', 'docker build -f dev.Dockerfile ..')).toEqual(['api/dev.Dockerfile in .']);
  });

  it('is in doubt if they are found from two, or from none', async () => {
    expect(await script('api/build.sh', 'docker build .')).toEqual([]);
    expect(await script('api/build.sh', 'docker build other')).toEqual([]);
  });
});
