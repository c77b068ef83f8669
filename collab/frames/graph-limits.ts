/** What a graph frame draws at most. */
export const MOST_DRAWN = { nodes: 10_000, edges: 30_000 };

export const isTooLargeToDraw = ({ nodes, edges }: typeof MOST_DRAWN): boolean =>
  nodes > MOST_DRAWN.nodes || edges > MOST_DRAWN.edges;
