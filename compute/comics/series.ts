// A network that changes, as a sequence of snapshots: sets of nodes and links, each with a vector of numbers.
// DG Comics (Kim and others, 2024), section 4.2.2.
import { InputError } from '@/compute/errors';
import type { Dataset } from '@/compute/graph/dataset';
import type { Timeline } from '@/compute/graph/timeline';
import { numberReader, numbersOf, spellVisitor } from './timed-values';
import { TrackWriter, type Tracks } from './tracks';

/** Every pair of snapshots is compared. */
export const MOST_SNAPSHOTS = 2000;

export interface Series {
  labels: string[];
  /** A node's vector is its chosen attributes, or else 1. */
  nodes: Tracks;
  /** A link's vector is its weight, then its chosen attributes. */
  links: Tracks;
  ends: Links;
  /** The links at each node. */
  linksAt: number[][];
}

interface Links {
  source: number[];
  target: number[];
  directed: boolean[];
}

export interface Comparable {
  nodes: string[];
  links: string[];
}

/** The attributes that snapshots can be compared by: a node's numbers that change, and a link's numbers. */
export function comparableAttributes({ edges, time }: Dataset): Comparable {
  const names = (columns: { name: string; type: string }[]): string[] => [
    ...new Set(columns.filter(({ type }) => type === 'number').map(({ name }) => name)),
  ];
  const ofLinks = [...edges.columns, ...(time?.edgeColumns.map(({ column }) => column) ?? [])];
  return {
    nodes: names(time?.nodeColumns.map(({ column }) => column) ?? []),
    links: names(ofLinks).filter((name) => name !== 'weight'),
  };
}

function chooseAttributes(dataset: Dataset, by: string[]): Comparable {
  const { nodes, links } = comparableAttributes(dataset);
  const unknown = by.find((name) => name !== 'weight' && !nodes.includes(name) && !links.includes(name));
  if (unknown === undefined)
    return { nodes: nodes.filter((name) => by.includes(name)), links: links.filter((name) => by.includes(name)) };
  const offered = [...new Set([...nodes, ...links])].map((name) => `"${name}"`);
  throw new InputError(
    `Snapshots cannot be compared by "${unknown}": it is neither a number of the edges, nor a number of the nodes that changes. ` +
      (offered.length > 0 ? `Choose from ${offered.join(', ')}.` : 'This network has none, so leave it out.'),
  );
}

function timelineOf({ time }: Dataset): Timeline {
  const count = time?.snapshots.length ?? 0;
  if (!time || count === 0) {
    throw new InputError(
      'A comic tells how a network changes, and this one has no time. Choose the column that holds it (--time), or give one file for each snapshot.',
    );
  }
  if (count <= MOST_SNAPSHOTS) return time;
  throw new InputError(
    `A comic takes up to ${MOST_SNAPSHOTS.toLocaleString('en')} snapshots, and this network has ${count.toLocaleString('en')}. Read the data with a longer time step (--bin).`,
  );
}

/** A–B and B–A are one link unless they have a direction. A loop is none. */
function groupRecords({ nodes, edges, directed }: Dataset): { ends: Links; records: number[][] } {
  const ends: Links = { source: [], target: [], directed: [] };
  const records: number[][] = [];
  const known = new Map<number, number>();
  edges.source.forEach((from, record) => {
    const [to, hasDirection] = [edges.target[record], directed && !edges.undirected?.[record]];
    if (from === to) return;
    const [source, target] = hasDirection || from < to ? [from, to] : [to, from];
    const key = 2 * (source * nodes.ids.length + target) + Number(hasDirection);
    const link = known.get(key);
    if (link !== undefined) return void records[link].push(record);
    known.set(key, records.push([record]) - 1);
    ends.source.push(source);
    ends.target.push(target);
    ends.directed.push(hasDirection);
  });
  return { ends, records };
}

/** For each node, the snapshots that its own times put it in. Undefined for one that has no times. */
function ownPresence(time: Timeline, nodeCount: number): (Set<number> | undefined)[] {
  const visitSpells = spellVisitor(time.nodes, nodeCount, time.snapshots);
  return Array.from({ length: nodeCount }, (_, node) => {
    const snapshots = new Set<number>();
    return visitSpells(node, (snapshot) => snapshots.add(snapshot)) ? snapshots : undefined;
  });
}

const ascending = (a: number, b: number): number => a - b;

