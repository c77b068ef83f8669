import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clusterSnapshots } from '@/compute/comics/cluster';
import { cutsFor, defaultPanelCount, spansBetween, toggleBranch } from '@/compute/comics/dendrogram';
import { adjacentDistances, similarity } from '@/compute/comics/distance';
import { distancesInTurn, Evolution } from '@/compute/comics/evolution';
import { seriesOf } from '@/compute/comics/series';
import { divideIntoTiers, placeTiers } from '@/compute/comics/tiers';
import { during, endName, spanName, wholeName } from '@/compute/comics/time-words';
import type { Dataset } from '@/compute/graph/dataset';
import { anyContacts, networkOf, type Contact } from '@/tests/support/comics';

const EVERYONE = { character: null, level: 1.5 } as const;
const inTurn = (dataset: Dataset, by: string[] = []) =>
  distancesInTurn(new Evolution(dataset, by).clustering(EVERYONE));

/** Straight from the definition. */
function plainDistance(contacts: Contact[], years: number[], ego?: { node: string; level: number }) {
  const [one, other] = years.map((year) => {
    let rows = contacts.filter((contact) => contact[2] === year);
    if (ego) {
      const own = rows.filter((row) => row.includes(ego.node));
      const circle = new Set(own.flatMap(([a, b]) => [a, b]));
      rows = ego.level === 1 ? own : rows.filter(([a, b]) => circle.has(a) && circle.has(b));
    }
    const elements = new Map<string, number>();
    for (const [a, b, , weight = 1] of rows) {
      const link = [a, b].sort().join();
      elements
        .set(a, 1)
        .set(b, 1)
        .set(link, (elements.get(link) ?? 0) + weight);
    }
    return elements;
  });
  const either = [...new Set([...one.keys(), ...other.keys()])];
  const alike = either
    .map((key) => [one.get(key) ?? 0, other.get(key) ?? 0])
    .reduce((sum, pair) => sum + Math.min(...pair) / Math.max(...pair), 0);
  return either.length === 0 ? 0 : 1 - alike / either.length;
}

