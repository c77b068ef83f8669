// Where the resources, lines and labels of a frame of chains lie, with its pins and any drag.
import type * as Y from 'yjs';
import type { Drag } from '@/collab/document/items';
import { pinNode } from '@/collab/document/records/pin';
import type { ChainsContent } from '@/collab/frames/chains';
import { ownRadius } from '@/collab/scene/graph/own-looks';
import { offsetsOf, placeNodes } from '@/collab/scene/graph/place-nodes';
import { cached } from '@/compute/cached';
import { bundlesOf } from '@/compute/chains/bundles';
import { countCrossings } from '@/compute/chains/crossings';
import { routeBundles, type Station } from '@/compute/chains/routes';
import { centredBox, type Box, type Point } from '@/compute/geometry';
import { discsOf, tagOf, type Disc } from './lettering';

export interface Arrangement {
  stations: (Station & Disc)[];
  /** For each chain. Its lines follow each other from one end to the other. */
  courses: { lines: Point[][]; labels: Box[] }[];
}

const discs = new WeakMap<ChainsContent, Disc[]>();

function stationsOf(content: ChainsContent, drags: Drag[], ordinary: boolean): Arrangement['stations'] {
  const { frame, record, pins, own } = content;
  const { resources } = record.map;
  const known = cached(discs, content, () =>
    discsOf(resources.map(({ id, label }) => own.node.get(id)?.label ?? label)).map((disc, node) => ({
      ...disc,
      radius: ownRadius(disc.radius, own.node.get(resources[node].id)),
    })),
  );
  const along = (axis: 'x' | 'y'): Float32Array =>
    Float32Array.from(resources, (each) => (ordinary ? each.ordinary : each.place)[axis]);
  const view = { ids: resources.map(({ id }) => id), positions: { x: along('x'), y: along('y') } };
  const radii = Float32Array.from(known, ({ radius }) => radius);
  const { x, y } = placeNodes(view, radii, pins, offsetsOf(drags, frame.id, 'node'), frame);
  return known.map((disc, node) => ({ ...disc, x: x[node], y: y[node] }));
}

export function arrangeChains(content: ChainsContent, drags: Drag[], ordinary = content.record.ordinary): Arrangement {
  const { chains } = content.record.map;
  const stations = stationsOf(content, drags, ordinary);
  const sizes = chains.map(({ id, label }) => {
    const { width, height } = tagOf(content.own.edge.get(id)?.label ?? label);
    return { width, height };
  });
  if (ordinary) {
    const courses = chains.map(({ members, ordinary: at }, chain) => ({
      lines: members.map((member) => [{ x: stations[member].x, y: stations[member].y }, at]),
      labels: [centredBox(at, sizes[chain])],
    }));
    return { stations, courses };
  }
  const links = routeBundles(stations, bundlesOf(chains.map(({ members }) => members)), sizes);
  const courses = chains.map(({ members }, chain) => {
    const own = links.filter((link) => link.chain === chain);
    const lines = members.slice(1).flatMap((to, step) => {
      const link = own.find(({ ends }) => ends.includes(to) && ends.includes(members[step]));
      return link ? [link.ends[1] === to ? link.line : link.line.toReversed()] : [];
    });
    return { lines, labels: own.flatMap(({ label }) => label ?? []) };
  });
  return { stations, courses };
}

/** Of the lines as they are drawn, or would be. */
export function crossingsIn(content: ChainsContent): { chains: number; ordinary: number } {
  const [chains, ordinary] = [false, true].map((mode) =>
    countCrossings(arrangeChains(content, [], mode).courses.flatMap(({ lines }) => lines)),
  );
  return { chains, ordinary };
}

export function writeChainsDrag(board: Y.Doc, content: ChainsContent, drag: Drag): void {
  const [{ frame, record }, dragged] = [content, offsetsOf([drag], content.frame.id, 'node')];
  const stations = stationsOf(content, [drag], record.ordinary);
  for (const [node, { id }] of record.map.resources.entries())
    if (dragged.has(id)) pinNode(board, frame.id, id, stations[node]);
}
