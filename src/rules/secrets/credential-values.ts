import type { Span } from '../../source/span';
import { credentialLikelihood } from './credential-names';

const CREDENTIAL_HINT = /auth|cred|key|pass|_pat|pw|secret|token/i;

const QUOTED = /"((?:[^"\\\n]|\\\r?\n|\\.)*)"|'([^'\n]*)'/.source;
const FALLBACK = /["']?\$\{\w+:?-([^}\n]{0,1000})\}/.source;
const WORD = /((?:[^\s"'`\\]|\\\S|"[^\s"]*"|'[^\s']*')+)/.source;
const REST_OF_LINE = /((?:(?! #|, | \}| ?\\\r?\n)[^\r\n])+)/.source;

const valueAfter = (separator: RegExp, ...forms: readonly string[]): RegExp =>
  new RegExp(`${separator.source}(?:${forms.join('|')})`, 'dy');

/** The ways to give a name a value: in a Dockerfile or a shell, as a fallback, in YAML or JSON, and in HCL. */
const ASSIGNMENTS: readonly (readonly [name: RegExp, value: RegExp])[] = [
  [/\b(\w+)(?==)/g, valueAfter(/=/, FALLBACK, QUOTED, WORD)],
  [
    /^[ \t]*(?:ONBUILD[ \t]+)?ENV[ \t]+(\w+)(?=[ \t])/gim,
    valueAfter(/[ \t]+(?:\\\s+)?/, FALLBACK, QUOTED, REST_OF_LINE),
  ],
  [/\$\{(\w+)(?=:?-)/g, valueAfter(/:?-/, /([^}\n]*)/.source)],
  [/\b(\w+)(?=["']?:)/g, valueAfter(/(?:["']?:[ \t]+|":)/, FALLBACK, QUOTED, REST_OF_LINE)],
  [/\b(\w+)(?="?[ \t]*=)/g, valueAfter(/"?[ \t]*=[ \t]*/, QUOTED)],
  [/\bvariable[ \t]+"?(\w+)/g, valueAfter(/"?\s*\{[^{}]{0,400}?\bdefault\s*=\s*/, QUOTED)],
];

/** A variable, a path, an address, a collection or nothing. */
const NOT_A_LITERAL = /^(\$|[.~]?\/|[[{]|\w+:\/\/|[|>][+-]?$|null$|\s*$)|(?<!\$)\$[{(A-Z]/;

/** Masking errs on the safe side, so it also takes the names that are unlikely to hold a credential. */
export function isCredentialValue(name: string, value: string): boolean {
  return credentialLikelihood(name, value) !== 'no' && !NOT_A_LITERAL.test(value);
}

function valuesAssignedBy(text: string, names: RegExp, value: RegExp): Span[] {
  const spans: Span[] = [];
  let readUpTo = 0;
  for (const { index, 0: opening, 1: name = '' } of text.matchAll(names)) {
    if (index < readUpTo || !CREDENTIAL_HINT.test(name)) continue;
    value.lastIndex = index + opening.length;
    const [start, end] = value.exec(text)?.indices?.findLast(Boolean) ?? [0, 0];
    readUpTo = end;
    if (isCredentialValue(name, text.slice(start, end))) spans.push({ start, end });
  }
  return spans;
}

/**
 * The literal values of names such as `DB_PASSWORD`. It reads plain text, so that it also works on comments, scripts
 * and files that do not parse.
 */
export function findCredentialValues(text: string): Span[] {
  if (!CREDENTIAL_HINT.test(text)) return [];
  return ASSIGNMENTS.flatMap(([names, value]) => valuesAssignedBy(text, names, value));
}
