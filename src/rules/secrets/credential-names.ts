// Tells from a variable's name, and its value if known, whether it holds a credential. Findings and masking both ask.
import type { Value } from '../../source/value';
import { wordSet } from '../../source/word-set';

/** `unlikely` is a name with a word such as `KEY` in it, where the rest of the name or the value says otherwise. */
export type Likelihood = 'likely' | 'unlikely' | 'no';

/**
 * The words that BuildKit suspects:
 * https://github.com/moby/buildkit/blob/master/frontend/dockerfile/dockerfile2llb/validations.go
 */
const BUILDKIT_WORD = /(^|_)(apikey|auth|credentials?|key|password|pword|passwd|secret|token)(_|$)/i;

/** A word that names a credential, also if it is joined to another, as in `PGPASSWORD`. */
const SECRET_WORD =
  /(?:password|passwd|passphrase|passcode|secret|token|(?:api|access|secret|private|license|master)key)$|^(?:credentials?|creds|pword)$/;
/** These name a credential only at the end of a name. */
const VAGUE_WORDS = wordSet('auth key');
const SHORT_PASSWORD = /_(?:pass|pwd|pw|pat)$|^(?:db|ssh|pg|mysql|root|admin|user|ftp|smtp|store|key|vnc)?pass$/;
const OTHER_PASS =
  /(?:^|_)(?:proxy|fastcgi|uwsgi|grpc|first|second|single|two|multi|must|ask|old|current)_(?:pass|pwd)$/;

/** The first three are BuildKit's. The others name something about a secret, not the secret. */
const HARMLESS_WORD =
  /(^|_)(public|file|version)(_|$)|_(dir|path|url|uri|host|port|server|name|type|method|mode|size|length|sha\d*|checksum|fingerprints?)$/i;

/** The last word of a setting that is about a credential, as in `TOKEN_TTL`. */
const SETTINGS = wordSet(`
  age alg algo algorithm alias arn audience backend bits cache class cmd command config count days directory disabled
  domain driver enable enabled encoding endpoint env expiration expire expires expiry field folder format helper home
  hours interval issuer len lifetime limit location login max min minutes plugin policy prefix provider realm region
  required rounds scheme scope seconds service sock socket source storage store strategy suffix timeout ttl user username
`);
/** A name that starts with one of these is a switch, as in `SKIP_AUTH`. */
const SWITCH_VERBS = wordSet('allow disable enable has is no require skip use with without');
/** Before `KEY`: the key is a secret even if other words follow, as in `API_KEY_PROD`. */
const SECRET_KEYS = wordSet('access api app auth deploy encryption license master private signing ssh');
/** Before `KEY`: it identifies or sorts something. */
const PLAIN_KEYS = wordSet(`
  bucket cache cachebust config dedup foreign group hot idempotency index lock lookup map metric object partition pkg
  primary project pub publishable range record routing row shard site sort state unique
`);

/** The keys that verify downloads are public. */
const SIGNING_KEY = /(^|_)(gpg|pgp|apt|repo|pub)_?keys?(_ids?)?$/i;
const FINGERPRINTS = /^(0x)?[0-9A-F]{40}( +(0x)?[0-9A-F]{40})*$/;
const SWITCH = /^(true|false|yes|no|on|off|none|[01])$/i;
const PATH = /^(?:~|\.\.?|[A-Za-z]:)?(?:[/\\][\w.@-]+)+\/?$|^[\w./-]+\.(?:asc|crt|gpg|jks|json|key|p12|pem|pub|txt)$/;
const PLAIN_URL = /^https?:\/\/[^@?\s]+$/;
const STAND_IN = /^(?:<.*>|x{3,}|\*+|dummy\w*|fake\w*|placeholder|unset|unused|null)$/i;

/** Such as base64, which may start with a `/`. */
function looksRandom(value: string): boolean {
  return value
    .split(/[/\\._-]/)
    .some((part) => part.length >= 12 && /\d/.test(part) && /[A-Z]/.test(part) && /[a-z]/.test(part));
}

function wordsOf(name: string): string[] {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}

function hasSecretWord(words: readonly string[]): boolean {
  const name = words.join('_');
  return words.some((word) => SECRET_WORD.test(word)) || (SHORT_PASSWORD.test(name) && !OTHER_PASS.test(name));
}

function namesTheSecretItself(words: readonly string[]): boolean {
  const last = words.at(-1) ?? '';
  if (SETTINGS.has(last) || SWITCH_VERBS.has(words[0] ?? '')) return false;
  if (hasSecretWord(words)) return true;
  if (VAGUE_WORDS.has(last)) return last === 'auth' || !PLAIN_KEYS.has(words.at(-2) ?? '');
  return (
    words.some((word, index) => word === 'key' && SECRET_KEYS.has(words[index - 1] ?? '')) ||
    /auth_(?:header|string)$/.test(words.join('_'))
  );
}

export function isSuspectedByBuildkit(name: string): boolean {
  return BUILDKIT_WORD.test(name);
}

/** The text to judge a value by. An env file's `<token>` is there to be replaced with a real one, so it tells nothing. */
export function tellingText({ shape, isPrivate }: Value): string | undefined {
  return isPrivate && STAND_IN.test(shape) ? undefined : shape;
}

export function credentialLikelihood(name: string, value: string | undefined): Likelihood {
  const words = wordsOf(name);
  if (!isSuspectedByBuildkit(name) && !hasSecretWord(words) && !/[a-z]Key$/.test(name)) return 'no';
  if (HARMLESS_WORD.test(isSuspectedByBuildkit(name) ? name : words.join('_')) || SIGNING_KEY.test(name)) return 'no';
  if (value !== undefined) {
    if (SWITCH.test(value) || FINGERPRINTS.test(value)) return 'no';
    if (STAND_IN.test(value) || (!looksRandom(value) && (PATH.test(value) || PLAIN_URL.test(value)))) return 'unlikely';
  }
  return namesTheSecretItself(words) ? 'likely' : 'unlikely';
}

export function looksLikeCredential(name: string, value: string | undefined): boolean {
  return credentialLikelihood(name, value) === 'likely';
}
