import { counted } from '../../messages/wording';
import type { Region, SuggestedFix } from '../../pipeline/result';
import { MAX_RELATED_LOCATIONS } from '../../report/labels';
import { sourceOf } from '../../rules/metadata';
import type { Review, ReviewedFinding } from '../engine/review';
import { rulePagePath, SAFETY_MEANINGS } from '../rule-pages';
import { button, byId, type Child, element, fill, prose } from './dom';

/** The list is made anew at each edit, which more than these would slow down. */
const MAX_LISTED = 200;

export type Place = Region & { readonly path: string };

export interface FindingActions {
  readonly reveal: (place: Place) => void;
  readonly fix: (finding: ReviewedFinding) => void;
}

function placeButton(place: Place, { reveal }: FindingActions): HTMLElement {
  return button({ class: 'place' }, () => reveal(place), `${place.path}:${place.line}`);
}

function ruleLink({ rule, label }: ReviewedFinding): HTMLElement {
  if (sourceOf(rule) === 'custom') return element('span', { class: 'rule' }, label);
  return element('a', { class: 'rule', href: rulePagePath(rule), target: '_blank' }, label);
}

function fixRow({ title, safety }: SuggestedFix, onFix: () => void): HTMLElement {
  return element(
    'p',
    { class: 'fix' },
    button({ class: 'button small' }, onFix, element('span', {}, ...prose(title))),
    element('span', { title: SAFETY_MEANINGS[safety] }, safety === 'safe' ? 'Safe fix' : 'May change the build'),
  );
}

function itemOf(finding: ReviewedFinding, actions: FindingActions): HTMLElement {
  const { severity, message, why, builds, relatedLocations, fix } = finding;
  const causes = relatedLocations
    .slice(0, MAX_RELATED_LOCATIONS)
    .map((related) => element('p', { class: 'related' }, placeButton(related, actions), ' ', ...prose(related.label)));
  return element(
    'li',
    { class: `finding ${severity}` },
    element(
      'p',
      { class: 'finding-head' },
      element('span', { class: `badge ${severity}` }, severity),
      ruleLink(finding),

      placeButton(finding, actions),
    ),
    element(
      'p',
      { class: 'message' },
      ...prose(message),
      ' ',
      builds !== '' && element('span', { class: 'badge build' }, builds),
    ),
    element('p', { class: 'why' }, ...prose(why)),
    ...causes,
    fix && fixRow(fix, () => actions.fix(finding)),
  );
}

function show(title: string, canFix: boolean, ...content: readonly Child[]): void {
  const heading = byId('summary', HTMLElement);
  // A screen reader speaks each change of it.
  if (heading.textContent !== title) heading.textContent = title;
  byId('fix-all', HTMLButtonElement).disabled = !canFix;
  fill(byId('findings', HTMLElement), ...content);
}

export function showFindings({ summary, findings, notes, dockerfiles }: Review, actions: FindingActions): void {
  const unlisted = findings.length - MAX_LISTED;
  const isClean = findings.length === 0 && dockerfiles.length > 0;
  show(
    summary,
    findings.some(({ fix }) => fix !== undefined),
    ...notes.map((note) => element('p', { class: 'note' }, ...prose(note))),
    isClean && element('p', { class: 'empty clean' }, 'No rule has anything to say. Well done.'),
    element('ol', {}, ...findings.slice(0, MAX_LISTED).map((finding) => itemOf(finding, actions))),
    unlisted > 0 && element('p', { class: 'note' }, `The editor marks ${counted(unlisted, 'more finding')}.`),
  );
}

export function showFailure(message: string): void {
  show('Not linted', false, element('p', { class: 'note error', role: 'alert' }, ...prose(message)));
}

export function showInvitation(): void {
  show('Nothing to lint yet', false, element('p', { class: 'empty' }, 'Paste a Dockerfile, or drop one on the page.'));
}
