import { LimitError } from '../../source/limits';
import { cached } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { childOf, YamlError, type YamlNode, type YamlScalar } from '../yaml/nodes';
import { parseYaml } from '../yaml/parse';
import type { Outlines } from './outlines';

export interface YamlFile {
  readonly file: SourceFile;
  /** One for each document. */
  readonly roots: readonly YamlNode[];
}

export function scalarIn(node: YamlNode | undefined, key: string): YamlScalar | undefined {
  const child = childOf(node, key);
  return child?.kind === 'scalar' ? child : undefined;
}

export function entriesOf(node: YamlNode | undefined): [string, YamlNode][] {
  return node?.kind === 'mapping' ? [...node.entries].map(([key, entry]) => [key, entry.node]) : [];
}

/** Parses each YAML file once. These files are not ours to lint, so one that is not valid is passed over. */
export class YamlFiles {
  readonly #files = new Map<string, YamlFile | undefined>();

  constructor(
    readonly workspace: Workspace,
    private readonly outlines: Outlines,
  ) {}

  open(path: string): YamlFile | undefined {
    return cached(this.#files, path, () => {
      const loaded = loadSource(this.workspace, path);
      if (loaded.kind !== 'text') return undefined;
      try {
        const { roots, outline } = parseYaml(loaded.file);
        this.outlines.add(loaded.file, outline);
        return { file: loaded.file, roots };
      } catch (error) {
        if (error instanceof YamlError || error instanceof LimitError) return undefined;
        throw error;
      }
    });
  }
}
