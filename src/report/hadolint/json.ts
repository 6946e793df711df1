import { sha1 } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Severity } from '../../rules/metadata';
import { utf8Bytes } from '../../source/bytes';
import { toJson } from '../escape';
import { allFindings, type FiledFinding, type HadolintFile } from './findings';

const CODE_CLIMATE_SEVERITIES: Readonly<Record<Severity, string>> = {
  error: 'blocker',
  warning: 'major',
  info: 'info',
  style: 'minor',
};

const SONARQUBE_SEVERITIES: Readonly<Record<Severity, string>> = {
  error: 'CRITICAL',
  warning: 'MAJOR',
  info: 'MINOR',
  style: 'INFO',
};

/** With no white space at all, since scripts search hadolint's output for text such as `"level":"error"`. */
export function compactJson(value: unknown): string {
  return toJson(value).replace(/\n *(?:("[\w$]+":) )?/g, '$1');
}

export function renderJson(files: readonly HadolintFile[]): string {
  return compactJson(
    allFindings(files).map(({ code, column, file, level, line, message }) => ({
      code,
      column,
      file,
      level,
      line,
      message,
    })),
  );
}

export function renderCodacy(files: readonly HadolintFile[]): string {
  return allFindings(files)
    .map(({ file, code, message, line }) => compactJson({ filename: file, line, message, patternId: code }))
    .join('');
}

function codeClimateIssue({ file, code, level, message, line, column, isParseError }: FiledFinding): object {
  const place = isParseError
    ? { positions: { begin: { column, line }, end: { column, line } } }
    : { lines: { begin: line, end: line } };
  return {
    categories: ['Bug Risk'],
    check_name: code,
    description: message,
    location: { ...place, path: file },
    severity: CODE_CLIMATE_SEVERITIES[level],
    type: 'issue',
  };
}

export function renderCodeClimate(files: readonly HadolintFile[]): string {
  return allFindings(files)
    .map((finding) => `${compactJson(codeClimateIssue(finding))}\0`)
    .join('');
}

export function renderGitlabCodeClimate(files: readonly HadolintFile[]): string {
  const fingerprintOf = (issue: object): string => bytesToHex(sha1(utf8Bytes(compactJson(issue))));
  const issues = allFindings(files).map(codeClimateIssue);
  return compactJson(issues.map((issue) => ({ ...issue, fingerprint: fingerprintOf(issue) })));
}

function sonarqubeIssue({ file, code, level, message, line, column, isParseError }: FiledFinding): object {
  const textRange = { endColumn: column, endLine: line, startColumn: isParseError ? column : 0, startLine: line };
  return {
    engineId: 'Hadolint',
    primaryLocation: { filePath: file, message, textRange },
    ruleId: code,
    severity: isParseError ? 'BLOCKER' : SONARQUBE_SEVERITIES[level],
    type: level === 'error' ? 'BUG' : 'CODE_SMELL',
  };
}

export function renderSonarqube(files: readonly HadolintFile[]): string {
  return compactJson({ issues: allFindings(files).map(sonarqubeIssue) });
}
