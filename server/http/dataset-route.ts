import { TRPCError } from '@trpc/server';
import { zipSync } from 'fflate';
import { graphOfDataset } from '@/collab/document/records/frame';
import { stampedEdits } from '@/collab/workroom/stamp';
import { WRITE_FORMATS } from '@/compute/formats/write/formats';
import { firstCharacters } from '@/compute/shortened';
import { findDataset } from '@/server/datasets/store';
import { safeFileName, sendDownload } from './downloads';
import { whenClosed } from './responses';
import type { BoardRoute } from './route';

/** Proxies refuse long headers. */
const MOST_WARNINGS = { count: 5, length: 240 };

export const datasetRoute: BoardRoute = {
  name: 'dataset',
  method: 'GET',
  path: new RegExp(`^/datasets/(?<datasetId>\\w+)\\.(?<format>${WRITE_FORMATS.join('|')})$`),
  needs: 'editor',
  async handle({ services, response, query, boardId, params: { datasetId, format: extension } }) {
    const format = extension as (typeof WRITE_FORMATS)[number];
    const name = (await findDataset(services.db, boardId, datasetId))?.origin.name;
    if (name === undefined) throw new TRPCError({ code: 'NOT_FOUND', message: 'This board has no such dataset.' });

    const edits = await services.rooms.readBoth(boardId, ({ board, workroom }) =>
      stampedEdits(workroom, query.get('graph') ?? graphOfDataset(board, datasetId)),
    );

    const { files, warnings } = await services.jobs.ask(
      boardId,
      'write',
      { graph: { datasetId, ...edits }, format },
      { signal: whenClosed(response) },
    );

    // A node table and an edge table go together, in one archive.
    const named = files.map(({ suffix, bytes }) => [safeFileName(name, format, suffix), bytes] as const);
    const bytes = files.length === 1 ? files[0].bytes : zipSync(Object.fromEntries(named), { level: 0 });
    const told = warnings
      .slice(0, MOST_WARNINGS.count)
      .map((warning) => firstCharacters(warning, MOST_WARNINGS.length));
    sendDownload(response, bytes, { title: name, extension: files.length === 1 ? format : 'zip', warnings: told });
  },
};
