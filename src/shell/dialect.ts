import { programName } from './programs';

/** `sh` is a shell of which nothing is known beyond POSIX. */
export type Dialect = 'sh' | 'dash' | 'busybox' | 'bash' | 'ksh' | 'zsh';

const DIALECTS: ReadonlyMap<string, Dialect> = new Map([
  ['sh', 'sh'],
  ['dash', 'dash'],
  ['ash', 'busybox'],
  ['busybox', 'busybox'],
  ['bash', 'bash'],
  ['ksh', 'ksh'],
  ['mksh', 'ksh'],
  ['zsh', 'zsh'],
]);

/** Undefined for any other interpreter, such as PowerShell, cmd or Python. */
export function dialectOf(path: string): Dialect | undefined {
  // This is asked of every command, and few are shells.
  if (!path.includes('sh') && !path.includes('busybox')) return undefined;
  return DIALECTS.get(programName(path.replaceAll('\\', '/')).replace(/\.exe$/i, ''));
}
