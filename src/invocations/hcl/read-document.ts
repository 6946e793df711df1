import type { SourceFile } from '../../source/source-file';
import type { BuildFileProblem, HclChecker } from '../resolution';
import { toParseError } from './syntax/hcl2json';
import { parseJson } from './syntax/parse-json';
import { parseNative } from './syntax/parse-native';
import { LimitErrorAt, ParseError } from './syntax/scanner';
import type { Document } from './syntax/tree';

/** hcl2json takes seconds and hundreds of megabytes for each megabyte. */
const MAX_HCL2JSON_LENGTH = 64 * 1024;
/** It writes out every digit of `1e99999999`, which never ends. */
const HUGE_EXPONENT = /[\d.][eE][+-]?\d{4}/;

/** Our own parser alone judges the other files. */
function suitsHcl2json({ text }: SourceFile): boolean {
  return text.length <= MAX_HCL2JSON_LENGTH && !HUGE_EXPONENT.test(text);
}

function toProblem(error: unknown, kind: 'invalid-hcl' | 'invalid-json'): BuildFileProblem {
  if (error instanceof ParseError) return { kind, at: error.at, subject: 'syntax', message: error.message };
  if (!(error instanceof LimitErrorAt)) throw error;
  return { kind: 'limit-exceeded', at: error.at, subject: 'file', message: error.message };
}

/** Parses a file in either syntax, with what hcl2json drops: places, order, comments and the trees of expressions. */
export function readDocument(file: SourceFile, blockTypes: readonly string[]): Document | BuildFileProblem {
  const isJson = /\.json$/i.test(file.path);
  try {
    return isJson ? parseJson(file, blockTypes) : parseNative(file);
  } catch (error) {
    return toProblem(error, isJson ? 'invalid-json' : 'invalid-hcl');
  }
}

/**
 * What HashiCorp's own parser says of a file that ours has refused. Its verdict and its wording win.
 * It has no limit on nesting, so it never sees a file that is past one of our limits.
 */
export async function secondOpinion(
  refusal: BuildFileProblem,
  checkHcl: HclChecker | undefined,
): Promise<BuildFileProblem> {
  const { file } = refusal.at;
  if (checkHcl === undefined || refusal.kind !== 'invalid-hcl' || !suitsHcl2json(file)) return refusal;
  const error = toParseError(file, (await checkHcl(file.text)) ?? '');
  if (error) return toProblem(error, 'invalid-hcl');
  return { ...refusal, kind: 'unresolved', message: 'This is valid HCL, in a form that cannot be read.' };
}