/** The records of one link in one snapshot add up. */
function trackLinks(
  { edges }: Dataset,
  time: Timeline,
  names: string[],
  records: number[][],
  isPossible: (link: number, snapshot: number) => boolean,
): Tracks {
  const [rowCount, { snapshots }] = [edges.source.length, time];
  const visitSpells = spellVisitor(time.edges, rowCount, snapshots);
  const readers = ['weight', ...names].map((name, part) => {
    const plain = part === 0 ? edges.weight : numbersOf(edges.columns.find((column) => column.name === name));
    const timed = time.edgeColumns.find(({ column }) => column.name === name);
    return numberReader({ plain, timed, rowCount, several: 'sum' }, snapshots);
  });
  const writer = new TrackWriter(readers.length);
  const sums = new Float64Array(snapshots.length * writer.width);
  const lastRecord = new Int32Array(snapshots.length).fill(-1);
  const lastLink = lastRecord.slice();

  records.forEach((own, link) => {
    const touched: number[] = [];
    for (const record of own) {
      const parts = readers.map((read) => read(record));
      const count = (snapshot: number): void => {
        if (lastRecord[snapshot] === record || !isPossible(link, snapshot)) return;
        const isFirst = lastLink[snapshot] !== link;
        if (isFirst) touched.push(snapshot);
        lastRecord[snapshot] = record;
        lastLink[snapshot] = link;
        parts.forEach((valueIn, part) => {
          const [at, value] = [snapshot * writer.width + part, valueIn(snapshot)];
          sums[at] = (isFirst ? 0 : sums[at]) + (Number.isFinite(value) ? value : Number(part === 0));
        });
      };
      if (!visitSpells(record, count)) snapshots.forEach((_, snapshot) => count(snapshot));
    }
    for (const snapshot of touched.sort(ascending)) writer.add(snapshot, sums, snapshot * writer.width);
    writer.endElement();
  });
  return writer.finish();
}

/** A numeric attribute of the nodes, whether it changes or not. */
export function nodeNumberReader({ nodes, time }: Dataset, name: string): ReturnType<typeof numberReader> {
  const plain = numbersOf(nodes.columns.find((column) => column.name === name));
  const timed = time?.nodeColumns.find(({ column }) => column.name === name);
  return numberReader({ plain, timed, rowCount: nodes.ids.length, several: 'mean' }, time?.snapshots ?? []);
}

function trackNodes(dataset: Dataset, names: string[], presenceOf: (node: number) => Set<number>): Tracks {
  const readers = names.map((name) => nodeNumberReader(dataset, name));
  const writer = new TrackWriter(Math.max(names.length, 1));
  dataset.nodes.ids.forEach((_, node) => {
    const parts = readers.map((read) => read(node));
    for (const snapshot of [...presenceOf(node)].sort(ascending))
      writer.add(snapshot, parts.length > 0 ? parts.map((valueIn) => valueIn(snapshot) || 0) : [1]);
    writer.endElement();
  });
  return writer.finish();
}

/** A node without times of its own is there while it has a link. A link is there only while both its ends are. */
export function seriesOf(dataset: Dataset, by: string[] = []): Series {
  const time = timelineOf(dataset);
  const chosen = chooseAttributes(dataset, by);
  const { ends, records } = groupRecords(dataset);
  const own = ownPresence(time, dataset.nodes.ids.length);
  const isPossible = (link: number, snapshot: number): boolean =>
    own[ends.source[link]]?.has(snapshot) !== false && own[ends.target[link]]?.has(snapshot) !== false;
  const links = trackLinks(dataset, time, chosen.links, records, isPossible);

  const linksAt = dataset.nodes.ids.map((): number[] => []);
  ends.source.forEach((source, link) => [source, ends.target[link]].forEach((node) => linksAt[node].push(link)));
  function linkedIn(node: number): Set<number> {
    const snapshots = new Set<number>();
    for (const link of linksAt[node])
      for (let entry = links.offsets[link]; entry < links.offsets[link + 1]; entry++)
        snapshots.add(links.snapshots[entry]);
    return snapshots;
  }
  const nodes = trackNodes(dataset, chosen.nodes, (node) => own[node] ?? linkedIn(node));
  return { labels: time.snapshots.map(({ label }) => label), nodes, links, ends, linksAt };
}

export function otherEnd({ ends }: Series, link: number, node: number): number {
  return ends.source[link] === node ? ends.target[link] : ends.source[link];
}
