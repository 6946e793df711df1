import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundleFolder } from '../support/process';
import { scratchFolder, scratchRepository, writeFiles } from '../support/scratch';
import { BAKE_PROJECT, run, unpackNode } from './release';

// pre-commit takes whatever Node the system has: 18 on Debian 12 and Ubuntu 24.04, and 12 on Ubuntu 22.04.

const nodeOf = (version: string) => join(unpackNode(`node-linux-${process.arch}@${version}`, scratchFolder()), 'node');
const cli = () => join(bundleFolder(), 'cli.js');

test('Node 18 gives the same results as this one', () => {
  const node = nodeOf('18.20.8');
  const cwd = scratchRepository({ ...BAKE_PROJECT, 'compose.yaml': 'services: {app: {build: app}}\n' });
  writeFiles(cwd, { '.dockerlint.yaml': 'preset: all\n', 'new/Dockerfile': 'from debian\nRUN apt-get install $A\n' });
  for (const args of [['--filter', 'app/Dockerfile'], ['--diff'], ['--since', 'HEAD'], ['--format', 'sarif']])
    expect(run(node, [cli(), ...args], { cwd })).toEqual(run(process.execPath, [cli(), ...args], { cwd }));
  expect(run(node, [cli(), 'baseline', 'accept'], { cwd }).status).toBe(0);
  expect(run(node, [cli()], { cwd }).status).toBe(0);
});

test('an older Node is told in one line what to do', () => {
  expect(run(nodeOf('12.22.12'), [cli()], { cwd: scratchFolder() })).toMatchObject({
    status: 2,
    output: expect.stringMatching(/^dockerlint: .*Node 18 or later.*language_version.*\n$/),
  });
});
