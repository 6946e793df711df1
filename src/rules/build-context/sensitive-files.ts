import * as posix from '../../source/posix-path';
import { loadSource } from '../../workspace/load-source';
import type { Workspace } from '../../workspace/workspace';

interface SensitiveKind {
  readonly name: RegExp;
  /** For names that harmless files have too. */
  readonly content?: RegExp;
  readonly description: string;
}

const KINDS: readonly SensitiveKind[] = [
  { name: /^\.git$/, description: 'the whole history of the repository' },
  { name: /^\.env(?:\.(?:\w+\.)?local)?$/, description: 'settings and secrets of one machine' },
  {
    name: /^\.env\.(?!.*(?:example|sample|template|tmpl|tpl|dist|default|schema|test|ci$))/i,
    content: /^[ \t]*(?:export )?(?=\w*(?:SECRET|PASSWORD|TOKEN|PRIVATE_KEY|API_KEY))\w+=["']?[^\s"'$]/im,
    description: 'secrets',
  },
  { name: /^id_(?:rsa|dsa|ecdsa|ed25519)$|\.(?:p12|pfx|ppk)$/, description: 'a private key' },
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
  const kind = KINDS.find((candidate) => candidate.name.test(name));
  if (kind?.content === undefined) return kind?.description;
  const loaded = loadSource(workspace, posix.join(folder, name));
  return loaded.kind === 'text' && kind.content.test(loaded.file.text) ? kind.description : undefined;
}
