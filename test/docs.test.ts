import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { dockerlint } from './support/process';
import { scratchFolder } from './support/scratch';

const read = (path: string) => readFileSync(path, 'utf8');
const blockOf = (page: string, language: string) =>
  new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(read(page))![1]!;
const withoutCode = (page: string) => read(page).replace(/^(`{3,}).*?^\1/gms, '');

const PAGES = [
  ...readdirSync('.'),
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((name) => join('docs', name)),
].filter((path) => path.endsWith('.md'));

function anchorsOf(page: string) {
  const headings = withoutCode(page).match(/(?<=^#+ ).*/gm) ?? [];
  const named = read(page).match(/(?<=<a id=")[^"]+/g) ?? [];
  const slugs = headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  return [...named, ...slugs];
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links =
    withoutCode(page)
      .replace(/`[^`\n]*`/g, '')
      .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [];
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README shows what the demo prints', async () => {
  // Workflows count only at the root of a project, so the README has you copy the demo too.
  const cwd = scratchFolder();
  cpSync('demo', cwd, { recursive: true });
  const { stdout } = await dockerlint([], { cwd });
  expect(blockOf('README.md', 'console').replace(/^\$.*\n/, '')).toBe(stdout);
});

test('the README lists every page of the manual', () => {
  const table = read('README.md').split('## Documentation')[1]!;
  expect(PAGES.filter((page) => dirname(page) === 'docs' && !table.includes(`(${page})`))).toEqual([]);
});

test('the sample config loads', async () => {
  const cwd = scratchFolder({ '.dockerlint.yaml': blockOf('docs/configuration.md', 'yaml') });
  expect((await dockerlint(['rules'], { cwd })).stdout).toMatch(/^error +dockerlint\/curl-pipe-shell /m);
});

test('the sample custom rules work', async () => {
  const cwd = scratchFolder({
    '.dockerlint.yaml': blockOf('docs/custom-rules.md', 'yaml'),
    'rules.mjs': blockOf('docs/custom-rules.md', 'js'),
    Dockerfile: 'FROM node:22\nRUN npm ci && npm install http://example.com/a.tgz\n',
  });
  const { stdout } = await dockerlint(['--plugin', 'rules.mjs', '--select', 'custom/*', '--fix'], { cwd });
  expect(stdout.match(/(?<=custom\/)\S+/g)).toEqual(['approved-bases', 'owner-label', 'use-npm-ci', 'no-plain-http']);
  expect(read(join(cwd, 'Dockerfile'))).toContain('npm ci --no-audit &&');
});
