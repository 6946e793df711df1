// The fixed parts of the playground. src/playground/page/ finds them by their ids, and fills them.
import { type Content, html } from './html';
import { layout } from './layout';

const INTRO = html`<div class="intro">
  <div>
    <h1>See why a build will break, before you run it.</h1>
    <p>Paste or drop a Dockerfile. It is linted in your browser, and never leaves it.</p>
  </div>
  <select id="samples" aria-label="Open an example">
    <option disabled selected>Open an example…</option>
  </select>
  <button id="share" class="button primary" type="button">Share</button>
</div>`;

const FILES = html`<section class="card files" aria-label="Files">
  <header>
    <div id="tabs" role="tablist" aria-label="Files"></div>
    <div class="tools">
      <button id="add-file" class="button quiet" type="button">+ Add a file</button>
      <button id="rename-file" class="button quiet" type="button">Rename</button>
      <button id="format" class="button quiet" type="button" disabled>Format</button>
    </div>
  </header>
  <div id="editor" role="tabpanel" aria-label="Editor"></div>
  <label class="whole" title="Then a file that is copied, but has no tab, is reported as missing."
    ><input id="whole" type="checkbox" /> The tabs are the whole project</label
  >
</section>`;

const RESULTS = html`<section class="card results" aria-labelledby="summary">
    <header>
      <h2 id="summary" aria-live="polite">Loading…</h2>
      <button id="fix-all" class="button small" type="button" disabled>Fix all…</button>
    </header>
    <div id="findings" tabindex="-1" aria-busy="true">
      <noscript><p class="empty">The playground needs JavaScript.</p></noscript>
    </div>
  </section>
  <section class="card scores">
    <header>
      <h2>Score<span id="scored-file"></span></h2>
      <span id="score-remark" class="remark"></span>
    </header>
    <div id="score"></div>
  </section>
  <section class="card picture">
    <header>
      <h2>Stages</h2>
      <select id="build" aria-label="The build to show" hidden></select>
      <span class="remark legend" aria-hidden="true"><span class="base">FROM</span><span class="copy">COPY</span></span>
      <button id="enlarge" class="button quiet" type="button" aria-pressed="false">Enlarge</button>
    </header>
    <div id="stages"></div>
  </section>`;

function dialog(id: string, title: string, content: Content): Content {
  return html`<dialog id="${id}" class="card" aria-labelledby="${id}-title">
    <header>
      <h2 id="${id}-title">${title}</h2>
      <form method="dialog"><button class="button quiet">Close</button></form>
    </header>
    ${content}
  </dialog>`;
}

function pathForm(id: string, label: string, action: string): Content {
  return html`<form class="path" method="dialog">
    <label for="${id}">${label}</label>
    <input id="${id}" type="text" required placeholder="api/Dockerfile" autocapitalize="off" spellcheck="false" />
    <button class="button primary">${action}</button>
  </form>`;
}

const DIALOGS = [
  dialog(
    'fix-dialog',
    'All fixes',
    html`<div id="diff" tabindex="0" role="group" aria-label="The changes"></div>
      <footer>
        <label><input id="with-unsafe" type="checkbox" checked /> Include fixes that may change the build</label>
        <button id="apply-fixes" class="button primary" type="button">Fix</button>
      </footer>`,
  ),
  dialog(
    'add-dialog',
    'Add a file',
    html`<div id="starters"></div>
      ${pathForm('new-path', 'Or any other file, by its path', 'Add')}
      <footer>
        <button id="pick-files" class="button" type="button">Open files from this device…</button>
        <input id="picker" type="file" multiple hidden />
      </footer>`,
  ),
  dialog(
    'rename-dialog',
    'Rename or remove this file',
    html`${pathForm('other-path', 'Its path in the project', 'Rename')}
      <footer><button id="remove-file" class="button" type="button">Remove the file</button></footer>`,
  ),
];

export function playgroundPage(): string {
  return layout({
    title: 'dockerlint playground',
    description: 'Lint a Dockerfile in your browser, under the Compose file, Bake file or workflow that builds it.',
    root: '',
    section: 'playground',
    script: 'playground.js',
    body: [INTRO, FILES, RESULTS, DIALOGS, html`<div id="toast" role="status"></div>`],
  });
}
