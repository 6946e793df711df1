// Older rules that a ruleset has made see much more, or less. Each change is told by what the finding looks like, since
// the older code is gone. A test in doubt should say yes: a finding that fails a little late does less harm than a green
// build that turns red.
import type { Finding } from '../../rules/finding';
import type { Severity } from '../../rules/metadata';
import { isSuspectedByBuildkit, looksLikeCredential } from '../../rules/secrets/credential-names';

/** Findings of an older rule that it did not report before, or only with a lower severity. */
export interface NewCase {
  /** Short ids. */
  readonly rules: string;
  readonly applies: (finding: Finding) => boolean;
  /** Undefined if it was not reported at all. */
  readonly severityBefore?: Severity;
}

/** Findings that a rule no longer reports, so that their entries match nothing though nobody has fixed them. */
export interface DroppedCase {
  /** Short ids. */
  readonly rules: string;
  /** Whether the text of the file may still hold what was accepted. */
  readonly applies: (subject: string, text: string) => boolean;
}

const markedText = ({ file, span }: Finding): string => file.slice(span);
const instructionText = ({ file, span, instruction }: Finding): string => file.slice(instruction ?? span);
const textBefore = ({ file, span }: Finding): string => file.slice({ start: 0, end: span.start });
const lineBefore = (finding: Finding): string => textBefore(finding).slice(textBefore(finding).lastIndexOf('\n') + 1);

function hasVariableBase(finding: Finding): boolean {
  return (
    textBefore(finding)
      .match(/^[ \t]*FROM\b.*/gim)
      ?.at(-1)
      ?.includes('$') ?? false
  );
}

const NEW_VERBS =
  / (?:auto\S*|build-?dep|satisfy|dselect-upgrade|swap|group ?(?:remove|update|upgrade)|module .*)$|^apt\S* reinstall$/;

export const NEW_CASES_IN_2: readonly NewCase[] = [
  // Credentials with names that BuildKit does not suspect, such as `DB_PASS`.
  {
    rules: 'DL3064 secret-in-build-arg',
    applies: ({ subject }) => !isSuspectedByBuildkit(subject) && looksLikeCredential(subject, undefined),
  },

  // What BuildKit refuses once the variables are filled in, and its checks of sources, checksums and mounts.
  {
    rules: 'invalid-value',
    applies: (finding) => /\$|^(?:ADD|COPY) source$/.test(finding.subject) || /^VOLUME/i.test(instructionText(finding)),
  },
  { rules: 'invalid-value', applies: (finding) => /from=["']?$/i.test(lineBefore(finding)) },
  { rules: 'invalid-flag', applies: ({ subject }) => subject === 'ADD --checksum' || subject === 'RUN --mount target' },
  {
    rules: 'invalid-flag',
    applies: ({ subject, message }) => subject === 'RUN --mount source' && message.includes('ssh'),
  },
  {
    rules: 'invalid-flag',
    applies: (finding) => /^RUN --mount(?! from)/.test(finding.subject) && /[$'"]/.test(markedText(finding)),
  },
  { rules: 'invalid-flag', applies: ({ message }) => message.startsWith('Move the stage') },
  { rules: 'DL3022', applies: (finding) => /^RUN/i.test(instructionText(finding)) },

  // More programs and verbs of the package managers.
  {
    rules: 'DL3014 DL3030 DL3038',
    applies: ({ subject, message }) => NEW_VERBS.test(subject) || message.startsWith('Replace'),
  },
  { rules: 'DL3038 DL3040 DL3041', applies: (finding) => /\bdnf5\b/.test(instructionText(finding)) },
  {
    rules: 'DL3013 DL3042',
    applies: (finding) => /-mpip\b|pip[\d.]* (?:wheel|download)\b|uv tool\b/.test(instructionText(finding)),
  },
  { rules: 'DL3019', applies: ({ subject }) => subject === 'apk update' },
  { rules: 'DL3009', applies: ({ message }) => message.includes('out of its quotes') },

  // Features that `sh` lacks, in the command that a container starts.
  {
    rules: 'SC3001 SC3009 SC3010 SC3014 SC3020 SC3024 SC3028 SC3030 SC3034 SC3037 SC3040 SC3045 SC3046 SC3057 SC3060',
    applies: (finding) => /^(?:CMD|ENTRYPOINT|HEALTHCHECK)/i.test(instructionText(finding)),
  },

  // `[ $DEBUG = yes ]` with an ARG that has no default.
  { rules: 'SC2086', applies: isComparisonOfBareArg, severityBefore: 'info' },

  // A folder, and not the whole context, that is copied before an install.
  { rules: 'copy-all-before-install', applies: (finding) => /\w/.test(markedText(finding)) },
  // A base that a variable chooses was taken for one of the earlier stages.
  { rules: 'DL3045', applies: (finding) => finding.stage?.index !== 0 && hasVariableBase(finding) },
  // PowerShell was taken for a sign of Windows, even on a base that is known to be Linux.
  { rules: 'runs-as-root', applies: ({ file }) => /^SHELL.*powershell/im.test(file.text) },
  // A base that a named context supplies was unknown.
  { rules: 'runs-as-root', applies: ({ invocations }) => invocations.some(({ contexts }) => contexts.size > 0) },
  // A directive at the end of an instruction's line.
  { rules: 'invalid-directive', applies: ({ subject }) => subject === 'end of line' },
];

function isComparisonOfBareArg(finding: Finding): boolean {
  const { file, span, message } = finding;
  const name = /\w+/.exec(markedText(finding))?.[0];
  const isCompared = /=\s+$/.test(lineBefore(finding)) || /^\s+!?=/.test(file.text.slice(span.end, span.end + 20));
  const isBareArg = name !== undefined && new RegExp(`^\\s*ARG\\s+${name}(?:=["']*)?\\s*$`, 'im').test(file.text);
  return message.includes('the test breaks') && isCompared && isBareArg;
}

export const DROPPED_CASES_IN_2: readonly DroppedCase[] = [
  // Images that plainly need root.
  { rules: 'runs-as-root', applies: (_, text) => !/^\s*USER\s/im.test(text.split(/^\s*FROM\s/im).at(-1) ?? '') },
  // Values that only stand in for a secret.
  { rules: 'secret-in-build-arg', applies: (subject, text) => text.includes(subject) },
];
