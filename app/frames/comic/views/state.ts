// What the views under a comic show in this tab. None of it is shared.
import type { Workspace } from '@/app/board/state/workspace';
import { frameItem } from '@/app/canvas/pictures';
import { viewsStore, type DrawerState } from '@/app/frames/views-store';

export type ViewName = 'summary' | 'timeline' | 'characters' | 'supporters' | 'communities';

export interface ViewsState extends DrawerState<ViewName> {
  /** In the table of characters. */
  search: string;
  /** By frame: the characters whose paths the community view draws. Unset, they are the panel's main characters. */
  paths: Partial<Record<string, string[]>>;
}

export const { viewsOf, useViews } = viewsStore<ViewsState>({
  view: 'summary',
  height: 272,
  search: '',
  paths: {},
});

export function showInTable(workspace: Workspace, frameId: string, search: string): void {
  workspace.set({ selection: [frameItem(frameId)] });
  viewsOf(workspace).setState({ view: 'characters', folded: false, search });
}
