// Copies of frames and elements. A clipping is a small document of its own, so it can cross to another board.
import * as Y from 'yjs';
import { collectionOf, copyOf } from '@/collab/document/epoch';
import { recordsOfFrame } from '@/collab/document/frame-records';
import { newId } from '@/collab/document/ids';
import { elementItem, idsOf, type Item } from '@/collab/document/items';
import { elements, type End } from '@/collab/document/records/element';
import { frames, framesInOrder, graphIdOf, NO_DATASET } from '@/collab/document/records/frame';
import { createRichText } from '@/collab/document/rich-text';
import { ordersOnTop } from '@/collab/document/stacking';
import { withChanges } from '@/collab/document/with-changes';
import { settled } from '@/collab/elements/dragged';
import type { ElementContent, Figure } from '@/collab/elements/figure';
import { readElements, stageOf } from '@/collab/elements/figures';
import { pagesOf, placeOf } from '@/collab/elements/pages';
import { boundsOfBoxes } from '@/collab/elements/plane';
import { shifted, type Box, type Point } from '@/compute/geometry';
import { loosenedEnds } from './elements';

/** Gives the id that a record's copy has. */
type Rename = (id: string) => string;

function copyFrameRecords(from: Y.Doc, to: Y.Doc, frameId: string, rename: Rename): void {
  const copyId = rename(frameId);
  for (const { name, key, value, keyed } of recordsOfFrame(from, frameId)) {
    try {
      const copy = copyOf(value);
      if (!keyed && copy instanceof Y.Map) copy.set('frameId', copyId);
      collectionOf(to, name).set(keyed ? copyId + key.slice(frameId.length) : rename(key), copy);
    } catch {
      // A peer wrote something that Yjs can read but not write. Readers skip it too.
    }
  }
}

function writeElement(board: Y.Doc, { id, paragraphs, ...element }: ElementContent): void {
  const given = Object.fromEntries(
    Object.entries(element).filter(([, value]) => value !== undefined),
  ) as typeof element;
  elements.create(board, id, { ...given, content: createRichText(paragraphs) });
}

/** The figures that a copy of these items holds: the elements among them, and all that lie on their frames. */
export function figuresAmong(figures: Iterable<Figure>, items: Item[]): Figure[] {
  const [frameIds, chosen] = [new Set<unknown>(idsOf(items, 'frame')), new Set(idsOf(items, 'element'))];
  return [...figures].filter(({ element, frameId }) => chosen.has(element.id) || frameIds.has(frameId));
}

/** The frames and elements among the items. An arrow lets go of whatever is not copied with it. */
export function clip(board: Y.Doc, items: Item[]): Y.Doc {
  const clipping = new Y.Doc();
  const { pages, figures } = stageOf(board);
  const frameIds = new Set<unknown>(idsOf(items, 'frame'));
  const taken = pages.filter(({ frame }) => frameIds.has(frame.id));
  const chosen = figuresAmong(figures.values(), items);
  const ids = new Set(chosen.map(({ element }) => element.id));
  const holds = ({ target }: End): boolean =>
    Boolean(target && (target.type === 'element' ? ids.has(target.id) : frameIds.has(target.frameId)));

  for (const { frame } of taken) copyFrameRecords(board, clipping, frame.id, (id) => id);
  for (const figure of chosen) {
    const { element, box, frameId, ends } = figure;
    if (!ends) {
      const size = { width: Math.max(box.width, 4), height: Math.max(box.height, 4) };
      writeElement(clipping, frameIds.has(frameId) ? element : { ...element, place: placeOf([], box), size });
      continue;
    }
    const loosened = loosenedEnds(figure, taken, holds);
    const placed = (name: 'start' | 'end'): End | undefined => {
      const end = loosened[name];
      return end?.target && end.target.type !== 'frame' ? { ...end, ...placeOf(taken, ends[name]) } : end;
    };
    writeElement(clipping, { ...element, start: placed('start'), end: placed('end') });
  }
  return clipping;
}

