// Types into a Dockerfile through a language server, and measures the way from each edit to its findings.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection, type PublishDiagnosticsParams } from 'vscode-languageserver/node';
import type { Process } from './measure';

/** Linux counts CPU time in hundredths of a second. */
const MILLISECONDS_PER_TICK = 10;

export interface Typing {
  /** The median. */
  readonly milliseconds: number;
  /** The mean, over all threads. */
  readonly cpuMilliseconds: number;
  /** At the end. */
  readonly megabytes: number;
}

export interface Typist {
  /** Waits for the findings of each edit before it makes the next. */
  type(edits: number): Promise<Typing>;
  stop(): void;
}

function usageOf(pid: number | undefined): { cpuMilliseconds: number; megabytes: number } {
  const read = (name: string): string => readFileSync(`/proc/${String(pid)}/${name}`, 'utf8');
  const [userTicks, systemTicks] = read('stat')
    .replace(/^.*\) /, '')
    .split(' ')
    .slice(11);
  return {
    cpuMilliseconds: (Number(userTicks) + Number(systemTicks)) * MILLISECONDS_PER_TICK,
    megabytes: Number(/VmRSS:\s*(\d+)/.exec(read('status'))?.[1]) / 1024,
  };
}

/** Starts the server and opens the file. It reads `/proc`, so it needs Linux. */
export async function openInEditor({ command: [program, ...args], cwd, env }: Process, path: string): Promise<Typist> {
  const server = spawn(program, args, { cwd, env: { ...process.env, ...env }, stdio: ['pipe', 'pipe', 'ignore'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(join(cwd, path)).href;
  const saved = readFileSync(join(cwd, path), 'utf8');
  let version = 1;
  let onFindings: (() => void) | undefined;
  connection.onNotification('textDocument/publishDiagnostics', (report: PublishDiagnosticsParams) => {
    if ((report.version ?? version) === version && report.diagnostics.length > 0) onFindings?.();
  });
  connection.onRequest(() => null);
  connection.listen();

  async function timeUntilFindings(method: string, params: object): Promise<number> {
    const start = performance.now();
    await new Promise<void>((resolve) => {
      onFindings = resolve;
      void connection.sendNotification(method, params);
    });
    return performance.now() - start;
  }

  await connection.sendRequest('initialize', { processId: null, rootUri: pathToFileURL(cwd).href, capabilities: {} });
  await connection.sendNotification('initialized', {});
  await timeUntilFindings('textDocument/didOpen', {
    textDocument: { uri, languageId: 'dockerfile', version, text: saved },
  });
  return {
    async type(edits) {
      const before = usageOf(server.pid);
      const times: number[] = [];
      while (times.length < edits) {
        // No text comes twice, and each names a path that the server has not looked for yet.
        const contentChanges = [{ text: `${saved}COPY file-${++version} /srv/\n` }];
        times.push(
          await timeUntilFindings('textDocument/didChange', { textDocument: { uri, version }, contentChanges }),
        );
      }
      const { cpuMilliseconds, megabytes } = usageOf(server.pid);
      return {
        milliseconds: times.sort((left, right) => left - right)[Math.floor(edits / 2)] ?? NaN,
        cpuMilliseconds: (cpuMilliseconds - before.cpuMilliseconds) / edits,
        megabytes,
      };
    },
    stop() {
      connection.dispose();
      server.kill();
    },
  };
}
