import { Crosshair, Minus, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import type { Explored } from './use-exploration';

export function FocusButtons({ explored, node }: { explored: Explored; node: string }): ReactNode {
  const { exploration, isFocus, revise } = explored;
  // Beside a focus that nobody chose, adding and starting afresh are the same.
  const hasOthers = !exploration.suggested && exploration.foci.some(({ id }) => id !== node);
  const button = (label: string, icon: ReactNode, onClick: () => Promise<void>): ReactNode => (
    <Button size="small" className="flex-1" onClick={() => void onClick()}>
      {icon}
      {label}
    </Button>
  );
  if (isFocus(node) && !hasOthers) return null;
  return (
    <div className="flex gap-1.5">
      {button(hasOthers ? 'Only this' : 'Make it the focus', <Crosshair />, () =>
        revise({ type: 'focus', node, alone: true }),
      )}
      {isFocus(node)
        ? button('Let it go', <Minus />, () => revise({ type: 'unfocus', node }))
        : hasOthers && button('Add as focus', <Plus />, () => revise({ type: 'focus', node }))}
    </div>
  );
}
