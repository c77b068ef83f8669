// Where the nodes and the cards of a poster go: as near as can be to where they are, or else afresh.
import type { View } from '@/collab/document/records/view';
import { focusLabelSize } from '@/collab/scene/graph/labels';
import { radiiOf } from '@/collab/scene/graph/radii';
import { cardSize } from '@/collab/scene/poster/cards';
import { graphRoom, regionsOf } from '@/collab/scene/poster/page';
import { reshapes } from '@/collab/style/picture-rules';
import type { Box, Positions, Size } from '@/compute/geometry';
import type { SimpleGraph } from '@/compute/graph/simple-graph';
import { adjustLayout } from '@/compute/layout/poster/adjust';
import { layoutPoster } from '@/compute/layout/poster/layout-poster';
import { layoutShapedPoster } from '@/compute/layout/poster/shaped';
import type { PosterLayout, PosterLayoutInput } from '@/compute/layout/poster/types';
import type { Watchers } from '@/server/frames/generator';
import { previewerOf, showFlow } from '@/server/frames/previews';
import { matchCommunities } from '@/server/frames/view/match-communities';
import { pinnedAmong } from '@/server/frames/view/places';
import type { PlannedCard, PosterInput } from './types';

type Unplaced = Omit<View, 'positions'>;

const roomOn = (page: Size): Box => graphRoom({ ...page, kind: 'poster' });

function layoutInput(
  view: Unplaced,
  graph: SimpleGraph,
  planned: PlannedCard[],
  input: PosterInput,
): PosterLayoutInput {
  const indexOf = new Map(view.ids.map((id, node) => [id, node]));
  const cards = planned.map(({ paragraphs, chart, targets, pin }) => ({
    ...cardSize(paragraphs, chart, input.page),
    pinned: pin ?? undefined,
    targets: targets.flatMap(({ level, node: id }) => {
      const node = indexOf.get(id);
      return node === undefined ? [] : { level, node };
    }),
  }));
  const foci = cards.flatMap((card) => card.targets).filter(({ level }) => level === 'node');
  const { area } = regionsOf(input.page);
  return {
    graph,
    membership: view.membership,
    radius: radiiOf(view, input.style, area, roomOn(input.page)),
    area,
    flow: input.settings.flow ?? undefined,
    cards,
    pinned: pinnedAmong(view.ids, input.pins),
    labels: new Map(foci.map(({ node }) => [node, focusLabelSize(view.labels[node])])),
  };
}

/** A node that has changed its community has to move, or one hull would reach into another. */
function earlierPositions(
  { ids, membership }: Unplaced,
  before: NonNullable<PosterInput['revising']>['view'],
): Positions {
  const rowOf = new Map(before.ids.map((id, row) => [id, row]));
  const rows = ids.map((id) => rowOf.get(id) ?? -1);
  const earlier = rows.map((row) => before.membership[row] ?? -1);
  const heirs = matchCommunities([...membership], earlier);
  const stays = (node: number): boolean => (heirs.get(membership[node]) ?? -1) === earlier[node];
  const along = (axis: 'x' | 'y'): Float32Array =>
    Float32Array.from(rows, (row, node) => (row >= 0 && stays(node) ? before.positions[axis][row] : NaN));
  return { x: along('x'), y: along('y') };
}

function layOutAfresh(
  view: Unplaced,
  problem: PosterLayoutInput,
  input: PosterInput,
  watchers: Watchers,
): PosterLayout {
  const { mask, sparsity } = input.style;
  const run = { seed: input.settings.seed, onProgress: watchers.onProgress };
  const onInterim = watchers.onPreview && previewerOf(view, problem.radius, input.style, watchers);
  if (!mask) return layoutPoster(problem, { ...run, onInterim });
  const layout = layoutShapedPoster(problem, { mask, sparsity, room: roomOn(input.page) }, run);
  if (onInterim) showFlow(onInterim, { ...view, ...layout }, input.revising?.view);
  return layout;
}

/** The cards come back in reading order. */
export function layOut(
  view: Unplaced,
  graph: SimpleGraph,
  cards: PlannedCard[],
  input: PosterInput,
  watchers: Watchers,
): { positions: Positions; cards: PlannedCard[] } {
  const { revising, style } = input;
  const problem = layoutInput(view, graph, cards, input);
  const earlier = revising &&
    revising.revision.type !== 'arrange' &&
    !reshapes(input.styleChanges, style) &&
    !input.resized && {
      positions: earlierPositions(view, revising.view),
      cards: cards.map(({ position }) => position ?? undefined),
    };
  const layout = (earlier && adjustLayout(problem, earlier)) || layOutAfresh(view, problem, input, watchers);

  const placed = layout.readingOrder.map((index) => ({
    ...cards[index],
    position: { x: layout.cards[index].x, y: layout.cards[index].y },
    unled: (layout.blockedLeaders ?? []).filter(({ card }) => card === index).map(({ target }) => target),
  }));
  return { positions: layout.positions, cards: placed };
}
