import { listed } from '../../src/messages/wording';
import { review, type ReviewedFinding } from '../../src/playground/engine/review';
import { rulePagePath, SAFETY_MEANINGS } from '../../src/playground/rule-pages';
import { toFragment } from '../../src/playground/share-link';
import { FIX_FLAGS } from '../../src/report/labels';
import { type RuleMetadata, shortId, sourceOf } from '../../src/rules/metadata';
import { codeBlock } from './code-block';
import { exampleDraft } from './example-draft';
import { type Content, Html, html, prose } from './html';
import { layout } from './layout';

const ROOT = '../../';

function factsOf({ id, name, severity, hadolintSeverity, category }: RuleMetadata): Content {
  return html`<p class="facts">
    <span class="badge ${severity}">${severity === 'off' ? 'off by default' : severity}</span>
    <span class="badge">${category}</span>
    ${hadolintSeverity && html`<span class="badge">hadolint preset: ${hadolintSeverity}</span>`}
    <code>${id}</code> ${name !== shortId(id) && html`<code>${name}</code>`}
  </p>`;
}

function noteOn({ rule, label, severity, path, line, message }: ReviewedFinding, { id }: RuleMetadata): Content {
  const asTwin = rule !== id && html`(Reported as its twin <code>${label}</code>.)`;
  return html`<p class="note ${severity}"><strong>${path}:${line}</strong> ${prose(message)} ${asTwin}</p>`;
}

/** The message is the one that the engine gives for the example. */
async function examplesOf(rule: RuleMetadata, twins: readonly RuleMetadata[]): Promise<Content> {
  const [bad, good] = [exampleDraft(rule, 'bad'), exampleDraft(rule, 'good')];
  const [example, ...others] = bad.files;
  const { findings } = await review(bad);
  const [finding] = [rule, ...twins].flatMap(({ id }) => findings.filter((each) => each.rule === id));
  const link = html`<a class="button primary" href="${ROOT}index.html${await toFragment(bad)}"
    >Open in the playground</a
  >`;
  return html`<div class="heading-row">
      <h2>Reported</h2>
      ${link}
    </div>
    ${example && codeBlock(example)} ${finding && noteOn(finding, rule)}
    ${rule.examples.isSketch && html`<p class="note">This is a sketch: the real file is binary or too large to show.</p>`}
    ${rule.online === 'findings' && html`<p class="note">The playground asks no registry, so it cannot report this.</p>`}
    <h2>Accepted</h2>
    ${good.files.slice(0, 1).map(codeBlock)}
    ${others.length > 0 && [html`<h2>The other files of both examples</h2>`, others.map(codeBlock)]}`;
}

function fixOf({ fixable, online, fixTitle = 'It has a fix' }: RuleMetadata): Content {
  if (fixable === undefined) return html`<p>This rule has no automatic fix.</p>`;
  return html`<p>
    ${prose(fixTitle)}. The fix is <strong>${fixable}</strong>. ${SAFETY_MEANINGS[fixable]}
    <code>dockerlint ${online && '--online '}${FIX_FLAGS[fixable]}</code> makes it.
    ${fixable === 'safe' && prose(`Where a case could change the build, it needs \`${FIX_FLAGS.unsafe}\`.`)}
  </p>`;
}

function optionsOf({ options = {} }: RuleMetadata): Content {
  const items = Object.entries(options).map(
    ([key, spec]) =>
      html`<li>
        <code>${key}</code>, by default <code>${JSON.stringify(spec.default)}</code>: ${prose(spec.description)}
      </li>`,
  );
  return (
    items.length > 0 &&
    html`<h2>Options</h2>
      <ul>
        ${items}
      </ul>`
  );
}

function settingOf({ id, name, severity }: RuleMetadata): Content {
  if (sourceOf(id) === 'syntax') return undefined;
  const isOff = severity === 'off';
  return html`<h2>Turn it ${isOff ? 'on' : 'off'}</h2>
    ${codeBlock({ path: '.dockerlint.yaml', text: `rules:\n  ${name}: ${isOff ? 'warning' : "'off'"}` })}
    <p>To hide one finding, write <code># dockerlint ignore=${name}</code> on the line above.</p>`;
}

function twinsOf(twins: readonly RuleMetadata[]): Content {
  const links = twins.map(({ id }) => html`<a href="${ROOT}${rulePagePath(id)}">${shortId(id)}</a>`.text);
  return (
    twins.length > 0 &&
    html`<h2>Twins</h2>
      <p>
        The same problem is seen by ${new Html(listed(links))}. It is reported once, and ignoring one rule hides it.
      </p>`
  );
}

/** `twins` are the rules that see the same problem. */
export async function rulePage(rule: RuleMetadata, twins: readonly RuleMetadata[]): Promise<string> {
  const { id, name, summary, why } = rule;
  return layout({
    title: `${[...new Set([shortId(id), name])].join(' ')} · dockerlint`,
    description: summary.replaceAll('`', ''),
    root: ROOT,
    section: 'rules',
    body: html`<article>
      <h1>${prose(summary)}</h1>
      ${factsOf(rule)}
      <p class="lead">${prose(why)}</p>
      ${await examplesOf(rule, twins)}
      <h2>Fix</h2>
      ${fixOf(rule)} ${optionsOf(rule)} ${settingOf(rule)} ${twinsOf(twins)}
    </article>`,
  });
}
