import { listed } from '../../messages/wording';
import type { ReviewedDockerfile, ReviewedFinding } from '../engine/review';
import type { StageGraph, StageNode } from '../engine/stage-graph';
import { button, byId, element, fill, svgElement } from './dom';
import type { Place } from './findings';
import { type Cell, layOut, type StageLayout } from './stage-layout';
import { countBadge } from './tabs';

/** In pixels. */
const BOX = { width: 118, height: 48 };
const GAP = { x: 28, y: 12 };

const ROLE_NOTES: Readonly<Record<StageNode['role'], string>> = {
  target: 'The build makes this stage.',
  needed: 'The target needs this stage.',
  skipped: 'The build skips this stage.',
};

const leftOf = (column: number): number => column * (BOX.width + GAP.x);
const topOf = (row: number): number => row * (BOX.height + GAP.y);

function linesOf({ kind, cells }: StageLayout['routes'][number]): SVGElement[] {
  const points = cells.map(({ column, row }) => ({ x: leftOf(column), y: topOf(row) + BOX.height / 2 }));
  const curves = points.slice(1).map(({ x, y }, index) => {
    const startY = points[index]?.y ?? y;
    return `M${x - GAP.x},${startY} C${x - GAP.x / 2},${startY} ${x - GAP.x / 2},${y} ${x - 6},${y}`;
  });
  const passes = points.slice(1, -1).map(({ x, y }) => `M${x - 6},${y} h${BOX.width + 6}`);
  const heads = points.slice(-1).map(({ x, y }) => `M${x},${y} l-7,-4 v8 z`);
  return [
    svgElement('path', { class: kind, d: [...curves, ...passes].join(' ') }),
    svgElement('path', { class: 'head', d: heads.join('') }),
  ];
}

/** What the arrows say, for those who do not see them. */
function describe({ stages, links }: StageGraph, index: number): string {
  const sources = links.filter(({ to, kind }) => to === index && kind === 'files').map(({ from }) => stages[from]);
  const names = sources.flatMap((source) => source?.name ?? []);
  return names.length === 0 ? '' : ` It takes files from ${listed(names)}.`;
}

/** The picture of one Dockerfile's stages, under the build that the user chooses. */
export class StagePicture {
  readonly #choice = byId('build', HTMLSelectElement);
  #dockerfile: ReviewedDockerfile | undefined;
  #findings: readonly ReviewedFinding[] = [];

  constructor(private readonly reveal: (place: Place) => void) {
    this.#choice.addEventListener('change', () => this.draw());
    const enlarge = byId('enlarge', HTMLButtonElement);
    enlarge.addEventListener('click', () => (enlarge.ariaPressed = String(enlarge.ariaPressed !== 'true')));
  }

  show(dockerfile: ReviewedDockerfile | undefined, findings: readonly ReviewedFinding[]): void {
    this.#dockerfile = dockerfile;
    this.#findings = findings.filter(({ path }) => path === dockerfile?.path);
    const chosen = this.#choice.value;
    const builds = dockerfile?.graphs.map(({ build }) => build) ?? [];
    fill(this.#choice, ...builds.map((build) => new Option(build, build, false, build === chosen)));
    this.#choice.hidden = builds.every((build) => build === '');
    this.draw();
  }

  private draw(): void {
    const graph = this.#dockerfile?.graphs[this.#choice.selectedIndex];
    const hasStages = graph !== undefined && graph.stages.length > 0;
    const picture = hasStages ? this.pictureOf(graph) : element('p', { class: 'empty' }, 'Each FROM starts a stage.');
    fill(byId('stages', HTMLElement), picture);
  }

  private pictureOf(graph: StageGraph): HTMLElement {
    const { columns, rows, cells, routes } = layOut(graph);
    const size = { width: String(leftOf(columns) - GAP.x), height: String(topOf(rows) - GAP.y) };
    const lines = svgElement('svg', { ...size, 'aria-hidden': 'true' }, ...routes.flatMap(linesOf));
    return element('div', { class: 'graph' }, lines, ...cells.map((cell, index) => this.boxOf(graph, index, cell)));
  }

  private boxOf(graph: StageGraph, index: number, { column, row }: Cell): HTMLElement | undefined {
    const stage = graph.stages[index];
    if (stage === undefined || this.#dockerfile === undefined) return undefined;
    const { name, base, role, line, endLine } = stage;
    const place = { path: this.#dockerfile.path, line, column: 1, endLine: line, endColumn: 1 };
    const box = button(
      { class: `stage ${role}`, title: `${name}, from ${base}. ${ROLE_NOTES[role]}${describe(graph, index)}` },
      () => this.reveal(place),
      element('strong', {}, name),
      countBadge(this.#findings.filter((finding) => finding.line >= line && finding.line <= endLine)),
      element('small', {}, base),
    );
    const geometry = { left: leftOf(column), top: topOf(row), ...BOX };
    for (const [property, pixels] of Object.entries(geometry)) box.style.setProperty(property, `${pixels}px`);
    return box;
  }
}
