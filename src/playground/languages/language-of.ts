import { type Language, StreamLanguage, type StreamParser } from '@codemirror/language';
import { shell } from '@codemirror/legacy-modes/mode/shell';
import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';
import { yaml } from '@codemirror/legacy-modes/mode/yaml';
import { dockerfileMode } from './dockerfile';

/** It serves for JSON too. */
const hclMode = simpleMode({
  start: [
    { regex: /(?:#|\/\/).*/, token: 'comment' },
    { regex: /"(?:[^"\\]|\\.)*"/, token: 'string' },
    { regex: /[\w-]+(?=\s*=)/, token: 'propertyName' },
    { regex: /(?:target|group|variable|function|for|in|if)\b/, token: 'keyword' },
    { regex: /(?:true|false|null|\d+)\b/, token: 'number' },
    { regex: /[\w-]+/, token: null },
  ],
});

const MODES: readonly (readonly [RegExp, StreamParser<unknown>])[] = [
  [/\.ya?ml$/i, yaml],
  [/\.(?:hcl|json)$/i, hclMode],
  [/\.sh$/i, shell],
  [/\.dockerignore$/i, shell],
  [/(?:docker|container)file[^/]*$/i, dockerfileMode],
];

/** How to colour a file of this name, in the editor and on the rule pages. */
export function languageOf(path: string): Language | undefined {
  const mode = MODES.find(([names]) => names.test(path))?.[1];
  return mode && StreamLanguage.define(mode);
}
