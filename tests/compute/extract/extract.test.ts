import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { extract } from '@/compute/extract/extract';
import { DEFAULT_EXTRACTION, type ExtractionRequest } from '@/compute/extract/request';
import { searchNodes } from '@/compute/extract/search';
import { nodesOfCriterion } from '@/compute/extract/semantic-nodes';
import { terrainOf } from '@/compute/extract/terrain';
import { neighborsOf } from '@/compute/graph/simple-graph';
import { labs } from '@/tests/support/explorations';
import { datasetOf } from '@/tests/support/graphs';

const terrain = terrainOf(await labs());
const asking = (ids: string[], changes: Partial<ExtractionRequest> = {}, by: string[] = []) => ({
  ...DEFAULT_EXTRACTION,
  foci: ids.map((id) => ({ id, interests: by.map((attribute) => ({ attribute })) })),
  ...changes,
});

const SIZE = 9;
const anyNode = fc.nat(SIZE - 1);
const anyCase = fc.record({
  edges: fc.uniqueArray(
    fc.tuple(anyNode, anyNode, fc.integer({ min: 1, max: 5 })).filter(([a, b]) => a < b),
    { minLength: 1, maxLength: 16, selector: ([a, b]) => `${a} ${b}` },
  ),
  ages: fc.array(fc.nat(4), { minLength: SIZE, maxLength: SIZE }),
  foci: fc.uniqueArray(anyNode, { minLength: 1, maxLength: 3 }),
  size: fc.integer({ min: 1, max: 6 }),
  relevance: fc.constantFrom('specific' as const, 'paper' as const),
  alpha: fc.constantFrom(0, 0.5, 0.9, 1),
  delta: fc.constantFrom(0, 0.85, 1),
});
type Case = typeof anyCase extends fc.Arbitrary<infer Value> ? Value : never;

/** Power iteration on a dense matrix. A node without edges hands its mass back to the start. */
function denseWalk(matrix: number[][], start: number[], damping: number) {
  const sums = matrix.map((row) => row.reduce((a, b) => a + b));
  let mass = start;
  for (let round = 0; round < 200; round++) {
    const before = mass;
    const moved = (to: number) =>
      before.reduce((sum, held, from) => sum + held * (sums[from] ? matrix[from][to] / sums[from] : start[to]), 0);
    mass = start.map((share, to) => (1 - damping) * share + damping * moved(to));
  }
  return mass;
}

/** Equations 1 to 5, as they are written. */
function scoresByTheBook({ edges, ages, foci, relevance, alpha, delta }: Case) {
  const nodes = [...ages.keys()];
  const bounds = [...new Set(foci.map((focus) => ages[focus]))];
  const matrix = Array.from({ length: SIZE + bounds.length }, () => Array<number>(SIZE + bounds.length).fill(0));
  const heaviest = Math.max(...edges.map(([, , weight]) => weight));
  for (const [a, b, weight] of edges) matrix[a][b] = matrix[b][a] = weight / heaviest;
  const global = denseWalk(
    nodes.map((node) => matrix[node].slice(0, SIZE)),
    nodes.map(() => 1 / SIZE),
    0.85,
  );
  const matches = bounds.map((bound) => nodes.filter((node) => ages[node] >= bound));
  matches.forEach((all, index) => all.forEach((node) => (matrix[node][SIZE + index] = matrix[SIZE + index][node] = 1)));
  const start = matrix.map((_, node) => Number(node >= SIZE || foci.includes(node)) / (foci.length + bounds.length));
  const walk = denseWalk(matrix, start, 0.3);
  const own = nodes.map((node) => {
    const met = foci.includes(node) ? [] : [...matches.keys()].filter((index) => matches[index].includes(node));
    const lifted =
      relevance === 'paper'
        ? Math.max(walk[node], ...met.map((index) => walk[SIZE + index]))
        : met.reduce((sum, index) => sum + walk[SIZE + index] / Math.sqrt(matches[index].length), walk[node]);
    return alpha * lifted + (1 - alpha) * global[node];
  });
  const offered = (node: number) => nodes.map((other) => (foci.includes(other) ? 0 : matrix[node][other] * own[other]));
  return nodes.map((node) => Math.max(own[node], delta * Math.max(...offered(node))));
}

function extracted({ edges, ages, foci, ...controls }: Case) {
  const small = terrainOf(datasetOf(SIZE, edges, [{ name: 'age', type: 'number', values: Float64Array.from(ages) }]));
  return {
    graph: small.graph,
    ...extract(
      small,
      asking(
        foci.map((focus) => `n${focus}`),
        controls,
        ['age'],
      ),
    ),
  };
}

