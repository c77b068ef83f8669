import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { distribute, restack, setLocked } from '@/collab/document/commands/arrange';
import { clip, duplicate, paste } from '@/collab/document/commands/clipping';
import { addElement } from '@/collab/document/commands/elements';
import { finishDrag } from '@/collab/document/commands/finish-drag';
import { removeItems } from '@/collab/document/commands/remove';
import { elementItem, type Item } from '@/collab/document/items';
import { elements } from '@/collab/document/records/element';
import { frameWithElements, stageOf } from '@/collab/elements/figures';
import { blankSketch } from '@/collab/elements/kinds/registry';
import { boxed, looseEnd } from '@/collab/elements/reshape';
import { snap } from '@/collab/elements/snap';
import { distance } from '@/compute/segments';
import {
  boardWithPoster,
  FRAME,
  join,
  positionOf,
  sceneOf,
  startJob,
  sync,
  THREE_GROUPS,
  wordsOn,
} from '@/tests/support/boards';

const WHOLE: Item = { type: 'frame', frameId: FRAME, id: FRAME };
const figure = (board: Y.Doc, { id }: Item) => stageOf(board).figures.get(id)!;
const addBox = (board: Y.Doc, x: number, y: number, words = '') =>
  elementItem(
    addElement(board, { ...blankSketch('rectangle'), ...boxed({ x, y }, { width: 100, height: 100 }) }, [
      [{ text: words }],
    ]),
  );
const addArrow = (board: Y.Doc, target: Item) =>
  elementItem(
    addElement(board, {
      ...blankSketch('arrow'),
      start: looseEnd({ x: 30, y: 30 }),
      end: { ...looseEnd({ x: 500, y: 500 }), target },
    }),
  );
const tipOf = (board: Y.Doc, arrow: Item) => figure(board, arrow).outline.at(-1)!;

test('an element on a frame moves and is exported with it, and one beside it is not', () => {
  const board = boardWithPoster();
  const [on, beside] = [addBox(board, 300, 300, 'Inside'), addBox(board, -300, 300, 'Outside')];
  finishDrag(board, { items: [WHOLE], dx: 50, dy: 0 });
  expect([on, beside].map((item) => figure(board, item).box.x)).toEqual([300, -350]);
  expect(wordsOn(frameWithElements(board, FRAME)!).match(/Inside|Outside/g)).toEqual(['Inside']);
});

test('arrows follow their node and keep their card through a new story', () => {
  const board = boardWithPoster();
  const card = sceneOf(board).parts.find(({ movable }) => movable)!.item;
  const [toNode, toCard] = [addArrow(board, { type: 'node', frameId: FRAME, id: 'n5' }), addArrow(board, card)];
  const [nodeBefore, cardBefore] = [tipOf(board, toNode), tipOf(board, toCard)];
  finishDrag(board, { items: [{ type: 'node', frameId: FRAME, id: 'n5' }], dx: 90, dy: 90 });
  startJob(board, THREE_GROUPS, { seed: 9, topic: 'alliances' })();
  expect(distance(tipOf(board, toNode), nodeBefore)).toBeGreaterThan(40);
  expect(distance(tipOf(board, toNode), positionOf(sceneOf(board), 'n5'))).toBeLessThan(35);
  expect(distance(tipOf(board, toCard), cardBefore)).toBeLessThan(20);
});

test('an arrow keeps its course when its target is deleted, also by a colleague who had not seen it', () => {
  const board = new Y.Doc();
  const box = addBox(board, 500, 500);
  const other = join(board).board;
  const arrow = addArrow(board, box);
  removeItems(other, [box]);
  sync(board, other);
  expect(distance(tipOf(board, arrow), { x: 500, y: 500 })).toBeLessThan(10);
});

test('a copied arrow holds on to the copy of its target, and lets go of one that stays behind', () => {
  const board = new Y.Doc();
  const box = addBox(board, 500, 500);
  const arrow = addArrow(board, box);
  const [boxCopy, arrowCopy] = duplicate(board, [box, arrow], { x: 10, y: 10 });
  expect(elements.get(board, arrowCopy.id)!.end!.target).toEqual(boxCopy);
  const elsewhere = new Y.Doc();
  const [alone] = paste(elsewhere, clip(board, [arrow]), { x: 0, y: 0 }).items;
  expect(elements.get(elsewhere, alone.id)!.end!.target).toBeUndefined();
});

test('what is locked is not moved, stacked or deleted', () => {
  const board = new Y.Doc();
  const [under, over] = [addBox(board, 0, 0), addBox(board, 20, 20)];
  setLocked(board, [under], true);
  finishDrag(board, { items: [under, over], dx: 5, dy: 0 });
  restack(board, [under], 'front');
  removeItems(board, [under]);
  expect([...stageOf(board).figures.values()].map(({ box }) => box.x)).toEqual([-50, -25]);
});

test('distributing evens the gaps, and snapping takes the nearest line within reach', () => {
  const board = new Y.Doc();
  const boxes = [0, 130, 600].map((x) => addBox(board, x, 0));
  distribute(board, boxes, 'x');
  expect(boxes.map((item) => figure(board, item).box.x)).toEqual([-50, 250, 550]);
  expect(snap({ x: 103, y: 220, width: 40, height: 40 }, [{ x: 0, y: 0, width: 100, height: 100 }], 6)).toMatchObject({
    dx: -3,
    dy: 0,
  });
});
