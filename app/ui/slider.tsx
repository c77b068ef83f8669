import { Slider as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';

interface SliderProps {
  label: string;
  /** A percentage. */
  value: number;
  /** In place of the percentage, until the slider is moved. */
  words?: string;
  /** Called on release, so that a drag is one change. */
  onCommit: (value: number) => void;
}

export function PercentSlider({ label, value, words, onCommit }: SliderProps): ReactNode {
  const [dragged, setDragged] = useState<number | null>(null);
  return (
    <div className="grid gap-1">
      <div className="flex justify-between gap-2 text-xs">
        <span className="text-quiet">{label}</span>
        <span className="tabular-nums">{dragged === null && words ? words : `Top ${dragged ?? value}%`}</span>
      </div>
      <Radix.Root
        value={[dragged ?? value]}
        step={5}
        className="relative flex h-5 touch-none items-center select-none"
        onPointerDown={() => setDragged(value)}
        onValueChange={([next]) => setDragged((before) => (before === null ? null : next))}
        onValueCommit={([next]) => onCommit(next)}
        onLostPointerCapture={() => setDragged(null)}
      >
        <Radix.Track className="relative h-1 grow rounded-full bg-quiet/30">
          <Radix.Range className="absolute h-full rounded-full bg-accent" />
        </Radix.Track>
        <Radix.Thumb
          aria-label={label}
          className="block size-4 rounded-full bg-white shadow-float ring-1 ring-quiet/40"
        />
      </Radix.Root>
    </div>
  );
}
