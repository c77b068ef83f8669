import { Slider as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';

interface SliderProps {
  label: string;
  value: number;
  range: [number, number];
  step: number;
  /** What stands for the value, beside the label. */
  words: (value: number, isDragged: boolean) => string;
  /** Called on release, so that a drag is one change. */
  onCommit: (value: number) => void;
  /** Called on the way, for what follows the hand. */
  onDrag?: (value: number) => void;
}

export function Slider({ label, value, range, step, words, onCommit, onDrag }: SliderProps): ReactNode {
  const [dragged, setDragged] = useState<number | null>(null);
  function move([next]: number[]): void {
    setDragged((before) => (before === null ? null : next));
    if (dragged !== null) onDrag?.(next);
  }
  return (
    <div className="grid gap-1">
      <div className="flex justify-between gap-2 text-xs">
        <span className="text-quiet">{label}</span>
        <span className="tabular-nums">{words(dragged ?? value, dragged !== null)}</span>
      </div>
      <Radix.Root
        value={[dragged ?? value]}
        min={range[0]}
        max={range[1]}
        step={step}
        className="relative flex h-5 touch-none items-center select-none"
        onPointerDown={() => setDragged(value)}
        onValueChange={move}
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

interface PercentSliderProps extends Pick<SliderProps, 'label' | 'value' | 'onCommit'> {
  /** In place of the percentage, until the slider is moved. */
  words?: string;
}

export function PercentSlider({ words, ...props }: PercentSliderProps): ReactNode {
  return (
    <Slider
      {...props}
      range={[0, 100]}
      step={5}
      words={(value, isDragged) => (!isDragged && words) || `Top ${value}%`}
    />
  );
}
