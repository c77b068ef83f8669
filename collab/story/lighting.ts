// What a step is about is lit by veiling the page and painting that again. These are plain shapes, so a PDF has them too.
import type { Part, Scene, SceneChain } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { centreOf, containsPoint, grow, type Box, type Point } from '@/compute/geometry';
import { distanceToLine } from '@/compute/segments';

const VEIL = 0.8;
/** Edges recede in the whole picture, but the few that are lit need not. */
const EDGE_GAIN = 1.7;
/** How far a node's glyph may reach from its rim, and the tag with its rank stand from its leader. */
const GLYPH_REACH = 16;
const TAG_REACH = 8;

type Focus = NonNullable<Part['focus']>;

function veil({ shapes: [page] }: Scene, { x, y, width, height }: Box): Shape {
  return {
    kind: 'rect',
    group: 'veil',
    x,
    y,
    width,
    height,
    fill: page.kind === 'rect' ? page.fill : undefined,
    opacity: VEIL,
  };
}

const wholeOf = ({ width, height }: Scene): Box => ({ x: 0, y: 0, width, height });

/** A card's nodes with their neighbours, and the members of its communities. */
export function litNodesOf({ edges, communities }: Scene, focus: Focus): Set<number> {
  const lit = new Set([
    ...focus.nodes,
    ...focus.communities.flatMap((community) => communities[community]?.members ?? []),
  ]);
  if (focus.nodes.length > 1) return lit;
  edges.source.forEach((from, edge) => {
    if (focus.nodes.includes(from)) lit.add(edges.target[edge]);
    if (focus.nodes.includes(edges.target[edge])) lit.add(from);
  });
  return lit;
}

function pieces(coordinates: number[], size: number): number[][] {
  return Array.from({ length: coordinates.length / size }, (_, index) =>
    coordinates.slice(index * size, (index + 1) * size),
  );
}

export function litCard(scene: Scene, { name }: Part, focus: Focus): Shape[] {
  const { positions, radius } = scene.nodes;
  const lit = litNodesOf(scene, focus);
  const centres = new Set([...lit].map((node) => `${positions.x[node]} ${positions.y[node]}`));
  const foci = new Set(focus.nodes.map((node) => `${positions.x[node]} ${positions.y[node]}`));
  const communities = focus.communities.flatMap((community) => scene.communities[community] ?? []);
  const isNear = (nodes: Iterable<number>, { x, y }: Point, reach: (node: number) => number): boolean =>
    [...nodes].some((node) => Math.hypot(x - positions.x[node], y - positions.y[node]) <= reach(node));
  const isAtFocus = (point: Point): boolean => isNear(focus.nodes, point, (node) => radius[node] + GLYPH_REACH);
  const isLitEdge = ([x1, y1, x2, y2]: number[]): boolean => {
    const ends = [`${x1} ${y1}`, `${x2} ${y2}`];
    return ends.some((end) => foci.has(end)) || (communities.length > 0 && ends.every((end) => centres.has(end)));
  };

  function litPart(shape: Shape): Shape | false {
    const { group } = shape;
    if (group === name.toLowerCase().replace(' ', '-')) return shape;
    if (shape.kind === 'text' && group === 'labels')
      return (
        (lit.has(shape.owner ?? -1) ||
          communities.some(({ labelBox }) => labelBox && containsPoint(grow(labelBox, 1), shape))) &&
        shape
      );
    if (
      shape.kind === 'path' &&
      (focus.leaders.includes(shape.points) || communities.some(({ hull }) => hull === shape.points))
    )
      return shape;
    if (shape.kind === 'path')
      return group === 'nodes' && isNear(lit, shape.points[0], (node) => 1.4 * radius[node]) && shape;
    if (shape.kind === 'image') return isNear(lit, centreOf(shape), () => 1) && shape;
    if (shape.kind === 'text' || shape.kind === 'rect') {
      const middle = shape.kind === 'rect' ? centreOf(shape) : shape;
      return group === 'glyphs' && focus.leaders.some((leader) => distanceToLine(middle, leader) < TAG_REACH) && shape;
    }
    const isLit = (piece: number[]): boolean => {
      if (group === 'glyphs') return isAtFocus({ x: piece[0], y: piece[1] });
      return group === 'nodes'
        ? centres.has(`${piece[0]} ${piece[1]}`)
        : group === 'edges' && shape.kind === 'lines' && isLitEdge(piece);
    };
    const coordinates = pieces(shape.coordinates, shape.kind === 'lines' ? 4 : 3)
      .filter(isLit)
      .flat();
    const opacity = group === 'edges' ? Math.min(EDGE_GAIN * (shape.opacity ?? 1), 1) : shape.opacity;
    return coordinates.length > 0 && { ...shape, coordinates, opacity };
  }
  return [veil(scene, wholeOf(scene)), ...scene.shapes.flatMap((shape) => litPart(shape) || [])];
}

export function litPanel(scene: Scene, { x, y, width, height }: Box): Shape[] {
  const sides = [
    { x: 0, y: 0, width: scene.width, height: y },
    { x: 0, y: y + height, width: scene.width, height: scene.height - y - height },
    { x: 0, y, width: x, height },
    { x: x + width, y, width: scene.width - x - width, height },
  ];
  return sides.filter((side) => side.width > 0 && side.height > 0).map((side) => veil(scene, side));
}

export function litChain(scene: Scene, { shapes, members }: SceneChain): Shape[] {
  return [
    veil(scene, wholeOf(scene)),
    ...shapes.lines,
    ...shapes.labels,
    ...members.flatMap((node) => scene.stations?.[node] ?? []),
  ];
}
