import { Composer, type ParsedNode, type YAMLError } from 'yaml';
import { LIMITS } from '../../source/limits';
import type { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { yamlTokensOf } from '../../source/yaml-tokens';
import type { Outline } from '../resolution';
import { joinLooseLines } from './loose-lines';
import { isNull, YamlError, type YamlNode } from './nodes';
import { TreeBuilder } from './tree-builder';

export interface ParsedYaml {
  /** One for each document that is not empty. */
  readonly roots: readonly YamlNode[];
  readonly outline: Outline;
}

interface Attempt {
  readonly contents: readonly ParsedNode[];
  readonly comments: readonly Span[];
  readonly error: YAMLError | undefined;
}

/** The library makes an `Error` of each fault, and their stack traces would take most of the time. */
function withoutStackTraces<Result>(run: () => Result): Result {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return run();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Compose's parser takes a comment right after a quote or a bracket. */
function isTolerated({ message }: YAMLError): boolean {
  return message.startsWith('Comments must be separated');
}

function attempt(text: string): Attempt {
  const comments: Span[] = [];
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  const tokens = yamlTokensOf(text, LIMITS.yamlTokens, comments);
  const documents = withoutStackTraces(() => [...composer.compose(tokens, true, text.length)]);
  return {
    contents: documents.flatMap(({ contents }) => contents ?? []),
    comments,
    error: documents.flatMap(({ errors }) => errors).find((error) => !isTolerated(error)),
  };
}

function toYamlError({ code, message, pos }: YAMLError): YamlError {
  const hint = code === 'BLOCK_AS_IMPLICIT_KEY' ? ' Check the indentation, and quote a value that holds `: `.' : '';
  return new YamlError(`${message}.${hint}`, pos[0]);
}

/** Throws a `YamlError` or a `LimitError`. `text` may be the file's own with some of it blanked out. */
export function parseYaml(file: SourceFile, text: string = file.text): ParsedYaml {
  const strict = attempt(text);
  const joined = strict.error ? joinLooseLines(text) : text;
  const { contents, comments, error } = joined === text ? strict : attempt(joined);
  if (error) {
    // If joining only moved the error along its line, a quote or bracket is unclosed, and the first error is nearer to
    // it.
    const first = strict.error ?? error;
    throw toYamlError(joined.slice(first.pos[0], error.pos[0]).includes('\n') ? error : first);
  }
  const builder = new TreeBuilder(file);
  const roots = contents.map((node) => builder.build(node)).filter((root) => !isNull(root));
  const entries = builder.entries.sort((left, right) => left.start - right.start || right.end - left.end);
  return { roots, outline: { comments, entries } };
}
