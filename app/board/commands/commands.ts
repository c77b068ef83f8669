import { useShallow } from 'zustand/react/shallow';
import { useBoardState, useOpenBoard, type OpenBoard } from '@/app/board/state/context';
import { GRAPH_COMMANDS } from '@/app/graph-editing/commands';
import { HELP_COMMANDS } from '@/app/help/commands';
import { HISTORY_COMMANDS } from '@/app/history/history-commands';
import { PRESENCE_COMMANDS } from '@/app/presence/presence-commands';
import { PRESENT_COMMANDS } from '@/app/present/commands';
import { REVIEW_COMMANDS } from '@/app/review/commands';
import { STYLE_COMMANDS } from '@/app/style/commands';
import { WALK_COMMANDS } from '@/app/walking/commands';
import { ARRANGE_COMMANDS } from './arrange-commands';
import { CLIPBOARD_COMMANDS } from './clipboard-commands';
import { isAvailable, type Command } from './command';
import { EDIT_COMMANDS } from './edit-commands';
import { ELEMENT_COMMANDS } from './element-commands';
import { FRAME_COMMANDS } from './frame-commands';
import { POSTER_COMMANDS } from './poster-commands';
import { TOOL_COMMANDS } from './tool-commands';
import { VIEW_COMMANDS } from './view-commands';

/** Of those that share a key, the first that applies has it. */
export const COMMANDS = {
  ...STYLE_COMMANDS,
  ...PRESENCE_COMMANDS,
  ...VIEW_COMMANDS,
  ...EDIT_COMMANDS,
  ...CLIPBOARD_COMMANDS,
  ...FRAME_COMMANDS,
  ...POSTER_COMMANDS,
  ...GRAPH_COMMANDS,
  ...ELEMENT_COMMANDS,
  ...ARRANGE_COMMANDS,
  ...HISTORY_COMMANDS,
  ...REVIEW_COMMANDS,
  ...PRESENT_COMMANDS,
  ...WALK_COMMANDS,
  ...HELP_COMMANDS,
};
export const ALL_COMMANDS: Command[] = [...Object.values(COMMANDS), ...Object.values(TOOL_COMMANDS)];

/** No command runs during a drag, so the answers from its first frame serve for the rest. By the drag's items. */
const duringDrag = new WeakMap<object, Map<Command, boolean>>();

function canRun(command: Command, open: OpenBoard): boolean {
  const items = open.workspace.state.drag?.items;
  if (!items) return isAvailable(command, open);
  const answers = duringDrag.get(items) ?? new Map<Command, boolean>();
  const answer = answers.get(command) ?? isAvailable(command, open);
  duringDrag.set(items, answers.set(command, answer));
  return answer;
}

/** Those of the commands that can be run now. */
export function useAvailable(commands: Command[]): Command[] {
  const open = useOpenBoard();
  return useBoardState(useShallow(() => commands.filter((command) => canRun(command, open))));
}
