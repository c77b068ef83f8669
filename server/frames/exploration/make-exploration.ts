// The exploration's pipeline: revise its state, extract, and draw the subgraph as a graph of its own.
import { EXPLORED, type ExplorationState } from '@/collab/document/records/exploration';
import { RELEVANCE } from '@/collab/document/records/style';
import type { View } from '@/collab/document/records/view';
import type { ViewColumn } from '@/collab/document/records/view-column';
import { radiiOf } from '@/collab/scene/graph/radii';
import { regionsOf } from '@/collab/scene/poster/page';
import { reshapes } from '@/collab/style/picture-rules';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import { nodesOfCriterion } from '@/compute/extract/semantic-nodes';
import { levelled } from '@/compute/extract/subgraph';
import { terrainOf, type Terrain } from '@/compute/extract/terrain';
import { createAnalysis } from '@/compute/facts/analysis';
import { figure } from '@/compute/facts/words/numbers';
import { listOf, textOf } from '@/compute/facts/words/phrase';
import { degreeOf } from '@/compute/graph/simple-graph';
import { takeNodes } from '@/compute/graph/subgraph';
import { hasSorted } from '@/compute/sorted';
import type { Watchers } from '@/server/frames/generator';
import { previewerOf, showFlow } from '@/server/frames/previews';
import { drawnCommunities } from '@/server/frames/view/communities';
import { styledParts } from '@/server/frames/view/style-columns';
import { layOutExploration } from './lay-out';
import { reviseState, stillPossible, type Revised } from './revise-state';
import { shownBy, type Shown } from './shown';
import type { ExplorationInput, ExplorationResult } from './types';

/** As amounts to size by. A focus is the largest whatever its score. */
const AMOUNTS = { least: 0.06, most: 0.6, focus: 1 };
const MOST_NAMED = 3;
const KEEPS_PLACES = ['recheck', 'style', 'expand', 'collapse', 'condition', 'restore'];

const listed = (names: string[]): string =>
  textOf(
    listOf(
      names.length > MOST_NAMED
        ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} others`]
        : names,
    ),
  );

const withoutFlag = (note: string): string => note.replace(/ \(--[^)]*\)/, '');

function numbers(field: string, values: number[], quantiles = [0, 1]): ViewColumn {
  return {
    kind: 'number',
    field,
    values: Float64Array.from(values),
    quantiles,
    unit: 'amount',
    missing: 0,
    coded: false,
  };
}

/**
 * Scores lie close together, so nodes are sized by their rank. Without weights all neighbours of a strong node take one
 * score from it, so their own scores decide among them. Equals in both share a rank.
 */
function relevanceColumns(rows: number[], { extraction: { scoreOf, ownScoreOf, foci } }: Shown): ViewColumn[] {
  const compare = (a: number, b: number): number =>
    levelled(scoreOf(b)) - levelled(scoreOf(a)) || levelled(ownScoreOf(b)) - levelled(ownScoreOf(a));
  const order = rows.filter((node) => !foci.includes(node)).sort(compare);
  const rankOf = new Map<number, number>();
  order.forEach((node, place) => {
    const isEqual = place > 0 && compare(order[place - 1], node) === 0;
    rankOf.set(node, (isEqual && rankOf.get(order[place - 1])) || place + 1);
  });
  const ranks = rows.map((node) => rankOf.get(node) ?? 0);
  const amountOf = (rank: number): number =>
    AMOUNTS.least + (AMOUNTS.most - AMOUNTS.least) * (1 - (rank - 1) / Math.max(order.length - 1, 1)) ** 2;
  return [
    numbers(
      RELEVANCE,
      ranks.map((rank) => (rank === 0 ? AMOUNTS.focus : amountOf(rank))),
      [AMOUNTS.least, AMOUNTS.most],
    ),
    numbers(EXPLORED.rank, ranks),
  ];
}

function meetConditions(
  terrain: Terrain,
  { conditions, match }: ExplorationState,
  rows: number[],
): { met: number[]; names: string[] } {
  const met = rows.map(() => 0);
  const names = conditions.map((condition) => {
    const semantic = nodesOfCriterion(terrain, terrain.nodeOf(condition.node), condition, match);
    rows.forEach(
      (node, place) =>
        (met[place] |= semantic.some(({ matches }) => hasSorted(matches, node)) ? 1 << condition.slot : 0),
    );
    const texts = semantic.map(({ text }) => text);
    const values =
      texts.length > MOST_NAMED
        ? `like ${terrain.dataset.nodes.labels[terrain.nodeOf(condition.node) ?? -1] ?? texts[0]}`
        : texts.join(' or ');
    return `${condition.attribute}: ${values || 'no value'}`;
  });
  return { met, names };
}

function captionOf({ graph }: Terrain, state: ExplorationState, { extraction, nodes }: Shown, names: string[]): string {
  if (names.length === 0) return graph.nodeCount > 0 ? 'Choose a focus to explore from.' : 'The network has no nodes.';
  const attributes = [...new Set(extraction.semantic.flatMap(({ attribute }) => attribute ?? []))];
  const keywords = extraction.semantic.filter(({ attribute }) => attribute === null).map(({ text }) => `“${text}”`);
  const added = nodes.size - extraction.nodes.length;
  return [
    `Of ${figure(graph.nodeCount)} nodes, the ${figure(extraction.nodes.length)} most relevant by ${textOf(listOf(['their ties', ...attributes, ...keywords]))}`,
    added > 0 ? `, and ${figure(added)} more neighbours.` : '.',
    state.suggested ? ` ${names[0]} has the highest PageRank.` : '',
    ...extraction.notes.map((note) => ` ${withoutFlag(note)}`),
  ].join('');
}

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
  const { style, styleChanges, credit, revision, previous } = input;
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
  const { met, names: conditionNames } = meetConditions(terrain, state, rows);
  const via = rows.map((node) => local(shown.nodes.get(node)?.via ?? node));
  const columns: ViewColumn[] = [
    ...styled.columns,
    ...relevanceColumns(rows, shown),
    numbers(
      EXPLORED.unshown,
      rows.map((node, place) => degreeOf(terrain.graph, node) - degreeOf(analysis.graph, place)),
    ),
    numbers(EXPLORED.met, met),
    { kind: 'text', field: EXPLORED.via, values: via.map((place) => ids[place]), missing: 0, coded: false },
  ];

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
    record: { ...state, caption: captionOf(terrain, state, shown, names), conditionNames, paths, credit },
    headline: names.length > 0 ? `Around ${listed(names)}` : 'Exploration',
    step:
      action === undefined ? undefined : { action, tunes: revision?.type === 'controls', state, names, places, via },
    styleChanges,
    notes: isNews ? extraction.notes.filter(isUntold) : [],
  };
}
