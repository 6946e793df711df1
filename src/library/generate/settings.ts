// The instructions that hold names and values.
import { code } from '../../messages/wording';
import { DockerfileError } from '../error';
import { instruction, readBack } from './checked';
import { flagsOf } from './flags';
import { onOneLine, pathList, quoteKey, quoteWord } from './quote';
import type { Text } from './text';

export interface FromOptions {
  /** The name of the stage. */
  readonly as?: string;
  readonly platform?: Text;
}

/** For a place where Docker knows no quotes. */
function bare(word: string): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(word)) return word;
  throw new DockerfileError(`${code(word)} is not a valid name.`);
}

function pairsOf(values: Readonly<Record<string, Text>>): string[] {
  return Object.entries(values).map(([key, value]) => `${quoteKey(key)}=${quoteWord(value)}`);
}

export function from(image: Text, { as, ...others }: FromOptions = {}): string {
  return instruction('FROM', ...flagsOf(others), quoteWord(image), ...(as === undefined ? [] : ['AS', bare(as)]));
}

export function arg(name: string, defaultValue?: Text): string {
  return instruction('ARG', bare(name) + (defaultValue === undefined ? '' : `=${quoteWord(defaultValue)}`));
}

export function env(values: Readonly<Record<string, Text>>): string {
  return instruction('ENV', ...pairsOf(values));
}

export function label(values: Readonly<Record<string, Text>>): string {
  return instruction('LABEL', ...pairsOf(values));
}

/** Such as `8080` or `'53/udp'`. */
export function expose(...ports: readonly (number | Text)[]): string {
  return instruction('EXPOSE', ...ports.map((port) => quoteWord(typeof port === 'number' ? String(port) : port)));
}

export function volume(...paths: readonly Text[]): string {
  return instruction('VOLUME', pathList(paths));
}

export function workdir(path: Text): string {
  return instruction('WORKDIR', quoteWord(path));
}

/** A name or an id, with or without `:group`. */
export function user(name: number | Text): string {
  return instruction('USER', quoteWord(typeof name === 'number' ? String(name) : name));
}

export function stopsignal(signal: number | Text): string {
  return instruction('STOPSIGNAL', quoteWord(typeof signal === 'number' ? String(signal) : signal));
}

/** Docker has deprecated it, in favour of the label `org.opencontainers.image.authors`. */
export function maintainer(author: string): string {
  const read = readBack(`MAINTAINER ${onOneLine(author)}`);
  if (read?.kind === 'MAINTAINER' && read.author.text === author && !author.endsWith('`'))
    return instruction('MAINTAINER', author);
  throw new DockerfileError(`Docker would not read ${code(author)} as it is. Use a label.`);
}

/** `trigger` is what another of these functions gave. */
export function onbuild(trigger: string): string {
  if (readBack(`ONBUILD ${trigger}`) === undefined) throw new DockerfileError('ONBUILD takes exactly one instruction.');
  return instruction('ONBUILD', trigger);
}
