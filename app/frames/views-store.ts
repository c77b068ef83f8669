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

/** In a lower window, an open drawer would leave its frame too small to read. */
const ROOMY_HEIGHT = 800;

export function viewsStore<State extends DrawerState<string>>(first: Omit<State, 'folded'>): ViewsStore<State> {
  const stores = new WeakMap<Workspace, StoreApi<State>>();
  function viewsOf(workspace: Workspace): StoreApi<State> {
    const store =
      stores.get(workspace) ?? createStore(() => ({ ...first, folded: innerHeight < ROOMY_HEIGHT }) as State);
    stores.set(workspace, store);
    return store;
  }
  function useViews(): [State, (changes: Partial<State>) => void] {
    const store = viewsOf(useOpenBoard().workspace);
    return [useStore(store), store.setState];
  }
  return { viewsOf, useViews };
}
