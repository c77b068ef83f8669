import { useLayoutEffect } from 'react';
import type { OpenBoard } from '@/app/board/state/context';
import { movableSelection, nudge } from '@/app/board/state/selection';
import type { Workspace } from '@/app/board/state/workspace';
import { panned } from '@/app/canvas/camera';
import { isInBottomDrawer } from '@/app/ui/bottom-drawer';
import { isAvailable, keysPressed } from './command';
import { ALL_COMMANDS } from './commands';

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
const STEP = { nudge: 1, leap: 10, pan: 60 };
const HAS_OWN_KEYS = 'input, select, textarea, [contenteditable], [role=dialog], [role=menu], [role=listbox]';

function followArrow(workspace: Workspace, [dx, dy]: number[], leap: boolean): void {
  const step = leap ? STEP.leap : STEP.nudge;
  if (movableSelection(workspace).length > 0) nudge(workspace, dx * step, dy * step);
  else workspace.set({ camera: panned(workspace.state.camera, -dx * STEP.pan, -dy * STEP.pan) });
}

/** What the key does, if anything. */
function actionOf(event: KeyboardEvent, open: OpenBoard, inDrawer: boolean): (() => void) | undefined {
  const { workspace } = open;
  const keys = keysPressed(event);
  // The editor is still loading, and the key was meant for it: Backspace must not delete the card.
  const { editing, coveredText } = workspace.state;
  if (editing && coveredText === null && keys !== 'Escape') return undefined;
  const arrow = ARROWS.get(keys.replace('Shift+', ''));
  if (arrow) return inDrawer ? undefined : () => followArrow(workspace, arrow, event.shiftKey);
  if (keys === ' ') return () => workspace.set({ spaceHeld: true, hover: null });
  const bound = ALL_COMMANDS.filter(
    (each) => !each.native && each.keys?.includes(keys) && (!inDrawer || !each.edits || each.inDrawers),
  );
  const command = bound.find((each) => isAvailable(each, open));
  return command ? () => command.run(open) : bound.map((each) => each.excuse?.(open)).find(Boolean);
}

export function useKeys(open: OpenBoard): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // A button that was merely clicked keeps the focus, and must not be pressed again by the space that pans.
    let clicked = false;

    function onKeyDown(event: KeyboardEvent): void {
      if (event.key === 'Tab') clicked = false;
      const target = event.target instanceof Element ? event.target : document.body;
      // A checkbox has no undo of its own.
      const asked =
        (event.ctrlKey || event.metaKey) && target.matches('[type=checkbox]') ? target.parentElement : target;
      if (event.defaultPrevented || asked?.closest(HAS_OWN_KEYS)) return;
      if (!clicked && [' ', 'Enter'].includes(event.key) && target.closest('button, a, summary')) return;
      const action = actionOf(event, open, isInBottomDrawer(target));
      if (action) event.preventDefault();
      action?.();
    }

    const releaseSpace = (): void => open.workspace.set({ spaceHeld: false });
    window.addEventListener('keydown', onKeyDown, { signal });
    window.addEventListener('keyup', (event) => event.key === ' ' && releaseSpace(), { signal });
    window.addEventListener('blur', releaseSpace, { signal });
    window.addEventListener('pointerdown', () => (clicked = true), { signal });
    return () => listening.abort();
  }, [open]);
}
