import type { Command } from '../../shell/command';
import { packageOperationOf } from '../../shell/package-operation';

/** Where a tool keeps its downloads when root runs it in its official image. */
export interface ToolCache {
  /** A mount with this word in its path is taken to hold the cache, wherever that is. */
  readonly tool: string;
  readonly programs: readonly string[];
  readonly directories: readonly string[];
  /** The tool cannot share its cache with a build that runs beside it. */
  readonly isLocked?: true;
  /** Flags with which it keeps no cache. */
  readonly offFlags?: readonly string[];
  /** The subcommands that download. Without this list, it is every install. */
  readonly subcommands?: readonly string[];
  /** The mount alone is not enough, or its place depends on the version. */
  readonly needsSetUp?: true;
}

const TOOL_CACHES: readonly ToolCache[] = [
  { tool: 'apt', programs: ['apt-get', 'apt'], directories: ['/var/cache/apt', '/var/lib/apt/lists'], isLocked: true },
  { tool: 'apk', programs: ['apk'], directories: ['/etc/apk/cache'], isLocked: true, offFlags: ['--no-cache'] },
  { tool: 'dnf', programs: ['dnf'], directories: ['/var/cache/dnf'], isLocked: true, needsSetUp: true },
  { tool: 'yum', programs: ['yum'], directories: ['/var/cache/yum'], isLocked: true, needsSetUp: true },
  { tool: 'zypp', programs: ['zypper'], directories: ['/var/cache/zypp'], isLocked: true, needsSetUp: true },
  { tool: 'pip', programs: ['pip'], directories: ['/root/.cache/pip'], offFlags: ['--no-cache-dir', '--no-cache'] },
  {
    tool: 'uv',
    programs: ['uv'],
    directories: ['/root/.cache/uv'],
    offFlags: ['--no-cache'],
    subcommands: ['sync', 'pip'],
  },
  { tool: 'npm', programs: ['npm'], directories: ['/root/.npm'] },
  { tool: 'pnpm', programs: ['pnpm'], directories: ['/root/.local/share/pnpm/store'], needsSetUp: true },
  { tool: 'yarn', programs: ['yarn'], directories: ['/usr/local/share/.cache/yarn'], isLocked: true },
  {
    tool: 'composer',
    programs: ['composer'],
    directories: ['/root/.cache/composer'],
    subcommands: ['install'],
    needsSetUp: true,
  },
  {
    tool: 'go',
    programs: ['go'],
    directories: ['/go/pkg/mod', '/root/.cache/go-build'],
    subcommands: ['build', 'install', 'mod'],
  },
  {
    tool: 'cargo',
    programs: ['cargo'],
    directories: ['/usr/local/cargo/registry'],
    subcommands: ['build', 'fetch', 'install'],
  },
  {
    tool: '.m2',
    programs: ['mvn', 'mvnw'],
    directories: ['/root/.m2'],
    subcommands: ['package', 'verify', 'install'],
    needsSetUp: true,
  },
];

const BY_PROGRAM = new Map(TOOL_CACHES.flatMap((cache) => cache.programs.map((program) => [program, cache])));

/** The cache that the command could reuse in the next build. */
export function cacheUsedBy(command: Command): ToolCache | undefined {
  const cache = BY_PROGRAM.get(command.name);
  if (cache?.subcommands === undefined) return packageOperationOf(command)?.action === 'install' ? cache : undefined;
  const { subcommands } = cache;
  return command.operands.slice(0, 2).some(({ text }) => subcommands.includes(text)) ? cache : undefined;
}
