/** Puts a pipeline together as GitLab does: first `include`, then `extends`, then `!reference`. */
import { parseGlob } from '../../discovery/glob';
import { matchesWhole } from '../../discovery/wildcards';
import { LIMITS, type Quota } from '../../source/limits';
import { cached } from '../../source/memoize';
import { resolveFrom } from '../../workspace/paths';
import type { Workspace } from '../../workspace/workspace';
import { scalarIn, type YamlFiles } from '../commands/yaml-files';
import { childOf, itemsOf, type YamlNode } from '../yaml/nodes';

/** Mappings are merged at every depth. Anything else is replaced. */
function merged(base: YamlNode | undefined, over: YamlNode, quota: Quota): YamlNode {
  if (base?.kind !== 'mapping' || over.kind !== 'mapping') return over;
  quota.spend((base.entries.size + over.entries.size) / 8);
  const entries = new Map(base.entries);
  for (const [key, entry] of over.entries)
    entries.set(key, { ...entry, node: merged(base.entries.get(key)?.node, entry.node, quota) });
  return { ...over, entries };
}

function filesBelow(workspace: Workspace, folder: string, depth: number, quota: Quota): string[] {
  return workspace.list(folder).flatMap(({ name, kind }) => {
    quota.spend(1);
    const path = resolveFrom(folder, name);
    if (kind !== 'folder') return path;
    return depth > 0 && name !== '.git' && name !== 'node_modules' ? filesBelow(workspace, path, depth - 1, quota) : [];
  });
}

/** To GitLab, `**` crosses folders wherever it stands. */
function pathsMatching(workspace: Workspace, pattern: string, quota: Quota): string[] {
  if (!pattern.includes('*')) return [pattern];
  const fixed = pattern.slice(0, pattern.lastIndexOf('/', pattern.indexOf('*')) + 1);
  const depth = pattern.includes('**') ? LIMITS.includeDepth : pattern.slice(fixed.length).split('/').length - 1;
  const glob = parseGlob(pattern.replace(/\*\*(?!\/)/g, '**/*'), 'git');
  return filesBelow(workspace, resolveFrom('.', fixed), depth, quota).filter((path) => matchesWhole(glob, path));
}

function isReference({ kind, at: { file, span } }: YamlNode): boolean {
  return kind === 'list' && /!reference\s*$/.test(file.text.slice(Math.max(0, span.start - 40), span.start));
}

export function textsOf(node: YamlNode | undefined): string[] {
  return itemsOf(node).flatMap((item) => (item.kind === 'scalar' ? (item.text ?? []) : []));
}

export class Pipeline {
  /** The file and all the local ones that it includes. */
  readonly paths = new Set<string>();
  readonly root: YamlNode | undefined;
  /** It includes a file that is not here, which may add jobs and defaults. */
  hasUnseenParts = false;
  readonly #jobs = new Map<string, YamlNode | undefined>();

  constructor(
    private readonly files: YamlFiles,
    readonly path: string,
    readonly quota: Quota,
  ) {
    this.root = this.#load(path, undefined, 0);
  }

  /** With all that it extends. */
  job(name: string, depth = 0): YamlNode | undefined {
    const own = childOf(this.root, name);
    if (own === undefined || depth >= LIMITS.includeDepth) return undefined;
    return cached(this.#jobs, name, () => {
      // A job that extends itself finds nothing there.
      this.#jobs.set(name, undefined);
      const bases = textsOf(childOf(own, 'extends')).flatMap((base) => this.job(base, depth + 1) ?? []);
      return [...bases, own].reduce((base, over) => merged(base, over, this.quota));
    });
  }

  /** What a `!reference [job, key]` stands for, or undefined if that is not here. Any other node is itself. */
  follow(node: YamlNode | undefined, depth = 0): YamlNode | undefined {
    if (node === undefined || !isReference(node)) return node;
    const [name = '', ...keys] = textsOf(node);
    return depth >= LIMITS.includeDepth ? undefined : this.follow(keys.reduce(childOf, this.job(name)), depth + 1);
  }

  /** The lines of a script, through nested lists. Undefined stands for lines that are not here. */
  linesOf(node: YamlNode | undefined, depth = 0): (YamlNode | undefined)[] {
    this.quota.spend(1);
    const found = depth < LIMITS.includeDepth ? this.follow(node) : undefined;
    return found?.kind === 'list' ? found.items.flatMap((item) => this.linesOf(item, depth + 1)) : [found];
  }

  #load(path: string, base: YamlNode | undefined, depth: number): YamlNode | undefined {
    if (this.paths.has(path)) return base;
    // A file with inputs has their `spec` as a first document.
    const own = depth < LIMITS.includeDepth ? this.files.open(path)?.roots.at(-1) : undefined;
    this.hasUnseenParts ||= own === undefined;
    if (own === undefined) return base;
    this.paths.add(path);
    const included = itemsOf(childOf(own, 'include')).flatMap((item) => this.#localPaths(item));
    const below = included.reduce((sofar, each) => this.#load(each, sofar, depth + 1), base);
    return merged(below, own, this.quota);
  }

  #localPaths(include: YamlNode): string[] {
    const name = (include.kind === 'scalar' ? include : scalarIn(include, 'local'))?.text;
    const isLocal = name !== undefined && !/:\/\/|\$/.test(name);
    this.hasUnseenParts ||= !isLocal;
    return isLocal ? pathsMatching(this.files.workspace, resolveFrom('.', `./${name}`), this.quota) : [];
  }
}
