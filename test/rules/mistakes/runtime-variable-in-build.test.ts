import { expect, test } from 'vitest';
import { lintProject, marked } from '../../support/lint-project';

async function found(body: string, build = '.') {
  const compose = `services:\n  web:\n    build: ${build}\n    environment: [SITE=shop, HOME=/srv]\n`;
  const files = { Dockerfile: `FROM debian:12\n${body}\n`, 'compose.yaml': compose };
  return marked(await lintProject(files, { select: ['runtime-variable-in-build'] }));
}

test.each(['RUN mkdir "$SITE"', 'ARG SITE\nRUN mkdir "$SITE"'])('reports %j', async (body) => {
  expect(await found(body)).toEqual(['$SITE']);
});

test.each(['RUN mkdir "${SITE:-main}" "$HOME/a"', 'ARG SITE=main\nRUN mkdir "$SITE"', 'CMD mkdir "$SITE"'])(
  'accepts %j',
  async (body) => expect(await found(body)).toEqual([]),
);

test('accepts a variable that is a build arg too', async () => {
  expect(await found('ARG SITE\nRUN mkdir "$SITE"', '{ args: [SITE=shop] }')).toEqual([]);
});
