import { Pencil, PinOff, Redo2, RotateCcw, SquarePlus, Trash2, Undo2 } from 'lucide-react';
import type { OpenBoard } from '@/app/board/state/context';
import { removeSelection, startEditing } from '@/app/board/state/selection';
import { textOfItem } from '@/app/canvas/item-types';
import { partOf } from '@/app/canvas/pictures';
import { removalsOf } from '@/app/frames/registry';
import { pinnedAmong, unpin } from '@/collab/document/commands/move';
import { isRemovable } from '@/collab/document/commands/remove';
import { resetText } from '@/collab/document/commands/wording';
import { isRewritten, texts } from '@/collab/document/records/text';
import { isOfGraph } from '@/collab/workroom/drawn-items';
import type { Command } from './command';

function rewrittenTexts({ workspace: { state, board } }: OpenBoard): string[] {
  const textIds = state.selection.flatMap((item) => partOf(state.pictures, item)?.text.textId ?? []);
  return textIds
    .flatMap((id) => texts.get(board, id) ?? [])
    .filter(isRewritten)
    .map(({ id }) => id);
}

const holdsFrame = ({ workspace }: OpenBoard): boolean =>
  workspace.state.selection.some((item) => item.type === 'frame');
const holdsPins = ({ workspace }: OpenBoard): boolean =>
  pinnedAmong(workspace.board, workspace.state.selection).length > 0;
const unpinSelection = ({ workspace }: OpenBoard): void =>
  workspace.change((board) => unpin(board, workspace.state.selection));

export const EDIT_COMMANDS = {
  add: {
    label: 'Add a frame',
    icon: SquarePlus,
    keys: ['P'],
    edits: true,
    run: ({ workspace }) => workspace.set({ dialog: 'add' }),
  },
  undo: {
    label: 'Undo',
    icon: Undo2,
    keys: ['Mod+Z'],
    inDrawers: true,
    edits: true,
    applies: ({ workspace }) => workspace.state.canUndo,
    run: ({ workspace }) => workspace.session.history.undo(),
  },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    inDrawers: true,
    edits: true,
    applies: ({ workspace }) => workspace.state.canRedo,
    run: ({ workspace }) => workspace.session.history.redo(),
  },
  editText: {
    label: 'Edit text',
    icon: Pencil,
    keys: ['Enter'],
    edits: true,
    applies: ({ workspace: { state } }) =>
      state.selection.length === 1 && textOfItem(state, state.selection[0]) !== undefined,
    run: ({ workspace }) => startEditing(workspace, workspace.state.selection[0]),
  },
  resetWording: {
    label: 'Reset wording',
    icon: RotateCcw,
    edits: true,
    applies: (open) => rewrittenTexts(open).length > 0,
    run: (open) => open.workspace.change((board) => rewrittenTexts(open).forEach((id) => resetText(board, id))),
  },
  unpin: {
    label: 'Unpin',
    icon: PinOff,
    edits: true,
    applies: (open) => !holdsFrame(open) && holdsPins(open),
    run: unpinSelection,
  },
  unpinAll: {
    label: 'Unpin all',
    icon: PinOff,
    edits: true,
    applies: (open) => holdsFrame(open) && holdsPins(open),
    run: unpinSelection,
  },
  remove: {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    edits: true,
    applies: ({ workspace }) =>
      workspace.state.selection.some(
        (item) => isRemovable(workspace.board, item) || isOfGraph(workspace.board, item),
      ) || removalsOf(workspace, workspace.state.selection).length > 0,
    run({ workspace, jobs }) {
      for (const { frame, revision } of removalsOf(workspace, workspace.state.selection))
        void jobs.revise(frame, revision);
      removeSelection(workspace);
    },
  },
} satisfies Record<string, Command>;
