// The `# syntax=`, `# escape=` and `# check=` comments at the top of a file, as BuildKit reads them:
// https://github.com/moby/buildkit/blob/master/frontend/dockerfile/parser/directives.go
import { code } from '../messages/wording';
import { MappedText } from '../source/mapped-text';
import type { SourceFile } from '../source/source-file';
import { parseCheckOptions } from './check-options';
import type { Complain, EscapeCharacter, ParserDirective } from './nodes';

const DIRECTIVE_START = /^\s*#\s*(syntax|escape|check)\s*=/i;

/** Docker's own frontend, on any channel and from any mirror. */
const OFFICIAL_FRONTEND = /(^|\/)docker\/dockerfile(-upstream)?([:@\s]|$)/;

function directiveOn(file: SourceFile, line: number): ParserDirective | undefined {
  const span = file.lineSpan(line);
  const [opening, name] = DIRECTIVE_START.exec(file.slice(span)) ?? [];
  if (opening === undefined || name === undefined) return undefined;
  const value = MappedText.verbatim(file.text, span).slice(opening.length).trim();
  return value.text === '' ? undefined : { name: name.toLowerCase() as ParserDirective['name'], value, span };
}

function faultOf({ name, value }: ParserDirective): string | undefined {
  if (name === 'escape' && value.text !== '\\' && value.text !== '`') {
    return `The escape character must be a backslash or a backtick, not ${code(value.text)}.`;
  }
  return name === 'check' ? parseCheckOptions(firstWordOf(value.text)).fault : undefined;
}

/** BuildKit reads a directive's value only up to its first space. */
export function firstWordOf(value: string): string {
  return value.split(' ', 1).join('');
}

/** The directives on the first lines. Any other line, a blank one too, ends them. */
export function parseDirectives(file: SourceFile, complain: Complain): ParserDirective[] {
  const directives: ParserDirective[] = [];
  for (let directive = directiveOn(file, 1); directive; directive = directiveOn(file, directives.length + 1)) {
    const { name, span } = directive;
    const isRepeated = directives.some((earlier) => earlier.name === name);
    const message = isRepeated
      ? `Remove this line: a file can have only one ${code(name)} directive.`
      : faultOf(directive);
    if (message !== undefined) complain({ kind: 'invalid-parser-directive', span, subject: name, message });
    directives.push(directive);
  }
  return directives;
}

export function escapeOf(directives: readonly ParserDirective[]): EscapeCharacter {
  return directives.find(({ name }) => name === 'escape')?.value.text === '`' ? '`' : '\\';
}

/** The `syntax` or `check` directive. Unlike `escape`, these may also follow a `#!` line. */
export function frontendDirective(file: SourceFile, name: 'syntax' | 'check'): ParserDirective | undefined {
  for (let line = file.text.startsWith('#!') ? 2 : 1; ; line++) {
    const directive = directiveOn(file, line);
    if (directive === undefined || directive.name === name) return directive;
  }
}

export function usesThirdPartyFrontend(file: SourceFile): boolean {
  const syntax = frontendDirective(file, 'syntax');
  return syntax !== undefined && !OFFICIAL_FRONTEND.test(syntax.value.text);
}
