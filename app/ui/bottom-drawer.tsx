import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { clamp } from '@/compute/geometry';

const LEAST_HEIGHT = 140;
const LEAST_CANVAS = 220;
const KEY_STEPS = new Map([
  ['ArrowUp', 40],
  ['ArrowDown', -40],
]);

interface BottomDrawerProps {
  label: string;
  /** Of its upper edge. */
  edgeLabel: string;
  /** Without one, it is as high as its content. */
  height?: number;
  onResize: (height: number) => void;
  children: ReactNode;
}

/** Keys that are pressed there are not meant for what is selected on the canvas. */
export const isInBottomDrawer = (element: Element | null): boolean => Boolean(element?.closest('[data-bottom-drawer]'));

/** Under the canvas. Its upper edge can be dragged. */
export function BottomDrawer({ label, edgeLabel, height, onResize, children }: BottomDrawerProps): ReactNode {
  const resize = (wanted: number): void => onResize(clamp(wanted, LEAST_HEIGHT, innerHeight - LEAST_CANVAS));
  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    resize((height ?? 0) + step);
  }
  const onPointerMove = ({ currentTarget, pointerId, clientY }: PointerEvent): void => {
    if (currentTarget.hasPointerCapture(pointerId)) resize(innerHeight - clientY);
  };

  return (
    <section
      aria-label={label}
      data-bottom-drawer
      tabIndex={-1}
      className="relative z-10 flex max-h-[75%] shrink-0 flex-col border-t bg-panel outline-none"
      style={{ height }}
    >
      {height !== undefined && (
        <div
          role="separator"
          aria-label={edgeLabel}
          aria-valuenow={height}
          tabIndex={0}
          className="absolute inset-x-0 -top-1 z-30 h-2 cursor-row-resize touch-none hover:bg-accent/25 focus-visible:-outline-offset-2"
          onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
          onPointerMove={onPointerMove}
          onKeyDown={onKeyDown}
        />
      )}
      {children}
    </section>
  );
}
