import type { BuildModel, Origin, Stage } from '../../model/model';
import type { DeclaredBuild } from '../../rules/rule';
import { uniqueBy } from '../../source/group-by';
import { UNKNOWN_MARK } from '../../source/value';

/** More than these make no readable picture. */
const MAX_BUILDS = 30;
const MAX_STAGES = 100;

export interface StageNode {
  readonly name: string;
  /** What it starts from: an image, or another stage's name. */
  readonly base: string;
  readonly line: number;
  readonly endLine: number;
  /** A `skipped` stage is one that the target does not depend on. */
  readonly role: 'target' | 'needed' | 'skipped';
}

/** `from` and `to` are positions in `stages`. */
export interface StageLink {
  readonly from: number;
  readonly to: number;
  /** `base` for `FROM`; `files` for `COPY --from` and mounts. */
  readonly kind: 'base' | 'files';
}

export interface StageGraph {
  /** "compose: api", or empty for a Dockerfile on its own. */
  readonly build: string;
  readonly stages: readonly StageNode[];
  readonly links: readonly StageLink[];
}

const nameOf = ({ name, index }: Stage): string => name ?? `stage ${index}`;

function describe(origin: Origin): string {
  switch (origin.kind) {
    case 'image':
      return [origin.image.name, origin.image.tag].filter(Boolean).join(':').replaceAll(UNKNOWN_MARK, '…');
    case 'stage':
      return nameOf(origin.stage);
    case 'context':
      return `context ${origin.name}`;
    case 'scratch':
    case 'unknown':
      return origin.kind;
  }
}

function nodeOf(stage: Stage, { dockerfile: { file }, target, needed }: BuildModel): StageNode {
  const role = needed.has(stage) ? 'needed' : 'skipped';
  return {
    name: nameOf(stage),
    base: describe(stage.base),
    line: file.lineAt(stage.span.start),
    endLine: file.lineAt(stage.span.end),
    role: stage === target ? 'target' : role,
  };
}

function linksOf(stages: readonly Stage[]): StageLink[] {
  const links = stages.flatMap((stage, to) => {
    const link = (origin: Origin, kind: StageLink['kind']): StageLink[] =>
      origin.kind === 'stage' ? [{ from: stages.indexOf(origin.stage), to, kind }] : [];
    return [...link(stage.base, 'base'), ...stage.imports.flatMap(({ origin }) => link(origin, 'files'))];
  });
  return uniqueBy(links, ({ from, to }) => `${from} ${to}`).filter(({ from }) => from !== -1);
}

export function stageGraphsOf(builds: readonly DeclaredBuild[]): StageGraph[] {
  return builds.slice(0, MAX_BUILDS).flatMap(({ invocation: { kind, name }, model: modelOf }) => {
    const model = modelOf();
    if (model === undefined) return [];
    const stages = model.stages.filter(({ from }) => from !== undefined).slice(0, MAX_STAGES);
    return {
      build: kind === 'dockerfile' ? '' : `${kind}: ${name}`,
      stages: stages.map((stage) => nodeOf(stage, model)),
      links: linksOf(stages),
    };
  });
}
