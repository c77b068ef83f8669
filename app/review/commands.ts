import { BadgeCheck, MessageSquarePlus, MessagesSquare, PenLine } from 'lucide-react';
import type { Command } from '@/app/board/commands/command';
import type { BoardState, SidebarName } from '@/app/board/state/board-state';
import { changeRoom, showBoxes } from '@/app/board/state/view';
import type { Workspace } from '@/app/board/state/workspace';
import { boxOfItem, textOfItem } from '@/app/canvas/item-types';
import type { Item } from '@/collab/document/items';
import type { Thread } from '@/collab/review/thread';
import { boxAround, grow } from '@/compute/geometry';
import { anchorAt, placeOfAnchor, targetOf } from './anchors';

const SURROUNDINGS = 80;

/** Null closes the sidebar. */
export function showSidebar(
  workspace: Workspace,
  sidebar: SidebarName | null,
  thread: BoardState['thread'] = null,
): void {
  changeRoom(workspace, { sidebar });
  workspace.set({ thread, editing: null });
}

export function jumpTo(workspace: Workspace, { id, anchor }: Thread): void {
  workspace.set({ sidebar: 'comments', thread: { id } });
  const target = targetOf(workspace.state, anchor);
  const box = target && target.type !== 'frame' ? boxOfItem(workspace.state, target) : undefined;
  showBoxes(workspace, [grow(box ?? boxAround(placeOfAnchor(workspace.state, anchor), 1), SURROUNDINGS)]);
}

export const toggleSidebar = (workspace: Workspace, name: SidebarName): void =>
  showSidebar(workspace, workspace.state.sidebar === name ? null : name);

const selected = ({ state, canComment }: Workspace): Item | undefined =>
  canComment && state.selection.length === 1 ? state.selection[0] : undefined;

function startThread(workspace: Workspace, suggests: boolean): void {
  showSidebar(workspace, 'comments', { anchor: anchorAt(workspace.state, selected(workspace) ?? null), suggests });
}

export const REVIEW_COMMANDS = {
  comments: {
    label: 'Comments',
    icon: MessagesSquare,
    keys: ['Shift+C'],
    applies: ({ workspace }) => workspace.canComment,
    run: ({ workspace }) => toggleSidebar(workspace, 'comments'),
  },
  reviews: {
    label: 'Reviews',
    icon: BadgeCheck,
    applies: ({ workspace }) => workspace.canComment,
    run: ({ workspace }) => showSidebar(workspace, 'reviews'),
  },
  commentOn: {
    label: 'Comment on this',
    icon: MessageSquarePlus,
    applies: ({ workspace }) => selected(workspace) !== undefined,
    run: ({ workspace }) => startThread(workspace, false),
  },
  suggest: {
    label: 'Suggest new wording',
    icon: PenLine,
    applies({ workspace }) {
      const item = selected(workspace);
      return item !== undefined && textOfItem(workspace.state, item) !== undefined;
    },
    run: ({ workspace }) => startThread(workspace, true),
  },
} satisfies Record<string, Command>;
