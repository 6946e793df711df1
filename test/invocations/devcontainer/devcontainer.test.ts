import { describe, expect, it } from 'vitest';
import { DEVCONTAINER } from '../../../src/invocations/devcontainer/source';
import { lintProject, outline } from '../../support/lint-project';
import { buildsOf, DOCKERFILE, resolved } from '../commands/resolved';

const FILES = { Dockerfile: DOCKERFILE, '.devcontainer/Dockerfile': DOCKERFILE, 'compose.yaml': '' };
const JSON_FILE = '.devcontainer/devcontainer.json';

describe('a dev container', () => {
  it.each([
    [JSON_FILE, '{"build": {"dockerfile": "Dockerfile"}}', '.devcontainer/Dockerfile in .devcontainer'],
    [JSON_FILE, '{"dockerFile": "Dockerfile", "context": ".."}', '.devcontainer/Dockerfile in .'],
    [
      '.devcontainer/go/devcontainer.json',
      '// why\n{\n\t/* "a": "//" */ "build": {"dockerfile": "../../Dockerfile", "context": "${localWorkspaceFolder}",},\n}',
      'Dockerfile in .',
    ],
    [
      '.devcontainer.json',
      '{"build": {"dockerfile": "Dockerfile", "args": {"A": "${localEnv:A:1}", "B": "//${localEnv:B}"}, "options": ["--target=prod"]}}',
      'Dockerfile in . --target prod A=1 B=//?',
    ],
  ])('in %s: %j', async (path, text, expected) => {
    expect(await buildsOf(DEVCONTAINER, { ...FILES, [path]: text })).toEqual([expected]);
  });

  it('hands over its Compose files', async () => {
    const text = '{"dockerComposeFile": ["../compose.yaml"], "service": "app"}';
    expect((await resolved(DEVCONTAINER, { ...FILES, [JSON_FILE]: text })).calls).toMatchObject([
      { tool: 'compose', files: ['compose.yaml'], names: ['app'] },
    ]);
  });

  it('takes directives', async () => {
    const text =
      '{"build": {"dockerfile": "Dockerfile", "args": {\n// dockerlint ignore=unused-build-arg\n"A": "1",\n"B": "2"}}}';
    const findings = outline(await lintProject({ '.devcontainer/Dockerfile': DOCKERFILE, [JSON_FILE]: text }));
    expect(findings.filter((line) => line.startsWith(JSON_FILE))).toEqual([
      `${JSON_FILE}:4 dockerlint/unused-build-arg info`,
    ]);
  });
});
