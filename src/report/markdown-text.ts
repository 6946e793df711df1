import { printable } from '../messages/printable';

const MARKUP = /[\\`*_~[\]<>&|$]/g;

/**
 * What GitHub and GitLab turn into a mention, a reference, a link or an emoji after they have rendered the Markdown.
 */
const LINKABLE = /[@#!%](?=[\w"])|:(?=[\w/+-])|\bwww(?=\.)|\bGH-(?=\d)/gi;

/** Entities, since they mean the same in Markdown, in a table cell and in HTML. */
function withoutMarkup(text: string): string {
  return text.replace(MARKUP, (character) => `&#${character.charCodeAt(0)};`);
}

function plainText(text: string): string {
  // A zero-width space breaks a link, and an element around `$` a formula.
  return withoutMarkup(printable(text).replace(LINKABLE, '$&\u200b')).replaceAll('&#36;', '<span>&#36;</span>');
}

/** Any text, shown as code on one line. Safe in a table cell and in a link. */
export function inlineCode(text: string): string {
  const line = printable(text);
  if (line.trim() === '') return line;
  return /[`|[\]]/.test(line) ? `<code>${withoutMarkup(line.replace(LINKABLE, '$&\u200b'))}</code>` : `\`${line}\``;
}

/** A message, of which only the `code` in backticks is markup. It must not open a line, where more has a meaning. */
export function prose(message: string): string {
  return message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? inlineCode(part) : plainText(part)))
    .reduce((text, part) => (text.endsWith('`') && part.startsWith('`') ? `${text} ${part}` : text + part));
}

/** A code block that nothing in `text` can close. */
export function fenced(text: string, language: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${fence}`;
}

/** For wording of ours, such as "3 fixable with --fix". */
export function withFlagsAsCode(text: string): string {
  return text.replace(/--[\w-]+/g, '`$&`');
}