describe('the distance between snapshots', () => {
  test('is the weighted Jaccard distance, of the whole graph or of an ego network', async () => {
    const property = fc.asyncProperty(anyContacts, fc.constantFrom(0, 1, 1.5), async (contacts, level) => {
      const evolution = new Evolution(await networkOf(contacts), []);
      const ego = level ? { node: contacts[0][0], level: level as 1 } : undefined;
      const { count, values } = evolution.clustering(
        ego ? { character: ego.node, level: ego.level } : EVERYONE,
      ).distances;
      const years = evolution.series.labels.map(Number);
      for (let a = 0; a < count; a++)
        for (let b = a + 1; b < count; b++)
          expect(values[a * count + b]).toBeCloseTo(plainDistance(contacts, [years[a], years[b]], ego), 12);
      const { nodes, links } = evolution.series;
      expect(adjacentDistances([nodes, links], count)).toEqual(distancesInTurn(evolution.clustering(EVERYONE)));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('tells A→B from B→A only in a directed graph, and leaves loops out', async () => {
    const contacts: Contact[] = [
      ['A', 'B', 2001],
      ['B', 'A', 2002],
      ['A', 'A', 2002],
    ];
    expect(inTurn(await networkOf(contacts))).toEqual([0]);
    expect(inTurn(await networkOf(contacts, { directed: true }))).toEqual([0.5]);
  });

  test('reads the chosen numbers of links, and finds nothing alike in opposite signs', async () => {
    const dataset = await networkOf('source,target,year,weight,cost\nA,B,2001,1,1\nA,B,2002,1,7');
    expect(inTurn(dataset)).toEqual([0]);
    expect(inTurn(dataset, ['cost'])[0]).toBeCloseTo(1 - (2 + 2 / 8) / 3);
    expect([similarity([-2], 0, [2], 0, 1), similarity([-2], 0, [-4], 0, 1), similarity([0], 0, [0], 0, 1)]).toEqual([
      0, 0.5, 1,
    ]);
    expect(() => seriesOf(dataset, ['price'])).toThrow(/"price".*Choose from "cost"/);
  });

  test('follows the spells of nodes, and numbers and weights that change', async () => {
    const value = (id: string, amount: number, year: number) =>
      `<attvalue for="${id}" value="${amount}" start="${year}" end="${year}"/>`;
    const gexf = `<gexf version="1.2"><graph mode="dynamic">
      <attributes class="node" mode="dynamic"><attribute id="s" title="staff" type="integer"/></attributes>
      <attributes class="edge" mode="dynamic"><attribute id="weight" title="weight" type="float"/></attributes>
      <nodes><node id="A" start="2001" end="2003"><attvalues>${value('s', 2, 2001)}${value('s', 8, 2002)}${value('s', 8, 2003)}</attvalues></node>
      <node id="B" start="2001" end="2002"/></nodes>
      <edges><edge source="A" target="B"><attvalues>${value('weight', 1, 2001)}${value('weight', 2, 2002)}</attvalues></edge></edges></graph></gexf>`;
    const dataset = await networkOf(gexf, {});
    expect(inTurn(dataset)).toEqual([1 - 2.5 / 3, 1 - 1 / 3]);
    expect(inTurn(dataset, ['staff'])[0]).toBeCloseTo(1 - (0.25 + 1 + 0.5) / 3);
  });

  test('needs a time, and not too many snapshots', async () => {
    const timeless = await networkOf('source,target\nA,B');
    expect(() => seriesOf(timeless)).toThrow(/has no time\. Choose the column/);
    const daily = await networkOf('source,target,date\nA,B,2001-01-01\nA,C,2009-01-01', { bin: 'day' });
    expect(() => seriesOf(daily)).toThrow(/up to 2,000 snapshots.*longer time step/);
  });
});

describe('clustering', () => {
  function distancesOf(places: number[]) {
    const count = places.length;
    const values = Float64Array.from({ length: count * count }, (_, cell) =>
      Math.abs(places[cell % count] - places[Math.floor(cell / count)]),
    );
    return { count, values, pauses: new Uint8Array(count) };
  }

  test('merges the neighbours of least mean distance, and the earliest of equals', () => {
    const merges = clusterSnapshots(distancesOf([0, 1, 2, 10, 11, 0]));
    expect(merges.map(({ from, split, to, height }) => [from, split, to, height])).toEqual([
      [0, 1, 1, 1],
      [3, 4, 4, 1],
      [0, 2, 2, 1.5],
      [0, 3, 4, 9.5],
      [0, 5, 5, 9.5],
    ]);
    expect(spansBetween(cutsFor(merges, 3), 6)).toEqual([
      { from: 0, to: 2 },
      { from: 3, to: 4 },
      { from: 5, to: 5 },
    ]);
  });

  test('cuts one branch deeper, and joins a branch with all below it', () => {
    const merges = clusterSnapshots(distancesOf([0, 1, 2, 10, 11, 0]));
    expect(toggleBranch(merges, [], merges[1])).toEqual([3, 4, 5]);
    expect(toggleBranch(merges, [1, 2, 3, 4, 5], merges[2])).toEqual([3, 4, 5]);
  });

  test('lets a pause ride with what came before it, but keeps an absence at the end', async () => {
    const years = [2001, 2002, 2005, 2006];
    const contacts = years.map((year): Contact => (year < 2006 ? ['A', 'B', year] : ['C', 'D', year]));
    const evolution = new Evolution(await networkOf(contacts), []);
    expect(cutsFor(evolution.clustering(EVERYONE).merges, 2)).toEqual([5]);
    expect(cutsFor(evolution.clustering({ character: 'A', level: 1 }).merges, 2)).toEqual([5]);
  });

  test('does not part identical snapshots by default', () => {
    expect(defaultPanelCount(clusterSnapshots(distancesOf([0, 0, 0, 0, 0, 0, 1, 1])))).toBe(2);
    expect(defaultPanelCount(clusterSnapshots(distancesOf([...Array(30).keys()])))).toBe(6);
  });
});

test('there are √n tiers, balanced by time, and longer panels are wider', () => {
  expect(divideIntoTiers([2, 1, 1, 1, 2, 6, 4, 6, 6])).toEqual([
    [0, 1, 2, 3, 4],
    [5, 6],
    [7, 8],
  ]);
  const property = fc.property(
    fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 60, size: 'max' }),
    (durations) => {
      const tiers = divideIntoTiers(durations);
      expect(tiers).toHaveLength(Math.round(Math.sqrt(durations.length)));
      expect(tiers.flat()).toEqual([...durations.keys()]);
      const boxes = placeTiers(
        tiers,
        durations,
        { x: 0, y: 0, width: 9000, height: 4000 },
        { gutter: 10, leastWidths: durations.map(() => 100) },
      );
      for (const tier of tiers) {
        expect(boxes[tier.at(-1)!].x + boxes[tier.at(-1)!].width).toBe(9000);
        for (const panel of tier.slice(1)) {
          const [left, right] = [boxes[panel - 1], boxes[panel]];
          expect(right.x - left.x - left.width).toBe(10);
          if (durations[panel] !== durations[panel - 1])
            expect(right.width > left.width).toBe(durations[panel] > durations[panel - 1]);
        }
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each([
  [['2007', '2012'], '2007–2012', 'in 2007', '2007'],
  [['1', '3'], 'parts 1–3', 'in part 1', 'part 1'],
  [['1700–1704', '1705–1709'], '1700–1704 – 1705–1709', 'in 1700–1704', '1700–1704'],
  [['2021-03', '2021-11'], 'Mar–Nov 2021', 'in Mar 2021', 'Mar 2021'],
  [['2021-05-03', '2021-05-09'], '3–9 May 2021', 'on 3 May 2021', '3 May 2021'],
  [['2020-12-31', '2021-01-01'], '31 Dec 2020 – 1 Jan 2021', 'on 31 Dec 2020', '31 Dec 2020'],
  [['2010-12-07 09:00', '2010-12-07 13:00'], '7 Dec, 09:00–13:59', 'on 7 Dec, 09:00–09:59', '09:59 on 7 Dec'],
])('the snapshots %j are written as a reader would', (labels, span, first, end) => {
  expect([spanName(labels, { from: 0, to: 1 }), during(labels, { from: 0, to: 0 }), endName(labels, 0)]).toEqual([
    span,
    first,
    end,
  ]);
  expect(wholeName(labels)).toBe(labels[0].includes(':') ? '7 Dec 2010' : span);
});
