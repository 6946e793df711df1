import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import Module from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

// Compiling the bundle is a third of a hook's time, so V8's compiled code is kept for later starts.
// This file is not a part of the bundle, and may import only Node's own modules.

interface Bundle {
  readonly startCli: () => Promise<void>;
}

type Wrapper = (
  exports: object,
  require: (id: string) => unknown,
  module: object,
  file: string,
  folder: string,
) => void;

interface LoadedScript {
  /** Where its cache belongs. */
  readonly path: string;
  readonly script: Script;
  readonly hadCache: boolean;
}

const OPEN_TO_OTHERS = 0o077;
/** It imports plugins, which only code that Node itself has loaded can do. It needs no other file of the bundle. */
const NEEDS_NODES_LOADER = './node-import-module.js';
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

const V8_FLAGS = {
  byDefault: '--interrupt-budget=67584 --regexp-tier-up',
  // Up to Node 20, V8 optimizes hundreds of functions that are each only a little hot, which can take as much CPU time
  // as the run itself. It also compiles a regular expression twice, if that is used twice.
  tuned: '--interrupt-budget=400000 --no-regexp-tier-up',
};

function setV8Flags(flags: string): void {
  if (Number.parseInt(process.versions.node) <= 20) setFlagsFromString(flags);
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

function writeCache({ path, script }: LoadedScript): void {
  const temporary = `${path}.${process.pid}`;
  try {
    writeFileSync(temporary, script.createCachedData(), { flush: true });
    renameSync(temporary, path);
  } catch {
    // A full disk only makes the next start slower.
    rmSync(temporary, { force: true });
  }
}

/** Loads the files of the bundle as `require` would, but with V8's code from the cache. */
class CachingLoader {
  readonly #modules = new Map<string, { exports: object }>();
  readonly scripts: LoadedScript[] = [];

  constructor(
    private readonly bundleFolder: string,
    private readonly cachePrefix: string,
    private readonly loadOther: NodeJS.Require,
  ) {}

  readonly load = (id: string): unknown => {
    if (!id.startsWith('./') || id === NEEDS_NODES_LOADER) return this.loadOther(id);
    const known = this.#modules.get(id);
    if (known) return known.exports;
    const [file, cachePath] = [join(this.bundleFolder, id), `${this.cachePrefix}-${id.slice(2)}`];
    const cachedData = readCache(cachePath);
    const script = new Script(Module.wrap(readFileSync(file, 'latin1')), { filename: file, cachedData });
    this.scripts.push({ path: cachePath, script, hadCache: script.cachedDataRejected === false });
    const module = { exports: {} };
    this.#modules.set(id, module);
    (script.runInThisContext() as Wrapper)(module.exports, this.load, module, file, this.bundleFolder);
    return module.exports;
  };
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

  const loader = new CachingLoader(dirname(file), join(folder, `${digest}-${process.version}-${process.arch}`), load);
  const bundle = loader.load(`./${basename(file)}`) as Bundle;
  // Cached code, Node's own too, is valid only under the flags that it was written with.
  const loadedAtStart = loader.scripts.splice(0);
  setV8Flags(V8_FLAGS.tuned);
  await bundle.startCli();
  if (process.argv.some((argument) => SHORT_RUN.test(argument))) return;
  // A cache holds only the functions that have run. A run that needs a new file has also run more of the others.
  if ([...loadedAtStart, ...loader.scripts].every(({ hadCache }) => hadCache)) return;
  loader.scripts.forEach(writeCache);
  setV8Flags(V8_FLAGS.byDefault);
  loadedAtStart.forEach(writeCache);
}
