import { counted } from '../../src/messages/wording';
import { rulePagePath } from '../../src/playground/rule-pages';
import { CATEGORIES, type RuleMetadata, SEVERITIES, shortId, sourceOf } from '../../src/rules/metadata';
import { type Content, html, prose } from './html';
import { layout } from './layout';

const LEVELS = [...SEVERITIES, 'off'];

/** `name` is that of a `data-` attribute of the rows. */
function filter(name: string, values: readonly string[]): Content {
  return html`<select name="${name}" aria-label="${name}">
    <option value="">Any ${name}</option>
    ${values.map((value) => html`<option>${value}</option>`)}
  </select>`;
}

function rowOf({ id, name, summary, why, severity, category, fixable }: RuleMetadata): Content {
  return html`<li
    data-source="${sourceOf(id)}"
    data-severity="${severity}"
    data-category="${category}"
    data-fix="${fixable ?? 'none'}"
    data-words="${id} ${why}"
  >
    <a href="../${rulePagePath(id)}">
      <span class="badge ${severity}">${severity}</span>
      <span class="about"
        ><strong>${prose(summary)}</strong> <small>${[...new Set([shortId(id), name])].join(' ')}</small></span
      >
      ${fixable && html`<span class="badge ${fixable === 'safe' && 'good'}">${fixable} fix</span>`}
    </a>
  </li>`;
}

export function ruleIndexPage(rules: readonly RuleMetadata[]): string {
  // Our own rules lead each level: they are the ones that a newcomer does not know from other tools.
  const rank = ({ id, severity }: RuleMetadata): number =>
    2 * LEVELS.indexOf(severity) + (sourceOf(id) === 'dockerlint' ? 0 : 1);
  return layout({
    title: 'Rules · dockerlint',
    description: 'Every rule of dockerlint, with examples.',
    root: '../',
    section: 'rules',
    script: 'rule-search.js',
    body: html`<h1>Rules</h1>
      <p class="lead">
        An error means that the build or the container will fail, or that a secret is exposed. A warning is worth a
        change. The severities are those of the <code>recommended</code> preset.
      </p>
      <form id="rule-search" role="search">
        <input id="query" type="search" aria-label="Search the rules" placeholder="Search: DL3008, apt, secret…" />
        ${filter('severity', LEVELS)} ${filter('category', CATEGORIES)}
        ${filter('source', [...new Set(rules.map(({ id }) => sourceOf(id)))].sort())}
        ${filter('fix', ['safe', 'unsafe', 'none'])}
      </form>
      <p id="rule-count" class="remark" role="status">${counted(rules.length, 'rule')}</p>
      <ul id="rules" class="card">
        ${rules.toSorted((left, right) => rank(left) - rank(right)).map(rowOf)}
      </ul>`,
  });
}
