// What the views under a comic show in this tab. None of it is shared.
import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { useOpenBoard } from '@/app/board/state/context';
import type { Workspace } from '@/app/board/state/workspace';
import { frameItem } from '@/app/canvas/pictures';

export type ViewName = 'summary' | 'timeline' | 'characters' | 'supporters' | 'communities';

export interface ViewsState {
  view: ViewName;
  folded: boolean;
  height: number;
  /** In the table of characters. */
  search: string;
  /** By frame: the characters whose paths the community view draws. Unset, they are the panel's main characters. */
  paths: Partial<Record<string, string[]>>;
}

const stores = new WeakMap<Workspace, StoreApi<ViewsState>>();

export function viewsOf(workspace: Workspace): StoreApi<ViewsState> {
  const store =
    stores.get(workspace) ??
    createStore<ViewsState>(() => ({ view: 'summary', folded: false, height: 272, search: '', paths: {} }));
  stores.set(workspace, store);
  return store;
}

export function useViews(): [ViewsState, (changes: Partial<ViewsState>) => void] {
  const store = viewsOf(useOpenBoard().workspace);
  return [useStore(store), store.setState];
}

export function showInTable(workspace: Workspace, frameId: string, search: string): void {
  workspace.set({ selection: [frameItem(frameId)] });
  viewsOf(workspace).setState({ view: 'characters', folded: false, search });
}
