import type { FileResult, LintResult, RuleFailure } from '../pipeline/result';
import { groupBy } from '../source/group-by';
import type { ReportEntry } from './entries';
import { findingText } from './finding-text';
import { describeFailure, messageWithBuilds, placeOf } from './labels';
import { xmlDocument, type XmlElement } from './xml';

interface TestCase {
  readonly name: string;
  /** None if it passed. */
  readonly outcome?: XmlElement;
}

function outcomeOf(result: LintResult, entry: ReportEntry): XmlElement {
  const { violation } = entry;
  const message = messageWithBuilds(violation);
  if (violation.isPending) return { name: 'skipped', attributes: { message } };
  const text = findingText(result, entry).split('\n');
  return { name: 'failure', attributes: { type: violation.severity, message }, text };
}

function testCasesOf(result: LintResult, file: FileResult, failures: readonly RuleFailure[]): TestCase[] {
  const findings = file.violations.map((violation) => ({
    name: `${violation.rule} at ${placeOf(file.file, violation)}`,
    outcome: outcomeOf(result, { file, violation }),
  }));
  const errors = failures.map((failure) => ({
    name: `${failure.rule} on ${file.file}`,
    outcome: { name: 'error', attributes: { message: failure.cause }, text: [describeFailure(failure)] },
  }));
  return findings.length + errors.length === 0 ? [{ name: file.file }] : [...findings, ...errors];
}

/** GitLab keeps only the first test of a name. */
function withUniqueNames(cases: readonly TestCase[]): TestCase[] {
  return [...groupBy(cases, ({ name }) => name).values()].flatMap((group) =>
    group.map((testCase, index) => (index === 0 ? testCase : { ...testCase, name: `${testCase.name} (${index + 1})` })),
  );
}

function countsOf(cases: readonly TestCase[]): XmlElement['attributes'] {
  const count = (name: string): number => cases.filter(({ outcome }) => outcome?.name === name).length;
  return { tests: cases.length, failures: count('failure'), errors: count('error') };
}

function suiteElement(file: string, cases: readonly TestCase[]): XmlElement {
  return {
    name: 'testsuite',
    attributes: { name: file, ...countsOf(cases) },
    children: cases.map(({ name, outcome }) => ({
      name: 'testcase',
      attributes: { classname: file, name, file, time: 0 },
      children: outcome && [outcome],
    })),
  };
}

export function renderJunit(result: LintResult): string {
  const failures = groupBy(result.failures, ({ path }) => path);
  const suites = result.files.map((file) => ({
    file: file.file,
    cases: withUniqueNames(testCasesOf(result, file, failures.get(file.path) ?? [])),
  }));
  return xmlDocument({
    name: 'testsuites',
    attributes: { name: 'dockerlint', ...countsOf(suites.flatMap(({ cases }) => cases)) },
    children: suites.map(({ file, cases }) => suiteElement(file, cases)),
  });
}
