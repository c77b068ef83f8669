// The steps of a board's presentation. Each frame brings its own, and the document holds only what people changed.
import type * as Y from 'yjs';
import { z } from 'zod';
import { newId } from '@/collab/document/ids';
import { RecordKind } from '@/collab/document/record-kind';
import { pointSchema } from '@/collab/document/records/frame';
import { inOrder, ordersBetween, ordersOnTop } from '@/collab/document/stacking';
import { onBoard, placeOf, type Page } from '@/collab/elements/pages';
import { centreOf, type Box } from '@/compute/geometry';
import { stepsOfFrame, type Step } from './frame-steps';

export const LONGEST_STEP_TITLE = 120;
const side = z.number().min(1).max(1e7);

const recordSchema = z.object({
  order: z.string().optional().catch(undefined),
  title: z.string().max(LONGEST_STEP_TITLE).optional().catch(undefined),
  skipped: z.boolean().optional().catch(undefined),
  /** Only a step that a person added has one. It is in the coordinates of the frame that its id starts with, if any. */
  view: pointSchema.extend({ width: side, height: side }).optional(),
});
type Changes = z.infer<typeof recordSchema>;

const stepRecords = new RecordKind('storySteps', recordSchema);
/** In the workroom, by the step's id. */
export const speakerNotes = new RecordKind('speakerNotes', z.object({ text: z.string() }));

export type ListedStep = Step & Pick<Changes, 'order'> & { skipped: boolean; isAdded: boolean };

/** Row by row, as a page is read. */
function inReadingOrder(pages: Page[]): Page[] {
  const rows: Page[][] = [];
  for (const page of pages.toSorted((a, b) => a.box.y - b.box.y)) {
    const row = rows.at(-1);
    if (row && page.box.y < centreOf(row[0].box).y) row.push(page);
    else rows.push([page]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.box.x - b.box.x));
}

/** Skipped ones too. A step that nobody has placed follows the one that its frame has before it, or else comes last. */
export function listSteps(board: Y.Doc, pages: Page[]): ListedStep[] {
  const added = stepRecords.all(board).flatMap(({ id, view }): Step[] => {
    const frameId = id.includes('/') ? id.split('/')[0] : null;
    const corner = view && onBoard(pages, { ...view, frameId });
    return corner
      ? [
          {
            id,
            title: 'A view',
            frameId,
            view: { ...corner, width: view.width, height: view.height },
            texts: [],
          },
        ]
      : [];
  });
  const all = [...inReadingOrder(pages).flatMap(stepsOfFrame), ...added].map((step): ListedStep => {
    const { order, title, skipped = false } = stepRecords.get(board, step.id) ?? {};
    return { ...step, order, skipped, title: title || step.title, isAdded: added.includes(step) };
  });
  const placed = inOrder(all.flatMap((step) => (step.order === undefined ? [] : { ...step, order: step.order })));
  const steps: ListedStep[] = [...placed];
  for (const [index, step] of all.entries()) {
    if (step.order !== undefined) continue;
    const before =
      all[index - 1]?.frameId === step.frameId ? steps.findIndex(({ id }) => id === all[index - 1].id) : -1;
    steps.splice(before < 0 ? steps.length : before + 1, 0, step);
  }
  return steps;
}

export function changeStep(board: Y.Doc, id: string, changes: Changes): void {
  if (!stepRecords.entry(board, id)) stepRecords.create(board, id, {});
  stepRecords.update(board, id, changes);
}

/** Puts a step at this place among the others. Only that one is written, once all have an order. */
export function moveStep(board: Y.Doc, steps: Pick<ListedStep, 'id' | 'order'>[], id: string, to: number): void {
  const others = steps.filter((step) => step.id !== id);
  const ordered = others.flatMap(({ id: other, order }) => (order === undefined ? [] : { id: other, order }));
  const [order] = (ordered.length === others.length && ordersBetween(ordered[to - 1], ordered[to], 1)) || [];
  if (order !== undefined) return changeStep(board, id, { order });
  const orders = ordersOnTop([], others.length + 1);
  others.toSpliced(to, 0, { id }).forEach((step, place) => changeStep(board, step.id, { order: orders[place] }));
}

/** Returns its id. It moves with the frame that its middle lies on. */
export function addStep(board: Y.Doc, pages: Page[], { x, y, width, height }: Box, to: number): string {
  const { frameId, ...place } = placeOf(pages, { x, y }, centreOf({ x, y, width, height }));
  const id = frameId === null ? newId() : `${frameId}/${newId()}`;
  const steps = listSteps(board, pages);
  stepRecords.create(board, id, {
    view: { ...place, width: Math.max(Math.round(width), 1), height: Math.max(Math.round(height), 1) },
  });
  moveStep(board, steps, id, to);
  return id;
}

export const removeStep = (board: Y.Doc, id: string): void => stepRecords.delete(board, id);

export function writeNote(workroom: Y.Doc, stepId: string, text: string): void {
  if (speakerNotes.entry(workroom, stepId)) speakerNotes.update(workroom, stepId, { text });
  else if (text !== '') speakerNotes.create(workroom, stepId, { text });
}
