import type { FileKind } from '../invocations/build-kind';
import { lintedSourceOf } from '../invocations/sources';

/** Jinja, Go, Mustache, ERB, and words that `sed` or autoconf replace. */
const TAG = String.raw`\{\{|\{%|<%|%%[A-Za-z][\w-]*%%|@@?[A-Z][A-Z\d_]*@|__[A-Z][A-Z\d_]{0,80}__`;

/** What a preprocessor replaces with instructions: `INCLUDE base.docker`, m4's `include(…)`, or envsubst's `${STEPS}`. */
const INCLUSION = String.raw`[@!%]?(?:include|INCLUDE|IMPORT)(?:\+|_[A-Z]+)?[ \t(]|\$\{\w+\}[ \t\r]*$`;

const MAY_BE_TEMPLATE = new RegExp(String.raw`${TAG}|^[ \t]*(?:\{#|${INCLUSION}|(?:FROM|[Ff]rom)\b.*[%#<{A-Z])`, 'm');
const TAG_AT_START = new RegExp(String.raw`^(?:${TAG}|\{#)`);
const INCLUSION_AT_START = new RegExp(`^(?:${INCLUSION})`);
/** `UBUNTU` is a misspelt image, but `REPLACE-ME` and `BASE_IMAGE` stand for one. */
const PLACEHOLDER_IMAGE =
  /^(?:--\S+\s+)*([A-Z\d_-]*(?:BASE|CHANGE|IMAGE|PARENT|PLACEHOLDER|REPLACE|TODO)[A-Z\d_-]*)(?:[\s:]|$)/;
/**
 * No image name can hold these, so in FROM more kinds of placeholder are certain: `%TAG%`, `#TAG#`, `<tag>`, `{tag}`.
 */
const TAG_IN_IMAGE = new RegExp(String.raw`${TAG}|%\w+%|#\w+#|#\{|<[\w-]+>|(?<!\$)\{\w+\}`);
const TAG_IN_WORD = /\{\{|\{%|<%|%%[A-Z][A-Z\d_]*%%/;
/** An unquoted value that is a tag. `{{.Name}}` is left out: programs in the image take such formats. */
const TAG_AS_VALUE = /^\w+(?:=|\s+)(?:\{\{-?\s*[A-Za-z_]|\{%|<%|%%[A-Z][A-Z\d_]*%%)/;
const STATEMENT_LINE = /^(?:\{%.*%\}|\{\{-? ?(?:if|else|end|range)\b.*\}\}|<%.*%>|%%[A-Z][A-Z\d_]*%%\s*\\?)$/;

const OWN_FRONTEND = /^#[ \t]*syntax[ \t]*=(?!.*docker\/dockerfile)/i;
const HEREDOC_OPENER = /(?<!<)<<-?\s*["']?([^\s"'<>|;&]+)/g;

/** A name that an ARG or a stage has is a mistake, such as a forgotten `$`. */
function isPlaceholderImage(rest: string, text: string): boolean {
  const name = PLACEHOLDER_IMAGE.exec(rest)?.[1];
  return name !== undefined && !new RegExp(String.raw`\b(?:ARG|AS)[ \t]+${name}(?![\w-])`, 'i').test(text);
}

function isTemplatedInstruction(line: string, text: string): boolean {
  const [start = '', keyword = ''] = /^(\w+)\s+/.exec(line) ?? [];
  const rest = line.slice(start.length);
  if (/^FROM$/i.test(keyword)) return TAG_IN_IMAGE.test(rest) || isPlaceholderImage(rest, text);
  if (/^%%[A-Z][A-Z\d_]*%%/.test(rest)) return true;
  // A frontend that `# syntax` names may have such an instruction of its own.
  if (INCLUSION_AT_START.test(line)) return !OWN_FRONTEND.test(text);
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
      if (isContinued ? STATEMENT_LINE.test(line) : isTemplatedInstruction(line, text)) return true;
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
