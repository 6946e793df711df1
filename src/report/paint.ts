import type { Severity } from '../rules/metadata';

type Style = Severity | 'bold' | 'dim';
export type Paint = (style: Style, text: string) => string;

const ANSI_CODES: Readonly<Record<Style, string>> = {
  error: '1;31',
  warning: '1;33',
  info: '1;36',
  style: '1;35',
  bold: '1',
  dim: '2',
};

export function painter(color = false): Paint {
  return (style, text) => (color ? `\u001b[${ANSI_CODES[style]}m${text}\u001b[0m` : text);
}
