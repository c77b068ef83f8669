import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import { MOST_COLORS } from '@/compute/style/saved';

const NEW_COLOR = '#808080';

interface ColorFieldProps {
  label: string;
  value: string;
  onChange: (color: string) => void;
  onRemove?: () => void;
}

export function ColorField({ label, value, onChange, onRemove }: ColorFieldProps): ReactNode {
  return (
    <span
      className="group relative block size-6 shrink-0 rounded-full inset-ring ring-accent-text inset-ring-ink/25 has-[input:focus-visible]:ring-2"
      style={{ background: value }}
    >
      <input
        type="color"
        aria-label={label}
        value={value}
        className="size-full cursor-pointer opacity-0"
        onChange={(event) => onChange(event.target.value)}
      />
      {onRemove && (
        <button
          type="button"
          aria-label={`Remove ${label.toLowerCase()}`}
          className="absolute -top-1.5 -right-1.5 grid size-3.5 place-items-center rounded-full bg-ink text-panel opacity-0 group-hover:opacity-100 focus-visible:opacity-100 pointer-coarse:opacity-100"
          onClick={onRemove}
        >
          <X className="size-2.5!" />
        </button>
      )}
    </span>
  );
}

function AddColor({ label, onAdd }: { label: string; onAdd: (color: string) => void }): ReactNode {
  return (
    <IconButton
      label={label}
      className="size-6! rounded-full! border border-dashed text-quiet"
      onClick={() => onAdd(NEW_COLOR)}
    >
      <Plus />
    </IconButton>
  );
}

export function PaletteField({
  palette,
  onChange,
}: {
  palette: string[];
  onChange: (palette: string[]) => void;
}): ReactNode {
  return (
    <div className="flex flex-wrap gap-1.5">
      {palette.map((color, slot) => (
        <ColorField
          key={slot}
          label={`Colour ${slot + 1}`}
          value={color}
          onChange={(chosen) => onChange(palette.with(slot, chosen))}
          onRemove={palette.length > 1 ? () => onChange(palette.toSpliced(slot, 1)) : undefined}
        />
      ))}
      {palette.length < MOST_COLORS && (
        <AddColor label="Add a colour" onAdd={(color) => onChange([...palette, color])} />
      )}
    </div>
  );
}

interface OptionalColorProps {
  label: string;
  value: string | null;
  onChange: (color: string | null) => void;
}

export function OptionalColor({ label, value, onChange }: OptionalColorProps): ReactNode {
  return (
    <div className="flex items-center gap-2 text-xs text-quiet">
      {value ? (
        <ColorField
          label={`Colour of ${label.toLowerCase()}`}
          value={value}
          onChange={onChange}
          onRemove={() => onChange(null)}
        />
      ) : (
        <AddColor label={`Give ${label.toLowerCase()} one colour`} onAdd={onChange} />
      )}
      {label}
    </div>
  );
}
