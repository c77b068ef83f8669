// Texts that a person wrote about facts which have changed since, and those that their scene has doubts about.
// They are flagged over the picture, never in it.
import type * as Y from 'yjs';
import { texts } from '@/collab/document/records/text';
import type { Part, Scene } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { textWidth } from '@/collab/scene/text/measure';
import { lineShape } from '@/collab/scene/text/typeset';
import { centreOf, grow } from '@/compute/geometry';
import { DOUBT_COLORS } from './chrome';
import type { Picture } from './pictures';

const group = 'marks';
export const DOUBT_FLAG = 'The data changed';
/** In pixels of the screen. */
const FLAG = { font: 'sans-bold', size: 11, height: 18, padding: 7, gap: 5 } as const;

/** A change to a text draws its frame again, so the answer holds for as long as the scene does. */
const doubted = new WeakMap<Scene, Part[]>();

export function doubtedParts(board: Y.Doc, scene: Scene | null | undefined): Part[] {
  if (!scene) return [];
  const parts = doubted.get(scene) ?? scene.parts.filter(({ text }) => texts.get(board, text.textId)?.doubts?.length);
  doubted.set(scene, parts);
  return parts;
}

export function doubtShapes(board: Y.Doc, { box: page, scene }: Picture, zoom: number): Shape[] {
  const { fill, text } = DOUBT_COLORS;
  const stale = doubtedParts(board, scene);
  return (scene?.parts ?? []).flatMap((part): Shape[] => {
    const words = stale.includes(part) ? DOUBT_FLAG : part.flag;
    if (words === undefined) return [];
    const box = grow({ ...part.box, x: page.x + part.box.x, y: page.y + part.box.y }, FLAG.gap / zoom);
    const outline: Shape = {
      kind: 'rect',
      group,
      ...box,
      cornerRadius: 6 / zoom,
      stroke: { color: fill, width: 2 / zoom },
    };
    const width = (textWidth(words, FLAG.font, FLAG.size) + 2 * FLAG.padding) / zoom;
    if (width > box.width) return [outline];
    const flag = { x: box.x - 1 / zoom, y: box.y - (FLAG.height - 3) / zoom, width, height: FLAG.height / zoom };
    const style = { font: FLAG.font, size: FLAG.size / zoom, color: text, anchor: 'middle' } as const;
    return [
      outline,
      { kind: 'rect', group, ...flag, cornerRadius: 5 / zoom, fill },
      lineShape(words, centreOf(flag), style, group),
    ];
  });
}
