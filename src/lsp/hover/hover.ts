import { type Hover, MarkupKind } from 'vscode-languageserver';
import { profileOf } from '../../image/profiles/lookup';
import { withOwnImages } from '../../image/profiles/own-images';
import type { LintRun } from '../../pipeline/run';
import { isDockerfile, modelledBuilds } from '../project/builds';
import type { ProjectFile } from '../project/editor-project';
import { mentionAt } from '../structure/names';
import { dockerfileOf } from '../structure/symbol';
import { describeBaseImage } from './base-image';
import { describeRule } from './rule';
import { describeVariable } from './variable';

async function sectionsInDockerfile(run: LintRun, file: ProjectFile, offset: number): Promise<(string | undefined)[]> {
  const builds = await modelledBuilds(run);
  const mention = mentionAt(dockerfileOf(file), offset);
  const { policy } = await run.configuration.settingsFor(file.path);
  return [
    mention?.kind === 'variable' ? describeVariable(file.project, builds, mention) : undefined,
    describeBaseImage(builds, offset, withOwnImages(policy.ownImages, profileOf)),
  ];
}

/** What only we know: a rule in a directive, a variable's value under each build, and what a base image is. */
export async function hoverAt(run: LintRun, file: ProjectFile, offset: number): Promise<Hover | undefined> {
  const rule = describeRule(file.document.source, offset, run.configuration);
  const sections = rule === undefined && isDockerfile(file) ? await sectionsInDockerfile(run, file, offset) : [rule];
  const value = sections.filter((section) => section !== undefined).join('\n\n---\n\n');
  return value === '' ? undefined : { contents: { kind: MarkupKind.Markdown, value } };
}
