// The history of an exploration. Its key is the frame's id, a slash, and the step's. Only the server writes it, and no undo does.
import type * as Y from 'yjs';
import { z } from 'zod';
import { collectionOf } from '@/collab/document/epoch';
import { newId } from '@/collab/document/ids';
import { explorationStateSchema, type ExplorationState } from '@/collab/document/records/exploration';
import { coordinateSchema } from '@/collab/document/records/frame';

const MOST_STEPS = 40;
/** One person's turns of the controls that follow this closely are one step. */
const ONE_GESTURE_MS = 4000;

export const placesSchema = z.object({
  ids: z.array(z.string()),
  x: z.array(coordinateSchema),
  y: z.array(coordinateSchema),
});

const stepSchema = z.object({
  time: z.number().min(0).max(8e15),
  /** The name of whoever took it. */
  by: z.string(),
  /** "Expanded Ada". */
  action: z.string(),
  /** It only turned a control. */
  tunes: z.boolean(),
  state: explorationStateSchema,
  /** The labels of the foci. */
  names: z.array(z.string()),
  places: placesSchema,
  /** For the thumbnail: the index of the node that each was reached from. */
  via: z.array(z.number().int()),
});
export type Step = z.infer<typeof stepSchema>;

const stepsOf = (workroom: Y.Doc): Y.Map<unknown> => collectionOf(workroom, 'steps');

/** From the oldest to the newest. */
export function readSteps(workroom: Y.Doc, frameId: string): (Step & { key: string })[] {
  const own = [...stepsOf(workroom).entries()].filter(([key]) => key.startsWith(`${frameId}/`));
  return own
    .flatMap(([key, value]) => {
      const step = stepSchema.safeParse(value).data;
      return step ? { ...step, key } : [];
    })
    .sort((a, b) => a.time - b.time);
}

export function isSameState(one: ExplorationState, other: ExplorationState): boolean {
  return JSON.stringify(explorationStateSchema.parse(one)) === JSON.stringify(explorationStateSchema.parse(other));
}

export function addStep(workroom: Y.Doc, frameId: string, step: Step): void {
  const earlier = readSteps(workroom, frameId);
  const last = earlier.at(-1);
  const continues =
    last &&
    ((last.tunes && step.tunes && last.by === step.by && step.time - last.time < ONE_GESTURE_MS) ||
      isSameState(last.state, step.state));
  const dropped = continues ? [last] : earlier.slice(0, Math.max(earlier.length + 1 - MOST_STEPS, 0));
  for (const { key } of dropped) stepsOf(workroom).delete(key);
  stepsOf(workroom).set(`${frameId}/${newId()}`, { ...step, time: Math.max(step.time, (last?.time ?? 0) + 1) });
}
