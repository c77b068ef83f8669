// What is pasted from another board needs its images and datasets. They go along only where the person may read them.
import { TRPCError } from '@trpc/server';
import { newId } from '@/collab/document/ids';
import { frames, graphIdOf } from '@/collab/document/records/frame';
import { isAtLeast, type Role } from '@/collab/roles';
import { copyEdits } from '@/collab/workroom/edits';
import { stampedEdits } from '@/collab/workroom/stamp';
import { authorize, type Caller } from '@/server/auth/access';
import { inTurn, type Database } from '@/server/db/database';
import type { Rooms } from '@/server/rooms/rooms';
import type { Services } from '@/server/services';

export interface Needs {
  imageIds: string[];
  datasetIds: string[];
  /** The graphs whose edits are needed. */
  graphIds: string[];
}

async function roleOn(db: Database, caller: Caller, boardId: string): Promise<Role | undefined> {
  try {
    return (await authorize(db, caller, boardId, 'viewer')).role;
  } catch (error) {
    if (error instanceof TRPCError) return undefined;
    throw error;
  }
}

/** Returns the graphs that `to` has edited in its own way. Two teams' edits are not merged behind their backs. */
function carryEdits(rooms: Rooms, from: string, to: string, graphIds: string[]): Promise<string[]> {
  return rooms.useBoth(from, (source) =>
    rooms.useBoth(to, async ({ board, workroom }) => {
      const isUsed = (graphId: string): boolean => frames.all(board.doc).some((frame) => graphIdOf(frame) === graphId);
      const differing = graphIds.filter(
        (id) => stampedEdits(source.workroom.doc, id).stamp !== stampedEdits(workroom.doc, id).stamp,
      );
      const [clashing, fresh] = [differing.filter(isUsed), differing.filter((id) => !isUsed(id))];
      workroom.change((doc) => fresh.forEach((id) => copyEdits(source.workroom.doc, doc, id)));
      await workroom.updates.whenCommitted();
      return clashing;
    }),
  );
}

/** Gives the board `to` what the caller may read of `from`. Returns what it still lacks, which tells nothing of `from`. */
export async function carry(
  { db, rooms }: Services,
  caller: Caller,
  from: string,
  to: string,
  needs: Needs,
): Promise<Needs> {
  const role = await roleOn(db, caller, from);
  const isEditor = role !== undefined && isAtLeast(role, 'editor');
  const graphIds = isEditor ? await carryEdits(rooms, from, to, needs.graphIds) : needs.graphIds;
  const rowsOf = (boardId: string, ids: string[]): { where: { boardId: string; id: { in: string[] } } } => ({
    where: { boardId, id: { in: ids } },
  });
  const without = (ids: string[], rows: { id: string }[]): string[] =>
    ids.filter((id) => !rows.some((row) => row.id === id));

  return inTurn(db, `contents ${to}`, async ({ image, dataset, upload }) => {
    const imageIds = without(needs.imageIds, await image.findMany(rowsOf(to, needs.imageIds)));
    const images = role ? await image.findMany(rowsOf(from, imageIds)) : [];
    await image.createMany({ data: images.map((row) => ({ ...row, boardId: to })) });

    const datasetIds = without(needs.datasetIds, await dataset.findMany(rowsOf(to, needs.datasetIds)));
    const datasets = isEditor ? await dataset.findMany(rowsOf(from, datasetIds)) : [];
    const files = await upload.findMany({ where: { boardId: from, datasetId: { in: datasets.map(({ id }) => id) } } });
    await dataset.createMany({ data: datasets.map((row) => ({ ...row, boardId: to, createdAt: new Date() })) });
    await upload.createMany({ data: files.map((row) => ({ ...row, id: newId(), boardId: to })) });

    return { imageIds: without(imageIds, images), datasetIds: without(datasetIds, datasets), graphIds };
  });
}
