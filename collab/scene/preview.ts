import type { Size } from '@/compute/geometry';
import { paintOf } from './graph/marks';
import type { Shape } from './shapes';
import { themeOf, type Coloring } from './style-theme';
import { communityColor, themeNamed } from './themes';

/** A layout that is still settling. It is streamed to editors as plain JSON, and never enters the document. */
export interface Preview extends Coloring {
  /** In the frame's coordinates. Every preview of one job has the same nodes, so a player can blend them. */
  x: number[];
  y: number[];
  radius: number[];
  membership: number[];
  /** The two ends of each edge in turn. */
  edges: number[];
}

/** An empty page until there is a first preview. */
export function previewShapes(page: Size, preview: Preview | null): Shape[] {
  const theme = preview ? themeOf(preview) : themeNamed('');
  const paper: Shape = {
    kind: 'rect',
    group: 'page',
    x: 0,
    y: 0,
    width: page.width,
    height: page.height,
    fill: theme.paper,
  };
  if (!preview) return [paper];

  const { x, y, radius, membership, edges } = preview;
  const nodes = [...new Set(membership)].map((community): Shape => ({
    kind: 'circles',
    group: 'nodes',
    coordinates: membership.flatMap((own, node) => (own === community ? [x[node], y[node], radius[node]] : [])),
    ...paintOf(communityColor(theme, community).fill, theme),
  }));
  const coordinates = edges.flatMap((node) => [x[node], y[node]]);
  return [
    paper,
    { kind: 'lines', group: 'edges', coordinates, stroke: { color: theme.edge, width: 1 }, opacity: 0.4 },
    ...nodes,
  ];
}
