import type * as Y from 'yjs';
import { everywhere } from '@/collab/document/appearances';
import type { Drag, Item } from '@/collab/document/items';
import { cards } from '@/collab/document/records/card';
import { frames } from '@/collab/document/records/frame';
import { hullKey, hulls } from '@/collab/document/records/hull';
import { readPins, unpinNode } from '@/collab/document/records/pin';
import { readView } from '@/collab/document/records/view';
import { readFrame } from '@/collab/frames/registry';

/** The same items, with each community and hull replaced by its nodes, which are what moves and what is pinned. */
export function withMembers(board: Y.Doc, items: Item[]): Item[] {
  return items.flatMap((item): Item[] => {
    const asNodes = (ids: string[]): Item[] => ids.map((id) => ({ type: 'node', frameId: item.frameId, id }));
    if (item.type === 'hull') return asNodes(hulls.get(board, hullKey(item.frameId, item.id))?.members ?? []);
    if (item.type !== 'community') return [item];
    const view = readView(board, item.frameId);
    const community = view?.membership[view.ids.indexOf(item.id)] ?? -1;
    const members = community < 0 ? [] : (view?.ids.filter((_, node) => view.membership[node] === community) ?? []);
    return asNodes(members);
  });
}

/** Puts the dragged items where the drag shows them. Nodes and cards are pinned there. */
export function commitDrag(board: Y.Doc, drag: Drag, workroom?: Y.Doc): void {
  for (const frameId of new Set(drag.items.map((item) => item.frameId))) {
    const drawable = readFrame(board, frameId, workroom);
    if (!drawable) continue;
    const items = drag.items.filter((item) => item.frameId === frameId);
    if (items.some((item) => item.type === 'frame')) {
      const { x, y } = drawable.frame.position;
      frames.update(board, frameId, { position: { x: Math.round(x + drag.dx), y: Math.round(y + drag.dy) } });
      continue;
    }
    drawable.writeDrag(drag);
  }
}

/** Which of these items are pinned. A frame stands for everything in it. */
export function pinnedAmong(board: Y.Doc, items: Item[]): Item[] {
  return [...new Set(items.map((item) => item.frameId))].flatMap((frameId) => {
    const pinnedCards = cards.inFrame(board, frameId).filter((card) => card.pin);
    const pinned: Item[] = [
      ...[...readPins(board, frameId).keys()].map((id): Item => ({ type: 'node', frameId, id })),
      ...pinnedCards.map(({ id }): Item => ({ type: 'card', frameId, id })),
    ];
    const chosen = withMembers(board, items).filter((item) => item.frameId === frameId);
    return pinned.filter(({ type, id }) =>
      chosen.some(
        (item) => item.type === 'frame' || (item.type === type && [item.id, everywhere(item.id)].includes(id)),
      ),
    );
  });
}

/** Hands the items back to the layout. */
export function unpin(board: Y.Doc, items: Item[]): void {
  for (const { type, frameId, id } of pinnedAmong(board, items)) {
    if (type === 'node') unpinNode(board, frameId, id);
    else cards.update(board, id, { pin: null });
  }
}
