import type * as Y from 'yjs';
import { DEFAULT_EXPLORATION, explorations, explorationStateSchema } from '@/collab/document/records/exploration';
import type { Frame } from '@/collab/document/records/frame';
import { PAGE_SIZES } from '@/collab/document/records/page-size';
import { readPins } from '@/collab/document/records/pin';
import { changeStyle, RELEVANCE, styleOf, styleSchema, type Style } from '@/collab/document/records/style';
import { readView, writeView } from '@/collab/document/records/view';
import { withChanges } from '@/collab/document/with-changes';
import { explorationRevisionSchema } from '@/collab/frames/exploration-revision';
import { addStep } from '@/collab/workroom/steps';
import type { Size } from '@/compute/geometry';
import type { FrameGenerator, Order } from '@/server/frames/generator';
import { parseOrder, parseRevision } from '@/server/frames/parse-order';
import { writeHeadings } from '@/server/frames/write-text';
import { makeExploration } from './make-exploration';
import type { ExplorationInput, ExplorationResult } from './types';

const changesSchema = explorationStateSchema
  .omit({ suggested: true })
  .extend({ style: styleSchema.partial().strict() })
  .partial()
  .strict();

/** Colour is left to the foci and the halos. */
export const FIRST_STYLE: Partial<Style> = { nodeSize: RELEVANCE, nodeColor: 'none', edgeColor: 'none', hulls: false };

function prepare(board: Y.Doc, frameId: string, order: Order): { page: Size; input: ExplorationInput } {
  const [record, view] = [explorations.get(board, frameId), readView(board, frameId)];
  const revision = parseRevision(explorationRevisionSchema, order);
  const { style, ...changes } = parseOrder(changesSchema, order.settings ?? {}, "The exploration's settings");
  const styleChanges = { ...(record ? {} : FIRST_STYLE), ...(revision?.type === 'style' ? revision.changes : style) };
  const before = explorationStateSchema.parse(record ?? DEFAULT_EXPLORATION);
  const page = PAGE_SIZES.a3;
  const input = {
    page,
    state: withChanges(changes.foci ? { ...before, suggested: false, expansions: [] } : before, changes),
    changes,
    revision,
    style: withChanges(styleOf(board, frameId), styleChanges),
    styleChanges,
    pins: readPins(board, frameId),
    previous: view && { ids: view.ids, positions: view.positions, membership: view.membership },
    caption: record?.caption ?? '',
    credit: order.origin?.credit ?? record?.credit ?? '',
    things: (order.origin ? order.origin.vocabulary?.node.many : record?.things) ?? 'nodes',
  };
  return { page, input };
}

function commit(
  board: Y.Doc,
  frameId: string,
  generation: string,
  { record, view, headline, styleChanges }: ExplorationResult,
  before?: Frame,
): void {
  explorations.put(board, frameId, record);
  changeStyle(board, frameId, styleChanges);
  writeView(board, frameId, view);
  writeHeadings(board, { frameId, generation, before }, { headline, credit: record.credit });
}

export const explorationGenerator: FrameGenerator<ExplorationInput, ExplorationResult> = {
  prepare,
  run: makeExploration,
  commit,
  keep(workroom, frameId, { step }, by) {
    if (step) addStep(workroom, frameId, { ...step, by, time: Date.now() });
  },
};
