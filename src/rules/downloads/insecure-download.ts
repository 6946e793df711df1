import { code } from '../../messages/wording';
import type { Run } from '../../model/runs';
import type { Command } from '../../shell/command';
import { downloadOf, isLoopback, verifiesFile } from '../../shell/downloads';
import type { Located } from '../edits';
import { defineRule, type Report } from '../rule';
import { type Check, disabledChecks, INSECURE_VARIABLES } from './disabled-checks';

const ADVICE: Readonly<Record<Check, string>> = {
  'TLS certificate': 'add the certificate that is missing',
  signature: 'add the repository’s key',
};

function reportOn(at: Located, subject: string, name: string, check: Check): Report {
  const risk = `with the ${check} check off, anyone on the network path can replace the download`;
  return { at, subject, message: `Drop ${code(name)} and ${ADVICE[check]}: ${risk}.` };
}

function inVariable(at: Located, name: string, value: string | undefined): Report[] {
  const isInsecure = INSECURE_VARIABLES.get(name.toUpperCase())?.test(value ?? '');
  return isInsecure ? [reportOn(at, name, name, 'TLS certificate')] : [];
}

function inAssignments({ script }: Run): Report[] {
  if (script === undefined) return [];
  return script
    .all('Assignment')
    .flatMap((node) =>
      node.value.type === 'Word' ? inVariable(script.spanOf(node), node.name, node.value.value) : [],
    );
}

/** A package manager cannot check a file that comes from no repository, so a RUN does that itself before it installs. */
function namesPackageFile({ operands }: Command): boolean {
  return operands.some(({ text }) => /\.(?:apk|deb|rpm)$/.test(text) && !text.includes('://'));
}

/** It asks whether an address answers, and fetches no file. */
function onlyProbes(command: Command): boolean {
  return command.name === 'curl' ? command.hasFlag('-I', '--head') : command.hasFlag('--spider');
}

function inCommands({ commands }: Run): Report[] {
  const lastVerification = commands.findLastIndex(verifiesFile);
  const firstVerification = commands.findIndex(verifiesFile);
  const isHarmless = (command: Command, index: number): boolean => {
    const download = downloadOf(command);
    if (download) return index < lastVerification || isLoopback(download);
    return firstVerification !== -1 && firstVerification < index && namesPackageFile(command);
  };
  return commands.flatMap((command, index) =>
    (isHarmless(command, index) ? [] : disabledChecks(command)).map(({ argument, name, check }) => ({
      ...reportOn(argument, `${command.name} ${name}`, name, check),
      isMinor: onlyProbes(command),
    })),
  );
}

export const insecureDownload = defineRule({
  id: 'dockerlint/insecure-download',
  name: 'insecure-download',
  category: 'security',
  severity: 'warning',
  summary: 'Keep the checks of TLS certificates and package signatures on.',
  why:
    'Without them, anyone between the build and the server can put their own code into the image. A download whose ' +
    'checksum or signature the same RUN verifies is exempt, and a request for headers alone is only `info`.',
  examples: {
    bad: 'RUN curl -fkO https://example.com/tool',
    good: 'RUN curl -fO --cacert /etc/ssl/company.pem https://example.com/tool',
  },

  check({ runs, steps, report }) {
    const inEnv = steps('ENV').flatMap(({ instruction, expand }) =>
      instruction.pairs.flatMap(({ key, value, span }) => inVariable(span, key.text, expand(value).exact)),
    );
    [...inEnv, ...runs.flatMap(inAssignments), ...runs.flatMap(inCommands)].forEach((each) => report(each));
  },
});
