// What the canvas draws over the pictures, as shapes in the board's coordinates whose lines keep their width on screen.
import type { Item } from '@/collab/document/items';
import { courseShape } from '@/collab/scene/graph/courses';
import type { Shape, Stroke } from '@/collab/scene/shapes';
import { lineShape } from '@/collab/scene/text/typeset';
import { centreOf, grow, type Box, type Point } from '@/compute/geometry';
import { SELECTION_COLOR } from './chrome';
import { NAME, nameTag } from './picking';
import { chainOf, communityOf, edgeIndexOf, hullOf, itemBox, pictureOf, turnedPartOf, type Picture } from './pictures';

const group = 'marks';
/** A text's box ends at its letters. */
const TEXT_PADDING = 2;

interface Outline {
  color: string;
  /** In pixels of the screen, as is the gap between the item and its outline. */
  width: number;
  gap: number;
}

function hullShape(pictures: Picture[], item: Item, stroke: Stroke): Shape {
  const picture = pictureOf(pictures, item.frameId);
  const { x = 0, y = 0 } = picture?.box ?? {};
  const hull = (item.type === 'hull' ? hullOf : communityOf)(picture?.scene, item.id)?.hull ?? [];
  return {
    kind: 'path',
    group,
    points: hull.map((point) => ({ x: x + point.x, y: y + point.y })),
    closed: true,
    stroke,
  };
}

function edgeShape(pictures: Picture[], item: Item, { color, width }: Stroke): Shape[] {
  const { box, scene } = pictureOf(pictures, item.frameId) ?? {};
  const edge = scene ? edgeIndexOf(scene, item.id) : undefined;
  if (!box || !scene || edge === undefined) return [];
  const course = scene.edges.courses[edge];
  const onBoard = <Where extends Point>(point: Where): Where => ({ ...point, x: point.x + box.x, y: point.y + box.y });
  const placed = {
    ...course,
    from: onBoard(course.from),
    to: onBoard(course.to),
    loop: course.loop && onBoard(course.loop),
  };
  return [{ ...courseShape(placed, { color, width: scene.edges.widths[edge] + 2.5 * width }, group), opacity: 0.45 }];
}

/** A ring around each of its labels. */
function chainShapes(pictures: Picture[], item: Item, stroke: Stroke, gap: number): Shape[] {
  const { box, scene } = pictureOf(pictures, item.frameId) ?? {};
  return (chainOf(scene, item.id)?.labels ?? []).map((label) => {
    const ring = grow({ ...label, x: label.x + (box?.x ?? 0), y: label.y + (box?.y ?? 0) }, gap);
    return { kind: 'rect', group, ...ring, cornerRadius: ring.height / 2, stroke };
  });
}

export function linkShape(points: Point[], zoom: number): Shape {
  return {
    kind: 'path',
    group,
    points,
    stroke: { color: SELECTION_COLOR, width: 2 / zoom, dash: [5 / zoom, 5 / zoom] },
  };
}

export function outlineShapes(
  pictures: Picture[],
  items: Item[],
  { color, width, gap }: Outline,
  zoom: number,
): Shape[] {
  const stroke = { color, width: width / zoom };
  const rings: number[] = [];
  const shapes: Shape[] = [{ kind: 'circles', group, coordinates: rings, stroke }];
  for (const item of items) {
    const box = itemBox(pictures, item);
    if (!box) continue;
    const turned = turnedPartOf(pictures, item);
    if (turned) {
      const { width: across, height: down } = turned.box;
      const { x, y } = centreOf(box);
      const upright = grow({ x: x - across / 2, y: y - down / 2, width: across, height: down }, (gap - 2.5) / zoom);
      shapes.push({ kind: 'rect', group, ...upright, stroke, turn: { x, y, degrees: turned.rotation } });
    } else if (item.type === 'node') rings.push(centreOf(box).x, centreOf(box).y, box.width / 2 + gap / zoom);
    else if (item.type === 'community' || item.type === 'hull') shapes.push(hullShape(pictures, item, stroke));
    else if (item.type === 'chain') shapes.push(...chainShapes(pictures, item, stroke, gap / zoom / 2));
    else if (item.type === 'edge') shapes.push(...edgeShape(pictures, item, stroke));
    else if (item.type === 'frame') shapes.push({ kind: 'rect', group, ...grow(box, (gap - 2.5) / zoom), stroke });
    else
      shapes.push({
        kind: 'rect',
        group,
        ...grow(box, (gap + (item.type === 'text' ? TEXT_PADDING : 0)) / zoom),
        cornerRadius: 5 / zoom,
        stroke,
      });
  }
  return shapes;
}

export function nameShape(picture: Picture, color: string, zoom: number): Shape {
  const { text, box } = nameTag(picture, zoom);
  return lineShape(text, { x: box.x, y: centreOf(box).y }, { font: NAME.font, size: NAME.size / zoom, color }, group);
}

export function marqueeShape(box: Box, zoom: number): Shape {
  return {
    kind: 'rect',
    group,
    ...box,
    fill: `${SELECTION_COLOR}14`,
    stroke: { color: SELECTION_COLOR, width: 1 / zoom },
  };
}
