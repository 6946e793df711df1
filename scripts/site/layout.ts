import { HOME_URL, VERSION } from '../../src/messages/product';
import { type Content, html } from './html';

/** GitHub Pages sends no headers of ours, so the policy stands in each page. It allows no connection at all. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  'img-src data:',
  'worker-src blob:',
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Layers of an image, and a tick. */
const LOGO = html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true">
  <rect width="32" height="32" rx="8" fill="#2563eb" />
  <g fill="none" stroke="#fff" stroke-width="3" stroke-linecap="round" stroke-linejoin="round">
    <path d="M8 9h16M8 16h8M8 23h3" opacity=".7" />
    <path d="m16 22 3 3 6-8" />
  </g>
</svg>`;

export interface Page {
  readonly title: string;
  readonly description: string;
  /** The way from the page up to the root of the site, such as `../`. Links are relative, so it works in any folder. */
  readonly root: string;
  readonly section: 'playground' | 'rules';
  /** A file in assets/. */
  readonly script?: string;
  readonly body: Content;
}

export function layout({ title, description, root, section, script, body }: Page): string {
  const link = (name: Page['section'], path: string, label: string): Content =>
    html`<a href="${root}${path}" aria-current="${String(name === section)}">${label}</a>`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="referrer" content="no-referrer" />
        <meta name="color-scheme" content="light dark" />
        <meta name="description" content="${description}" />
        <title>${title}</title>
        <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO.text)}" />
        <link rel="stylesheet" href="${root}assets/site.css" />
        ${script && html`<script defer src="${root}assets/${script}"></script>`}
      </head>
      <body class="${section}">
        <header class="top">
          <a class="brand" href="${root}index.html">${LOGO} dockerlint</a>
          <span class="version">${VERSION}</span>
          <nav aria-label="Site">
            ${link('playground', 'index.html', 'Playground')} ${link('rules', 'rules/index.html', 'Rules')}
            <a href="${HOME_URL}#set-it-up">Install</a>
          </nav>
        </header>
        <main>${body}</main>
      </body>
    </html>`.text;
}
