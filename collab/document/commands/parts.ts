// Commands on what a comic is made of: panels, their texts, and the appearances of nodes and edges in them.
import type * as Y from 'yjs';
import { panelOf } from '@/collab/document/appearances';
import type { Item } from '@/collab/document/items';
import { frames } from '@/collab/document/records/frame';
import { changeOwnLook } from '@/collab/document/records/own-look';
import { panelIdSchema } from '@/collab/document/records/panel';
import { changePlacement, panelOfPart } from '@/collab/document/records/placement';
import { texts } from '@/collab/document/records/text';
import type { Restacking } from '@/collab/document/stacking';
import { readComic } from '@/collab/frames/comic';
import { arrangeComic, stackOf, type PlacedPart } from '@/collab/scene/comic/arrange';
import { boxesOverlap } from '@/compute/geometry';

/** The key of its placement. Undefined for an item that is no part of a comic. */
export function partKeyOf(board: Y.Doc, { type, id }: Item): string | undefined {
  const key = type === 'panel' ? id : type === 'text' ? texts.entry(board, id)?.get('role') : undefined;
  return typeof key === 'string' && panelIdSchema.safeParse(panelOfPart(key)).success ? key : undefined;
}

export const isAppearance = ({ type, id }: Item): boolean =>
  (type === 'node' || type === 'edge') && Boolean(panelOf(id));

/** The graph stays as it is: a node or an edge only leaves its panel. */
export function removeParts(board: Y.Doc, items: Item[]): void {
  for (const item of items) {
    const key = partKeyOf(board, item);
    if (key) changePlacement(board, item.frameId, key, { removed: true });
    else if (isAppearance(item))
      changeOwnLook(board, item.frameId, item.type === 'node' ? 'node' : 'edge', item.id, { hidden: true });
  }
}

/** A step goes past the next part that overlaps, with all that belongs to that. */
function layerAfter(stack: PlacedPart[], part: PlacedPart, way: Restacking): number | undefined {
  const isUp = way === 'front' || way === 'forward';
  const others = stack.filter((other) => other !== part && !(other.follows && other.owners.includes(part.key)));
  const ahead = others.filter(({ layer }) => (isUp ? layer > part.layer : layer < part.layer));
  const next = (isUp ? ahead : ahead.toReversed()).find(({ box }) => boxesOverlap(box, part.box));
  const isAllTheWay = way === 'front' || way === 'back';
  if (!(isAllTheWay ? ahead.length > 0 : next)) return undefined;
  const headOf = ({ key, follows, owners }: PlacedPart): string =>
    (follows && owners.find((owner) => !part.owners.includes(owner))) || key;
  const passed = isAllTheWay ? ahead : ahead.filter((other) => next && headOf(other) === headOf(next));
  const last = Math[isUp ? 'max' : 'min'](...passed.map(({ layer }) => layer));
  const beyond = isUp ? others.find(({ layer }) => layer > last) : others.findLast(({ layer }) => layer < last);
  return beyond ? (last + beyond.layer) / 2 : last + (isUp ? 1 : -1);
}

export function restackParts(board: Y.Doc, items: Item[], way: Restacking): void {
  for (const item of items) {
    const [key, frame] = [partKeyOf(board, item), frames.get(board, item.frameId)];
    const content = key && frame && readComic(board, frame);
    const stack = content ? stackOf(arrangeComic(content, content.placements)) : [];
    const part = stack.find((each) => each.key === key);
    const layer = part && layerAfter(stack, part, way);
    if (part && layer !== undefined) changePlacement(board, item.frameId, part.key, { layer });
  }
}
