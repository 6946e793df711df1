import type { CategoryScore } from '../../pipeline/results/score';
import type { ReviewedDockerfile } from '../engine/review';
import { byId, element, fill, svgElement } from './dom';

/** The class that gives a share from 0 to 1 its colour. */
function toneOf(share: number): string {
  if (share >= 0.9) return 'good';
  return share >= 0.7 ? 'warning' : 'error';
}

function ring({ score: { value, grade } }: ReviewedDockerfile): HTMLElement {
  const circle = { cx: '50', cy: '50', r: '44', pathLength: '100' };
  return element(
    'div',
    { class: `ring ${toneOf(value / 100)}`, role: 'img', 'aria-label': `${value} of 100, grade ${grade}` },
    svgElement(
      'svg',
      { viewBox: '0 0 100 100' },
      svgElement('circle', circle),
      value > 0 && svgElement('circle', { ...circle, class: 'reached', 'stroke-dasharray': `${value} 100` }),
    ),
    element('strong', {}, grade),
    element('span', {}, String(value)),
  );
}

function categoryRow({ category, points, weight }: CategoryScore): HTMLElement {
  const filled = element('span', { class: toneOf(points / weight) });
  filled.style.width = `${(100 * points) / weight}%`;
  return element(
    'li',
    {},
    element('span', { class: 'category' }, category.replace('-', ' ')),
    element('span', { class: 'bar' }, filled),
    element('span', { class: 'points' }, `${Math.floor(points)}/${weight}`),
  );
}

/** Says why the categories add up to more than the score. */
function remarkOn({ score, categories }: ReviewedDockerfile): string {
  if (categories.reduce((sum, { points }) => sum + points, 0) < score.value + 1) return '';
  return score.value === 0 ? 'Docker refuses this file' : `A failing build gets ${score.value} at most`;
}

export function showScore(dockerfile: ReviewedDockerfile | undefined): void {
  byId('score-remark', HTMLElement).textContent = dockerfile ? remarkOn(dockerfile) : '';
  const parts = dockerfile && [ring(dockerfile), element('ul', {}, ...dockerfile.categories.map(categoryRow))];
  fill(byId('score', HTMLElement), ...(parts ?? [element('p', { class: 'empty' }, 'Only a Dockerfile has a score.')]));
}
