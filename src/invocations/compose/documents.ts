import { LimitError } from '../../source/limits';
import { memoize } from '../../source/memoize';
import type { Location, SourceFile } from '../../source/source-file';
import type { BuildFileProblem } from '../resolution';
import { childOf, type YamlEntry, YamlError, type YamlNode } from '../yaml/nodes';
import { type ParsedYaml, parseYaml } from '../yaml/parse';

export type ParseResult =
  ({ readonly kind: 'parsed' } & ParsedYaml) | { readonly kind: 'failed'; readonly problem: BuildFileProblem };

const TOP_LEVEL_KEY = /^(version|name|include|services|networks|volumes|secrets|configs|models|x-.*)$/;

/** From `offset` to the end of its line, or the whole line if nothing is left of it. */
function restOfLine(file: SourceFile, offset: number): Location {
  const line = file.lineSpan(file.lineAt(Math.min(offset, file.text.trimEnd().length)));
  return { file, span: { start: offset < line.end ? offset : line.start, end: line.end } };
}

export function limitProblem(file: SourceFile, { message }: LimitError): BuildFileProblem {
  return { kind: 'limit-exceeded', at: restOfLine(file, 0), subject: 'file', message };
}

export const parseComposeFile = memoize((file: SourceFile): ParseResult => {
  try {
    return { kind: 'parsed', ...parseYaml(file) };
  } catch (error) {
    if (error instanceof LimitError) return { kind: 'failed', problem: limitProblem(file, error) };
    if (!(error instanceof YamlError)) throw error;
    const at = restOfLine(file, error.offset);
    return {
      kind: 'failed',
      problem: { kind: 'invalid-yaml', at, subject: 'YAML', message: `Invalid YAML: ${error.message}` },
    };
  }
});

/** The services of one document. In the old format, which has no `version`, they stand at the top. */
export const servicesIn = memoize((root: YamlNode): ReadonlyMap<string, YamlEntry> => {
  const services = childOf(root, 'services');
  if (services?.kind === 'mapping') return services.entries;
  if (services || root.kind !== 'mapping' || childOf(root, 'version')) return new Map();
  return new Map([...root.entries].filter(([name, { node }]) => node.kind === 'mapping' && !TOP_LEVEL_KEY.test(name)));
});
