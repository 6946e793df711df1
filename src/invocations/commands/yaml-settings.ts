import type { MappedText } from '../../source/mapped-text';
import { valueOf } from '../../source/value';
import { childOf, itemsOf, type YamlNode, type YamlScalar } from '../yaml/nodes';
import type { Written } from './written';

/** Reads the settings of a build from keys of a YAML or JSON file. `expand` fills in that format's variables. */
export class YamlSettings {
  constructor(private readonly expand: (scalar: YamlScalar) => MappedText) {}

  /** The items of a list. A single text counts as a list of one. */
  texts(owner: YamlNode | undefined, key: string): MappedText[] {
    return scalarsIn(owner, key).map(this.expand);
  }

  list(owner: YamlNode | undefined, key: string): Written[] {
    return scalarsIn(owner, key).flatMap((scalar) => {
      const { text, span } = this.expand(scalar);
      return text === '' ? [] : { value: valueOf(text), at: { file: scalar.at.file, span } };
    });
  }

  one(owner: YamlNode | undefined, key: string): Written | undefined {
    return this.list(owner, key)[0];
  }

  /** Each entry of a mapping as `NAME=value`, or as `NAME` if it is null. */
  pairs(owner: YamlNode | undefined, key: string): Written[] {
    const mapping = childOf(owner, key);
    return [...(mapping?.kind === 'mapping' ? mapping.entries : [])].map(([name, { nameAt, node }]) => {
      const text = node.kind === 'scalar' && node.text !== undefined ? `${name}=${this.expand(node).text}` : name;
      const span = { start: nameAt.span.start, end: Math.max(nameAt.span.end, node.at.span.end) };
      return { value: valueOf(text), at: { file: nameAt.file, span } };
    });
  }
}

function scalarsIn(owner: YamlNode | undefined, key: string): YamlScalar[] {
  return itemsOf(childOf(owner, key)).filter((item) => item.kind === 'scalar');
}
