import { classHighlighter, highlightCode } from '@lezer/highlight';
import type { DraftFile } from '../../src/playground/draft';
import { languageOf } from '../../src/playground/languages/language-of';
import { type Content, html } from './html';

function coloured({ path, text }: DraftFile): Content {
  const language = languageOf(path);
  if (language === undefined) return text;
  const parts: Content[] = [];
  const addToken = (token: string, classes: string): void => {
    parts.push(classes === '' ? token : html`<span class="${classes}">${token}</span>`);
  };
  highlightCode(text, language.parser.parse(text), classHighlighter, addToken, () => parts.push('\n'));
  return parts;
}

/** A file in the editor's colours, under its path. */
export function codeBlock(file: DraftFile): Content {
  return html`<figure class="code">
    <figcaption>${file.path}</figcaption>
    <pre>${coloured(file)}</pre>
  </figure>`;
}
