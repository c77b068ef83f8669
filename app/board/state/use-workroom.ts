import { useCallback, useEffect, useEffectEvent, useState, useSyncExternalStore } from 'react';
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

/** For a `read` that makes a new list or object each time. It is called again only when the workroom changes. */
export function useWorkroomCopy<Value>(read: (workroom: Y.Doc) => Value): Value {
  const { workroom } = useOpenBoard().workspace.session;
  const [value, setValue] = useState(() => read(workroom));
  const readAgain = useEffectEvent(() => setValue(read(workroom)));
  useEffect(() => {
    const listener = (): void => readAgain();
    workroom.on('update', listener);
    return () => workroom.off('update', listener);
  }, [workroom]);
  return value;
}
