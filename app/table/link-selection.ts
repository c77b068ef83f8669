// The table and the canvas have one selection, as far as the canvas draws the rows.
import type { Workspace } from '@/app/board/state/workspace';
import { frameItem, itemBox, pictureOf } from '@/app/canvas/pictures';
import { subjectOf } from '@/collab/document/appearances';
import type { Item } from '@/collab/document/items';
import { graphIdOf } from '@/collab/document/records/frame';
import { SIDES } from '@/compute/edits/edit';
import { changeQuery, showTable, tableOf } from './table-state';

const ITEM_TYPES = { nodes: 'node', edges: 'edge' } as const;

function toCanvas(workspace: Workspace): void {
  const { frameId, selected, query } = tableOf(workspace).getState();
  if (frameId === null) return;
  const items = selected.map((id) => ({ type: ITEM_TYPES[query.side], frameId, id }) as Item);
  const drawn = items.filter((item) => itemBox(workspace.state.pictures, item) !== undefined);
  const wasInFrame = workspace.state.selection.some((item) => item.frameId === frameId);
  workspace.set({ selection: drawn.length === 0 && wasInFrame ? [frameItem(frameId)] : drawn, editing: null });
}

function toTable(workspace: Workspace): void {
  const store = tableOf(workspace);
  const { pictures, selection } = workspace.state;
  const [shown, chosen] = [store.getState().frameId, selection.at(0)?.frameId].map(
    (id) => pictureOf(pictures, id ?? '')?.frame,
  );
  if (chosen && chosen.id !== shown?.id) {
    const isSameGraph = shown?.datasetId === chosen.datasetId && graphIdOf(shown) === graphIdOf(chosen);
    if (isSameGraph) store.setState({ frameId: chosen.id });
    else showTable(workspace, chosen.id);
  }
  const idsOf = (type: string): string[] =>
    selection.filter((item) => item.type === type && item.frameId === chosen?.id).map(({ id }) => subjectOf(id));
  // A line that stands for several edges is no row.
  const sides = pictureOf(pictures, chosen?.id ?? '')?.scene?.edges.merged ? (['nodes'] as const) : SIDES;
  const side = sides.find((each) => idsOf(ITEM_TYPES[each]).length > 0);
  if (side && side !== store.getState().query.side) changeQuery(store, { side });
  const selected = side ? idsOf(ITEM_TYPES[side]) : [];
  const last = selected.at(-1);
  store.setState({ selected, sought: last === undefined ? null : { id: last } });
}

/** Returns the function that ends the link. */
export function linkSelection(workspace: Workspace): () => void {
  let isCopying = false;
  function copy(way: (workspace: Workspace) => void): void {
    if (isCopying) return;
    isCopying = true;
    try {
      way(workspace);
    } finally {
      isCopying = false;
    }
  }
  copy(toTable);
  const stops = [
    tableOf(workspace).subscribe((now, before) => now.selected !== before.selected && copy(toCanvas)),
    workspace.store.subscribe((now, before) => {
      // The canvas lets go of what it no longer draws, which is no choice of anyone's.
      const isChoice = now.pictures === before.pictures && now.marquee === null;
      if (isChoice && (now.selection !== before.selection || before.marquee !== null)) copy(toTable);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
