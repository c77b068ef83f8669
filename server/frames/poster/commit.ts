import type * as Y from 'yjs';
import { removeItems } from '@/collab/document/commands/remove';
import { newId } from '@/collab/document/ids';
import { cards } from '@/collab/document/records/card';
import { pinNode } from '@/collab/document/records/pin';
import { posters } from '@/collab/document/records/poster';
import { changeStyle } from '@/collab/document/records/style';
import { createText, isRewritten, texts } from '@/collab/document/records/text';
import { writeView } from '@/collab/document/records/view';
import { reword } from '@/collab/document/rewording';
import { PAGE_TEXTS } from '@/collab/frames/page';
import type { PosterResult } from './types';

function commitCards(board: Y.Doc, frameId: string, generation: string, result: PosterResult): void {
  for (const [rank, { standing, paragraphs, pin, ...card }] of result.cards.entries()) {
    if (!standing) {
      const id = newId();
      cards.create(board, id, { ...card, frameId, generation, rank, pin: null });
      createText(board, id, { frameId, role: 'card', generation }, paragraphs);
      continue;
    }
    const { id, rewording } = standing;
    // A pin is a person's, and may have been moved meanwhile. Only a new page moves it.
    cards.update(board, id, { ...card, generation, rank, pin: (result.pins && pin) ?? undefined });
    reword(board, id, rewording);
    // A card that has lost its facts goes, unless it holds a person's words.
    const text = texts.get(board, id);
    const isSpent = card.facts.length === 0 && text && (!isRewritten(text) || rewording.removed !== undefined);
    if (isSpent) removeItems(board, [{ type: 'card', frameId, id }]);
  }
}

export function commitPoster(board: Y.Doc, frameId: string, generation: string, result: PosterResult): void {
  posters.put(board, frameId, result.poster);
  changeStyle(board, frameId, result.styleChanges);
  writeView(board, frameId, result.view);
  for (const [id, pin] of result.pins ?? []) pinNode(board, frameId, id, pin);

  for (const role of PAGE_TEXTS) {
    const { paragraph, basis } = result.texts?.[role] ?? {};
    if (paragraph) createText(board, newId(), { frameId, role, generation, ...(basis && { basis }) }, [paragraph]);
  }
  for (const { id, basis, rewording } of result.rewordings) {
    reword(board, id, rewording);
    texts.update(board, id, { basis });
  }
  commitCards(board, frameId, generation, result);
}
