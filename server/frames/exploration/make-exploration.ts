// The exploration's pipeline: revise its state, extract, and draw the subgraph as a graph of its own.
import type { View } from '@/collab/document/records/view';
import { radiiOf } from '@/collab/scene/graph/radii';
import { regionsOf } from '@/collab/scene/poster/page';
import { reshapes } from '@/collab/style/picture-rules';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import { terrainOf, type Terrain } from '@/compute/extract/terrain';
import { createAnalysis } from '@/compute/facts/analysis';
import { takeNodes } from '@/compute/graph/subgraph';
import type { Watchers } from '@/server/frames/generator';
import { previewerOf, showFlow } from '@/server/frames/previews';
import { drawnCommunities } from '@/server/frames/view/communities';
import { styledParts } from '@/server/frames/view/style-columns';
import { exploredColumns } from './columns';
import { layOutExploration } from './lay-out';
import { reviseState, stillPossible, type Revised } from './revise-state';
import { shownBy } from './shown';
import type { ExplorationInput, ExplorationResult } from './types';
import { captionOf, headlineOf, withoutFlag } from './words';

const KEEPS_PLACES = ['recheck', 'style', 'expand', 'collapse', 'condition', 'restore'];

function stateAfter(terrain: Terrain, { state: before, changes, revision, previous }: ExplorationInput): Revised {
  const state = stillPossible(terrain, before, changes);
  if (revision) return reviseState(terrain, state, revision);
  if (previous || state.foci.length > 0 || terrain.graph.nodeCount === 0)
    return { state, action: previous ? 'Regenerated' : 'Started' };
  const [top] = terrain.ranked('pagerank').order;
  return {
    state: { ...state, foci: [{ id: terrain.dataset.nodes.ids[top], interests: [] }], suggested: true },
    action: 'Started',
  };
}

export function makeExploration(graph: EditedGraph, input: ExplorationInput, watchers: Watchers): ExplorationResult {
  watchers.onProgress?.({ stage: 'Finding what is relevant', fraction: 0 });
  const terrain = terrainOf(graph);
  const { state, action } = stateAfter(terrain, input);
  const shown = shownBy(terrain, state);
  const { extraction } = shown;
  const { style, styleChanges, credit, things, revision, previous } = input;
  // What a person has just drawn on this frame must not vanish under their hand.
  const handDrawn = [...input.pins.keys()].flatMap((id) =>
    graph.added?.nodes.has(id) ? (terrain.nodeOf(id) ?? []) : [],
  );
  const rows = [...new Set([...shown.nodes.keys(), ...handDrawn])].sort((a, b) => a - b);
  const placeOf = new Map(rows.map((node, place) => [node, place]));
  const local = (node: number): number => placeOf.get(node) ?? -1;

  const part = takeNodes(graph, Int32Array.from(rows));
  const { ids, labels } = part.nodes;
  const analysis = createAnalysis(part, { seed: state.seed });
  const { count: communities, ...grouped } = drawnCommunities(analysis, Int32Array.from(rows.keys()), {
    seed: state.seed,
    previous,
  });
  const styled = styledParts(analysis, { nodes: Uint32Array.from(rows.keys()), graph: analysis.graph }, style);
  const via = rows.map((node) => local(shown.nodes.get(node)?.via ?? node));
  const drawn = { rows, graph: analysis.graph, via: via.map((place) => ids[place]) };
  const { columns: explored, conditionNames } = exploredColumns(terrain, state, shown, drawn);
  const columns = [...styled.columns, ...explored];

  const radius = radiiOf({ ids, columns }, style, regionsOf(input.page).area);
  const groups = shown.groups.map(({ anchor, shape, members }) => ({
    anchor: local(anchor),
    shape,
    members: members.map(local),
  }));
  const isSame = previous?.ids.length === ids.length && previous.ids.every((id, place) => id === ids[place]);
  const isReshaped = reshapes(styleChanges, style);
  const stays = revision !== undefined && !isReshaped && (isSame || KEEPS_PLACES.includes(revision.type));
  const sketch = { ids, labels, graph: analysis.graph, radius, membership: grouped.membership, groups };
  const positions = layOutExploration(sketch, input, state.seed, stays);
  const whole = { nodes: terrain.graph.nodeCount, edges: graph.edges.source.length, communities };
  const view: View = { ids, labels, positions, ...grouped, ...styled, columns, whole };
  if (isReshaped) showFlow(previewerOf(view, radius, style, watchers), view, previous);

  const names = extraction.foci.map((focus) => graph.nodes.labels[focus]);
  const paths = extraction.paths.map((path) => path.map((node) => graph.nodes.ids[node]));
  const places = { ids, x: [...positions.x], y: [...positions.y] };
  const isNews = !revision || ['focus', 'interest', 'keyword'].includes(revision.type);
  // The caption keeps every note. A notice covers the picture, so only a new one gets that too.
  const isUntold = (note: string): boolean => !input.caption.includes(withoutFlag(note));
  return {
    view,
    record: {
      ...state,
      caption: captionOf(terrain, state, shown, names, things),
      conditionNames,
      paths,
      credit,
      things,
    },
    headline: headlineOf(names),
    step:
      action === undefined ? undefined : { action, tunes: revision?.type === 'controls', state, names, places, via },
    styleChanges,
    notes: isNews ? extraction.notes.filter(isUntold) : [],
  };
}
