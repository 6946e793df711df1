import type { Show } from './shown';

/** What a format may need beyond the result. Each format ignores the options of the others. */
export interface RenderOptions {
  /** `text` and `concise`: use ANSI colours. */
  readonly color?: boolean;
  /** `text`, `concise`, `github` and `markdown`: which findings are shown in full. Default: all. */
  readonly show?: Show;
  /** `text` and `markdown`: what the reader writes before a severity to set `show`. Default: `--show`. */
  readonly showSetting?: string;
  /** Counts by rule: in `text` in place of the findings, in `json` and `markdown` beside them. */
  readonly statistics?: boolean;
  /** `sarif`: tells this analysis from the others of the same commit. Default: `dockerlint`. */
  readonly category?: string;
  /** `sarif`: a workspace path with its symbolic links resolved, since code scanning shows no result on a link. */
  readonly realPath?: (path: string) => string;
  /** `markdown`: the URL that a workspace path is appended to, such as `https://github.com/org/app/blob/COMMIT`. */
  readonly permalinkBase?: string;
  /** `markdown`: a heading of ours in place of the verdict, for a run whose verdict would mislead. */
  readonly title?: string;
  /** `markdown`: remarks for the reader, as plain text with `code` in backticks. */
  readonly notes?: readonly string[];
  /** `markdown`: the most UTF-8 bytes that the report may take. Default: what a job summary holds. */
  readonly maxBytes?: number;
}
