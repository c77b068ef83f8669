// Lights a community, or a node with its neighbours. The rest of the graph gets a veil of the page's colour, so the
// frame itself is not painted again.
import type { Item } from '@/collab/document/items';
import { boundsOfBoxes } from '@/collab/elements/plane';
import type { Scene, SceneCommunity } from '@/collab/scene/scene';
import { courseShape } from '@/collab/scene/graph/courses';
import type { Shape } from '@/collab/scene/shapes';
import { boxAround, containsPoint, grow, type Box } from '@/compute/geometry';
import { communityOf, nodeIndexOf } from './pictures';

/** In the frame's coordinates. */
export interface Spotlight {
  veil: Shape;
  /** Cut out of the veil. */
  holes: Shape[];
  /** Painted again over it. */
  above: Shape[];
}

const group = 'spotlight';
const OPAQUE = '#000000';
const VEIL = { opacity: 0.72, margin: 22 };

/** The edges at this node, as lines to cut out of the veil, and the nodes at both their ends. */
function edgesAt({ edges }: Scene, node: number): { lines: Shape[]; ends: number[] } {
  const own = [...edges.source.keys()].filter((edge) => edges.source[edge] === node || edges.target[edge] === node);
  return {
    lines: own.map((edge) =>
      courseShape(edges.courses[edge], { color: OPAQUE, width: edges.widths[edge] + 0.6 }, group),
    ),
    ends: [...new Set([node, ...own.flatMap((edge) => [edges.source[edge], edges.target[edge]])])],
  };
}

/** Everything of the graph, and nothing of the headline or the legend. */
function graphBounds({ nodes, communities, parts, width }: Scene): Box {
  let [top, bottom] = [Infinity, -Infinity];
  nodes.radius.forEach((radius, node) => {
    top = Math.min(top, nodes.positions.y[node] - radius);
    bottom = Math.max(bottom, nodes.positions.y[node] + radius);
  });
  const { y, height } = boundsOfBoxes([
    grow({ x: 0, y: top, width, height: bottom - top }, VEIL.margin),
    ...communities.flatMap(({ hull, labelBox }) => [
      ...hull.map((point) => boxAround(point, 2)),
      ...(labelBox ? [labelBox] : []),
    ]),
    ...parts.filter(({ movable }) => movable).map(({ box }) => box),
  ]);
  return { x: 0, y, width, height };
}

function spotlightOn(scene: Scene, lit: number[], lines: Shape[], community?: SceneCommunity): Spotlight {
  const { positions, radius } = scene.nodes;
  const [page] = scene.shapes;
  const fill = page.kind === 'rect' ? page.fill : undefined;
  const coordinates = lit.flatMap((node) => [positions.x[node], positions.y[node], radius[node] + 1.5]);
  const staysLit = (shape: Shape): boolean => {
    if (shape.group.startsWith('card-')) return true;
    if (shape.kind !== 'text' || shape.group !== 'labels') return false;
    return (
      Boolean(community?.labelBox && containsPoint(grow(community.labelBox, 1), shape)) ||
      lit.includes(shape.owner ?? -1)
    );
  };
  return {
    veil: { kind: 'rect', group, ...graphBounds(scene), fill, opacity: VEIL.opacity },
    holes: [
      {
        kind: 'path',
        group,
        points: community?.hull ?? [],
        closed: true,
        fill: OPAQUE,
        stroke: { color: OPAQUE, width: 2 },
      },
      { kind: 'circles', group, coordinates, fill: OPAQUE },
      ...lines,
    ],
    above: scene.shapes.filter(staysLit),
  };
}

/** Undefined for an item that is neither a node nor a community of this scene, and in a comic, whose panels are small. */
export function spotlightOf(scene: Scene, item: Item): Spotlight | undefined {
  if (scene.panels) return undefined;
  const community = item.type === 'community' ? communityOf(scene, item.id) : undefined;
  if (community) return spotlightOn(scene, community.members, [], community);
  const node = item.type === 'node' ? nodeIndexOf(scene, item.id) : undefined;
  if (node === undefined) return undefined;
  const { lines, ends } = edgesAt(scene, node);
  return spotlightOn(scene, ends, lines);
}
