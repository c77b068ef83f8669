import { useCallback, useSyncExternalStore } from 'react';
import type * as Y from 'yjs';
import { useOpenBoard } from './context';

/** `read` must give the very same value until the workroom has changed. */
export function useWorkroom<Value>(read: (workroom: Y.Doc) => Value): Value {
  const { workroom } = useOpenBoard().workspace.session;
  const subscribe = useCallback(
    (listener: () => void) => {
      workroom.on('update', listener);
      return () => workroom.off('update', listener);
    },
    [workroom],
  );
  return useSyncExternalStore(subscribe, () => read(workroom));
}
