import { createElement, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useBoardState, useOpenBoard } from '@/app/board/state/context';
import { UNREACHABLE } from '@/app/client/errors';
import { whenPainted } from '@/app/ui/deferred';
import { notify } from '@/app/ui/notices';

/**
 * The editor's code is fetched once the board is up, and by editors only, so that it is there if the server goes away.
 * A fetch that failed is tried again when someone wants to edit.
 */
export function LazyTextEditor(): ReactNode {
  const { workspace } = useOpenBoard();
  const editing = useBoardState((state) => state.editing !== null);
  const [loaded, setLoaded] = useState<{ TextEditor: ComponentType } | null>(null);
  const [isBoardUp, setIsBoardUp] = useState(false);

  useEffect(() => void whenPainted().then(() => setIsBoardUp(true)), []);
  useEffect(() => {
    if (loaded || !workspace.canEdit || !(isBoardUp || editing)) return;
    import('./text-editor').then(setLoaded, () => {
      if (!workspace.state.editing) return;
      workspace.set({ editing: null });
      notify({ tone: 'error', title: 'The text editor could not be loaded', lines: [UNREACHABLE] });
    });
  }, [workspace, editing, loaded, isBoardUp]);

  return editing && loaded && createElement(loaded.TextEditor);
}
