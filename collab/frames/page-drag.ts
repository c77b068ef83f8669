import type * as Y from 'yjs';
import type { Drag } from '@/collab/document/items';
import { cards } from '@/collab/document/records/card';
import { pinNode } from '@/collab/document/records/pin';
import { placesAfter } from '@/collab/scene/poster/arrange';
import type { PageContent } from './page';

/** Pins the dragged nodes and cards of this page. */
export function writePageDrag(board: Y.Doc, content: PageContent, drag: Drag): void {
  const placeOf = placesAfter(content, drag);
  for (const item of drag.items.filter(({ frameId }) => frameId === content.frame.id)) {
    const place = placeOf(item);
    if (place && item.type === 'node') pinNode(board, item.frameId, item.id, place);
    else if (place) cards.update(board, item.id, { pin: { x: Math.round(place.x), y: Math.round(place.y) } });
  }
}
