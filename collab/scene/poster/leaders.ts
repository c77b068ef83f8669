// Leader lines, and what stands at their ends: a community's glyph, and a focus's place in a ranking.
import { besideNode, centredOn } from '@/collab/scene/graph/label-places';
import type { Labeller } from '@/collab/scene/graph/labeller';
import type { Shape } from '@/collab/scene/shapes';
import type { Theme } from '@/collab/scene/themes';
import { boxAround, pointAt, type Point } from '@/compute/geometry';
import type { Arrangement, PlacedCard } from './arrange';
import { placeShapes, placeSize, placesOf, smallGlyph } from './glyphs';
import { glyphOf } from './story-marks';

/** What it costs to cover a focus. Any other node costs the square of its radius. */
export const FOCUS_COST = 5000;

const GROUP = 'leaders';
const END_RADIUS = 11;
/** How far a place's tag may stand back from the end of its leader. */
const TAG_SETBACKS = [0, 6, 12, 20, 30, 42];
/** For want of a free place, a tag may cover lesser nodes, but none that a card points at. */
const TAG_MOST_COST = 400;

export function leaderShapes({ card, leaders, led }: PlacedCard, theme: Theme, labeller: Labeller): Shape[] {
  const { types, share } = glyphOf(card);
  const type = [...types].at(-1);
  return leaders.flatMap((points, index): Shape[] => {
    const line = { kind: 'path', group: GROUP, points } as const;
    const shapes: Shape[] = [
      { ...line, stroke: { color: theme.paper, width: 3.5 }, opacity: 0.75 },
      { ...line, stroke: { color: theme.ink, width: 1 } },
    ];
    if (led[index].level === 'node') return shapes;
    const end = points[points.length - 1];
    const dot = { kind: 'circles', group: GROUP } as const;
    if (!type) return [...shapes, { ...dot, coordinates: [end.x, end.y, 3], fill: theme.ink }];
    labeller.obstacles.add(boxAround(end, END_RADIUS), FOCUS_COST);
    const ground = { ...dot, coordinates: [end.x, end.y, END_RADIUS - 1], fill: theme.paper };
    return [...shapes, ground, ...smallGlyph(type, share, end, theme, GROUP)];
  });
}

function backAlong(points: Point[], distance: number): Point {
  let left = distance;
  for (let index = points.length - 1; index > 0; index--) {
    const [to, from] = [points[index], points[index - 1]];
    const length = Math.hypot(from.x - to.x, from.y - to.y);
    if (left < length)
      return { x: to.x + ((from.x - to.x) * left) / length, y: to.y + ((from.y - to.y) * left) / length };
    left -= length;
  }
  return points[0];
}

/** Each tag sits on its leader, so that a node in two rankings shows which place is which card's. */
export function rankShapes(
  { cards, drawing, indexOf }: Arrangement,
  reach: number[],
  theme: Theme,
  labeller: Labeller,
): Shape[] {
  return cards.flatMap(({ card, led, leaders }) => {
    const rank = card.facts.find(({ type }) => type === 'rank');
    const places = rank ? placesOf(rank) : [];
    return card.targets.slice(0, places.length).flatMap(({ level, node: id }, index) => {
      const node = indexOf.get(id);
      if (node === undefined) return [];
      const size = placeSize(places[index]);
      const leader = leaders[led.findIndex((target) => target.node === node)];
      const clear = level === 'node' ? reach[node] - drawing.radius[node] + 10 : 0;
      const onLeader = leader ? TAG_SETBACKS.map((far) => centredOn(backAlong(leader, clear + far), size)) : [];
      const centre = pointAt(drawing.positions, node);
      const beside = level === 'node' ? besideNode(centre, reach[node] + 3, size) : [];
      const place =
        labeller.claim([...onLeader, ...beside]) ??
        labeller.claim([...onLeader, ...beside], { mostCost: TAG_MOST_COST, owner: { node, radius: Infinity } });
      if (!place) return [];
      return placeShapes(
        places[index],
        { x: place.box.x + size.width / 2, y: place.box.y + size.height / 2 },
        theme,
        'glyphs',
      );
    });
  });
}
