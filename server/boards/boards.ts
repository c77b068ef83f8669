import { newId } from '@/collab/document/ids';
import { LONGEST_TITLE, setTitle } from '@/collab/document/records/meta';
import type { Role } from '@/collab/roles';
import type { Database } from '@/server/db/database';
import { listedTitleOf } from '@/server/rooms/document-kinds';
import type { Services } from '@/server/services';

export interface BoardEntry {
  id: string;
  title: string;
  role: Role;
  editedAt: string;
  trashedAt: string | null;
}

/** The owner is added last, so that nobody ever sees a board that is half made. */
export async function addBoard(
  db: Database,
  userId: string,
  title: string,
  fill: (boardId: string) => Promise<void>,
): Promise<string> {
  const boardId = newId();
  await db.board.create({ data: { id: boardId, title } });
  try {
    await fill(boardId);
    await db.member.create({ data: { boardId, userId, role: 'owner' } });
    return boardId;
  } catch (error) {
    await db.board.deleteMany({ where: { id: boardId } });
    throw error;
  }
}

export function createBoard({ db, rooms }: Services, userId: string, title: string): Promise<string> {
  return addBoard(db, userId, title, (boardId) => rooms.create(boardId, { title }));
}

function titleOfCopy(title: string): string {
  const suffix = ' (copy)';
  const cut = title.slice(0, LONGEST_TITLE - suffix.length);
  return cut.replace(/\p{Cs}$/u, '') + suffix;
}

/** The copy has the documents, images, datasets and their files, but no members, links or versions. Blobs are shared. */
export async function duplicateBoard({ db, rooms }: Services, userId: string, originalId: string): Promise<string> {
  const title = titleOfCopy(await rooms.read(originalId, listedTitleOf));
  return addBoard(db, userId, title, async (boardId) => {
    // The document comes first: whatever dataset it names by then is among those copied below.
    await rooms.create(boardId, { copyOf: originalId });
    await rooms.change(boardId, (board) => setTitle(board, title));
    await db.$transaction(async (transaction) => {
      const original = { where: { boardId: originalId } };
      const datasets = await transaction.dataset.findMany(original);
      const uploads = await transaction.upload.findMany(original);
      const images = await transaction.image.findMany(original);
      await transaction.image.createMany({ data: images.map((image) => ({ ...image, boardId })) });
      await transaction.dataset.createMany({ data: datasets.map((dataset) => ({ ...dataset, boardId })) });
      await transaction.upload.createMany({ data: uploads.map((upload) => ({ ...upload, id: newId(), boardId })) });
    });
  });
}

/** The latest first. Only its owner sees a board in the trash. */
export async function listBoards(db: Database, userId: string, trashed: boolean): Promise<BoardEntry[]> {
  const members = await db.member.findMany({
    where: trashed
      ? { userId, role: 'owner', board: { trashedAt: { not: null } } }
      : { userId, board: { trashedAt: null } },
    include: { board: true },
    orderBy: { board: trashed ? { trashedAt: 'desc' } : { editedAt: 'desc' } },
  });
  return members.map(({ board, role }) => ({
    id: board.id,
    title: board.title,
    role: role as Role,
    editedAt: board.editedAt.toISOString(),
    trashedAt: board.trashedAt?.toISOString() ?? null,
  }));
}

export async function trashBoard({ db, revocations }: Services, boardId: string): Promise<void> {
  await db.board.updateMany({ where: { id: boardId, trashedAt: null }, data: { trashedAt: new Date() } });
  revocations.announce({ boardId });
}

export async function restoreBoard(db: Database, boardId: string): Promise<void> {
  await db.board.updateMany({ where: { id: boardId }, data: { trashedAt: null } });
}
