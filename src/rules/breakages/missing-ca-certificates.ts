import { type Image, wasMentioned } from '../../image/image';
import { caCertificatesIn } from '../../image/packages';
import { installedProgram } from '../../image/programs';
import { code } from '../../messages/wording';
import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { downloadOf } from '../../shell/downloads';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, nameOfBase, relatedTo } from './breakage';
import { installAdvice } from './install-advice';

const OWN_TRUST = [
  '-k',
  '--insecure',
  '--cacert',
  '--capath',
  '-K',
  '--config',
  '--no-check-certificate',
  '--ca-certificate',
  '--ca-directory',
];
const SETTINGS = ['SSL_CERT_FILE', 'SSL_CERT_DIR', 'CURL_CA_BUNDLE', 'GIT_SSL_CAINFO', 'GIT_SSL_NO_VERIFY'];
const CONFIGURES_TRUST = /curlrc|wgetrc|gitconfig|sslVerify|sslCAInfo|insteadOf/i;

function httpsUrlOf(command: Command): Argument | undefined {
  const isClone = command.name === 'git' && /^(?:clone|fetch|ls-remote)$/.test(command.subcommand?.text ?? '');
  const urls = isClone ? command.operands : [downloadOf(command)?.url];
  return command.lacksFlag(...OWN_TRUST) ? urls.find((url) => url?.text.startsWith('https://')) : undefined;
}

function mayTrustOtherwise(command: Command, image: Image): boolean {
  if (
    SETTINGS.some((name) => image.variable(name) !== undefined) ||
    command.args.some(({ text }) => CONFIGURES_TRUST.test(text))
  )
    return true;
  return wasMentioned(image, CONFIGURES_TRUST);
}

const downloadWithoutTrust: FindInCall = ({ command, image, launch }, model) => {
  const url = httpsUrlOf(command);
  // BusyBox's wget checks no certificates on its own.
  if (
    url === undefined ||
    image.base.profile.shell === 'busybox' ||
    installedProgram(image, command.name).answer !== 'yes'
  )
    return undefined;
  const certificates = caCertificatesIn(image);
  if (certificates.answer !== 'no' || mayTrustOtherwise(command, image)) return undefined;
  const { advice, ...fix } = installAdvice('ca-certificates', command.name, image, launch, model);
  return {
    at: command.program,
    subject: 'ca-certificates',
    message: `${code(command.name)} cannot verify an HTTPS server: ${nameOfBase(image)} has no CA certificates, and nothing installs them. ${advice}`,
    related: relatedTo(certificates.cause, 'this image has no CA certificates'),
    ...fix,
  };
};

export const missingCaCertificates = defineRule({
  id: 'dockerlint/missing-ca-certificates',
  name: 'missing-ca-certificates',
  category: 'reliability',
  severity: 'error',
  summary: 'Install `ca-certificates` before a download over HTTPS.',
  why: 'Debian and Ubuntu images have no CA certificates, and `curl`, `wget` and `git` only recommend them. With `--no-install-recommends`, every HTTPS download then fails.',
  examples: {
    bad: 'RUN apt-get update && apt-get install -y --no-install-recommends curl\nRUN curl -fsSLO https://example.com/app.tgz',
    good: 'RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates curl\nRUN curl -fsSLO https://example.com/app.tgz',
  },
  fixable: 'unsafe',
  fixTitle: 'Install `ca-certificates`',

  ...checksOf(inEachCall(downloadWithoutTrust)),
});
