import { memoize } from './memoize';
import type { SourceFile } from './source-file';
import type { Span } from './span';
import { UNKNOWN_MARK } from './value';

/** Text that shows by its form that it is a credential. */
export interface Secret {
  /** "GitHub token", "private key". It tells nothing of the secret itself. */
  readonly kind: string;
  /** The part to hide: a token, a URL's password, a key without its BEGIN and END lines. */
  readonly span: Span;
  /** It looks like a placeholder. That is a guess, so it is masked all the same. */
  readonly isPlaceholder: boolean;
}

/**
 * Only forms that their issuers made recognisable. Every repeat that can fail is bounded, which keeps the search
 * linear.
 */
const TOKEN_FORMS: readonly (readonly [kind: string, form: RegExp])[] = [
  ['GitHub token', /gh[pousr]_[A-Za-z0-9]{30,}|github_pat_\w{40,}/],
  ['GitLab token', /gl(?:pat|dt|rt|ptt|cbt)-[\w-]{20,}(?:\.[\w-]+){0,2}/],
  ['AWS access key', /(?:AKIA|ASIA)[A-Z0-9]{16}\b/],
  ['AWS secret key', /(?<=(?:SECRET_ACCESS_KEY|secret_access_key)[ =]{1,3}["']?)[A-Za-z0-9/+]{40}(?![\w/+])/],
  ['Azure storage key', /(?<=AccountKey=)[A-Za-z0-9/+]{86}==/],
  ['Google API key', /AIza[\w-]{35}/],
  ['Google client secret', /GOCSPX-[\w-]{28}/],
  ['Slack token', /xox[abeprs]-\d[A-Za-z0-9-]{15,}|xapp-\d-[A-Za-z0-9-]{20,}/],
  ['Slack webhook', /(?<=hooks\.slack\.com\/services\/)T\w{6,14}\/B\w{6,14}\/\w{20,}/],
  ['Stripe key', /[rs]k_live_[A-Za-z0-9]{20,}/],
  ['npm token', /npm_[A-Za-z0-9]{36}\b/],
  ['PyPI token', /pypi-AgE[\w-]{50,}/],
  ['RubyGems key', /rubygems_[a-f0-9]{48}/],
  ['Docker Hub token', /dckr_[op]at_[\w-]{24,}/],
  ['Hugging Face token', /hf_[A-Za-z0-9]{34}\b/],
  ['Anthropic key', /sk-ant-[a-z]{3,5}\d\d-[\w-]{40,}/],
  ['OpenAI key', /sk-(?:proj|svcacct|admin)-[\w-]{40,}|sk-[A-Za-z0-9]{48}\b/],
  ['SendGrid key', /SG\.[\w-]{22}\.[\w-]{43}/],
  ['DigitalOcean token', /do[opr]_v1_[a-f0-9]{64}/],
  ['Vault token', /hv[bs]\.[\w-]{24,}/],
  ['Artifactory key', /AKCp[A-Za-z0-9]{69}/],
  ['JSON Web Token', /(?<!-)eyJ[\w-]{10,500}\.eyJ[\w-]{10,4000}\.[\w-]{20,}/],
];
const TOKEN = new RegExp(`\\b(?:${TOKEN_FORMS.map(([, { source }]) => `(${source})`).join('|')})`, 'g');

/** The last two are the example of jwt.io and the published key of Azure's storage emulator. */
const SAMPLE_TOKEN =
  /example|placeholder|redacted|dummy|your[_-]?(token|key)|x{8}|0{12}|\.eyJzdWIiOiIxMjM0NTY3ODkw|^Eby8vdM02xNOcq/i;

const URL_WITH_PASSWORD = /:\/\/([^\s/:"'`]{0,256}):([^\s/"'`]{1,512})@(?!sha\d+:)(?=[\w$[{\ufdd0])/g;
const VARIABLE = /\$[\w{(]|\{\{|%\w+%|^%s$|^\{\w*\}$/;
const SAMPLE_PASSWORD =
  /^(<.*>|\[.*\]|__\w+__|@\w+@|[*x.]+|x-oauth-basic|[A-Z]+(_[A-Z]+)+|!?(change|replace)[_-]?(me|it|this)!?|example|dummy|redacted|test|bar)$|^((my|your|some|the|proxy|db|user)[_-]?)*(pass(word|wd)?|pwd?|secret|(access[_-]?)?token|(api[_-]?)?key|pat)([_-]?here)?$/;

const KEY_START = /-----BEGIN [A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----/g;
/**
 * What may lie between two lines of a key is short: quotes, `\n`, `>> file && echo`, the headers of an encrypted key.
 */
const NEXT_KEY_LINE = /((?:(?!-----)[^$]){0,120}?)([A-Za-z0-9+/]{16,}=*)/y;
const REST_OF_KEY = /(?:(?!-----)[^$]){0,160}(?=-----END)/y;

function tokensIn(text: string): Secret[] {
  // `matchAll` copies the long pattern, and nearly every text is without a token.
  if (text.search(TOKEN) === -1) return [];
  return [...text.matchAll(TOKEN)].map(({ index, 0: token, ...groups }) => ({
    kind: TOKEN_FORMS.find((_, form) => groups[form + 1] !== undefined)?.[0] ?? 'token',
    span: { start: index, end: index + token.length },
    isPlaceholder: SAMPLE_TOKEN.test(token),
  }));
}

function passwordsIn(text: string): Secret[] {
  return [...text.matchAll(URL_WITH_PASSWORD)].flatMap(({ index, 0: whole, 1: user = '', 2: password = '' }) => {
    // In `${USER:-app}:${PASSWORD}`, the first colon is not the URL's.
    if (VARIABLE.test(password) || password.includes(UNKNOWN_MARK) || /\$\{[^}]*$/.test(user)) return [];
    const end = index + whole.length - 1;
    const isPlaceholder =
      password === user || [password, password.toLowerCase()].some((form) => SAMPLE_PASSWORD.test(form));
    return [{ kind: 'password', span: { start: end - password.length, end }, isPlaceholder }];
  });
}

/** The lines of base64 from `offset` on. A header with no such lines is no key: it may be the pattern of a `grep`. */
function keyBodyAt(text: string, offset: number): Span | undefined {
  let body: Span | undefined;
  NEXT_KEY_LINE.lastIndex = offset;
  for (let match = NEXT_KEY_LINE.exec(text); match; match = NEXT_KEY_LINE.exec(text)) {
    const { index, 1: gap = '', 2: line = '' } = match;
    if (/[A-Z]/.test(line)) body = { start: body?.start ?? index + gap.length, end: NEXT_KEY_LINE.lastIndex };
    else if (body === undefined) return undefined;
  }
  if (body === undefined) return undefined;
  REST_OF_KEY.lastIndex = body.end;
  return { ...body, end: body.end + (REST_OF_KEY.exec(text)?.[0].trimEnd().length ?? 0) };
}

function privateKeysIn(text: string): Secret[] {
  return [...text.matchAll(KEY_START)].flatMap(({ index, 0: header }) => {
    const span = keyBodyAt(text, index + header.length);
    if (span === undefined) return [];
    return [{ kind: 'private key', span, isPlaceholder: SAMPLE_TOKEN.test(text.slice(span.start, span.start + 32)) }];
  });
}

/** Sorted, and never overlapping. A token that is a URL's password counts as the token. */
export function findSecrets(text: string): Secret[] {
  const found = [...privateKeysIn(text), ...tokensIn(text), ...passwordsIn(text)];
  const secrets: Secret[] = [];
  for (const secret of found.sort((left, right) => left.span.start - right.span.start)) {
    const last = secrets.at(-1);
    if (last === undefined || last.span.end <= secret.span.start) secrets.push(secret);
    else if (last.span.end < secret.span.end)
      secrets[secrets.length - 1] = { ...last, span: { ...last.span, end: secret.span.end } };
  }
  return secrets;
}

export const secretsOf = memoize(({ text }: SourceFile): readonly Secret[] => findSecrets(text));
