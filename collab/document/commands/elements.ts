import type * as Y from 'yjs';
import { newId } from '@/collab/document/ids';
import { idsOf, type Drag, type Item } from '@/collab/document/items';
import { cards } from '@/collab/document/records/card';
import {
  elements,
  lookSchema,
  sketchSchema,
  type End,
  type Look,
  type Sketch,
} from '@/collab/document/records/element';
import { createRichText, type Paragraph } from '@/collab/document/rich-text';
import { ordersOnTop } from '@/collab/document/stacking';
import { withChanges } from '@/collab/document/with-changes';
import { changesOf, settled } from '@/collab/elements/dragged';
import type { Figure } from '@/collab/elements/figure';
import { stageOf } from '@/collab/elements/figures';
import { elementKind } from '@/collab/elements/kinds/registry';
import { pageOf, pagesOf, placeOf, type Page } from '@/collab/elements/pages';
import type { Reshaping } from '@/collab/elements/reshape';
import { InputError } from '@/compute/errors';

/** A card that an arrow points at is pinned, or the next story would take it away. */
function keepTargets(board: Y.Doc, pages: Page[], { start, end }: Reshaping): void {
  for (const target of [start?.target, end?.target]) {
    if (target?.type !== 'card' || cards.get(board, target.id)?.pin) continue;
    const part = pageOf(pages, target.frameId)?.scene?.parts.find(({ item }) => item.id === target.id);
    if (part?.movable)
      cards.update(board, target.id, { pin: { x: Math.round(part.box.x), y: Math.round(part.box.y) } });
  }
}

/** Puts an element on top of the others, and returns its id. If it lies on a frame, it belongs to that frame. */
export function addElement(board: Y.Doc, sketch: Sketch, paragraphs: Paragraph[] = [[]], id = newId()): string {
  const pages = pagesOf(board);
  const valid = sketchSchema.safeParse(settled(sketch, pages)).data;
  const whole = elementKind(sketch)?.form === 'line' ? valid?.start && valid.end : valid?.place && valid.size;
  if (!valid || !whole || !elementKind(sketch)) {
    throw new InputError(`This is no element that can be drawn: a ${sketch.kind} of no known kind, place or size.`);
  }
  const [order] = ordersOnTop(elements.all(board), 1);
  const given = Object.fromEntries(Object.entries(valid).filter(([, value]) => value !== undefined)) as Sketch;
  elements.create(board, id, { ...given, order, locked: false, content: createRichText(paragraphs) });
  keepTargets(board, pages, valid);
  return id;
}

/** Writes what a drag does to elements. Call it before the drag's frames have moved. */
export function dragElements(board: Y.Doc, drag: Drag): void {
  const frameIds = new Set<unknown>(idsOf(drag.items, 'frame'));
  if (frameIds.size === 0 && idsOf(drag.items, 'element').length === 0) return;
  const { pages, figures } = stageOf(board);
  for (const { element } of figures.values()) {
    for (const key of ['place', 'start', 'end'] as const) {
      if (frameIds.has(element[key]?.frameId)) elements.update(board, element.id, { [key]: element[key] });
    }
  }
  for (const [id, changes] of changesOf(drag, figures, pages)) {
    const before = elements.get(board, id);
    if (!before || !sketchSchema.safeParse(withChanges(before, changes)).success) continue;
    elements.update(board, id, changes);
    const isNew = (name: 'start' | 'end'): boolean => changes[name]?.target?.id !== before[name]?.target?.id;
    keepTargets(board, pages, {
      start: isNew('start') ? changes.start : undefined,
      end: isNew('end') ? changes.end : undefined,
    });
  }
}

/** Each element takes the settings that its kind has. */
export function styleElements(board: Y.Doc, ids: string[], changes: Partial<Look>): void {
  for (const element of ids.flatMap((id) => elements.get(board, id) ?? [])) {
    const look = lookSchema.parse({ ...element, ...changes });
    for (const setting of elementKind(element)?.settings ?? []) {
      if (element.locked || setting === 'marks' || setting === 'image' || changes[setting] === undefined) continue;
      elements.update(board, element.id, { [setting]: look[setting] });
    }
  }
}

/** The new picture fills the element as it is. */
export function replaceImage(board: Y.Doc, id: string, imageId: string): void {
  if (elements.get(board, id)?.locked === false) elements.update(board, id, { imageId });
}

/** The ends of a line, each loosened where it is now unless `holds` says otherwise. They settle on these pages. */
export function loosenedEnds(
  figure: Figure,
  pages: Page[],
  holds: (end: End) => boolean,
): Pick<Sketch, 'start' | 'end'> {
  const { element, outline } = figure;
  const loosened = (end: End | undefined, at: number): End | undefined =>
    end && (holds(end) ? end : placeOf(pages, outline.at(at) ?? end));
  return { start: loosened(element.start, 0), end: loosened(element.end, -1) };
}

/**
 * Deletes the elements among these items that are not locked, and all that lie on the frames among them. Arrows that
 * remain let go of what is about to be deleted, and keep their course.
 */
export function removeElements(board: Y.Doc, items: Item[]): void {
  if (elements.collection(board).size === 0) return;
  const { pages, figures } = stageOf(board);
  const [frameIds, chosen] = [new Set<unknown>(idsOf(items, 'frame')), new Set(idsOf(items, 'element'))];
  const gone = new Set(idsOf(items, 'card'));
  for (const [id, { element, frameId }] of figures) {
    if (!frameIds.has(frameId) && (element.locked || !chosen.has(id))) continue;
    elements.delete(board, id);
    gone.add(id);
  }
  const remaining = pages.filter(({ frame }) => !frameIds.has(frame.id));
  const holds = ({ frameId, target }: End): boolean =>
    !frameIds.has(frameId) &&
    !frameIds.has(target?.frameId) &&
    !(target && target.type !== 'node' && gone.has(target.id));
  for (const [id, figure] of figures) {
    if (!figure.ends || gone.has(id)) continue;
    const ends = loosenedEnds(figure, remaining, holds);
    for (const name of ['start', 'end'] as const) {
      // Only the frame of its place goes: its target has moved off that frame since.
      const target = figure.element[name]?.target;
      const stays = target && holds({ frameId: null, x: 0, y: 0, target });
      if (stays && ends[name]) ends[name] = { ...figure.element[name], ...ends[name] };
    }
    elements.update(board, id, ends);
  }
}
