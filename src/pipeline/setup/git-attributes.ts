import { UserError } from '../../messages/user-error';
import { encode, PLAIN_UTF8 } from '../../source/encoding';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';

export const GIT_ATTRIBUTES = '.gitattributes';

/** Git reads the path as a glob, and ends it at a space unless it is quoted. */
function patternFor(path: string): string {
  const literal = path.replace(/[*?[\\]|^[!#]/g, '\\$&');
  return /[\s"]/.test(literal) ? JSON.stringify(literal) : literal;
}

/** The file with one more line, which lets git merge the baseline by itself. Undefined if it says how already. */
export function attributesWithBaseline(workspace: Workspace, baselinePath: string): Uint8Array | undefined {
  const loaded = loadSource(workspace, GIT_ATTRIBUTES);
  if (loaded.kind !== 'text' && loaded.kind !== 'missing')
    throw new UserError(`Cannot read ${GIT_ATTRIBUTES}: ${loaded.cause}.`);
  const { text, encoding } = loaded.kind === 'text' ? loaded.file : { text: '', encoding: PLAIN_UTF8 };
  const pattern = patternFor(baselinePath);
  const setsMerge = (line: string): boolean =>
    line
      .replace(/^\s*\/?/, '')
      .replaceAll('\t', ' ')
      .startsWith(`${pattern} `) && /\s[-!]?merge\b/.test(line);
  if (text.split('\n').some(setsMerge)) return undefined;
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = text === '' || text.endsWith('\n') ? '' : ending;
  return encode(`${text}${gap}${pattern} merge=union${ending}`, encoding);
}
