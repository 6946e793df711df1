import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Top to bottom, as in docs/architecture.md. A folder may import its own row and the rows below. */
const LAYERS = [
  ['cli', 'action', 'lsp', 'playground'],
  ['node'],
  ['report'],
  ['pipeline'],
  ['baseline', 'directives', 'fix', 'config'],
  ['rules'],
  ['image'],
  ['library', 'format'],
  ['discovery', 'invocations'],
  ['model'],
  ['dockerfile', 'shell'],
  ['workspace', 'source'],
  ['messages'],
];

/** Packages that one folder hides from all the others. */
const PACKAGE_OWNERS = {
  unbash: 'shell',
  'vscode-languageserver': 'lsp',
  'dockerfile-language-service': 'lsp',
  '@cdktf/hcl2json': 'node',
  '@(codemirror|lezer)/': 'playground',
  '@actions/expressions': 'invocations',
  '@actions/(?!expressions)': 'action',
};

/** The front ends for Node, and its host. All other folders must also run in a browser. */
const FOLDERS_WITH_NODE = ['cli', 'action', 'lsp', 'node'];
const NODE_GLOBALS = ['Buffer', 'process', 'require', 'global', 'setImmediate', '__dirname', '__filename', 'fetch'];
const ASK_THE_HOST = 'The engine also runs in a browser. Ask the Host, or use source/bytes.ts or source/posix-path.ts.';

function restrictionsIn(folder) {
  const mayUseNode = FOLDERS_WITH_NODE.includes(folder);
  const patterns = [
    ...Object.entries(PACKAGE_OWNERS)
      .filter(([, owner]) => owner !== folder)
      .map(([name, owner]) => ({ regex: `^${name}`, message: `Only src/${owner}/ may import this.` })),
    ...(mayUseNode ? [] : [{ regex: `^(node:|(${builtinModules.join('|')})$)`, message: ASK_THE_HOST }]),
  ];
  // `no-restricted-imports` does not look at `import()`.
  const lazyImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  const nodeGlobals = mayUseNode ? [] : NODE_GLOBALS.map((name) => ({ name, message: ASK_THE_HOST }));
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...lazyImports],
      'no-restricted-globals': ['error', ...nodeGlobals],
    },
  };
}

const upwardImports = LAYERS.slice(1).map((row, index) => ({
  target: row.map((folder) => `./src/${folder}`),
  from: LAYERS.slice(0, index + 1).flatMap((above) => above.map((folder) => `./src/${folder}`)),
  // The profiles are tables of facts, which `model/` needs to tell a script's dialect.
  except: row.includes('model') ? ['./profiles'] : [],
  message: 'Imports point down the layers of docs/architecture.md.',
}));

export default tseslint.config(
  { ignores: ['dist/', '.bundle/', 'editors/vscode/build/', 'site/', 'fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['test/**/*.ts', 'editors/**/*.ts', '*.mts'], extends: [tseslint.configs.recommended] },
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
  ...LAYERS.flat().map(restrictionsIn),
);
