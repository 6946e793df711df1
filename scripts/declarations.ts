import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import ts from 'typescript';

/** The modules that users import, by their path from src/. */
const ENTRIES = ['index', 'library/index'];
/** A plugin sees the shell parser's nodes, and the package has no dependency to take their types from. */
const SHELL_TYPES = 'unbash/types.d.ts';

/** The declaration file of every module, by its path from src/. */
function emitDeclarations(): Map<string, string> {
  const { config } = ts.readConfigFile('tsconfig.json', (path) => ts.sys.readFile(path)) as { config: unknown };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const overrides = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: 'src',
    outDir: '/',
    stripInternal: true,
  };
  const program = ts.createProgram(
    ENTRIES.map((entry) => `src/${entry}.ts`),
    { ...options, ...overrides, newLine: ts.NewLineKind.LineFeed },
  );
  const files = new Map([[SHELL_TYPES, readFileSync('node_modules/unbash/dist/types.d.ts', 'utf8')]]);
  program.emit(undefined, (absolute, text) => {
    const shellTypes = posix.relative(posix.dirname(absolute), `/${SHELL_TYPES.replace('.d.ts', '')}`);
    // Only types are taken over, so the re-exports of functions go.
    const withoutValues = text.replace(/^export \{.*\} from 'unbash';\n/gm, '');
    files.set(absolute.slice(1), withoutValues.replace(/(['"])unbash\1/g, `'${shellTypes}'`));
  });
  return files;
}

function importsOf(path: string, text: string): string[] {
  const { importedFiles, typeReferenceDirectives } = ts.preProcessFile(text);
  return [...importedFiles, ...typeReferenceDirectives].map(({ fileName }) => {
    if (!fileName.startsWith('.'))
      throw new Error(`The API's types need ${fileName}, which users lack, through ${path}.`);
    return `${posix.join(posix.dirname(path), fileName)}.d.ts`;
  });
}

/** Writes the types of the API into `folder`: only the files that it refers to, and none that needs another package. */
export function writeDeclarations(folder: string): void {
  const files = emitDeclarations();
  const needed = new Set(ENTRIES.map((entry) => `${entry}.d.ts`));
  // The loop also reaches the paths that it adds.
  for (const path of needed) {
    const text = files.get(path);
    if (text === undefined) throw new Error(`TypeScript wrote no ${path}.`);
    for (const imported of importsOf(path, text)) needed.add(imported);
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
