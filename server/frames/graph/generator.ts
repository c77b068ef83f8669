import type * as Y from 'yjs';
import { z } from 'zod';
import { newId } from '@/collab/document/ids';
import { frames } from '@/collab/document/records/frame';
import {
  DEFAULT_GRAPH_SETTINGS,
  graphs,
  graphSettingsSchema,
  type GraphSettings,
} from '@/collab/document/records/graph';
import { PAGE_SIZES } from '@/collab/document/records/page-size';
import { readPins } from '@/collab/document/records/pin';
import { changeStyle, styleOf, styleSchema } from '@/collab/document/records/style';
import { createText } from '@/collab/document/records/text';
import { readView, writeView } from '@/collab/document/records/view';
import { withChanges } from '@/collab/document/with-changes';
import { LAYOUTS } from '@/collab/frames/graph-choices';
import { problemWith } from '@/collab/frames/parameters';
import { InputError } from '@/compute/errors';
import type { Size } from '@/compute/geometry';
import type { FrameGenerator, Order } from '@/server/frames/generator';
import { parseOrder, parseRevision } from '@/server/frames/parse-order';
import { sourceWords } from '@/server/frames/write-text';
import { makeGraph } from './make-graph';
import type { GraphInput, GraphResult } from './types';

const styleChangesSchema = styleSchema.partial().strict();
const changesSchema = graphSettingsSchema.extend({ style: styleChangesSchema }).partial().strict();
const revisionSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('recheck') }),
  z.object({ type: z.literal('style'), changes: styleChangesSchema }),
]);

/** These layouts do not keep communities apart, so their hulls would cover each other. */
const FIRST_STYLE = { hulls: false };

function checkParameters({ layout, parameters }: GraphSettings): void {
  for (const [key, value] of Object.entries(parameters)) {
    const parameter = LAYOUTS[layout].parameters.find((each) => each.key === key);
    const problem = parameter ? problemWith(parameter, value) : `The layout “${layout}” has no parameter “${key}”.`;
    if (problem) throw new InputError(problem);
  }
}

function changesOf(order: Order): z.infer<typeof changesSchema> {
  const revision = parseRevision(revisionSchema, order);
  if (revision) return revision.type === 'style' ? { style: revision.changes } : {};
  const { settings = {} } = order;
  return parseOrder(changesSchema, settings, "The graph's settings");
}

function prepare(board: Y.Doc, frameId: string, order: Order): { page: Size; input: GraphInput } {
  const [record, view] = [graphs.get(board, frameId), readView(board, frameId)];
  const { style, ...changes } = changesOf(order);
  const before = graphSettingsSchema.parse(record ?? DEFAULT_GRAPH_SETTINGS);
  // Parameters belong to their layout.
  const isOther = changes.layout !== undefined && changes.layout !== before.layout;
  const settings = withChanges(isOther ? { ...before, parameters: {} } : before, changes);
  checkParameters(settings);
  // A layout that is asked for takes the place of a picture's.
  const styleChanges = { ...(record ? {} : FIRST_STYLE), ...(changes.layout && { mask: null }), ...style };
  const page = PAGE_SIZES.a3;
  const input = {
    page,
    settings,
    style: withChanges(styleOf(board, frameId), styleChanges),
    styleChanges,
    pins: readPins(board, frameId),
    previous: view && { ids: view.ids, positions: view.positions, membership: view.membership },
    revises: order.revision !== undefined,
    asked: { filters: changes.filters !== undefined, layout: (changes.layout ?? changes.parameters) !== undefined },
    credit: order.origin?.credit ?? record?.credit ?? '',
  };
  return { page, input };
}

function commit(
  board: Y.Doc,
  frameId: string,
  generation: string,
  { record, view, revises, styleChanges }: GraphResult,
): void {
  graphs.put(board, frameId, record);
  changeStyle(board, frameId, styleChanges);
  writeView(board, frameId, view);
  if (revises) return;
  const lines = {
    headline: frames.get(board, frameId)?.name ?? '',
    source: sourceWords(record.credit),
  };
  for (const [role, text] of Object.entries(lines))
    createText(board, newId(), { frameId, role, generation }, [[{ text }]]);
}

export const graphGenerator: FrameGenerator<GraphInput, GraphResult> = { prepare, run: makeGraph, commit };
