import type { LintResult, Violation } from '../pipeline/result';
import { messageWithBuilds } from './labels';
import { gatingSeverity } from './pending';
import { xmlDocument, type XmlElement } from './xml';

function errorElement(violation: Violation): XmlElement {
  const { line, column, rule } = violation;
  // Checkstyle has nothing below `info`.
  const severity = violation.severity === 'style' ? 'info' : gatingSeverity(violation);
  return { name: 'error', attributes: { line, column, severity, message: messageWithBuilds(violation), source: rule } };
}

export function checkstyleDocument(files: readonly (readonly [name: string, errors: readonly XmlElement[]])[]): string {
  return xmlDocument({
    name: 'checkstyle',
    attributes: { version: '4.3' },
    children: files.map(([name, errors]) => ({ name: 'file', attributes: { name }, children: errors })),
  });
}

export function renderCheckstyle({ files }: LintResult): string {
  return checkstyleDocument(files.map(({ file, violations }) => [file, violations.map(errorElement)]));
}
