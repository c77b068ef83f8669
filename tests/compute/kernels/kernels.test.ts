import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { simpleGraphFromEdges, toSimpleGraph } from '@/compute/graph/simple-graph';
import { kernelHopSearch, plainHopSearch, type ShortestPaths } from '@/compute/kernels/hop-search';
import { kernelSpreader, plainSpreader, type Spreader } from '@/compute/kernels/spread';
import { sweep, sweepPlainly } from '@/compute/kernels/sweep';
import { createWorkspace } from '@/compute/kernels/workspace';
import { createRandom } from '@/compute/random';
import { range, SEEDED } from '@/tests/compute/graph/small-graphs';
import { plantedGroups } from '@/tests/support/graphs';

describe('a workspace', () => {
  it('gives each array room for whole vectors', () => {
    const { arrays, addresses } = createWorkspace({ a: [Uint8Array, 17], b: [Float64Array, 3], c: [Uint32Array, 0] })!;
    expect(addresses).toEqual({ a: 0, b: 32, c: 64 });
    expect(arrays).toEqual({ a: new Uint8Array(17), b: new Float64Array(3), c: new Uint32Array(0) });
    expect(arrays.b.byteOffset).toBe(32);
  });

  it('is refused past what WebAssembly can address', () => {
    expect(createWorkspace({ huge: [Float64Array, 2 ** 30] })).toBeUndefined();
  });
});

describe('the sweep', () => {
  function expectSame(nodeCount: number, mostHops: number, rate: number, seed: number) {
    const random = createRandom(seed);
    const below = (limit: number) => Math.floor(random() * limit);
    // On so coarse a grid, many nodes share a point.
    const [x, y] = [0, 1].map(() => new Float32Array(nodeCount).map(() => below(5) / 3));
    const sweeps = range(6).map((index) => {
      const source = below(nodeCount);
      const [Row, limit] = index % 2 === 0 ? [Uint8Array, Math.min(mostHops, 255)] : [Uint32Array, mostHops];
      return { source, row: new Row(nodeCount).map((_, node) => (node === source ? 0 : 1 + below(limit))) };
    });
    const plain = { x: x.slice(), y: y.slice() };
    sweepPlainly(plain, sweeps, rate);
    sweep({ x, y }, sweeps, rate);
    expect({ x, y }).toEqual(plain);
    expect([...x, ...y].every(Number.isFinite)).toBe(true);
  }

  it('is the plain one to the bit, at any length and rate', () => {
    const [sizes, hops] = [fc.integer({ min: 1, max: 70 }), fc.constantFrom(1, 9, 255, 1e6)];
    fc.assert(fc.property(sizes, hops, fc.constantFrom(0.1, 1, 17.3, 1e12), fc.nat(), expectSame), SEEDED);
  });

  it('makes room for a larger graph, and is not misled by what that left behind', () => {
    for (const nodeCount of [10, 20_001, 7]) expectSame(nodeCount, 300, 50, nodeCount);
  });

  it('moves a node by rate / hops² of its error, and by no more than all of it', () => {
    const positions = { x: Float32Array.of(0, 10, 0), y: Float32Array.of(0, 0, -5) };
    sweep(positions, [{ source: 0, row: Uint8Array.of(0, 2, 1) }], 2);
    expect([...positions.x]).toEqual([0, 6, 0].map((value) => expect.closeTo(value, 5)));
    expect([...positions.y]).toEqual([0, 0, -1].map((value) => expect.closeTo(value, 5)));
  });
});

it('spreads and releases as the plain version does, to the bit', () => {
  const property = fc.property(fc.integer({ min: 1, max: 40 }), fc.nat(80), fc.nat(), (nodeCount, edges, seed) => {
    const random = createRandom(seed);
    const [source, target] = [0, 1].map(() => new Uint32Array(edges).map(() => random() * nodeCount));
    const graph = simpleGraphFromEdges(nodeCount, { source, target, weight: new Float64Array(edges).map(random) });
    const start = new Float64Array(nodeCount).map(() => (random() < 0.3 ? random() : 0));
    const roundsOf = ({ shares, received, degrees, kept, spread, release }: Spreader) => {
      received.set(start);
      degrees.set(range(nodeCount).map((node) => graph.offsets[node + 1] - graph.offsets[node]));
      return range(8).map(() => {
        const anyMoves = release(1e-3, 0.7);
        spread();
        return [anyMoves, ...shares, ...received, ...kept];
      });
    };
    const kernel = kernelSpreader(graph)!;
    expect(kernel.graph).toEqual(graph);
    expect(roundsOf(kernel)).toEqual(roundsOf(plainSpreader(graph)));
  });
  fc.assert(property, SEEDED);
});

it('counts shortest paths as the plain version does', () => {
  const found = ({ successors, ...paths }: ShortestPaths) =>
    structuredClone({ ...paths, successors: successors.slice(0, paths.starts.at(-1)) });
  const property = fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(3), fc.nat(), (nodeCount, extras, seed) => {
    const random = createRandom(seed);
    // Every node is tied to an earlier one, so the graph is connected. With no extras it is a tree.
    const source = new Uint32Array((1 + extras) * nodeCount).map((_, edge) => edge % nodeCount);
    const graph = simpleGraphFromEdges(nodeCount, { source, target: source.map((node) => random() * node) });
    const [kernel, plain] = [kernelHopSearch(graph)!, plainHopSearch(graph)];
    for (const node of range(nodeCount)) expect(found(kernel(node))).toEqual(found(plain(node)));
  });
  fc.assert(property, SEEDED);
});

describe('where the kernels cannot run', () => {
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.doUnmock('@/generated/kernels/binary.json');
  });

  async function results() {
    vi.resetModules();
    const dataset = plantedGroups([120, 100, 81], 0.4, 0.01);
    const graph = toSimpleGraph(dataset);
    const { stressLayout } = await import('@/compute/layout/stress');
    const { measureNodes, NODE_MEASURES } = await import('@/compute/measures/node-measures');
    const { extract } = await import('@/compute/extract/extract');
    const { DEFAULT_EXTRACTION } = await import('@/compute/extract/request');
    const { Terrain } = await import('@/compute/extract/terrain');
    const terrain = new Terrain(dataset);
    const scores = ['n3', 'n200'].map((id) =>
      range(graph.nodeCount).map(extract(terrain, { ...DEFAULT_EXTRACTION, foci: [{ id, interests: [] }] }).scoreOf),
    );
    return {
      inKernel: terrain.graph.weights.buffer === terrain.graph.neighbors.buffer,
      values: [
        stressLayout(graph, { seed: 1 }),
        NODE_MEASURES.map((name) => measureNodes(graph, name, { seed: 1 })),
        scores,
      ],
    };
  }

  it.each([
    ['without WebAssembly', () => vi.stubGlobal('WebAssembly', undefined)],
    ['if the binary is refused', () => vi.doMock('@/generated/kernels/binary.json', () => ({ default: 'AAAA' }))],
  ])('layout, measures and extraction are the same %s', async (_, takeAway) => {
    const { inKernel, values } = await results();
    expect(inKernel).toBe(true);
    takeAway();
    expect(await results()).toEqual({ inKernel: false, values });
  });
});
