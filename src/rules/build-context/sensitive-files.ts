import * as posix from '../../source/posix-path';
import { isGitIgnored } from '../../discovery/gitignore';
import { findSecrets } from '../../source/secrets';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';
import { looksLikeCredential } from '../secrets/credential-names';

interface SensitiveKind {
  readonly name: RegExp;
  /** For names that harmless files have too. */
  readonly content?: { readonly test: (text: string) => boolean };
  readonly description: string;
}

const OF_ONE_MACHINE = 'settings and secrets of one machine';

/** A `NAME=value` of an env file, unless the value is empty or comes from a variable. */
const SETTING = /^[ \t]*(?:export )?(\w+)[ \t]*=[ \t]*["']?([^\s"'$#][^\s"']*)/gm;

function holdsToken(text: string): boolean {
  return findSecrets(text).some(({ isPlaceholder }) => !isPlaceholder);
}

function setsSecret(text: string): boolean {
  return (
    holdsToken(text) || [...text.matchAll(SETTING)].some(([, name = '', value]) => looksLikeCredential(name, value))
  );
}

const KINDS: readonly SensitiveKind[] = [
  { name: /^\.git$/, description: 'the whole history of the repository' },
  { name: /^\.env\.(?:\w+\.)?local$/, description: OF_ONE_MACHINE },
  // Its passwords are those of the services on a developer's machine.
  { name: /^\.env\.dev(?:elopment)?$/, content: { test: holdsToken }, description: 'secrets' },
  {
    name: /^\.env$|^\.env\.(?!.*(?:example|sample|template|tmpl|tpl|dist|default|schema|test|ci$))/i,
    content: { test: setsSecret },
    description: 'secrets',
  },
  // A trust store holds only certificates.
  { name: /^id_(?:rsa|dsa|ecdsa|ed25519)$|^(?!.*(?:trust|cacerts)).*\.(?:p12|pfx|ppk)$/, description: 'a private key' },
  { name: /\.pem$/, content: /PRIVATE KEY-----/, description: 'a private key' },
  // Package repositories publish their signing keys under this suffix.
  {
    name: /\.key$/,
    content: /PRIVATE KEY|^(?![^]*(?:PUBLIC KEY|CERTIFICATE|ssh-))\s*\S/,
    description: 'a private key',
  },
  { name: /^\.git-credentials$/, description: 'credentials' },
  { name: /^credentials$/, content: /^aws_secret_access_key[ \t]*=[ \t]*\w/m, description: 'credentials' },
  { name: /^\.npmrc$/, content: /^[^#;\n]*_(?:authToken|auth|password)[ \t]*=[ \t]*"?\w/m, description: 'credentials' },
  { name: /^\.(?:netrc|pypirc)$/, content: /\bpassword[ \t=:]+\w/, description: 'credentials' },
];

/** What the file holds that must not be in an image, such as "a private key". */
export function sensitiveContentOf(workspace: Workspace, folder: string, name: string): string | undefined {
  // A `.env` in the repository is shared on purpose, and is judged by what it holds.
  if (name === '.env' && isGitIgnored(workspace, posix.join(folder, name), false)) return OF_ONE_MACHINE;
  const kind = KINDS.find((candidate) => candidate.name.test(name));
  if (kind?.content === undefined) return kind?.description;
  const loaded = loadSource(workspace, posix.join(folder, name));
  return loaded.kind === 'text' && kind.content.test(loaded.file.text) ? kind.description : undefined;
}
