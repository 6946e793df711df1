// Describes files and stages, past and present, in the form in which they are compared.
import type { Finding } from '../rules/finding';
import { groupBy } from '../source/group-by';
import type { SourceFile } from '../source/source-file';
import { identityOf, totalCount } from './entry';
import { NEARLY_ALL, type Profile } from './likeness';
import type { PastFinding } from './match';
import { type Section, sectionAt, sectionsOf, sketchLikeness } from './sketch';
import { withoutVersions } from './subjects';

/** One id for a rule and its twins. Undefined for a rule that did not run, whose past findings are then no evidence. */
export type RuleKey = (rule: string) => string | undefined;

/** The past findings of one stage. */
export interface PastStage<Past> extends Profile {
  readonly file: string;
  readonly name: string | undefined;
  readonly findings: readonly Past[];
}

export interface PresentStage extends Profile {
  readonly file: SourceFile;
  readonly name: string | undefined;
  readonly findings: readonly Finding[];
}

function distinct(values: readonly (string | undefined)[]): string[] {
  return [...new Set(values)].filter((value) => value !== undefined);
}

export function pastProfile(
  path: string,
  findings: readonly Pick<PastFinding, 'rule' | 'subject' | 'count' | 'sketch'>[],
  keyOf: RuleKey,
): Profile {
  const checked = findings.filter(({ rule }) => keyOf(rule) !== undefined);
  return {
    path,
    problems: new Set(checked.map(({ rule, subject }) => `${keyOf(rule) ?? rule}\n${withoutVersions(subject)}`)),
    count: totalCount(checked),
    sketches: distinct(findings.map(({ sketch }) => sketch)),
  };
}

export function presentProfile(
  path: string,
  findings: readonly Finding[],
  sections: readonly Section[],
  keyOf: RuleKey,
): Profile {
  const sketches = distinct(sections.map(({ sketch }) => sketch));
  const described = findings.map((finding) => ({ ...identityOf(finding), count: 1, sketch: undefined }));
  return { ...pastProfile(path, described, keyOf), sketches };
}

/** A stage's name ends its path, since it is to a stage what the file name is to a file. */
const stagePath = (file: string, name = ''): string => `${file}/${name}`;

export function pastStages<Past extends PastFinding>(
  file: string,
  past: readonly Past[],
  keyOf: RuleKey,
): PastStage<Past>[] {
  return [...groupBy(past, ({ stage, sketch = '' }) => stage ?? `\n${sketch}`).values()].map((findings) => {
    const name = findings[0].stage;
    return { ...pastProfile(stagePath(file, name), findings, keyOf), file, name, findings };
  });
}

export function presentStages(file: SourceFile, all: readonly Finding[], keyOf: RuleKey): PresentStage[] {
  return [...groupBy(all, sectionAt)].flatMap(([section, findings]) => {
    if (section === undefined) return [];
    const { name } = section;
    return { ...presentProfile(stagePath(file.path, name), findings, [section], keyOf), file, name, findings };
  });
}

/** Whether the stage of a past finding is no longer in `file`. One without a name is known only by its sketch. */
export function hasLeft({ stage, sketch }: Pick<PastFinding, 'stage' | 'sketch'>, file: SourceFile): boolean {
  const sections = sectionsOf(file);
  if (stage !== undefined) return !sections.some(({ name }) => name === stage);
  return sketch !== undefined && !sections.some((each) => sketchLikeness(sketch, each.sketch ?? '') >= NEARLY_ALL);
}
