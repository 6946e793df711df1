import { expect, test } from 'vitest';
import { parseDockerfile } from '../../src/dockerfile/parse';
import { applyFixes } from '../../src/fix/apply-fixes';
import type { Fixable } from '../../src/fix/choose-fixes';
import type { Invocation } from '../../src/invocations/invocation';
import { settingsOf, standaloneInvocation } from '../../src/invocations/standalone';
import { buildModel } from '../../src/model/build-model';
import { createContext } from '../../src/rules/context';
import type { Finding } from '../../src/rules/finding';
import type { FixSafety } from '../../src/rules/metadata';
import { NO_POLICY, type Policy } from '../../src/rules/policy';
import type { Options, Rule } from '../../src/rules/rule';
import { defaultOptions, runRule } from '../../src/rules/run-rule';
import { SourceFile } from '../../src/source/source-file';
import { valueOf } from '../../src/source/value';
import { memoryWorkspace } from './memory-workspace';

export interface Case {
  /** A Dockerfile. Without a FROM, it follows `FROM debian:12`. */
  code: string;
  options?: Options;
  policy?: Partial<Policy>;
  args?: Record<string, string>;
  invocation?: Partial<Invocation>;
  /** Other files of the project. With them, the build context is the project root. */
  files?: Record<string, string>;
  /** Whether those files have their executable bit. For the others it is unknown. */
  executable?: Record<string, boolean>;
}

export interface InvalidCase extends Case {
  /** The text under each finding, in order. */
  at: string | string[];
  subject?: string | string[];
  message?: string | RegExp;
  /** `code` after the fixes. A row that leaves it out, or says null, must have none. */
  fixed?: string | null;
  /** Of the first finding's fix. */
  safety?: FixSafety;
}

const preambleFor = (code: string) => (/^\s*FROM\s/im.test(code) ? '' : 'FROM debian:12\n');

export function contextFor({ code, policy, args = {}, invocation: overrides, files, executable }: Case) {
  const invocation: Invocation = {
    ...standaloneInvocation('Dockerfile'),
    ...(files && { context: { kind: 'dir', value: '.' } }),
    args: new Map(Object.entries(args).map(([name, value]) => [name, { value: valueOf(value), at: undefined }])),
    ...overrides,
  };
  const file = new SourceFile('Dockerfile', preambleFor(code) + code);
  const build = { invocation, model: buildModel(parseDockerfile(file), settingsOf(invocation)) };
  const workspace = memoryWorkspace({ Dockerfile: file.text, ...files }, executable);
  return createContext({ ...build, allBuilds: [build], policy: { ...NO_POLICY, ...policy }, workspace });
}

/** What one rule reports, before directives, twins and folding. */
export function findingsOf(rule: Rule, testCase: Case) {
  const setting = { rule, severity: 'warning', options: { ...defaultOptions(rule), ...testCase.options } } as const;
  return runRule(setting, contextFor(testCase)).sort((left, right) => left.span.start - right.span.start);
}

/** One pass of the real applier, which leaves out a fix that clashes with another or breaks the syntax. */
function withFixes(code: string, findings: Finding[]) {
  const fixable = findings.filter((finding): finding is Fixable => finding.fix !== undefined);
  return fixable[0] ? applyFixes(fixable[0].file, fixable).file.text.slice(preambleFor(code).length) : null;
}

/** One test for each row. */
export function testRule(rule: Rule, { valid, invalid }: { valid: (string | Case)[]; invalid: InvalidCase[] }) {
  for (const row of valid) {
    const testCase = typeof row === 'string' ? { code: row } : row;
    test(`${rule.name} accepts ${JSON.stringify(testCase.code)}`, () => {
      expect(findingsOf(rule, testCase).map(({ message }) => message)).toEqual([]);
    });
  }
  for (const testCase of invalid) {
    test(`${rule.name} reports ${JSON.stringify(testCase.code)}`, () => {
      const { code, at, subject, message, fixed = null, safety } = testCase;
      const findings = findingsOf(rule, testCase);
      expect(findings.map(({ file, span }) => file.slice(span))).toEqual([at].flat());
      if (subject !== undefined) expect(findings.map((finding) => finding.subject)).toEqual([subject].flat());
      if (message !== undefined) expect(findings[0]?.message).toMatch(message);
      if (safety !== undefined) expect(findings[0]?.fix?.safety).toBe(safety);
      expect(withFixes(code, findings)).toBe(fixed);
    });
  }
}
