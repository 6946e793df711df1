import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';

// Compiling the bundle is a third of a hook's time, so V8's compiled code is kept for later starts.
// This file is not a part of the bundle, and may import only Node's own modules.

interface Bundle {
  readonly startCli: () => Promise<void>;
}

type Wrapper = (exports: object, require: NodeJS.Require, module: object, file: string, folder: string) => void;

const OPEN_TO_OTHERS = 0o077;
/** Such a run compiles too little to be worth keeping. */
const SHORT_RUN = /^(-[hv]|--help|--version)$/;

/** pre-commit takes the system's Node, which may be 18. Of all that the bundle uses, that lacks only these methods. */
function addArrayMethodsOfNode20(): void {
  const changingCopy = (change: (copy: unknown[], ...args: never[]) => unknown) =>
    function (this: readonly unknown[], ...args: never[]): unknown[] {
      const copy = [...this];
      change(copy, ...args);
      return copy;
    };
  const methods = {
    toReversed: changingCopy((copy) => copy.reverse()),
    toSorted: changingCopy((copy, compare?: (left: unknown, right: unknown) => number) => copy.sort(compare)),
    toSpliced: changingCopy((copy, ...args: [start: number, count: number]) => copy.splice(...args)),
    with: changingCopy((copy, index: number, value: unknown) => copy.splice(index, 1, value)),
  };
  for (const [name, value] of Object.entries(methods))
    if (!(name in Array.prototype))
      Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
}

/** The cache is code that will run, so its folder must be this user's alone. */
function privateFolder(): string | undefined {
  const uid = process.getuid?.();
  const folder = join(tmpdir(), `dockerlint-cache-${uid ?? 'user'}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const stats = lstatSync(folder);
    const isOwn = uid === undefined || (stats.uid === uid && (stats.mode & OPEN_TO_OTHERS) === 0);
    return stats.isDirectory() && isOwn ? folder : undefined;
  } catch {
    return undefined;
  }
}

function readCache(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function writeCache(path: string, script: Script): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, script.createCachedData(), { flush: true });
    renameSync(temporary, path);
  } catch {
    // A full disk only makes the next start slower.
    rmSync(temporary, { force: true });
  }
}

/** Starts the command line of the bundle in `file`. `digest` is a hash of its content. */
export async function launch(file: string, digest: string): Promise<void> {
  addArrayMethodsOfNode20();
  const load = Module.createRequire(file);
  // Node has a cache of its own from version 22.8 on.
  const { enableCompileCache } = Module as { enableCompileCache?: () => unknown };
  enableCompileCache?.();
  const folder = enableCompileCache || process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : privateFolder();
  if (folder === undefined) return (load(file) as Bundle).startCli();

  const path = join(folder, `${digest}-${process.version}-${process.arch}`);
  const cachedData = readCache(path);
  const script = new Script(Module.wrap(readFileSync(file, 'latin1')), { filename: file, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module.exports, load, module, file, dirname(file));
  await (module.exports as Bundle).startCli();
  const isMissing = cachedData === undefined || script.cachedDataRejected === true;
  if (isMissing && !process.argv.some((argument) => SHORT_RUN.test(argument))) writeCache(path, script);
}
