import type { FileKind } from '../invocations/build-kind';
import { lintedSourceOf } from '../invocations/sources';

/** Jinja, Go, Mustache, ERB, and words that `sed` or autoconf replace. */
const TAG = String.raw`\{\{|\{%|<%|%%[A-Za-z][\w-]*%%|@@?[A-Z][A-Z\d_]*@|__[A-Z][A-Z\d_]{0,80}__`;

const MAY_BE_TEMPLATE = new RegExp(String.raw`${TAG}|^[ \t]*(?:\{#|FROM\b.*[%#<{])`, 'im');
const TAG_AT_START = new RegExp(String.raw`^(?:${TAG}|\{#)`);
/**
 * No image name can hold these, so in FROM more kinds of placeholder are certain: `%TAG%`, `#TAG#`, `<tag>`, `{tag}`.
 */
const TAG_IN_IMAGE = new RegExp(String.raw`${TAG}|%\w+%|#\w+#|#\{|<[\w-]+>|(?<!\$)\{\w+\}`);
const TAG_IN_WORD = /\{\{|\{%|<%|%%[A-Z][A-Z\d_]*%%/;
/** An unquoted value that is a tag. `{{.Name}}` is left out: programs in the image take such formats. */
const TAG_AS_VALUE = /^\w+(?:=|\s+)(?:\{\{-?\s*[A-Za-z_]|\{%|<%|%%[A-Z][A-Z\d_]*%%)/;
const STATEMENT_LINE = /^(?:\{%.*%\}|\{\{-? ?(?:if|else|end|range)\b.*\}\}|<%.*%>)$/;

const HEREDOC_OPENER = /(?<!<)<<-?\s*["']?([^\s"'<>|;&]+)/g;

function isTemplatedInstruction(line: string): boolean {
  const [start = '', keyword = ''] = /^(\w+)\s+/.exec(line) ?? [];
  const rest = line.slice(start.length);
  if (/^FROM$/i.test(keyword)) return TAG_IN_IMAGE.test(rest);
  if (/^(?:ARG|ENV)$/i.test(keyword)) return TAG_AS_VALUE.test(rest);
  if (/^(?:ADD|COPY|EXPOSE|STOPSIGNAL|USER|VOLUME|WORKDIR)$/i.test(keyword)) return TAG_IN_WORD.test(rest);
  return TAG_AT_START.test(line);
}

/** Commands, labels, heredocs and comments may hold any text, so only tags in other places count. */
function isDockerfileTemplate(text: string): boolean {
  if (!MAY_BE_TEMPLATE.test(text)) return false;
  const heredocEnds: string[] = [];
  let isContinued = false;
  for (const line of text.split('\n').map((raw) => raw.trim())) {
    if (!isContinued && heredocEnds.length > 0) {
      if (line === heredocEnds[0]) heredocEnds.shift();
    } else if (line !== '' && !line.startsWith('#')) {
      if (isContinued ? STATEMENT_LINE.test(line) : isTemplatedInstruction(line)) return true;
      for (const [, end = ''] of line.matchAll(HEREDOC_OPENER)) heredocEnds.push(end);
      isContinued = line.endsWith('\\') || line.endsWith('`');
    }
  }
  return false;
}

/** Whether the text must pass through a template engine before Docker can read it. */
export function isTemplate(text: string, kind: FileKind): boolean {
  return kind === 'dockerfile' ? isDockerfileTemplate(text) : (lintedSourceOf(kind)?.isTemplate(text) ?? false);
}
