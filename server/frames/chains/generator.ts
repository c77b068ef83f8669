import type * as Y from 'yjs';
import { chainFrames, chainSettingsSchema, type ChainSettings } from '@/collab/document/records/chains';
import type { Frame } from '@/collab/document/records/frame';
import { PAGE_SIZES } from '@/collab/document/records/page-size';
import { changeStyle, styleSchema } from '@/collab/document/records/style';
import { chainsRevisionSchema } from '@/collab/frames/chains-revision';
import type { Size } from '@/compute/geometry';
import { DEFAULT_SEED } from '@/compute/run';
import type { FrameGenerator, Order } from '@/server/frames/generator';
import { parseOrder, parseRevision } from '@/server/frames/parse-order';
import { writeHeadings } from '@/server/frames/write-text';
import { makeChains, type ChainsInput, type ChainsResult } from './make-chains';

const FIRST_SETTINGS: ChainSettings = { resources: null, fields: null, hidden: [], seed: DEFAULT_SEED };
const ITEM = { one: 'item', many: 'items' };

const changesSchema = chainSettingsSchema.extend({ style: styleSchema.partial().strict() }).partial().strict();

function prepare(board: Y.Doc, frameId: string, order: Order): { page: Size; input: ChainsInput } {
  const record = chainFrames.get(board, frameId);
  const { style = {}, ...changes } = parseOrder(changesSchema, order.settings ?? {}, "The chains' settings");
  const input = {
    settings: chainSettingsSchema.parse(record ?? FIRST_SETTINGS),
    changes,
    revision: parseRevision(chainsRevisionSchema, order),
    styleChanges: style,
    slots: new Map(record?.map.chains.map(({ id, slot }) => [id, slot])),
    noun: order.origin?.vocabulary?.node ?? record?.noun ?? ITEM,
    credit: order.origin?.credit ?? record?.credit ?? '',
  };
  return { page: PAGE_SIZES.a3, input };
}

function commit(board: Y.Doc, frameId: string, generation: string, result: ChainsResult, before?: Frame): void {
  const { settings, map, noun, credit, headline } = result;
  const record = { ...settings, map, noun, credit };
  if (chainFrames.get(board, frameId)) chainFrames.update(board, frameId, record);
  else chainFrames.create(board, frameId, { ...record, ordinary: false, listsOwn: true });
  changeStyle(board, frameId, result.styleChanges);
  writeHeadings(board, { frameId, generation, before }, { headline, credit, isClaim: true });
}

export const chainsGenerator: FrameGenerator<ChainsInput, ChainsResult> = { prepare, run: makeChains, commit };
