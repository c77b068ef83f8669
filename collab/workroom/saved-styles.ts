// The styles that a team has saved for a series. They are not drawn, so they live in the workroom.
import type * as Y from 'yjs';
import { z } from 'zod';
import { newId } from '@/collab/document/ids';
import { RecordKind, type Stored } from '@/collab/document/record-kind';
import { savedStyleSchema, type SavedStyle } from '@/compute/style/saved';

const recordSchema = z.object({ style: savedStyleSchema, time: z.number() });
export type StyleRecord = Stored<z.infer<typeof recordSchema>>;
export const savedStyles = new RecordKind('savedStyles', recordSchema);

/** The latest first. */
export const listStyles = (workroom: Y.Doc): StyleRecord[] => savedStyles.all(workroom).sort((a, b) => b.time - a.time);

/** It replaces one of the same name. */
export function saveStyle(workroom: Y.Doc, style: SavedStyle, time: number): void {
  const namesake = listStyles(workroom).find((record) => record.style.name === style.name);
  savedStyles.create(workroom, namesake?.id ?? newId(), { style, time });
}
