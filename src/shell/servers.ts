// Where well-known development and application servers listen, from their command lines and their own documentation.
// A server whose address may also come from a config file has no default host here.
import type { Argument } from './argument';
import type { Command } from './command';
import type { Lookup } from './variables';

export interface Listening {
  readonly host: string;
  readonly port: string | undefined;
  /** The argument that gives the host. Undefined if it is the server's default. */
  readonly hostArgument: Argument | undefined;
  /** What makes it listen on every interface. */
  readonly cure: string;
}

interface Server {
  /** Matches the program's name and its arguments, joined by spaces. */
  readonly command: RegExp;
  /** The flag that takes a host, or a host and a port. Then its other spellings. */
  readonly flags: readonly string[];
  readonly port?: string;
  readonly isLocalByDefault?: true;
  /** It takes the place of the flag. */
  readonly variable?: string;
}

const SERVERS: readonly Server[] = [
  {
    command: /^flask (?:.* )?run\b/,
    flags: ['--host', '-h'],
    port: '5000',
    isLocalByDefault: true,
    variable: 'FLASK_RUN_HOST',
  },
  {
    command: /^uvicorn (?!.*--(?:uds|fd))/,
    flags: ['--host'],
    port: '8000',
    isLocalByDefault: true,
    variable: 'UVICORN_HOST',
  },
  { command: /^daphne (?!.*(?:-[ue] |--fd))/, flags: ['--bind', '-b'], port: '8000', isLocalByDefault: true },
  { command: /^fastapi dev\b/, flags: ['--host'], port: '8000', isLocalByDefault: true },
  { command: /^php artisan serve\b/, flags: ['--host'], port: '8000', isLocalByDefault: true, variable: 'SERVER_HOST' },
  { command: /^hugo serve/, flags: ['--bind'], port: '1313', isLocalByDefault: true },
  { command: /^(?:gunicorn|hypercorn) /, flags: ['--bind', '-b'] },
  { command: /^(?:bundle exec )?rails s(?:erver)?\b/, flags: ['--binding', '-b'], port: '3000' },
  { command: /^php .*-S /, flags: ['-S'] },
  { command: /^http\.server /, flags: ['--bind', '-b'] },
  { command: /^(?:vite|ng serve|waitress-serve|jekyll serve) /, flags: ['--host'] },
];

function valueOfFlag(args: readonly Argument[], flags: readonly string[]): [Argument, string] | undefined {
  const index = args.findLastIndex(({ text }) => flags.some((flag) => text === flag || text.startsWith(`${flag}=`)));
  const flag = args[index];
  const holder = flag?.text.includes('=') ? flag : flag && (args[index + 1] ?? flag);
  return holder && [holder, holder === flag ? holder.text.replace(/^[^=]*=?/, '') : holder.text];
}

/** Django takes its address as an operand: none, a port, or both. */
function djangoListening(args: readonly Argument[]): Listening | undefined {
  const start = args.findIndex(({ text }) => text === 'runserver');
  if (start === -1) return undefined;
  const address = args.slice(start + 1).find(({ text }) => !text.startsWith('-'));
  const [, host, port = '8000'] = /^(?:(.*):)?(\d+)$/.exec(address?.text ?? '8000') ?? [undefined, address?.text];
  const hostArgument = host === undefined ? undefined : address;
  return { host: host ?? '127.0.0.1', port, hostArgument, cure: `runserver 0.0.0.0:${port}` };
}

/** Undefined if the command is no known server, or its address is not known. */
export function listeningOf({ name, args }: Command, variable: Lookup): Listening | undefined {
  const line = [name, ...args.map(({ text }) => text)].join(' ');
  const server = SERVERS.find(({ command }) => command.test(line));
  if (!server) return /manage\.py |^django-admin /.test(line) ? djangoListening(args) : undefined;
  const [hostArgument, address] = valueOfFlag(args, server.flags) ?? [];
  const mayBeGiven = args.some(({ isOpen }) => isOpen) || (server.variable !== undefined && variable(server.variable));
  if (address === undefined && (!server.isLocalByDefault || mayBeGiven)) return undefined;
  const [, host = '127.0.0.1', port] = /^(.+?)(?::([^:\]]+))?$/.exec(address ?? '') ?? [];
  const given = port ?? valueOfFlag(args, ['--port', '-p'])?.[1];
  const cure = `${server.flags[0] ?? ''} 0.0.0.0${port === undefined ? '' : `:${port}`}`;
  return { host, port: given ?? server.port, hostArgument, cure };
}
