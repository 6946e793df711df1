// Writes a built image's config as a Dockerfile, so that the rules, the masking of secrets and the reports work on it.
import type { ImageConfig } from '../../image/registry/answer';

/** What BuildKit, buildah and the classic builder record for an ARG or ENV. */
const DECLARATION = /^(?:\/bin\/sh -c #\(nop\)\s+)?(?:ARG|ENV)\s+(.*)$/s;
/** A RUN records its build args before its command: `RUN |2 A=1 B=2 /bin/sh -c make`. */
const RUN_WITH_ARGS = /^(?:RUN )?\|\d+ (.*?)( \/\S+ .*)?$/s;
const LABEL = /^(?:\/bin\/sh -c #\(nop\)\s+)?LABEL\s+(.*)$/s;

/** A line break would let the image's text become an instruction. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');

const quoted = (text: string): string => `"${oneLine(text).replace(/["\\$]/g, '\\$&')}"`;
const word = (text: string): string => (/^[\w.:/@-]+$/.test(text) ? text : quoted(text));
/** Docker ends a name at its first `=`, even in quotes. */
const pair = (keyword: string, [name, value]: readonly [string, string]): string =>
  `${keyword} ${word(name.replaceAll('=', '%3D'))}=${quoted(value)}`;

/** A history has no quotes, so a value goes on until the next name. */
function assignmentsIn(text: string): [name: string, value: string][] {
  return text.split(/\s(?=[A-Za-z_]\w*=)/).flatMap((assignment) => {
    const [, name, value] = /^([A-Za-z_]\w*)=(.+)$/s.exec(assignment) ?? [];
    return name === undefined || value === undefined ? [] : [[name, value]];
  });
}

/** Commands become comments. A variable that the image no longer has becomes an ARG, once. */
function historyLines({ history, env, labels }: ImageConfig): string[] {
  const written = new Set([...env].map((variable) => pair('ARG', variable)));
  const shownLabels = new Set([...labels].map((label) => label.join('=')));
  return history.flatMap((step) => {
    if (shownLabels.has(LABEL.exec(step)?.[1] ?? '')) return [];
    const [, variables = '', command = ''] = DECLARATION.exec(step) ?? RUN_WITH_ARGS.exec(step) ?? [];
    const assignments = assignmentsIn(variables);
    const args = assignments.map((variable) => pair('ARG', variable)).filter((line) => !written.has(line));
    for (const line of args) written.add(line);
    const rest = assignments.length > 0 ? command : step;
    return rest.trim() === '' ? args : [...args, `# ${oneLine(rest).trim()}`];
  });
}

function healthcheckLines([kind, ...test]: readonly string[]): string[] {
  if (kind === undefined) return [];
  return [kind === 'NONE' ? 'HEALTHCHECK NONE' : `HEALTHCHECK CMD ${JSON.stringify(test)}`];
}

export function imageAsDockerfile(config: ImageConfig): string {
  const { user, entrypoint, command } = config;
  const lines = [
    'FROM image',
    ...historyLines(config),
    ...[...config.env].filter(([name]) => name !== '').map((variable) => pair('ENV', variable)),
    ...[...config.labels].filter(([name]) => name !== '').map((label) => pair('LABEL', label)),
    ...(user === '' ? [] : [`USER ${word(user)}`]),
    ...healthcheckLines(config.healthcheck),
    ...(entrypoint.length > 0 ? [`ENTRYPOINT ${JSON.stringify(entrypoint)}`] : []),
    ...(command.length > 0 ? [`CMD ${JSON.stringify(command)}`] : []),
  ];
  return `${lines.join('\n')}\n`;
}
