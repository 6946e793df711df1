export const FILE_MODE = 0o644;
export const PROGRAM_MODE = 0o755;

const CLAUSE = /^([ugoa]*)([-+=])([rwxXst]*)$/;
const CLASS_BITS: Readonly<Record<string, number>> = { u: 0o700, g: 0o070, o: 0o007, a: 0o777 };
const PERMISSION_BITS: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111 };

function bitsOf(letters: string, table: Readonly<Record<string, number>>): number {
  return Array.from(letters).reduce((bits, letter) => bits | (table[letter] ?? 0), 0);
}

function afterClause(mode: number, clause: string, isFolder: boolean): number | undefined {
  const [, classes, operator, letters = ''] = CLAUSE.exec(clause) ?? [];
  if (classes === undefined) return undefined;
  // With no class named, the usual umask holds back the bits that it masks.
  const reached = classes === '' ? PROGRAM_MODE : bitsOf(classes, CLASS_BITS);
  const permissions = isFolder || (mode & 0o111) !== 0 ? letters.replace('X', 'x') : letters;
  const bits = bitsOf(permissions, PERMISSION_BITS) & reached;
  if (operator === '+') return mode | bits;
  return operator === '-' ? mode & ~bits : (mode & ~reached) | bits;
}

/** The permission bits after `chmod change`. Undefined stands for unknown. */
export function modeAfter(mode: number | undefined, change: string, isFolder: boolean): number | undefined {
  if (/^[0-7]{1,5}$/.test(change)) return parseInt(change, 8) & 0o777;
  return change
    .split(',')
    .reduce((current, clause) => (current === undefined ? undefined : afterClause(current, clause, isFolder)), mode);
}
