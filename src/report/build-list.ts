import { counted } from '../messages/wording';
import type { BuildList, ListedBuild, ListedContext } from '../pipeline/list-builds';
import { logSafeLines, toJson } from './escape';

const UNKNOWN = '(unknown)';

function contextText({ kind, value, inferred }: ListedContext): string {
  if (inferred) return `${value ?? ''} (inferred from what it copies)`;
  return value === null || kind === 'dir' ? (value ?? UNKNOWN) : `${value} (${kind})`;
}

function rowsOf(build: ListedBuild): [label: string, values: readonly (string | null)[]][] {
  const { kind, dockerfile, inline, context, target, args, platforms, contexts, secrets, ssh } = build;
  const isDeclared = kind !== 'dockerfile';
  return [
    ['dockerfile', isDeclared ? [dockerfile ?? (inline ? '(inline)' : '(remote or unknown)')] : []],
    ['context', [contextText(context)]],
    ['target', target === null ? [] : [target]],
    ['platform', platforms],
    ['arg', Object.entries(args).map(([name, value]) => `${name}=${value ?? UNKNOWN}`)],
    ['named', Object.entries(contexts).map(([name, named]) => `${name}=${contextText(named)}`)],
    ['secret', secrets],
    ['ssh', ssh],
  ];
}

function buildLines(build: ListedBuild): string[] {
  const { kind, file, name } = build;
  const rows = rowsOf(build).flatMap(([label, values]) =>
    values.map((value) => `  ${label.padEnd('dockerfile'.length)}  ${value ?? UNKNOWN}`),
  );
  return [`${kind}  ${file}  ${name}`.trimEnd(), ...rows, ...(rows.length > 0 ? [''] : [])];
}

export function renderBuildList({ invocations, problems }: BuildList, format: 'text' | 'json'): string {
  if (format === 'json') return toJson({ invocations, problems });
  const alone = invocations.filter(({ kind }) => kind === 'dockerfile').length;
  const lines = [
    ...invocations.flatMap(buildLines),
    ...problems.map(({ file, line, message }) => `problem  ${file}:${line}  ${message}`),
    counted(invocations.length - alone, 'build') + (alone > 0 ? `, and ${counted(alone, 'Dockerfile')} with none` : ''),
  ];
  return logSafeLines(lines);
}
