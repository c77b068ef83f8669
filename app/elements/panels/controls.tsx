// The inspector's small controls. Their buttons leave the focus where it is, which may be in a text.
import { Ban, Minus, Pipette, Plus } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, type MouseEvent, type ReactNode } from 'react';
import { stepFrom } from '@/app/elements/format';
import { IconButton } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { DraftInput } from '@/app/ui/field';
import { Tooltip } from '@/app/ui/tooltip';
import { inkOn } from '@/collab/elements/figure';
import { clamp } from '@/compute/geometry';

export const keepFocus = (event: MouseEvent): void => event.preventDefault();

export function Labelled({
  label,
  stacked,
  children,
}: {
  label: string;
  stacked?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      className={classes('grid gap-1.5', !stacked && 'grid-cols-[4.25rem_minmax(0,1fr)] items-center')}
    >
      <span aria-hidden className="text-xs text-quiet">
        {label}
      </span>
      {children}
    </div>
  );
}

export interface Choice {
  label: string;
  picture: ReactNode;
  keys?: string;
  pressed: boolean;
  choose: () => void;
}

export function Choices({ label, choices }: { label: string; choices: Choice[] }): ReactNode {
  return (
    <Labelled label={label}>
      <div className="flex gap-0.5 rounded-lg bg-wash p-0.5">
        {choices.map(({ label: name, picture, keys, pressed, choose }) => (
          <IconButton
            key={name}
            label={name}
            keys={keys}
            aria-pressed={pressed}
            className="h-7! flex-1 shrink! rounded-md! text-quiet aria-pressed:bg-panel! aria-pressed:text-ink aria-pressed:shadow-float"
            onMouseDown={keepFocus}
            onClick={choose}
          >
            {picture}
          </IconButton>
        ))}
      </div>
    </Labelled>
  );
}

interface StepperProps {
  label: string;
  value: number;
  /** Where the buttons stop. Any number within `range` can be typed. */
  steps: number[];
  range: [number, number];
  onChange: (value: number) => void;
}

export function Stepper({ label, value, steps, range, onChange }: StepperProps): ReactNode {
  const button = (direction: 1 | -1): ReactNode => (
    <IconButton
      label={direction > 0 ? 'More' : 'Less'}
      disabled={stepFrom(value, steps, direction) === value}
      className="size-7! rounded-md! text-quiet"
      onMouseDown={keepFocus}
      onClick={() => onChange(stepFrom(value, steps, direction))}
    >
      {direction > 0 ? <Plus /> : <Minus />}
    </IconButton>
  );
  function commit(text: string): void {
    const typed = parseFloat(text.replace(',', '.'));
    if (Number.isFinite(typed)) onChange(clamp(typed, ...range));
  }
  return (
    <Labelled label={label}>
      <div className="flex rounded-lg bg-wash p-0.5">
        {button(-1)}
        <DraftInput
          aria-label={label}
          inputMode="decimal"
          value={String(value)}
          className="w-full min-w-0 rounded-md text-center tabular-nums"
          onFocus={(event) => event.target.select()}
          onCommit={commit}
        />
        {button(1)}
      </div>
    </Labelled>
  );
}

const SWATCH =
  'grid size-5.5 place-items-center rounded-full text-[10px] font-semibold inset-ring inset-ring-ink/20 ring-accent-text ring-offset-2 ring-offset-panel [&_svg]:size-3!';

/** The browser's own picker. React's `onChange` fires at each move in it, and each would be an undo step. */
function OwnColor({
  value,
  chosen,
  onChange,
}: {
  value: string;
  chosen: boolean;
  onChange: (color: string) => void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const commit = useEffectEvent(onChange);
  useEffect(() => {
    const [field, listening] = [input.current, new AbortController()];
    if (field && value.startsWith('#')) field.value = value;
    field?.addEventListener('change', () => commit(field.value), { signal: listening.signal });
    return () => listening.abort();
  }, [value]);
  return (
    <Tooltip text="Another colour">
      <span
        className={classes(SWATCH, 'relative text-quiet has-focus-visible:ring-2', chosen && 'ring-2')}
        style={chosen ? { background: value, color: inkOn(value) } : undefined}
      >
        <Pipette />
        <input
          ref={input}
          type="color"
          aria-label="Another colour"
          className="absolute inset-0 size-full cursor-pointer opacity-0"
        />
      </span>
    </Tooltip>
  );
}

interface SwatchesProps {
  label: string;
  value: string;
  /** By name. Besides #rrggbb, "none" and "auto". */
  colors: Record<string, string>;
  onChange: (color: string) => void;
}

export function Swatches({ label, value, colors, onChange }: SwatchesProps): ReactNode {
  return (
    <Labelled label={label} stacked>
      <div className="flex justify-between pb-0.5">
        {Object.entries(colors).map(([name, color]) => (
          <Tooltip key={name} text={name}>
            <button
              type="button"
              aria-label={name}
              aria-pressed={color === value}
              className={classes(SWATCH, 'aria-pressed:ring-2', 'text-quiet')}
              style={color.startsWith('#') ? { background: color } : undefined}
              onMouseDown={keepFocus}
              onClick={() => onChange(color)}
            >
              {color === 'none' ? <Ban /> : color === 'auto' && 'A'}
            </button>
          </Tooltip>
        ))}
        <OwnColor
          value={value}
          chosen={value.startsWith('#') && !Object.values(colors).includes(value)}
          onChange={onChange}
        />
      </div>
    </Labelled>
  );
}
