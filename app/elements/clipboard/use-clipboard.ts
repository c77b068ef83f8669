import { useLayoutEffect } from 'react';
import type { OpenBoard } from '@/app/board/state/context';
import { removeSelection } from '@/app/board/state/selection';
import { reportAs } from '@/app/client/errors';
import { isInBottomDrawer } from '@/app/ui/bottom-drawer';
import { copied, holdsOnlyPanels, isClippable, refusePanelCopy, writeTo } from './copy';
import { pasteOnto } from './paste';
import { isData } from './pasted-data';

const isIn = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;
const FIELDS = 'input, textarea, [contenteditable]';

/** Cut, copy and paste by the keys. The browser's own events need no permission. */
export function useClipboard(open: OpenBoard): void {
  useLayoutEffect(() => {
    const { workspace } = open;

    function onCopy(event: ClipboardEvent): void {
      const { selection, editing, drag } = workspace.state;
      const hasOwn = isIn(event, `${FIELDS}, [role=dialog]`) || getSelection()?.isCollapsed === false;
      if (event.defaultPrevented || hasOwn || editing || drag || selection.length === 0) return;
      if (event.type === 'cut' && isInBottomDrawer(document.activeElement)) return;
      if (holdsOnlyPanels(workspace)) return refusePanelCopy();
      writeTo(event, copied(workspace));
      if (event.type === 'cut') removeSelection(workspace, selection.filter(isClippable));
    }

    function onPaste(event: ClipboardEvent): void {
      const data = event.clipboardData;
      if (!data || event.defaultPrevented || isIn(event, FIELDS) || !workspace.canEdit || workspace.state.drag) return;
      const pasted = { text: data.getData('text/plain'), html: data.getData('text/html'), files: [...data.files] };
      // A dialog hides the canvas, and only a network is of any use to it.
      if (isIn(event, '[role=dialog]') && !isData(pasted.text) && pasted.files.length === 0) return;
      pasteOnto(open, pasted).catch(reportAs('Nothing was pasted'));
    }

    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('copy', onCopy, { signal });
    window.addEventListener('cut', onCopy, { signal });
    window.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, [open]);
}
