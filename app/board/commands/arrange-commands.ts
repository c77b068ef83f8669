import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpToLine,
  Lock,
  LockOpen,
  RotateCw,
  type LucideIcon,
} from 'lucide-react';
import type { OpenBoard } from '@/app/board/state/context';
import { writeDrag } from '@/app/board/state/selection';
import { canMoveItem, frameIdOf } from '@/app/canvas/item-types';
import { isClippable } from '@/app/elements/clipboard/copy';
import { handledFigures } from '@/app/elements/handles';
import {
  align,
  canBeAligned,
  distribute,
  isLocked,
  restack,
  setLocked,
  type Axis,
} from '@/collab/document/commands/arrange';
import type { Item } from '@/collab/document/items';
import type { Restacking } from '@/collab/document/stacking';
import { hullOf, turnedBy } from '@/collab/elements/reshape';
import { centreOf } from '@/compute/geometry';
import type { Command } from './command';

function alignable({ workspace: { state } }: OpenBoard): Item[] {
  return state.selection.filter((item) => canBeAligned(item) && canMoveItem(state, item));
}

function lockable({ workspace: { state, board } }: OpenBoard, locked: boolean): Item[] {
  return state.selection.filter((item) => isClippable(item) && isLocked(board, item) === locked);
}

function aligning(label: string, icon: LucideIcon, key: string, axis: Axis, share: number): Command {
  return {
    label,
    icon,
    keys: [key],
    edits: true,
    applies(open) {
      const items = alignable(open);
      return (
        items.length > 1 || (items[0]?.type === 'element' && frameIdOf(open.workspace.state, items[0]) !== undefined)
      );
    },
    run: (open) => open.workspace.change((board) => align(board, alignable(open), axis, share)),
  };
}

function distributing(label: string, icon: LucideIcon, key: string, axis: Axis): Command {
  return {
    label,
    icon,
    keys: [key],
    edits: true,
    applies: (open) => alignable(open).length > 2,
    run: (open) => open.workspace.change((board) => distribute(board, alignable(open), axis)),
  };
}

function stacking(label: string, icon: LucideIcon, key: string, way: Restacking): Command {
  return {
    label,
    icon,
    keys: [key],
    edits: true,
    applies: (open) => lockable(open, false).length > 0 || handledFigures(open.workspace.state).length > 0,
    run: ({ workspace }) => workspace.change((board) => restack(board, workspace.state.selection, way)),
  };
}

function locking(label: string, icon: LucideIcon, locked: boolean): Command {
  return {
    label,
    icon,
    keys: ['Shift+L'],
    edits: true,
    applies: (open) => lockable(open, !locked).length > 0,
    run: ({ workspace }) => workspace.change((board) => setLocked(board, workspace.state.selection, locked)),
  };
}

export const ALIGN_COMMANDS = {
  alignLeft: aligning('Align left', AlignStartVertical, 'Alt+A', 'x', 0),
  alignCentre: aligning('Align centres', AlignCenterVertical, 'Alt+H', 'x', 0.5),
  alignRight: aligning('Align right', AlignEndVertical, 'Alt+D', 'x', 1),
  alignTop: aligning('Align top', AlignStartHorizontal, 'Alt+W', 'y', 0),
  alignMiddle: aligning('Align middles', AlignCenterHorizontal, 'Alt+V', 'y', 0.5),
  alignBottom: aligning('Align bottom', AlignEndHorizontal, 'Alt+S', 'y', 1),
  distributeAcross: distributing('Distribute horizontally', AlignHorizontalSpaceBetween, 'Alt+Shift+H', 'x'),
  distributeDown: distributing('Distribute vertically', AlignVerticalSpaceBetween, 'Alt+Shift+V', 'y'),
};

export const STACK_COMMANDS = {
  toFront: stacking('Bring to front', ArrowUpToLine, ']', 'front'),
  forward: stacking('Bring forward', ArrowUp, 'Mod+]', 'forward'),
  backward: stacking('Send backward', ArrowDown, 'Mod+[', 'backward'),
  toBack: stacking('Send to back', ArrowDownToLine, '[', 'back'),
};

export const ARRANGE_COMMANDS = {
  ...ALIGN_COMMANDS,
  ...STACK_COMMANDS,
  lock: locking('Lock', Lock, true),
  unlock: locking('Unlock', LockOpen, false),
  rotate: {
    label: 'Rotate by 90°',
    icon: RotateCw,
    edits: true,
    applies: ({ workspace }) => handledFigures(workspace.state).length > 0,
    run({ workspace }) {
      const figures = handledFigures(workspace.state);
      const centre = centreOf(hullOf(figures).box);
      const reshaped = figures.map((figure) => ({ id: figure.element.id, ...turnedBy(figure, centre, 90) }));
      writeDrag(workspace, { items: workspace.state.selection, dx: 0, dy: 0, reshaped });
    },
  },
} satisfies Record<string, Command>;
