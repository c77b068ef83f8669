import { DEFAULT_STYLE, type Style } from '@/collab/document/records/style';
import type { PosterContent } from '@/collab/frames/poster';
import type { Scene } from '@/collab/scene/scene';
import { createAnalysis } from '@/compute/facts/analysis';
import type { Column } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';
import { styledParts } from '@/server/frames/view/style-columns';
import { THREE_GROUPS, wordsOn } from '@/tests/support/boards';

export function numbers(name: string, count: number, of: (row: number) => number): Column {
  return { type: 'number', name, values: Float64Array.from({ length: count }, (_, row) => of(row)) };
}

export function words(name: string, count: number, of: (row: number) => string | null): Column {
  return { type: 'text', name, values: Array.from({ length: count }, (_, row) => of(row)) };
}

const [nodes, edges] = [THREE_GROUPS.nodes.ids.length, THREE_GROUPS.edges.source.length];
const LONG = 'The department of remarkably long names, and of others';

/** Three groups, whose attributes have gaps, negative values, and more categories than any palette has colours. */
export const ATTRIBUTED: Dataset = {
  directed: true,
  nodes: {
    ...THREE_GROUPS.nodes,
    colors: THREE_GROUPS.nodes.ids.map((_, node) => (node === 0 ? null : '#123456')),
    columns: [
      words('party', nodes, (node) => (node === 0 ? null : node % 3 === 0 ? 'Green' : 'Liberal')),
      words(LONG, nodes, (node) => (node === 1 ? null : `${node % 12} ${LONG}`)),
      numbers('balance', nodes, (node) => (node === 0 ? NaN : (node - 10) * 1000)),
      numbers('group', nodes, (node) => node % 4),
      { type: 'date', name: 'joined', values: Float64Array.from({ length: nodes }, (_, node) => node * 1e10) },
    ],
  },
  edges: {
    ...THREE_GROUPS.edges,
    weight: Float64Array.from({ length: edges }, (_, edge) => 1 + (edge % 20)),
    columns: [
      words('kind', edges, (edge) => (edge === 0 ? null : edge % 3 === 0 ? 'rival' : 'friend')),
      words(LONG, edges, (edge) => (edge === 1 ? null : `${edge % 11} ${LONG}`)),
      numbers('trust', edges, (edge) => (edge === 0 ? NaN : Math.sin(edge))),
    ],
  },
};

/** The poster of a graph that is drawn whole, in another style and with nothing moved. */
export function restyled(content: PosterContent, dataset: Dataset, changes: Partial<Style>): PosterContent {
  const style = { ...DEFAULT_STYLE, ...changes };
  const analysis = createAnalysis(dataset, { seed: 1 });
  const drawn = { nodes: Uint32Array.from(dataset.nodes.ids.keys()), graph: analysis.graph };
  return { ...content, style, view: { ...content.view, ...styledParts(analysis, drawn, style) } };
}

export const inGroup = (scene: Scene, group: string) => scene.shapes.filter((shape) => shape.group === group);
export const wordsIn = (scene: Scene, group: string) => wordsOn({ ...scene, shapes: inGroup(scene, group) });

/** The swatch that stands before a legend entry's words. */
export function swatchOf(scene: Scene, name: string) {
  const legend = inGroup(scene, 'legend');
  const entry = legend.findIndex((shape) => shape.kind === 'text' && shape.runs[0].text === name);
  if (entry < 0) throw new Error(`The legend has no "${name}": ${wordsIn(scene, 'legend')}`);
  return legend[entry - 1];
}

/** Each drawn line, by the nodes at its ends. Arrowheads are left out. */
export function linesOf(scene: Scene) {
  const { x, y } = scene.nodes.positions;
  const nodeAt = (left: number, top: number) => x.findIndex((each, node) => each === left && y[node] === top);
  return inGroup(scene, 'edges')
    .filter((shape) => shape.kind === 'lines')
    .flatMap(({ coordinates, ...look }) =>
      Array.from({ length: coordinates.length / 4 }, (_, line) => {
        const [x1, y1, x2, y2] = coordinates.slice(4 * line);
        return { ...look, ends: [nodeAt(x1, y1), nodeAt(x2, y2)] };
      }),
    )
    .filter(({ ends }) => !ends.includes(-1));
}
