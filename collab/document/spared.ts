// Undoing a job's result deletes the records that it made, but must leave those that a colleague has changed since.
import * as Y from 'yjs';
import { isTouched } from './generations';
import { cards } from './records/card';
import { comics } from './records/comic';
import { panelKey, panels } from './records/panel';
import { panelOfPart } from './records/placement';
import { texts } from './records/text';
import { touchedPanels } from './touched-panels';

type DeleteSet = Parameters<typeof Y.isDeleted>[0];

function entriesOfTouchedPanels(board: Y.Doc, frameId: string): (Y.Map<unknown> | undefined)[] {
  const touched = touchedPanels(board, frameId);
  const words = texts.inFrame(board, frameId).filter(({ role }) => touched.has(panelOfPart(role)));
  return [
    ...[...touched].map((id) => panels.entry(board, panelKey(frameId, id))),
    ...words.map(({ id }) => texts.entry(board, id)),
  ];
}

/** Tells the items that undoing a step with these insertions must not delete. */
export function sparedBy(board: Y.Doc, insertions: DeleteSet): (item: Y.Item) => boolean {
  const kept = texts.all(board).filter((text) => isTouched(board, text));
  const entries = [
    ...kept.flatMap(({ id }) => [texts.entry(board, id), cards.entry(board, id)]),
    ...[...comics.collection(board).keys()].flatMap((frameId) => entriesOfTouchedPanels(board, frameId)),
  ];
  // A delete set is only a set of ids, so `isDeleted` asks whether the step holds this one.
  const spared = new Set<unknown>(entries.filter((entry) => entry?._item && Y.isDeleted(insertions, entry._item.id)));
  return (item) => {
    for (let outer: Y.Item | null = item; outer; outer = (outer.parent as Y.AbstractType<unknown>)._item) {
      if (outer.content instanceof Y.ContentType && spared.has(outer.content.type)) return true;
    }
    return false;
  };
}
