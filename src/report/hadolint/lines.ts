import type { Severity } from '../../rules/metadata';
import { logSafe, pathAtLineStart } from '../escape';
import { allFindings, type HadolintFile } from './findings';

const COLORS: Readonly<Record<Severity, string>> = { error: '1;91', warning: '1;93', info: '92', style: '96' };

export function renderTty(files: readonly HadolintFile[], color: boolean): string {
  return allFindings(files)
    .map(({ file, line, column, code, level, message, isParseError }) => {
      const label = color ? `\u001b[${COLORS[level]}m${level}\u001b[0m` : level;
      const head = isParseError ? `${line}:${column}` : `${line} ${code} ${label}:`;
      return `${pathAtLineStart(file)}:${head} ${logSafe(message)}\n`;
    })
    .join('');
}

export function renderGnu(files: readonly HadolintFile[]): string {
  return allFindings(files)
    .map(({ file, line, column, code, level, message, isParseError }) => {
      const head = isParseError ? `${line}:${column}:` : `${line}: ${code} ${level}:`;
      return `${logSafe(`hadolint:${file}:${head} ${message}`)}\n`;
    })
    .join('');
}
