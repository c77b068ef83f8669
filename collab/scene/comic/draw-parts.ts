// A panel or one of its texts, with its border, as it lies on the page.
import { castIn } from '@/collab/document/records/panel';
import type { ComicContent } from '@/collab/frames/comic';
import { namedButTakenOut } from '@/collab/frames/comic-deletions';
import type { Part } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { columnShapes } from '@/collab/scene/text/typeset';
import { centreOf, type Box } from '@/compute/geometry';
import type { PlacedPanel, PlacedPart, PlacedText } from './arrange';
import { letter, PADDINGS } from './lettering';
import { roleOf, type Palette } from './looks';
import { planeOf } from './place-actors';

const BORDER = { panel: 2.5, inset: 1.6, text: 1.6 };
/** A background is muted by so much of the panel's own colour, or the graph would be lost on it. */
const VEIL = 0.25;
const TEXT_NAMES = { time: 'Time label', caption: 'Caption' };

function turned(shapes: Shape[], { box, rotation }: PlacedPart, prefix: string, clip?: Box): Shape[] {
  const turn = rotation === 0 ? undefined : { ...centreOf(box), degrees: rotation };
  return shapes.map((shape) => ({ ...shape, group: `${prefix}-${shape.group}`, turn, clip }));
}

export function panelShapes(placed: PlacedPanel, graph: Shape[], number: string, { theme }: Palette): Shape[] {
  const { box, picture, placement, panel } = placed;
  const { background, filled = true, bordered = true } = placement;
  const prefix = `panel-${number}`;
  const ground: Shape[] = filled ? [{ kind: 'rect', group: 'ground', ...box, fill: theme.card }] : [];
  const image: Shape[] = background
    ? [
        { kind: 'image', group: 'background', ...planeOf(placed), imageId: background.imageId },
        { kind: 'rect', group: 'background', ...picture, fill: theme.card, opacity: VEIL },
      ]
    : [];
  const stroke = { color: theme.ink, width: panel.parent === null ? BORDER.panel : BORDER.inset };
  return [
    ...turned(ground, placed, prefix),
    ...turned([...image, ...graph], placed, prefix, picture),
    ...turned(bordered ? [{ kind: 'rect', group: 'border', ...box, stroke }] : [], placed, prefix),
  ];
}

export function drawPanelText(
  content: ComicContent,
  text: PlacedText,
  { panel }: PlacedPanel,
  number: string,
  { theme, roles, narration }: Palette,
): { shapes: Shape[]; part: Part } {
  const { comic } = content;
  const { role, words, box, rotation, item, key } = text;
  const { filled = true, bordered = true } = text.placement;
  const isTag = role === 'time' && filled;
  const nameColors = new Map(
    castIn(panel).actors.map((actor) => [
      actor.id,
      roleOf(actor, comic.highlighted) === 'supporting' ? theme.ink : roles[roleOf(actor, comic.highlighted)].text,
    ]),
  );
  const color = isTag ? theme.card : theme.ink;
  const room = { width: box.width, inset: panel.parent !== null, color, nameColor: (id: string) => nameColors.get(id) };
  const { column, style } = letter(role, words.paragraphs, room);
  const padding = PADDINGS[role];
  const inner = {
    x: box.x + padding.x,
    y: box.y + padding.y,
    width: box.width - 2 * padding.x,
    height: box.height - 2 * padding.y,
  };
  const fill = filled ? (isTag ? theme.ink : narration) : undefined;
  const stroke = bordered ? { color: theme.ink, width: text.placement.offset ? BORDER.text : BORDER.panel } : undefined;
  const shapes: Shape[] = [
    { kind: 'rect', group: role, ...box, fill, stroke },
    ...columnShapes(column, inner, role, words.id),
  ];
  return {
    shapes: turned(shapes, text, `panel-${number}`),
    part: {
      item,
      name: `${TEXT_NAMES[role]} ${number}`,
      role: key,
      box,
      rotation,
      movable: true,
      ...(role === 'caption' && namedButTakenOut(content, panel.id).size > 0 && { flag: 'Names a deleted node' }),
      text: { textId: words.id, box: inner, styles: [style], indent: 0, nameColors },
    },
  };
}
