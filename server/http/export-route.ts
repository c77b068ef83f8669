import { TRPCError } from '@trpc/server';
import { frameWithElements } from '@/collab/elements/figures';
import { EXPORT_FORMATS, PAPER_NAMES, type ExportFormat, type ExportSize } from '@/collab/export';
import { InputError } from '@/compute/errors';
import { exportInWorker } from '@/server/export/in-worker';
import { sendDownload } from './downloads';
import { whenClosed } from './responses';
import type { BoardRoute } from './route';

const HEADERS: Record<ExportFormat, Record<string, string>> = {
  png: { 'Content-Type': 'image/png' },
  jpg: { 'Content-Type': 'image/jpeg' },
  jpeg: { 'Content-Type': 'image/jpeg' },
  pdf: { 'Content-Type': 'application/pdf' },
  svg: {
    'Content-Type': 'image/svg+xml',
    // An SVG that is opened at this address would otherwise be a page of ours, with the visitor's cookie.
    'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:",
  },
};

function numberIn(query: URLSearchParams, name: string, example: number): number | undefined {
  const text = query.get(name);
  if (text === null) return undefined;
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new InputError(`The ${name} must be a positive number, as in ?${name}=${example}.`);
}

function sizeIn(query: URLSearchParams): ExportSize {
  const paper = PAPER_NAMES.find((name) => name === query.get('paper')?.toLowerCase());
  if (!paper && query.has('paper')) throw new InputError(`The paper must be one of: ${PAPER_NAMES.join(', ')}.`);
  return { paper, scale: numberIn(query, 'scale', 2), dpi: numberIn(query, 'dpi', 300) };
}

export const exportRoute: BoardRoute = {
  name: 'export',
  method: 'GET',
  path: new RegExp(`^/frames/(?<frameId>[\\w-]+)\\.(?<format>${EXPORT_FORMATS.join('|')})$`),
  needs: 'viewer',
  async handle({ services, response, query, boardId, params }) {
    const format = params.format as ExportFormat;
    const size = sizeIn(query);
    const left = whenClosed(response);
    const scene = await services.rooms.read(boardId, (board) => frameWithElements(board, params.frameId));
    if (!scene) {
      throw new TRPCError({ code: 'NOT_FOUND', message: 'This board has no such frame. It may have been deleted.' });
    }
    const { bytes, warnings } = await exportInWorker(services, boardId, { pages: [scene], format, size }, left);
    sendDownload(response, bytes, { title: scene.title, extension: format, warnings }, HEADERS[format]);
  },
};
