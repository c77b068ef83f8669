// The graph frame's pipeline: filter, choose what to draw, fetch what the style reads, and lay it out.
import { ARROW_AT_TARGET, type View } from '@/collab/document/records/view';
import { LAYOUTS } from '@/collab/frames/graph-choices';
import { defaultsOf } from '@/collab/frames/parameters';
import { radiiOf } from '@/collab/scene/graph/radii';
import { regionsOf } from '@/collab/scene/poster/page';
import { reshapes } from '@/collab/style/picture-rules';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import { InputError } from '@/compute/errors';
import { createAnalysis } from '@/compute/facts/analysis';
import { filterGraph } from '@/compute/filters/filter-graph';
import { grow, type Positions } from '@/compute/geometry';
import { edgeId, edgeIdsOf } from '@/compute/graph/edge-ids';
import { simpleGraphFromEdges } from '@/compute/graph/simple-graph';
import { takeNodes } from '@/compute/graph/subgraph';
import { takeValues } from '@/compute/graph/take-rows';
import { spreadDiscs } from '@/compute/layout/spread-discs';
import type { Watchers } from '@/server/frames/generator';
import { previewerOf, showFlow } from '@/server/frames/previews';
import { drawnCommunities } from '@/server/frames/view/communities';
import { recordValues } from '@/server/frames/view/field-values';
import { formerPositions, pinnedAmong } from '@/server/frames/view/places';
import { styledColumns } from '@/server/frames/view/style-columns';
import { chooseDrawn, type Drawn } from './choose-drawn';
import { LAY_OUT, shaped, type LayoutTask } from './layouts';
import type { GraphInput, GraphResult } from './types';

/** Between the centres of the outermost nodes and the edge of the graph's area. */
const MARGIN = 24;

const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
const sizeOf = (nodes: number, edges: number): string => `${count(nodes, 'node')} and ${count(edges, 'edge')}`;

/** A filter that no longer applies leaves nothing, since to pass over it would show viewers what it kept from them. */
function filtered(whole: EditedGraph, input: GraphInput, watchers: Watchers): { graph: EditedGraph; caption: string } {
  const { filters, seed } = input.settings;
  const size = ({ nodes, edges }: EditedGraph): string => sizeOf(nodes.ids.length, edges.source.length);
  if (filters.length === 0)
    return { graph: whole, caption: whole.nodes.ids.length > 0 ? `${size(whole)}.` : 'No nodes yet.' };
  // What a person has just drawn on this frame must not vanish under their hand.
  const spared = new Set([...input.pins.keys()].filter((id) => whole.added?.nodes.has(id)));
  try {
    const { graph, words } = filterGraph(whole, filters, { seed, onProgress: watchers.onProgress }, spared);
    const besides = graph.nodes.ids.some((id) => spared.has(id)) ? ', and the nodes drawn here by hand' : '';
    return { graph, caption: `${size(graph)}, filtered from ${size(whole)}: ${words}${besides}.` };
  } catch (error) {
    if (input.asked.filters || !(error instanceof InputError)) throw error;
    return { graph: takeNodes(whole, new Int32Array(0)), caption: `A filter no longer applies. ${error.message}` };
  }
}

function partNote({ nodes, edges }: EditedGraph, drawn: Drawn): string {
  const [someNodes, someEdges] = [drawn.nodes.length < nodes.ids.length, drawn.edges.length < edges.source.length];
  const ofNodes = someNodes ? `the ${count(drawn.nodes.length, 'best-connected node')}` : 'every node';
  return someNodes || someEdges
    ? `Too many to draw: this shows ${ofNodes}, with ${count(drawn.edges.length, 'edge')}.`
    : '';
}

/** NaN for a node that is new. One that was added on the canvas is where it was pinned. */
function earlierPositions(ids: string[], input: GraphInput): Positions | undefined {
  const { previous, revises, pins } = input;
  if (!previous || !revises || reshapes(input.styleChanges, input.style)) return undefined;
  return formerPositions(ids, previous, pins);
}

function layOut(
  task: Omit<LayoutTask, 'values'>,
  { settings, asked, style, page }: GraphInput,
): { positions: Positions; note?: string } {
  if (task.nodes.length === 0) return { positions: { x: new Float32Array(0), y: new Float32Array(0) } };
  const values = { ...defaultsOf(LAYOUTS[settings.layout]), ...settings.parameters };
  if (style.mask) return shaped(style.mask, style.sparsity, regionsOf(page).area)({ ...task, values });
  try {
    const drawing = LAY_OUT[settings.layout]({ ...task, values });
    // A picture's nodes may be far larger than the layouts expect. Where places stand for values, none may move.
    if (style.radii && settings.layout !== 'attributes') spreadDiscs(drawing.positions, { ...task, blocked: [] });
    return drawing;
  } catch (error) {
    if (asked.layout || !(error instanceof InputError)) throw error;
    return { ...LAY_OUT.stress({ ...task, values }), note: `The layout no longer applies. ${error.message}` };
  }
}

export function makeGraph(whole: EditedGraph, input: GraphInput, watchers: Watchers): GraphResult {
  const { settings, style, page, pins } = input;
  const run = { seed: settings.seed, onProgress: watchers.onProgress };
  const { graph, caption } = filtered(whole, input, watchers);
  const analysis = createAnalysis(graph, run);
  const drawn = chooseDrawn(graph, analysis.graph, new Set(pins.keys()));
  const { nodes, source, target } = drawn;
  const ids = takeValues(graph.nodes.ids, nodes, '');
  const { count: communityCount, ...groups } = drawnCommunities(analysis, nodes, { ...input, seed: settings.seed });
  const columns = styledColumns(analysis, style, [...nodes], { valuesOf: recordValues, rows: [...drawn.edges] });
  const area = grow(regionsOf(page).area, -MARGIN);
  const radius = radiiOf({ ids, ...columns }, style, regionsOf(page).area);

  const show = previewerOf({ edges: drawn, membership: groups.membership }, radius, style, watchers);
  const pinned = pinnedAmong(ids, pins);
  function onInterim(interim: Positions): void {
    const along = (axis: 'x' | 'y'): Float32Array => interim[axis].map((at, node) => pinned.get(node)?.[axis] ?? at);
    show({ x: along('x'), y: along('y') });
  }
  const among = simpleGraphFromEdges(nodes.length, { source, target });
  const earlier = earlierPositions(ids, input);
  const task = { analysis, nodes, graph: among, membership: groups.membership, radius, area, earlier };
  const { positions, note } = layOut({ ...task, pinned, run: { ...run, onInterim } }, input);
  if (style.mask && !earlier) showFlow(onInterim, { ids, positions }, input.previous);

  const hasArrow = (edge: number): boolean => graph.directed && !graph.edges.undirected?.[edge];
  const view: View = {
    ids,
    labels: takeValues(graph.nodes.labels, nodes, ''),
    positions,
    ...groups,
    ...columns,
    edges: {
      ids: takeValues(edgeIdsOf(graph), drawn.edges, '').map((id, edge) =>
        id === edgeId(ids[source[edge]], ids[target[edge]], 0) ? '' : id,
      ),
      source,
      target,
      arrows: Uint8Array.from(drawn.edges, (edge) => (hasArrow(edge) ? ARROW_AT_TARGET : 0)),
    },
    whole: { nodes: graph.nodes.ids.length, edges: graph.edges.source.length, communities: communityCount },
  };
  const told = [caption, partNote(graph, drawn), note].filter(Boolean).join(' ');
  const { credit, revises, styleChanges } = input;
  return { view, record: { ...settings, credit, caption: told }, revises, styleChanges };
}
