import { expect, test } from 'vitest';
import { layOut } from '../../../src/playground/page/stage-layout';

function layoutOf(count: number, ...links: [number, number][]) {
  const stage = { name: '', base: '', line: 1, endLine: 1, role: 'needed' } as const;
  const stages = Array.from({ length: count }, () => stage);
  const { cells, routes } = layOut({
    build: '',
    stages,
    links: links.map(([from, to]) => ({ from, to, kind: 'files' })),
  });
  const places = (list: typeof cells) => list.map(({ column, row }) => `${column}/${row}`).join(' ');
  return { stages: places(cells), routes: routes.map((route) => places(route.cells)) };
}

test('a stage stands to the right of its sources, and centred beside them', () => {
  expect(layoutOf(3, [0, 2], [1, 2])).toEqual({ stages: '0/0 0/1 1/0.5', routes: ['0/0 1/0.5', '0/1 1/0.5'] });
});

test('a link that passes a column has a row of its own there', () => {
  expect(layoutOf(3, [0, 1], [0, 2], [1, 2]).routes).toEqual(['0/0.5 1/0', '0/0.5 1/1 2/0.5', '1/0 2/0.5']);
});

test('the link that closes a cycle is left out', () => {
  expect(layoutOf(2, [0, 1], [1, 0], [1, 1])).toEqual({ stages: '1/0 0/0', routes: ['0/0 1/0'] });
});
