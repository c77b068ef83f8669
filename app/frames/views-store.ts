// What the drawer of a kind of frame shows in this tab. None of it is shared.
import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { useOpenBoard } from '@/app/board/state/context';
import type { Workspace } from '@/app/board/state/workspace';

export interface DrawerState<Name> {
  view: Name;
  folded: boolean;
  height: number;
}

interface ViewsStore<State> {
  viewsOf: (workspace: Workspace) => StoreApi<State>;
  useViews: () => [State, (changes: Partial<State>) => void];
}

export function viewsStore<State extends DrawerState<string>>(first: State): ViewsStore<State> {
  const stores = new WeakMap<Workspace, StoreApi<State>>();
  function viewsOf(workspace: Workspace): StoreApi<State> {
    const store = stores.get(workspace) ?? createStore<State>(() => first);
    stores.set(workspace, store);
    return store;
  }
  function useViews(): [State, (changes: Partial<State>) => void] {
    const store = viewsOf(useOpenBoard().workspace);
    return [useStore(store), store.setState];
  }
  return { viewsOf, useViews };
}
