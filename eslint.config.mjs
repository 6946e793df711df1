import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Top to bottom, as in docs/architecture.md. A folder may import its own row and the rows below. */
const LAYERS = [
  ['cli', 'action'],
  ['node'],
  ['report'],
  ['pipeline'],
  ['baseline', 'directives', 'fix', 'config'],
  ['rules'],
  ['image'],
  ['discovery', 'invocations'],
  ['model'],
  ['dockerfile', 'shell'],
  ['workspace', 'source'],
  ['messages'],
];

/** Packages that one folder hides from all the others. */
const PACKAGE_OWNERS = {
  'dockerfile-ast': 'dockerfile',
  unbash: 'shell',
  '@cdktf/hcl2json': 'node',
  '@actions/expressions': 'invocations',
  '@actions/(?!expressions)': 'action',
};

const FOLDERS_WITHOUT_IO = [
  'report',
  'rules',
  'image',
  'invocations',
  'model',
  'dockerfile',
  'shell',
  'source',
  'messages',
];

function importRestrictions(folder) {
  const patterns = Object.entries(PACKAGE_OWNERS)
    .filter(([, owner]) => owner !== folder)
    .map(([name, owner]) => ({ regex: `^${name}`, message: `Only src/${owner}/ may import this.` }));
  if (FOLDERS_WITHOUT_IO.includes(folder)) {
    patterns.push({ regex: '^node:(fs|child_process|https?|net)', message: 'Read files through a Workspace.' });
  }
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const upwardImports = LAYERS.slice(1).map((row, index) => ({
  target: row.map((folder) => `./src/${folder}`),
  from: LAYERS.slice(0, index + 1).flatMap((above) => above.map((folder) => `./src/${folder}`)),
  message: 'Imports point down the layers of docs/architecture.md.',
}));

export default tseslint.config(
  { ignores: ['dist/', '.bundle/', 'fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['test/**/*.ts', '*.mts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: upwardImports }],
    },
  },
  ...LAYERS.flat().map(importRestrictions),
);
