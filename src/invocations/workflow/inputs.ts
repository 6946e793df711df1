import type { MappedText } from '../../source/mapped-text';
import type { SourceFile } from '../../source/source-file';
import { valueOf } from '../../source/value';
import type { Written } from '../commands/written';
import { entriesOf } from '../commands/yaml-files';
import { childOf, type YamlNode } from '../yaml/nodes';
import type { Evaluation } from './expressions';
import { expandText } from './templates';

/** An item in quotes may hold commas and span lines. Docker's actions read their lists as CSV. */
const ITEMS = {
  lines: /[ \t]*"((?:[^"]|"")*)"[ \t]*(?=\r?\n|$)|[^\n]+/g,
  commas: /[ \t]*"((?:[^"]|"")*)"[ \t]*(?=,|\r?\n|$)|[^\n,]+/g,
  words: /"([^"]*)"|\S+/g,
  'unquoted lines': /[^\n]+/g,
};

/** The `with:` of a step, with its expressions filled in. */
export class Inputs {
  readonly #nodes: ReadonlyMap<string, YamlNode>;

  constructor(
    step: YamlNode,
    private readonly file: SourceFile,
    private readonly evaluation: Evaluation,
  ) {
    this.#nodes = new Map(entriesOf(childOf(step, 'with')).map(([name, node]) => [name.toLowerCase(), node]));
  }

  /** Undefined if it is left out or empty, which is the same to an action. */
  text(name: string): MappedText | undefined {
    const node = this.#nodes.get(name);
    const text = node?.kind === 'scalar' ? expandText(node, this.evaluation).trim() : undefined;
    return text?.text === '' ? undefined : text;
  }

  one(name: string): Written | undefined {
    const text = this.text(name);
    return text && { value: valueOf(text.text), at: { file: this.file, span: text.span } };
  }

  list(name: string, separator: keyof typeof ITEMS): Written[] {
    const whole = this.text(name);
    return [...(whole?.text.matchAll(ITEMS[separator]) ?? [])].flatMap(({ 0: written, 1: quoted, index }) => {
      const item = whole?.slice(index, index + written.length).trim();
      const text = quoted?.replaceAll('""', '"').trim() ?? item?.text;
      return item && text ? { value: valueOf(text), at: { file: this.file, span: item.span } } : [];
    });
  }
}
