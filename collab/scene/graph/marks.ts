// How one node is drawn, in the picture and in the legend alike.
import type { CirclesShape, Shape, Stroke } from '@/collab/scene/shapes';
import type { Theme } from '@/collab/scene/themes';
import { boxAround, type Point } from '@/compute/geometry';

const polygon = (corners: number, reach: number, turn: number): Point[] =>
  Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn);
    return { x: reach * Math.sin(angle), y: -reach * Math.cos(angle) };
  });

const CROSS = [0, 1, 2, 3].flatMap((arm) => {
  const [sin, cos] = [Math.sin((arm * Math.PI) / 2), Math.cos((arm * Math.PI) / 2)];
  const corners = [
    [-0.38, -1.08],
    [0.38, -1.08],
    [0.38, -0.38],
  ];
  return corners.map(([x, y]) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
});

/** For a radius of 1. Each looks about as heavy as the disc. */
const OUTLINES = {
  square: polygon(4, 1.22, 1 / 8),
  triangle: polygon(3, 1.35, 0),
  diamond: polygon(4, 1.22, 0),
  wedge: polygon(3, 1.35, 1 / 6),
  pentagon: polygon(5, 1.13, 0),
  cross: CROSS,
};

const HALO_STEP = 4.2;
export const GLOW = { reach: 10, opacity: 0.55 };

export type Form = 'circle' | keyof typeof OUTLINES;

export interface NodeLook {
  form: Form;
  fill: string;
  stroke: Stroke;
  /** Struck through, for want of a value to colour it by. */
  struck?: boolean;
  opacity?: number;
  /** The colour of a glow around it. */
  glow?: string;
  /** It is a disc that shows this image. */
  imageId?: string;
  /** At its centre, as a share of its radius. */
  dot?: { share: number; color: string };
  /** Rings around it, from the inside. */
  halos?: Stroke[];
  /** The colour of a small triangle that points down at it. */
  flag?: string;
}

export interface Mark extends Point {
  radius: number;
  look: NodeLook;
}

/** How the theme draws a node of this colour. */
export function paintOf(color: string, theme: Theme): Pick<NodeLook, 'fill' | 'stroke'> {
  if (theme.hollow) return { fill: theme.paper, stroke: { color, width: 2 } };
  if (theme.monochrome) return { fill: color, stroke: { color: theme.ink, width: 0.9 } };
  return { fill: color, stroke: { color: theme.outline ?? theme.paper, width: 1.2 } };
}

/** How far the mark's furthest corner lies from its centre. */
export function reachOf(form: Form, radius: number): number {
  return form === 'circle' ? radius : radius * Math.hypot(OUTLINES[form][0].x, OUTLINES[form][0].y);
}

/** How much further than the mark its halos reach. */
export const haloReach = (count: number): number => count * HALO_STEP;

function ornaments({ x, y, radius, look: { form, dot, halos = [], flag, imageId } }: Mark, group: string): Shape[] {
  const reach = reachOf(form, radius);
  const shapes = halos.map((stroke, ring): Shape => ({
    kind: 'circles',
    group,
    coordinates: [x, y, reach + haloReach(ring + 1) - 1],
    stroke,
  }));
  if (dot && !imageId)
    shapes.push({ kind: 'circles', group, coordinates: [x, y, dot.share * radius], fill: dot.color });
  if (!flag) return shapes;
  const tip = y - reach - haloReach(halos.length) - 1.5;
  const points = [
    { x, y: tip },
    { x: x - 4, y: tip - 6 },
    { x: x + 4, y: tip - 6 },
  ];
  return [...shapes, { kind: 'path', group, points, closed: true, fill: flag }];
}

/** Discs that look alike are batched. */
export function markShapes(marks: Mark[], group: string): Shape[] {
  const discs = new Map<string, CirclesShape>();
  const glows: Shape[] = [];
  const others: Shape[] = [];
  for (const { x, y, radius, look } of marks) {
    const { form, fill, stroke, opacity, glow, imageId } = look;
    if (glow)
      glows.push({
        kind: 'circles',
        group,
        coordinates: [x, y, reachOf(form, radius) + GLOW.reach],
        fill: glow,
        opacity: GLOW.opacity,
      });
    if (imageId) {
      others.push({ kind: 'image', group, imageId, round: true, opacity, ...boxAround({ x, y }, radius) });
      others.push({ kind: 'circles', group, coordinates: [x, y, radius], stroke, opacity });
    } else if (form === 'circle') {
      const key = `${fill} ${stroke.color} ${stroke.width} ${Boolean(stroke.dash)} ${opacity}`;
      const batch = discs.get(key) ?? { kind: 'circles', group, coordinates: [], fill, stroke, opacity };
      discs.set(key, batch);
      batch.coordinates.push(x, y, radius);
    } else {
      const points = OUTLINES[form].map((corner) => ({ x: x + corner.x * radius, y: y + corner.y * radius }));
      others.push({ kind: 'path', group, points, closed: true, fill, stroke, opacity });
    }
    if (look.struck) {
      const half = 0.65 * radius;
      const coordinates = [x - half, y + half, x + half, y - half];
      others.push({ kind: 'lines', group, coordinates, stroke: { color: stroke.color, width: 1 } });
    }
  }
  const ornamented = marks.filter(({ look }) => look.dot ?? look.halos ?? look.flag);
  return [...glows, ...discs.values(), ...others, ...ornamented.flatMap((mark) => ornaments(mark, group))];
}