describe('on any small graph', () => {
  test('the scores are those of the equations', () => {
    const property = fc.property(anyCase, (given) => {
      expect([...given.ages.keys()].map(extracted(given).scoreOf)).toEqual(
        scoresByTheBook(given).map((score) => expect.closeTo(score, 6)),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 120 });
  });

  test('growth always takes the best neighbour, and a shortest path joins each pair of foci that any path joins', () => {
    const property = fc.property(anyCase, (given) => {
      const { graph, grown, paths, nodes, scoreOf } = extracted(given);
      const around = (taken: number[]) =>
        [...new Set(taken.flatMap((node) => [...neighborsOf(graph, node)]))].filter((node) => !taken.includes(node));
      for (const order of grown.map((taken) => [...taken.keys()])) {
        order.slice(1).forEach((node, step) => {
          expect(around(order.slice(0, step + 1))).toContain(node);
          expect(scoreOf(node)).toBeCloseTo(Math.max(...around(order.slice(0, step + 1)).map(scoreOf)), 11);
        });
        expect(order.length === given.size || (order.length < given.size && around(order).length === 0)).toBe(true);
      }
      const distances = given.foci.flatMap((from, index) =>
        given.foci.slice(index + 1).flatMap((to) => {
          for (let [reached, hops] = [[from], 0]; hops < SIZE; hops++, reached = [...reached, ...around(reached)])
            if (reached.includes(to)) return [[from, to, hops]];
          return [];
        }),
      );
      expect(paths.map((path) => [path[0], path.at(-1), path.length - 1])).toEqual(distances);
      for (const path of paths) path.slice(1).forEach((node, step) => expect(around([path[step]])).toContain(node));
      expect(new Set(nodes)).toEqual(new Set([...paths.flat(), ...grown.flatMap((taken) => [...taken.keys()])]));
    });
    fc.assert(property, { seed: 2, numRuns: 200 });
  });
});

describe('awkward requests', () => {
  test.each([
    [asking(['n120']), 1, /Lab 120 has no neighbours/],
    [asking(['n0', 'n121']), 32, /No path joins Lab 0 and Lab 121/],
    [asking(['n120'], {}, ['city']), 1, /Lab 120 has no value for "city"/],
    [asking(['n0'], { keywords: ['quasars'] }), 30, /"quasars" matches no node/],
  ])('get a result and a note: %#', (request, size, note) => {
    const { nodes, notes } = extract(terrain, request);
    expect([nodes.length, notes.join(' ')]).toEqual([size, expect.stringMatching(note)]);
  });

  test.each([
    [asking(['Lab 1200']), /Lab 120/],
    [asking(['n0'], {}, ['town']), /"town".*city/],
  ])('are refused with what there is instead: %#', (request, message) => {
    expect(() => extract(terrain, request)).toThrow(message);
  });

  test('a weight of zero or less counts as the weakest', () => {
    const scores = (one: number, other: number) => {
      const { scoreOf, notes } = extract(
        terrainOf(
          datasetOf(5, [
            [0, 1, 4],
            [0, 2, 2],
            [0, 3, one],
            [3, 4, other],
          ]),
        ),
        asking(['n0']),
      );
      return { scores: [0, 1, 2, 3, 4].map(scoreOf), notes };
    };
    expect(scores(0, -3)).toEqual({ scores: scores(2, 2).scores, notes: [expect.stringMatching(/weakest/)] });
  });
});

describe('matching', () => {
  const count = (criterion: Parameters<typeof nodesOfCriterion>[2], how: 'exact' | 'similar' = 'exact') =>
    nodesOfCriterion(terrain, terrain.nodeOf('n15'), criterion, how).map(({ text, matches }) => [text, matches.length]);

  test('takes a list item by item, and by its words where it may be similar', () => {
    expect(count({ attribute: 'topics' })).toEqual([
      ['graph drawing', 24],
      ['field 1', 17],
    ]);
    expect(count({ attribute: 'topics', values: ['graph drawing'] }, 'similar')).toEqual([['graph drawing', 48]]);
  });

  test('takes a number as a lower bound, an upper bound or a range, and never a missing one', () => {
    expect(count({ attribute: 'papers' })).toEqual([['at least 15', 30]]);
    expect(count({ attribute: 'papers', range: { least: null, greatest: 0 } })).toEqual([['at most 0', 6]]);
    expect(count({ attribute: 'papers', range: { least: 3, greatest: 4 } })).toEqual([['3 to 4', 12]]);
  });

  test('brings more of the nodes that share a value', () => {
    const sharing = (by: string[]) =>
      extract(terrain, asking(['n15'], {}, by)).nodes.filter((node) => node % 20 >= 15).length;
    expect(sharing(['papers'])).toBeGreaterThan(2 * sharing([]));
  });
});

test('a search gives whole names first, says which attribute matched, and without words lists the top 100', () => {
  const names = (query: string) =>
    searchNodes(terrain, query, 'degree').found.map(({ node }) => terrain.dataset.nodes.labels[node]);
  expect([names('lab 12')[0], names('lab 12').toSorted()]).toEqual([
    'Lab 12',
    ['Lab 12', 'Lab 120', 'Lab 121', 'Lab 122'],
  ]);
  expect(searchNodes(terrain, 'lim', 'degree')).toMatchObject({
    total: 41,
    found: Array(41).fill({ reason: { attribute: 'city', text: 'Lima' } }),
  });
  const values = searchNodes(terrain, '', 'degree').found.map(({ node }) => neighborsOf(terrain.graph, node).length);
  expect([values.length, values]).toEqual([100, values.toSorted((a, b) => b - a)]);
});
