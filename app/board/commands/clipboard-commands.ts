import { ClipboardPaste, Copy, CopyPlus, Scissors, SquareDashedMousePointer } from 'lucide-react';
import type { OpenBoard } from '@/app/board/state/context';
import { removeSelection } from '@/app/board/state/selection';
import { boxOfItem } from '@/app/canvas/item-types';
import { frameItem, pictureOf } from '@/app/canvas/pictures';
import { reportAs } from '@/app/client/errors';
import { copied, holdsOnlyPanels, isClippable, refusePanelCopy, writeClipboard } from '@/app/elements/clipboard/copy';
import { clearance, pasteOnto, readClipboard, showCopies } from '@/app/elements/clipboard/paste';
import { insertionPoint } from '@/app/elements/insert';
import { duplicate } from '@/collab/document/commands/clipping';
import { elementItem, type Item } from '@/collab/document/items';
import { boundsOfBoxes } from '@/collab/elements/plane';
import type { Command } from './command';

const clippable = ({ workspace }: OpenBoard): Item[] => workspace.state.selection.filter(isClippable);

function duplicateSelection(open: OpenBoard): void {
  const { workspace } = open;
  const items = clippable(open);
  const bounds = boundsOfBoxes(items.flatMap((item) => boxOfItem(workspace.state, item) ?? []));
  const by = clearance(
    workspace,
    bounds,
    items.some(({ type }) => type === 'frame'),
  );
  let copies: Item[] = [];
  workspace.change((board, workroom) => (copies = duplicate(board, items, by, workroom)));
  showCopies(workspace, copies);
}

/** With a node selected, all the nodes of its frame. Otherwise all frames, and the elements that lie on none. */
function everything({ workspace: { state } }: OpenBoard): Item[] {
  const node = state.selection.find(({ type }) => type === 'node');
  if (node) return pictureOf(state.pictures, node.frameId)?.scene?.nodes.ids.map((id) => ({ ...node, id })) ?? [];
  const loose = state.figures.filter(({ frameId, element }) => frameId === null && !element.locked);
  return [
    ...state.pictures.map(({ frame }) => frameItem(frame.id)),
    ...loose.map(({ element }) => elementItem(element.id)),
  ];
}

export const CLIPBOARD_COMMANDS = {
  cut: {
    label: 'Cut',
    icon: Scissors,
    keys: ['Mod+X'],
    native: true,
    edits: true,
    applies: (open) => clippable(open).length > 0,
    run(open) {
      const items = clippable(open);
      writeClipboard(copied(open.workspace)).then(
        () => removeSelection(open.workspace, items),
        reportAs('Nothing was cut'),
      );
    },
  },
  copy: {
    label: 'Copy',
    icon: Copy,
    keys: ['Mod+C'],
    native: true,
    applies: ({ workspace }) => workspace.state.selection.length > 0 && !holdsOnlyPanels(workspace),
    run: ({ workspace }) => void writeClipboard(copied(workspace)).catch(reportAs('Nothing was copied')),
  },
  paste: {
    label: 'Paste',
    icon: ClipboardPaste,
    keys: ['Mod+V'],
    native: true,
    edits: true,
    run(open) {
      const at = insertionPoint(open.workspace);
      readClipboard()
        .then((pasted) => pasteOnto(open, pasted, at))
        .catch(reportAs('Nothing was pasted'));
    },
  },
  duplicate: {
    label: 'Duplicate',
    icon: CopyPlus,
    keys: ['Mod+D'],
    edits: true,
    applies: (open) => clippable(open).length > 0,
    excuse: ({ workspace }) => (workspace.canEdit && holdsOnlyPanels(workspace) ? refusePanelCopy : undefined),
    run: duplicateSelection,
  },
  selectAll: {
    label: 'Select all',
    icon: SquareDashedMousePointer,
    keys: ['Mod+A'],
    run: (open) => open.workspace.set({ selection: everything(open) }),
  },
} satisfies Record<string, Command>;
