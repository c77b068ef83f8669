// How each type of item behaves on the canvas.
import type { DocumentState } from '@/app/board/state/board-state';
import { figureOf } from '@/app/elements/pick';
import type { Item } from '@/collab/document/items';
import { elementKind } from '@/collab/elements/kinds/registry';
import { rotated } from '@/collab/elements/plane';
import type { EditableText } from '@/collab/scene/scene';
import { centreOf, type Box, type Point } from '@/compute/geometry';
import { nameOf } from './node-summary';
import { isMovable, itemBox, partOf, pictureOf, turnedPartOf } from './pictures';

/** All that is drawn. */
export type Sight = Pick<DocumentState, 'pictures' | 'figures'>;

/** A text that can be edited, with the top left corner of its box on the board. */
export interface PlacedText extends Point {
  text: EditableText;
  rotation: number;
}

interface ItemType {
  /** The noun for several: "3 nodes". */
  plural: string;
  /** On the board. Undefined when it is not drawn, and then it leaves the selection. */
  boxOf(sight: Sight, item: Item): Box | undefined;
  /** The inspector's title. */
  nameOf(sight: Sight, item: Item): string | undefined;
  isMovable(sight: Sight, item: Item): boolean;
  textOf?(sight: Sight, item: Item): PlacedText | undefined;
}

/** A frame, or something that a frame draws. */
function framed(plural: string, own: Partial<ItemType> = {}): ItemType {
  return {
    plural,
    boxOf: ({ pictures }, item) => itemBox(pictures, item),
    nameOf: ({ pictures }, item) => nameOf(pictures, item) ?? partOf(pictures, item)?.name,
    isMovable: ({ pictures }, item) => isMovable(pictures, item),
    textOf({ pictures }, item) {
      const [page, part] = [pictureOf(pictures, item.frameId)?.box, partOf(pictures, item)];
      if (!page || !part) return undefined;
      const { text, box, rotation = 0 } = part;
      const { x, y } = rotated(text.box, centreOf(box), rotation);
      return { text, x: page.x + x, y: page.y + y, rotation };
    },
    ...own,
  };
}

const element: ItemType = {
  plural: 'elements',
  boxOf: ({ figures }, item) => figureOf(figures, item)?.bounds,
  nameOf: ({ figures }, item) => elementKind(figureOf(figures, item)?.element ?? { kind: '' })?.name,
  isMovable: ({ figures }, item) => figureOf(figures, item)?.element.locked === false,
  textOf({ figures }, item) {
    const figure = figureOf(figures, item);
    if (!figure?.text || figure.element.locked) return undefined;
    const { x, y } = rotated(figure.text.box, centreOf(figure.box), figure.rotation);
    return { text: figure.text, x, y, rotation: figure.rotation };
  },
};

export const ITEM_BEHAVIOUR: Record<Item['type'], ItemType> = {
  frame: framed('frames', {
    nameOf: ({ pictures }, { id }) => pictureOf(pictures, id)?.frame.name,
    isMovable: ({ pictures }, { id }) => !pictureOf(pictures, id)?.frame.locked,
  }),
  node: framed('nodes'),
  edge: framed('edges'),
  community: framed('communities'),
  hull: framed('hulls'),
  chain: framed('chains'),
  card: framed('cards'),
  text: framed('texts'),
  panel: framed('panels', { nameOf: ({ pictures }, item) => turnedPartOf(pictures, item)?.name }),
  element,
};

export const boxOfItem = (sight: Sight, item: Item): Box | undefined => ITEM_BEHAVIOUR[item.type].boxOf(sight, item);
export const nameOfItem = (sight: Sight, item: Item): string => ITEM_BEHAVIOUR[item.type].nameOf(sight, item) ?? '';
export const canMoveItem = (sight: Sight, item: Item): boolean => ITEM_BEHAVIOUR[item.type].isMovable(sight, item);
export const textOfItem = (sight: Sight, item: Item): PlacedText | undefined =>
  ITEM_BEHAVIOUR[item.type].textOf?.(sight, item);

/** The frame that an item is, is a part of, or lies on. */
export function frameIdOf({ figures }: Sight, item: Item): string | undefined {
  return item.type === 'element' ? (figureOf(figures, item)?.frameId ?? undefined) : item.frameId;
}
