import { memoize } from '../../source/memoize';
import type { SourceFile } from '../../source/source-file';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { readDocument, secondOpinion } from '../hcl/read-document';
import type { Document } from '../hcl/syntax/tree';
import type { BuildFileProblem, HclChecker } from '../resolution';
import { BLOCK_TYPES } from './globals';

export interface Loaded {
  readonly documents: readonly Document[];
  readonly problems: readonly BuildFileProblem[];
}

function checkLabels(document: Document): Document | BuildFileProblem {
  const block = document.blocks.find(
    ({ type, labels }) => labels.length !== 1 && BLOCK_TYPES.some((known) => known === type),
  );
  if (!block) return document;
  const message = `Give this block exactly one name, as in \`${block.type} "app" {\`.`;
  return { kind: 'invalid-hcl', at: block.at, subject: 'syntax', message };
}

const readOnce = memoize((file: SourceFile) => readDocument(file, BLOCK_TYPES));

/** Parses each file once. One that is not readable text is left out. */
export async function loadDocuments(
  workspace: Workspace,
  paths: readonly string[],
  checkHcl?: HclChecker,
): Promise<Loaded> {
  const documents: Document[] = [];
  const problems: BuildFileProblem[] = [];
  for (const path of paths) {
    const source = loadSource(workspace, path);
    if (source.kind !== 'text') continue;
    const read = readOnce(source.file);
    const result = 'file' in read ? checkLabels(read) : await secondOpinion(read, checkHcl);
    if ('file' in result) documents.push(result);
    else problems.push(result);
  }
  return { documents, problems };
}
