import type { LintResult } from '../pipeline/result';
import { renderCheckstyle } from './checkstyle';
import { renderConcise } from './concise';
import { renderGithub } from './github';
import { renderGitlab } from './gitlab';
import { renderJson } from './json';
import { renderJunit } from './junit';
import { renderMarkdown } from './markdown';
import type { RenderOptions } from './options';
import { renderSarif } from './sarif';
import { renderText } from './text';

export const FORMATS = [
  'text',
  'concise',
  'json',
  'sarif',
  'github',
  'gitlab',
  'junit',
  'checkstyle',
  'markdown',
] as const;
export type Format = (typeof FORMATS)[number];

const RENDERERS: Readonly<Record<Format, (result: LintResult, options: RenderOptions) => string>> = {
  text: renderText,
  concise: renderConcise,
  json: renderJson,
  sarif: renderSarif,
  github: renderGithub,
  gitlab: renderGitlab,
  junit: renderJunit,
  checkstyle: renderCheckstyle,
  markdown: renderMarkdown,
};

export function render(format: Format, result: LintResult, options: RenderOptions = {}): string {
  return RENDERERS[format](result, options);
}
