// Places the stages in columns, each to the right of those that it depends on. A link that passes a column gets a
// row of its own there, so that no line runs behind a stage.
import type { StageGraph, StageLink } from '../engine/stage-graph';

/** A row may be a half: a short column is centred beside a long one. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

export interface StageLayout {
  readonly columns: number;
  readonly rows: number;
  /** In the order of the graph's stages. */
  readonly cells: readonly Cell[];
  /** Each goes from one stage's cell to another's. A link that closes a cycle has none. */
  readonly routes: readonly { readonly kind: StageLink['kind']; readonly cells: readonly Cell[] }[];
}

function columnsOf({ stages, links }: StageGraph): number[] {
  const known = new Map<number, number>();
  const columnOf = (stage: number): number => {
    if (!known.has(stage)) {
      // In a cycle, the stage is asked for again before it has its column.
      known.set(stage, -1);
      const sources = links.filter(({ to }) => to === stage).map(({ from }) => columnOf(from));
      known.set(stage, Math.max(-1, ...sources) + 1);
    }
    return known.get(stage) ?? 0;
  };
  return stages.map((_, stage) => columnOf(stage));
}

export function layOut(graph: StageGraph): StageLayout {
  const columns = columnsOf(graph);
  const columnsPassed = ({ from, to }: StageLink): number[] => {
    const [first = 0, last = 0] = [columns[from], columns[to]];
    return Array.from({ length: last - first - 1 }, (_, step) => first + step + 1);
  };
  const links = graph.links.filter(({ from, to }) => (columns[from] ?? 0) < (columns[to] ?? 0));
  // The stages that stand in a column, or whose links pass it. A link is sorted by its end, which avoids most crossings.
  const occupantsOf = (column: number): number[] => {
    const entering = (stage: number): number[] =>
      columns[stage] === column
        ? [stage]
        : links.filter((link) => link.to === stage && columnsPassed(link).includes(column)).map(({ from }) => from);
    return [...new Set([...columns.keys()].flatMap(entering))];
  };
  const occupants = Array.from({ length: Math.max(-1, ...columns) + 1 }, (_, column) => occupantsOf(column));
  const rows = Math.max(0, ...occupants.map(({ length }) => length));
  const cellOf = (stage: number, column = columns[stage] ?? 0): Cell => {
    const stages = occupants[column] ?? [];
    return { column, row: stages.indexOf(stage) + (rows - stages.length) / 2 };
  };
  return {
    columns: occupants.length,
    rows,
    cells: columns.map((_, stage) => cellOf(stage)),
    routes: links.map((link) => ({
      kind: link.kind,
      cells: [cellOf(link.from), ...columnsPassed(link).map((column) => cellOf(link.from, column)), cellOf(link.to)],
    })),
  };
}
