import { LimitError, LIMITS } from '../source/limits';
import { type Value, valueOf } from '../source/value';
import { loadSource } from '../workspace/load-source';
import type { Workspace } from '../workspace/workspace';
import { interpolate, type Variables } from './interpolate';
import type { BuildChoices } from './resolution';

interface Assignment {
  readonly name: string;
  /** Undefined for a name on its own, which takes its value from outside. */
  readonly text: string | undefined;
  readonly isLiteral: boolean;
}

const NAME = /(?:export[ \t]+)?([\p{L}\p{N}_.[\]-]+)[ \t]*(?:([=:])[ \t]*|$)/muy;
const CONTROL_ESCAPES = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }));

function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end === -1 ? text.length : end;
}

function closingQuote(text: string, opening: number): number | undefined {
  for (let at = opening + 1; at < text.length; at += text[at] === '\\' ? 2 : 1)
    if (text[at] === text[opening]) return at;
  return undefined;
}

function unescape(quoted: string): string {
  return quoted.replace(/\\(0[0-7]{3}|[abfnrtv$"\\])/g, (_, escape: string) => {
    if (escape.startsWith('0')) return String.fromCharCode(parseInt(escape, 8));
    return escape === '$' ? '$$' : (CONTROL_ESCAPES.get(escape) ?? escape);
  });
}

/** A line that is no assignment is passed over. An unclosed quote ends the file. */
function* assignmentsIn(text: string): Generator<Assignment> {
  for (let offset = 0; offset < text.length;) {
    NAME.lastIndex = offset;
    const [head, name, separator] = NAME.exec(text) ?? [''];
    const start = offset + head.length;
    if (name === undefined) {
      offset = /\s/.test(text.charAt(offset)) ? offset + 1 : endOfLine(text, offset);
    } else if (separator !== undefined && (text[start] === '"' || text[start] === "'")) {
      const end = closingQuote(text, start);
      if (end === undefined) return;
      const quoted = text.slice(start + 1, end);
      const isLiteral = text[start] === "'";
      yield { name, text: isLiteral ? quoted.replaceAll("\\'", "'") : unescape(quoted), isLiteral };
      offset = end + 1;
    } else {
      offset = endOfLine(text, start);
      const [beforeComment = ''] = text.slice(start, offset).split(' #', 1);
      yield { name, text: separator && beforeComment.trimEnd(), isLiteral: false };
    }
  }
}

/**
 * Reads files in Compose's dotenv syntax; a later one wins, and one that cannot be read is passed over. A `$NAME` in
 * them is looked up in `outer` first. Every value is private. Throws a `LimitError` if they expand too far.
 */
export function readEnvFiles(workspace: Workspace, paths: readonly string[], outer: Variables): Map<string, Value> {
  const values = new Map<string, Value>();
  const variables: Variables = (name) => outer(name) ?? values.get(name);
  const shapeOf = ({ name, text, isLiteral }: Assignment): string | undefined => {
    if (text === undefined) return outer(name)?.shape;
    return isLiteral ? text : interpolate(text, variables).value.shape;
  };
  let length = 0;
  for (const path of paths) {
    const loaded = loadSource(workspace, path);
    if (loaded.kind !== 'text') continue;
    for (const assignment of assignmentsIn(loaded.file.text.replaceAll('\r\n', '\n'))) {
      const shape = shapeOf(assignment);
      if (shape === undefined) continue;
      values.set(assignment.name, valueOf(shape, true));
      length += shape.length;
      if (length > LIMITS.fileBytes)
        throw new LimitError(`An env file expands to more than ${LIMITS.fileBytes} characters.`);
    }
  }
  return values;
}

/** The variables that the user gave: `--var`, then the environment, then `--var-file`. */
export function givenVariables(workspace: Workspace, { variables, environment, envFiles }: BuildChoices): Variables {
  const direct: Variables = (name) => {
    const flag = variables.get(name);
    const text = flag ?? environment?.get(name);
    return text === undefined ? undefined : valueOf(text, flag === undefined);
  };
  const fromFiles = readEnvFiles(workspace, envFiles, direct);
  return (name) => direct(name) ?? fromFiles.get(name);
}
