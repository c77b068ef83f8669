import { z } from 'zod';
import { fetchOrExplain } from '@/app/client/files';

/** Makes a new board of a board file, and returns its id. A bad file leaves no board. */
export async function openBoardFile(file: File): Promise<string> {
  const response = await fetchOrExplain('/api/board-files', { method: 'POST', body: file });
  return z.object({ id: z.string() }).parse(await response.json()).id;
}
