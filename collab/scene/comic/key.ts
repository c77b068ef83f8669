// The key under a comic. It names only the marks that are in use.
import { castIn } from '@/collab/document/records/panel';
import type { ComicContent } from '@/collab/frames/comic';
import { markShapes } from '@/collab/scene/graph/marks';
import type { Shape } from '@/collab/scene/shapes';
import { textWidth } from '@/collab/scene/text/measure';
import { lineShape } from '@/collab/scene/text/typeset';
import type { Change } from '@/compute/comics/characters';
import { figure } from '@/compute/facts/words/numbers';
import type { Point } from '@/compute/geometry';
import { glowShapes, linkPasses, markOf, radiusOf, roleOf, widthOf, type Palette, type Role } from './looks';
import { comicRegions } from './page';

const group = 'key';
const TEXT = { font: 'sans', size: 13.5 } as const;
const GAPS = { swatch: 9, entry: 28 };
const LINE_LENGTH = 30;

interface Entry {
  name: string;
  width: number;
  /** From the middle of its left edge. */
  draw: (at: Point) => Shape[];
}

function nodeShapes(at: Point, role: Role, change: Change, palette: Palette): Shape[] {
  const mark = { ...at, radius: Math.min(radiusOf(role, 1), 10), look: markOf(role, change, palette) };
  return [...glowShapes(change === 'added' ? [mark] : [], palette.glow, group), ...markShapes([mark], group)];
}

function lineShapes({ x, y }: Point, change: Change, width: number, palette: Palette): Shape[] {
  const coordinates = [x, y, x + LINE_LENGTH, y];
  return linkPasses(0, change, width, palette).map(({ stroke, opacity }) => ({
    kind: 'lines',
    group,
    coordinates,
    stroke,
    opacity,
  }));
}

function entriesOf({ comic, panels }: ComicContent, palette: Palette): Entry[] {
  const casts = panels.map(castIn);
  const actors = casts.flatMap((cast) => cast.actors);
  const changes = new Set([...actors, ...casts.flatMap((cast) => cast.links)].map(({ change }) => change));
  const roles = new Set(actors.map((actor) => roleOf(actor, comic.highlighted)));
  const ofRole = (role: Role, name: string): Entry[] =>
    roles.has(role)
      ? [{ name, width: 20, draw: ({ x, y }) => nodeShapes({ x: x + 10, y }, role, 'kept', palette) }]
      : [];
  const ofChange = (change: Change, name: string): Entry[] => {
    const draw = (at: Point): Shape[] => [
      ...lineShapes(at, change, widthOf(0, null), palette),
      ...nodeShapes({ ...at, x: at.x + LINE_LENGTH + 4 }, 'supporting', change, palette),
    ];
    return changes.has(change) ? [{ name, width: LINE_LENGTH + 14, draw }] : [];
  };
  const { weights } = comic;
  const ofWeight = (weight: number, name: string): Entry => ({
    name,
    width: LINE_LENGTH,
    draw: (at) => lineShapes(at, 'kept', widthOf(weight, weights), palette),
  });
  return [
    ...ofRole('main', 'Main character'),
    ...ofRole('highlighted', 'Strongest ties'),
    ...ofRole('supporting', 'Supporting character'),
    ...ofChange('added', 'Appears during the panel'),
    ...ofChange('removed', 'Disappears during it'),
    ...(weights
      ? [
          ofWeight(weights.least, `Mean weight ${figure(weights.least)}`),
          ofWeight(weights.greatest, figure(weights.greatest)),
        ]
      : []),
  ];
}

export function drawKey(content: ComicContent, palette: Palette): Shape[] {
  const room = comicRegions(content.frame).key;
  const y = room.y + room.height / 2;
  let { x } = room;
  return entriesOf(content, palette).flatMap(({ name, width, draw }) => {
    const [swatch, words] = [x, x + width + GAPS.swatch];
    x = words + textWidth(name, TEXT.font, TEXT.size) + GAPS.entry;
    return [...draw({ x: swatch, y }), lineShape(name, { x: words, y }, { ...TEXT, color: palette.theme.body }, group)];
  });
}
