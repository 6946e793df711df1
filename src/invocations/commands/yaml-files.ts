import { LimitError, LIMITS } from '../../source/limits';
import { MappedText } from '../../source/mapped-text';
import { cached } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { hasTemplateTag } from '../template-tags';
import { childOf, YamlError, type YamlNode, type YamlScalar } from '../yaml/nodes';
import { parseYaml } from '../yaml/parse';
import { filled } from './fill';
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

function jsonCommentsIn({ text }: SourceFile): Span[] {
  const comments: Span[] = [];
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"?|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g)) {
    if (!token.startsWith('"')) comments.push({ start: index, end: index + token.length });
    if (comments.length > LIMITS.yamlTokens) throw new LimitError(`It has more than ${LIMITS.yamlTokens} comments.`);
  }
  return comments;
}

/** The text with spaces in place of the comments, so that all else stays where it is. */
function blanked({ text }: SourceFile, comments: readonly Span[]): string {
  const spaces = comments.map((span) => ({ ...span, value: ' '.repeat(span.end - span.start) }));
  return filled(MappedText.verbatim(text), spaces).text;
}

/** The parser's own message may quote the file, and so a secret. */
function reasonOf(error: YamlError | LimitError, file: SourceFile): string {
  return error instanceof LimitError ? error.message : `It has a syntax error in line ${file.lineAt(error.offset)}.`;
}

/**
 * Parses each file once. JSON is YAML too, once its comments are gone.
 * These files are not ours to lint, so one that is not valid gets only a note, and a template not even that.
 */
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
        const comments = /\.json$/i.test(path) ? jsonCommentsIn(loaded.file) : [];
        const { roots, outline } = parseYaml(loaded.file, blanked(loaded.file, comments));
        const lineComments = comments.filter(({ start }) => loaded.file.text.startsWith('//', start));
        this.outlines.add(loaded.file, { comments: lineComments, entries: [] });
        this.outlines.add(loaded.file, outline);
        return { file: loaded.file, roots };
      } catch (error) {
        if (!(error instanceof YamlError || error instanceof LimitError)) throw error;
        if (!hasTemplateTag(loaded.file.text))
          this.outlines.unread.push({ path, reason: reasonOf(error, loaded.file) });
        return undefined;
      }
    });
  }
}
