import { mapCodeSpans } from '../../src/playground/rule-pages';

/** Text that is HTML already. */
export class Html {
  constructor(readonly text: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.text;
  if (content === false || content === undefined) return '';
  if (typeof content === 'object') return content.map(render).join('');
  return String(content).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are `Html`. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.map((part, index) => part.replace(/\n\s+/g, '\n') + render(values[index])).join(''));
}

/** A message, with what it has in backticks as code. */
export function prose(text: string): Content {
  return mapCodeSpans(text, (code) => html`<code>${code}</code>`);
}
