import { Blend, Download, Merge, Share2, Spline, Table2, TextCursorInput } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import { downloadGraph } from '@/app/board/panels/download-graph';
import type { OpenBoard } from '@/app/board/state/context';
import { pictureOf } from '@/app/canvas/pictures';
import { showTable, tableOf } from '@/app/table/table-state';
import { withMembers } from '@/collab/document/commands/move';
import { idsOf, type Item } from '@/collab/document/items';
import { graphIdOf } from '@/collab/document/records/frame';
import { addHull, readHulls } from '@/collab/document/records/hull';
import type { WRITE_FORMATS } from '@/compute/formats/write/formats';
import { COLORS } from './colors';
import { connect, mergeSelection, selectedNodes, startNaming } from './edits';
import { NEW_FRAME_COMMANDS } from './new-frames';
import { onGraph, type Action } from './on-graph';

type Nodes = NonNullable<ReturnType<typeof selectedNodes>>;

function onNodes(fits: (count: number) => boolean, run: (open: OpenBoard, nodes: Nodes) => void): Action {
  return {
    edits: true,
    applies: ({ workspace }) => fits(selectedNodes(workspace)?.ids.length ?? 0),
    run(open) {
      const nodes = selectedNodes(open.workspace);
      if (nodes) run(open, nodes);
    },
  };
}

function downloading(label: string, format: (typeof WRITE_FORMATS)[number]): Command {
  return {
    label,
    icon: Download,
    ...onGraph(({ workspace }, frame) =>
      downloadGraph(workspace, { name: frame.name, id: frame.datasetId, graphId: graphIdOf(frame) }, format),
    ),
  };
}

/** Those of one node, or those among several. */
function selectEdges({ workspace }: OpenBoard, { frameId, ids }: Nodes): void {
  const scene = pictureOf(workspace.state.pictures, frameId)?.scene;
  if (!scene) return;
  const [chosen, { source, target }] = [new Set(ids), scene.edges];
  const endsChosen = (edge: number): number =>
    [source, target].filter((ends) => chosen.has(scene.nodes.ids[ends[edge]])).length;
  const edges = scene.edges.ids.filter((_, edge) => endsChosen(edge) >= Math.min(ids.length, 2));
  if (edges.length > 0) workspace.set({ selection: edges.map((id) => ({ type: 'edge', frameId, id })) });
}

function drawHull({ workspace }: OpenBoard): void {
  const { selection } = workspace.state;
  const { frameId } = selection[0];
  const colors = Object.values(COLORS);
  const made: Item[] = [];
  workspace.change((board) => {
    const color = colors[readHulls(board, frameId).length % colors.length];
    made.push({
      type: 'hull',
      frameId,
      id: addHull(board, frameId, idsOf(withMembers(board, selection), 'node'), color),
    });
  });
  workspace.set({ selection: made });
}

export const GRAPH_COMMANDS = {
  renameNode: {
    label: 'Rename',
    icon: TextCursorInput,
    keys: ['F2'],
    ...onNodes(
      (count) => count === 1,
      ({ workspace }) => startNaming(workspace, workspace.state.selection[0]),
    ),
  },
  connect: {
    label: 'Connect the first to the others',
    icon: Spline,
    keys: ['C'],
    ...onNodes(
      (count) => count > 1,
      ({ workspace }, { frameId, ids }) => connect(workspace, frameId, ids[0], ids.slice(1)),
    ),
  },
  merge: {
    label: 'Merge into the first',
    icon: Merge,
    ...onNodes(
      (count) => count > 1,
      ({ workspace }, { ids }) => mergeSelection(workspace, ids[0]),
    ),
  },
  selectEdges: { label: 'Select their edges', icon: Share2, ...onNodes((count) => count > 0, selectEdges) },
  hull: {
    label: 'Group in a hull',
    icon: Blend,
    keys: ['Mod+G'],
    edits: true,
    applies: ({
      workspace: {
        state: { selection },
      },
    }) =>
      selection.length > 0 &&
      selection.every(({ type, frameId }) => ['node', 'community'].includes(type) && frameId === selection[0].frameId),
    run: drawHull,
  },
  table: {
    label: 'Data table',
    icon: Table2,
    keys: ['Shift+D'],
    inDrawers: true,
    ...onGraph(({ workspace }, { id }) =>
      showTable(workspace, tableOf(workspace).getState().frameId === id ? null : id),
    ),
  },
  ...NEW_FRAME_COMMANDS,
  downloadGexf: downloading('Download the data as GEXF', 'gexf'),
  downloadGraphml: downloading('Download the data as GraphML', 'graphml'),
  downloadJson: downloading('Download the data as JSON', 'json'),
  downloadCsv: downloading('Download the data as CSV', 'csv'),
} satisfies Record<string, Command>;
