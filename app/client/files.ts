// The routes that carry files, which are plain HTTP.
import { z } from 'zod';
import type { ExportFormat, ExportSize } from '@/collab/export';
import { SHARE_TOKEN_HEADER } from '@/collab/roles';
import { WARNINGS_HEADER } from '@/collab/sync/protocol';
import { LARGEST_FILE_BYTES } from '@/compute/formats/limits';
import { UNREACHABLE } from './errors';

export interface BoardAddress {
  boardId: string;
  token?: string;
}

const failureSchema = z.object({ error: z.object({ message: z.string() }) });
const uploadSchema = z.object({ id: z.string() });
const DOWNLOAD_GRACE_MS = 60_000;

export function tokenHeaders(token: string | undefined): Record<string, string> {
  return token === undefined ? {} : { [SHARE_TOKEN_HEADER]: encodeURIComponent(token) };
}

function refusal(status: number, body: unknown): Error {
  return new Error(
    failureSchema.safeParse(body).data?.error.message ?? `The server answered with status ${status}. Try again.`,
  );
}

async function checkFile(file: File): Promise<void> {
  if (file.size > LARGEST_FILE_BYTES) {
    throw new Error(`${file.name} is over the limit of ${LARGEST_FILE_BYTES / 2 ** 20} MB. Export a part of it.`);
  }
  // A dropped folder looks like a file until it is read, and would pass for a lost connection.
  await file
    .slice(0, 1)
    .arrayBuffer()
    .catch(() => {
      throw new Error(`${file.name} cannot be read. If it is a folder, open it and drop the files inside.`);
    });
}

/** Returns the upload's id. `fetch` cannot tell how much it has sent. */
export async function uploadFile(
  { boardId, token }: BoardAddress,
  file: File,
  signal: AbortSignal,
  onSent: (bytes: number) => void,
): Promise<string> {
  await checkFile(file);
  signal.throwIfAborted();
  const request = new XMLHttpRequest();
  request.open('POST', `/api/boards/${boardId}/uploads?name=${encodeURIComponent(file.name)}`);
  request.responseType = 'json';
  for (const [name, value] of Object.entries(tokenHeaders(token))) request.setRequestHeader(name, value);
  request.upload.addEventListener('progress', ({ loaded }) => onSent(loaded));
  signal.addEventListener('abort', () => request.abort());
  await new Promise((resolve) => {
    request.addEventListener('loadend', resolve);
    request.send(file);
  });
  if (request.status === 200) return uploadSchema.parse(request.response).id;
  throw request.status === 0 ? new Error(UNREACHABLE) : refusal(request.status, request.response);
}

/** Throws the server's own words for a refusal. */
export async function fetchOrExplain(address: string, request: RequestInit): Promise<Response> {
  const response = await fetch(address, request).catch(() => null);
  if (!response) throw new Error(UNREACHABLE);
  if (!response.ok) throw refusal(response.status, await response.json().catch(() => null));
  return response;
}

/** A GET under the board's address, or with a body a POST. */
export function fetchRoute({ boardId, token }: BoardAddress, path: string, body?: Blob): Promise<Response> {
  const request = { method: body ? 'POST' : 'GET', headers: tokenHeaders(token), body };
  return fetchOrExplain(`/api/boards/${boardId}/${path}`, request);
}

export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

/** Saves it under `name`, or else under the name that the server gives. */
export async function download(board: BoardAddress, path: string, name?: string): Promise<Headers> {
  const response = await fetchRoute(board, path);
  const given = /filename\*=UTF-8''(.+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1] ?? '';
  saveFile(await response.blob(), name ?? decodeURIComponent(given));
  return response.headers;
}

export function warningsIn(headers: Headers): string[] {
  return z.array(z.string()).parse(JSON.parse(decodeURIComponent(headers.get(WARNINGS_HEADER) ?? '[]')));
}

/** Returns the server's warnings. */
export async function downloadFrame(
  board: BoardAddress,
  frame: { id: string; name: string },
  format: ExportFormat,
  size: ExportSize,
): Promise<string[]> {
  const query = new URLSearchParams(Object.entries(size).map(([name, value]) => [name, String(value)]));
  const path = `frames/${encodeURIComponent(frame.id)}.${format}?${query}`;
  return warningsIn(await download(board, path, `${frame.name}.${format}`));
}

/** Returns what the format could not hold. */
export async function downloadDataset(
  board: BoardAddress,
  datasetId: string,
  format: string,
  graphId?: string,
): Promise<string[]> {
  const query = graphId === undefined ? '' : `?graph=${encodeURIComponent(graphId)}`;
  return warningsIn(await download(board, `datasets/${datasetId}.${format}${query}`));
}
