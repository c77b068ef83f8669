// The names in one panel. The main characters come first, and no name covers another.
import type { Style } from '@/collab/document/records/style';
import { pointAlong, type Course } from '@/collab/scene/graph/courses';
import { besideNode, centredOn, type Place } from '@/collab/scene/graph/label-places';
import { labelForms, type Label, type LabelLook } from '@/collab/scene/graph/label-text';
import { Labeller } from '@/collab/scene/graph/labeller';
import type { SceneHull } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { isNamedAbove } from '@/compute/layout/make-room';
import { boxAround, containsPoint, grow, type Box, type Point } from '@/compute/geometry';
import { mean } from '@/compute/numbers';
import type { PlacedPanel } from './arrange';
import type { Palette, Role } from './looks';

export const LABEL_GAP = 3;
const NOTE = { font: 'sans-italic', size: 11, widest: 110 } as const;
const HULL_NAME = { font: 'sans-bold-italic', size: 12, widest: 190 } as const;
const NAMED_ROLES: Record<Style['labels'], Role[]> = {
  none: ['main'],
  few: ['main', 'highlighted'],
  many: ['main', 'highlighted', 'supporting'],
};

export interface Named extends Point {
  radius: number;
  role: Role;
  label: string;
  labelLook: LabelLook;
  /** A person wants it labelled, whatever it covers. */
  wanted: boolean;
  faded: boolean;
}

interface Labelled {
  actors: Named[];
  hulls: SceneHull[];
  /** What people wrote on links. */
  notes: { text: string; course: Course }[];
}

/** First the side that the layout kept free. */
function placesBeside(actor: Named, label: Label, area: Box): Place[] {
  const [right, left, above, below, ...corners] = besideNode(actor, actor.radius + LABEL_GAP, label);
  const upright = isNamedAbove({ x: 0, y: (actor.y - area.y) / area.height }) ? [above, below] : [below, above];
  const level = actor.x > area.x + area.width / 2 ? [right, left] : [left, right];
  return [upright[0], level[0], upright[1], level[1], ...corners];
}

/** Just outside the outline, the highest places first. */
function placesAround({ hull }: SceneHull, label: Label): Place[] {
  const middle = mean(hull.map(({ y }) => y));
  const rim = hull
    .filter((_, index) => index % 6 === 0)
    .sort((a, b) => Math.abs(b.y - middle) - Math.abs(a.y - middle));
  return rim.map(({ x, y }) => centredOn({ x, y: y + Math.sign(y - middle) * (label.height / 2 + 1) }, label));
}

export function labelPanel(
  { picture, area, texts, placement }: PlacedPanel,
  { actors, hulls, notes }: Labelled,
  amount: Style['labels'],
  { theme, roles }: Palette,
): { shapes: Shape[]; hullNames: (Box | undefined)[] } {
  const room = { ...picture, width: area.width + 2 * (area.x - picture.x) };
  const labeller = new Labeller(grow(placement.background ? picture : room, -3), theme.card);
  for (const text of texts) if (!text.placement.offset) labeller.obstacles.add(text.home, Infinity);
  const shown = [...actors.entries()].filter(([, actor]) => containsPoint(picture, actor));
  for (const [node, actor] of shown)
    labeller.obstacles.add(boxAround(actor, actor.radius + 0.5), actor.radius ** 2, node);

  const plates: Shape[] = [];
  function name(node: number, actor: Named): void {
    const { role, radius, wanted, faded } = actor;
    const color = faded && role === 'supporting' ? theme.quiet : roles[role].text;
    const mostCost = wanted || role === 'main' ? Number.MAX_VALUE : 0;
    const box = labeller.write(
      labelForms(actor.label, actor.labelLook),
      (label) => placesBeside(actor, label, area),
      color,
      { mostCost, owner: { node, radius } },
    );
    // All of a main character's links pass behind its name.
    if (box && role === 'main')
      plates.push({
        kind: 'rect',
        group: 'labels',
        ...grow(box, 1.5),
        cornerRadius: 5,
        fill: theme.card,
        opacity: 0.88,
      });
  }
  const comesFirst = ({ role, wanted }: Named): boolean => wanted || role === 'main';
  for (const [node, actor] of shown) if (comesFirst(actor)) name(node, actor);
  for (const { text, course } of notes) {
    const points = [0.5, 0.4, 0.6].map((share) => pointAlong(course, share));
    const places = (label: Label): Place[] => points.map((point) => centredOn(point, label));
    labeller.write(labelForms(text, NOTE), places, theme.body, { mostCost: Number.MAX_VALUE });
  }
  const hullNames = hulls.map((hull) =>
    labeller.write(labelForms(hull.name, HULL_NAME), (label) => placesAround(hull, label), theme.ink),
  );
  for (const [node, actor] of shown)
    if (!comesFirst(actor) && NAMED_ROLES[amount].includes(actor.role)) name(node, actor);
  return { shapes: [...plates, ...labeller.shapes], hullNames };
}
