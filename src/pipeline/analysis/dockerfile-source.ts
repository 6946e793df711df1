import type { Invocation } from '../../invocations/invocation';
import { describeBug, UserError } from '../../messages/user-error';
import { type Finding, findingAt } from '../../rules/finding';
import type { Rule } from '../../rules/rule';
import { limitExceeded, unreadableFile } from '../../rules/syntax/files';
import { LimitError } from '../../source/limits';
import type { MappedText } from '../../source/mapped-text';
import { SourceFile } from '../../source/source-file';
import type { Span } from '../../source/span';
import { type LoadFailure, type LoadResult, loadSource } from '../../workspace/load-source';
import { MISSING, type Workspace } from '../../workspace/workspace';

/** The text that a build's Dockerfile is parsed from. An inline one takes the path of the file that holds it. */
export function loadDockerfile({ dockerfile }: Invocation, workspace: Workspace): LoadResult {
  if (dockerfile.kind === 'inline')
    return { kind: 'text', file: new SourceFile(dockerfile.file.path, dockerfile.content.text) };
  return dockerfile.kind === 'file' ? loadSource(workspace, workspace.realPath(dockerfile.path)) : MISSING;
}

/**
 * Moves a finding from an inline Dockerfile to its place in the Bake or Compose file. Its fix is dropped, since the
 * new text would need that file's escapes.
 */
export function placeInBuildFile(finding: Finding, file: SourceFile, content: MappedText): Finding {
  const place = ({ start, end }: Span): Span => content.spanOf(start, end);
  const { span, instruction, group } = finding;
  return {
    ...finding,
    file,
    span: place(span),
    instruction: instruction && place(instruction),
    group: group && place(group),
    related: finding.related.map((other) =>
      other.file === finding.file ? { ...other, file, span: place(other.span) } : other,
    ),
    cause: undefined,
    fix: undefined,
  };
}

/** A finding that the file as a whole could not be linted. */
function wholeFileFinding(file: SourceFile, rule: Rule, message: string): Finding {
  return findingAt(
    { file, span: file.lineSpan(1) },
    { rule, severity: 'error', subject: 'file', message, invocations: [] },
  );
}

export function loadFailureFinding(path: string, { kind, cause }: LoadFailure): Finding {
  const rule = kind === 'too-large' ? limitExceeded : unreadableFile;
  return wholeFileFinding(new SourceFile(path, ''), rule, `This file cannot be linted: ${cause}.`);
}

/** The finding for a file whose lint threw. A `UserError` is thrown again, since it is about the whole run. */
export function exceptionFinding(file: SourceFile, error: unknown): Finding {
  if (error instanceof UserError) throw error;
  return error instanceof LimitError
    ? wholeFileFinding(file, limitExceeded, `This file cannot be linted. ${error.message}`)
    : wholeFileFinding(file, unreadableFile, `This file cannot be linted: ${describeBug(error)}`);
}
