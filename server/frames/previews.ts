// What editors watch while a page's nodes move.
import type { Style } from '@/collab/document/records/style';
import type { View } from '@/collab/document/records/view';
import { coloringOf } from '@/collab/scene/style-theme';
import type { Positions } from '@/compute/geometry';
import { flowBetween } from '@/compute/layout/flow-between';
import type { Watchers } from './generator';
import { formerPositions } from './view/places';

/** Previews go to every editor as JSON, so a large graph's have only so many of its edges. */
const MOST_EDGES = 4000;

export type Previewer = (positions: Positions) => void;
type Placed = Pick<View, 'ids' | 'positions'>;
type Drawn = Pick<View, 'membership'> & { edges: Pick<View['edges'], 'source' | 'target'> };

export function previewerOf(
  { edges, membership }: Drawn,
  radius: Float32Array,
  style: Style,
  watchers: Watchers,
): Previewer {
  const everyNth = Math.ceil(edges.source.length / MOST_EDGES);
  const unchanging = {
    ...coloringOf(style),
    radius: Array.from(radius, (value) => Math.round(value * 10) / 10),
    membership: Array.from(membership, (community) => (style.nodeColor === 'none' ? 0 : community)),
    edges: [...edges.source].flatMap((from, edge) => (edge % everyNth === 0 ? [from, edges.target[edge]] : [])),
  };
  return ({ x, y }) =>
    watchers.onPreview?.({ ...unchanging, x: Array.from(x, Math.round), y: Array.from(y, Math.round) });
}

/** Shows the nodes flowing from where the frame has them. */
export function showFlow(show: Previewer, { ids, positions }: Placed, before: Placed | undefined): void {
  if (!before) return;
  for (const frame of flowBetween(formerPositions(ids, before), positions)) show(frame);
}
