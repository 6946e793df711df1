import { expect, test } from 'vitest';
import { lintProject } from '../../support/lint-project';

const matrix = (settings: string) =>
  `target "app" {\n  name = "app-\${v}"\n  matrix = { v = ["12", "13", "latest"] }\n  ${settings}\n}\n`;

/** Each finding of the rules as `rule [builds]`. */
async function lint(Dockerfile: string, settings: string, select: string[]) {
  const { files } = await lintProject({ Dockerfile, 'docker-bake.hcl': matrix(settings) }, { select });
  return files.flatMap(({ violations }) =>
    violations.map(({ rule, invocations }) => `${rule} [${invocations.map(({ name }) => name).sort()}]`),
  );
}

test('builds that differ in their tags and in an unused arg all get the finding', async () => {
  expect(
    await lint('FROM debian:12\nWORKDIR app\n', 'args = { OTHER = v }\n  tags = ["app:${v}"]', ['DL3000']),
  ).toEqual(['hadolint/DL3000 [app-12,app-13,app-latest]']);
});

test.each([
  ['an arg that the file uses', 'ARG TAG\nFROM debian:$TAG\n', 'args = { TAG = v }'],
  ['an arg whose name a line break cuts in two', 'ARG T\\\nAG\nFROM debian:$T\\\nAG\n', 'args = { TAG = v }'],
])('builds that differ in %s are judged one by one', async (_, dockerfile, settings) => {
  expect(await lint(dockerfile, settings, ['DL3007'])).toEqual(['hadolint/DL3007 [app-latest]']);
});

test('an arg that BuildKit takes with no ARG tells builds apart', async () => {
  const args = 'args = { BUILDKIT_DOCKERFILE_CHECK = v == "13" ? "skip=all" : "" }';
  expect(await lint('FROM debian:12 as app\n', args, ['FromAsCasing'])).toEqual([
    'buildkit/FromAsCasing [app-12,app-latest]',
  ]);
});

test('so does the stage to build', async () => {
  const dockerfile = 'FROM debian:12 AS admin\nUSER root\nFROM debian:12 AS app\nUSER 1000\n';
  expect(await lint(dockerfile, 'target = v == "12" ? "app" : "admin"', ['DL3002'])).toEqual([
    'hadolint/DL3002 [app-13,app-latest]',
  ]);
});

test('each of very many different builds gets its own verdict', async () => {
  const tags = JSON.stringify([...Array.from({ length: 110 }, (_, index) => `12.${index}`), 'latest']);
  const bake = matrix('args = { TAG = v }')
    .replace(/\[.*\]/, tags)
    .replace('${v}', '${replace(v, ".", "-")}');
  const files = { Dockerfile: 'ARG TAG\nFROM debian:$TAG\n', 'docker-bake.hcl': bake };
  const result = await lintProject(files, { select: ['DL3007'] });
  expect(result.files.flatMap(({ violations }) => violations)).toMatchObject([
    { invocations: [{ name: 'app-latest' }] },
  ]);
});