/** Where its content was. Undefined when it holds nothing that can be drawn. */
export function boundsOfClipping(clipping: Y.Doc): Box | undefined {
  const { pages, figures } = stageOf(clipping);
  const boxes = [...pages.map(({ box }) => box), ...[...figures.values()].map(({ bounds }) => bounds)];
  return boxes.length > 0 ? boundsOfBoxes(boxes) : undefined;
}

/** What the server has to give a board before it can use this clipping. */
export function needsOf(clipping: Y.Doc): Record<'imageIds' | 'datasetIds' | 'graphIds', string[]> {
  const { pages, figures } = stageOf(clipping);
  const shapes = [
    ...pages.flatMap(({ scene }) => scene?.shapes ?? []),
    ...[...figures.values()].flatMap((each) => each.shapes),
  ];
  return {
    imageIds: [...new Set(shapes.flatMap((shape) => (shape.kind === 'image' && shape.imageId) || []))],
    datasetIds: [...new Set(pages.map(({ frame }) => frame.datasetId))].filter((id) => id !== NO_DATASET),
    graphIds: [...new Set(pages.filter(({ frame }) => frame.editsStamp).map(({ frame }) => graphIdOf(frame)))],
  };
}

export interface Pasted {
  /** The new frames, and the new elements that lie on none of them. */
  items: Item[];
  rename: Rename;
}

/** Adds a clipping's content under new ids, this far from where it was, on top, and unlocked. */
export function paste(board: Y.Doc, clipping: Y.Doc, by: Point, makeId = newId): Pasted {
  const names = new Map<string, string>();
  const rename: Rename = (id) => names.get(id) ?? names.set(id, makeId()).get(id) ?? id;

  const { figures } = stageOf(clipping);
  const items: Item[] = [];

  for (const frame of framesInOrder(clipping)) {
    const [id, [order]] = [rename(frame.id), ordersOnTop(frames.all(board), 1)];
    const { x, y } = placeOf([], shifted(frame.position, by));
    copyFrameRecords(clipping, board, frame.id, rename);
    frames.update(board, id, {
      position: { x: Math.round(x), y: Math.round(y) },
      order,
      ...(frame.locked && { locked: false }),
    });
    items.push({ type: 'frame', frameId: id, id });
  }

  const carried = <Where extends End>(where: Where): Where =>
    where.frameId === null ? shifted(where, by) : { ...where, frameId: rename(where.frameId) };
  const carriedEnd = (end: End): End => {
    if (!end.target) return carried(end);
    const { type, frameId, id } = end.target;
    // Nodes keep their ids, and so does whatever else is no record of its own.
    const copyId =
      type === 'element' || ((type === 'card' || type === 'text' || type === 'frame') && names.has(id))
        ? rename(id)
        : id;
    return { ...carried(end), target: { type, frameId: frameId && rename(frameId), id: copyId } };
  };
  const pages = pagesOf(board);
  const contents = readElements(clipping).filter(({ id }) => figures.has(id));
  const orders = ordersOnTop(elements.all(board), contents.length);
  for (const [index, element] of contents.entries()) {
    const { place, size, start, end } = element;
    const geometry = {
      place: place && carried(place),
      size,
      start: start && carriedEnd(start),
      end: end && carriedEnd(end),
    };
    const onFrame = figures.get(element.id)?.frameId !== null;
    const copy = { ...element, id: rename(element.id), order: orders[index], locked: onFrame && element.locked };
    writeElement(board, withChanges(copy, settled(geometry, pages)));
    if (!onFrame) items.push(elementItem(copy.id));
  }
  return { items, rename };
}

/** Copies within one board, where what the workroom holds for a frame goes along. Returns the copies. */
export function duplicate(board: Y.Doc, items: Item[], by: Point, workroom?: Y.Doc, makeId = newId): Item[] {
  const { items: copies, rename } = paste(board, clip(board, items), by, makeId);
  if (workroom) for (const frameId of idsOf(items, 'frame')) copyFrameRecords(workroom, workroom, frameId, rename);
  return copies;
}
