import { expect, test } from 'vitest';
import { nodeHost } from '../../src/node/host';
import { lint } from '../../src/node/lint';
import { acceptFindings } from '../../src/pipeline/known/baseline-upkeep';
import { scratchFolder, writeFiles } from '../support/scratch';

// Every rule's subjects against the harmless edits, on one project that is full of findings.

const COMMANDS = [
  'apt-get install PACKAGES',
  'pip install flask requests',
  'npm install -g yarn',
  'cd /src',
  'sudo make $TARGET',
  'cd /opt',
  'curl -k https://example.com/a.sh | sh',
  'wget http://example.org/b.tar.gz',
  'cat `ls *.txt` | grep x',
  'chmod 777 /data',
  'useradd app',
];

const ORIGINAL = {
  packages: 'curl git sudo',
  run: (commands: string[]) => `RUN ${commands.join(' \\\n && ')}`,
  tag: '12',
  suffix: '',
  service: 'api',
  above: '',
  newline: '\n',
};

function project({ packages, run, tag, suffix, service, above, newline }: typeof ORIGINAL) {
  const dockerfile = [
    `# The tools\nFROM debian:${tag} as Tools${suffix}`,
    run(COMMANDS.map((command) => command.replace('PACKAGES', packages))),
    `FROM node AS spare${suffix}`,
    `FROM --platform=linux/amd64 debian:${tag} AS final${suffix}`,
    'MAINTAINER team',
    `COPY --from=tools${suffix} / /`,
    'ENV API_TOKEN $MISSING',
    'ADD https://example.com/c.jar app',
    'WORKDIR app',
    'COPY . .',
    'EXPOSE 80/TCP 80',
    'CMD run $IT',
  ].join(`\n${above}`);
  const compose = `services:\n${above}  ${service}:\n    ports: ["81:81"]\n    build:\n      args: {DB_PASSWORD: x}\n      additional_contexts: {extra: .}\n`;
  return { Dockerfile: `${dockerfile}\n`.replaceAll('\n', newline), 'compose.yaml': compose.replaceAll('\n', newline) };
}

/** These judge the layout itself, so an edit of the layout may rightly give them something new. */
const LAYOUT_RULES = ['DL3059', 'consistent-indentation', 'newline-per-chained-call', 'prefer-run-heredoc'];

test.each<[string, Partial<typeof ORIGINAL>]>([
  ['added lines', { above: '# a note\n\n' }],
  ['CRLF', { newline: '\r\n' }],
  ['reordered packages', { packages: 'sudo git curl' }],
  ['a re-wrapped RUN', { run: (commands) => `RUN ${commands.join(' && ').replaceAll(' ', ' \\\n\t')}` }],
  [
    'a split RUN',
    {
      run: (commands) =>
        commands
          .map((command) => `RUN ${command}`)
          .join('\n')
          .replace(/(cd \S+)\nRUN/g, '$1 &&'),
    },
  ],
  ['a heredoc', { run: (commands) => `RUN <<EOF\nset -e\n${commands.join('\n')}\nEOF` }],
  ['renamed stages', { suffix: '-2' }],
  ['a newer base image', { tag: '13' }],
  ['a renamed service', { service: 'web' }],
])('no finding comes back after %s', async (_, edit) => {
  const options = { cwd: scratchFolder(project(ORIGINAL)), preset: 'all', ignore: LAYOUT_RULES } as const;
  const { changes } = await acceptFindings(nodeHost, options, {});
  expect(new Set(changes.map(({ rule }) => rule)).size).toBeGreaterThan(30);
  writeFiles(options.cwd, project({ ...ORIGINAL, ...edit }));
  const { files } = await lint(options);
  expect(files.flatMap(({ violations }) => violations.map(({ rule, subjects }) => `${rule} ${subjects}`))).toEqual([]);
});
