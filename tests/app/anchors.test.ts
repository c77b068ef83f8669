import { expect, test } from 'vitest';
import { PictureCache } from '@/app/canvas/pictures';
import { anchorAt, placeOfAnchor, targetOf } from '@/app/review/anchors';
import { frames } from '@/collab/document/records/frame';
import { boardWithPoster, FRAME, sceneOf, startJob, THREE_GROUPS } from '@/tests/support/boards';

test('a pin follows its frame, passes to the next headline, and outlives a card and the frame', () => {
  const board = boardWithPoster();
  const sight = () => ({ pictures: new PictureCache(board).pictures([]), figures: [] });
  const itemNamed = (name: string) => sceneOf(board).parts.find((part) => part.name === name)!.item;
  const [headline, card] = ['Headline', 'Card 1'].map((name) => anchorAt(sight(), itemNamed(name)));

  startJob(board, THREE_GROUPS, { alternative: 1 })();
  frames.update(board, FRAME, { position: { x: 500, y: 0 } });
  expect(itemNamed('Headline')).not.toEqual(headline.item);
  expect([targetOf(sight(), headline), targetOf(sight(), card)]).toEqual([itemNamed('Headline'), undefined]);
  expect(placeOfAnchor(sight(), card)).toEqual({ x: card.onBoard.x + 500, y: card.onBoard.y });
  frames.delete(board, FRAME);
  expect(placeOfAnchor(sight(), card)).toEqual(card.onBoard);
});
