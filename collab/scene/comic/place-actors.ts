// Where the nodes of a panel stand, with its pins, its pan and its zoom.
import { appearanceId, EVERY_PANEL } from '@/collab/document/appearances';
import type { Drag } from '@/collab/document/items';
import { castIn, type DrawnCast } from '@/collab/document/records/panel';
import { WHOLE_VIEW } from '@/collab/document/records/placement';
import { rotated } from '@/collab/elements/plane';
import type { ComicContent } from '@/collab/frames/comic';
import { offsetsOf } from '@/collab/scene/graph/place-nodes';
import { centredBox, centreOf, clamp, grow, type Box, type Point } from '@/compute/geometry';
import type { PlacedPanel } from './arrange';

/** A pin is in whole numbers, of which a panel's plane is so many wide and high. */
const PIN_UNITS = 10_000;
const EDGE_OF_PANEL = 6;

type Actor = DrawnCast['actors'][number];

function viewed(box: Box, { area, placement: { view = WHOLE_VIEW } }: PlacedPanel): Box {
  const centre = centreOf(area);
  return {
    x: centre.x + (box.x - centre.x) * view.zoom + view.x * area.width,
    y: centre.y + (box.y - centre.y) * view.zoom + view.y * area.height,
    width: box.width * view.zoom,
    height: box.height * view.zoom,
  };
}

/** What pins are measured in. With a background it is that, so a node stays on its spot of a map at any size of panel. */
export function planeOf(placed: PlacedPanel): Box {
  const { picture, area, placement } = placed;
  if (!placement.background) return viewed(area, placed);
  const width = Math.max(picture.width, picture.height * placement.background.aspect);
  return viewed(centredBox(centreOf(picture), { width, height: width / placement.background.aspect }), placed);
}

/** In the Fixed layout a node has one pin for all panels. */
function pinKeyOf({ comic }: ComicContent, panelId: string, node: string): string {
  return appearanceId(comic.layout === 'fixed' ? EVERY_PANEL : panelId, node);
}

/** On the page, as the panel would be upright. */
export function placeOfActor(
  content: ComicContent,
  pins: Map<string, Point>,
  placed: PlacedPanel,
  actor: Actor,
): Point {
  const pin = pins.get(pinKeyOf(content, placed.key, actor.id));
  const [box, { x, y }] = pin
    ? [planeOf(placed), { x: pin.x / PIN_UNITS, y: pin.y / PIN_UNITS }]
    : [viewed(placed.area, placed), actor];
  return { x: box.x + x * box.width, y: box.y + y * box.height };
}

/** The pins that these drags make, by their keys. A node stops at the edge of its panel. */
export function draggedPins(content: ComicContent, resting: PlacedPanel[], drags: Drag[]): Map<string, Point> {
  const offsets = offsetsOf(drags, content.frame.id, 'node');
  const pins = new Map<string, Point>();
  for (const placed of offsets.size > 0 ? resting : []) {
    const [plane, room] = [planeOf(placed), grow(placed.picture, -EDGE_OF_PANEL)];
    for (const actor of castIn(placed.panel).actors) {
      const offset = offsets.get(appearanceId(placed.key, actor.id));
      if (!offset) continue;
      const [from, by] = [
        placeOfActor(content, content.pins, placed, actor),
        rotated(offset, { x: 0, y: 0 }, -placed.rotation),
      ];
      const along = (axis: 'x' | 'y', length: 'width' | 'height'): number => {
        const to = clamp(from[axis] + by[axis], room[axis], room[axis] + room[length]);
        return Math.round((PIN_UNITS * (to - plane[axis])) / plane[length]);
      };
      pins.set(pinKeyOf(content, placed.key, actor.id), { x: along('x', 'width'), y: along('y', 'height') });
    }
  }
  return pins;
}
