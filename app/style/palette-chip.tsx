import type { ReactNode } from 'react';
import type { SavedStyle } from '@/compute/style/saved';

export function PaletteChip({ background, palette }: Pick<SavedStyle, 'background' | 'palette'>): ReactNode {
  return (
    <span
      aria-hidden
      className="flex h-5 shrink-0 items-center gap-0.5 rounded px-1 ring-1 ring-line"
      style={{ background }}
    >
      {palette.slice(0, 4).map((color, slot) => (
        <span key={slot} className="size-2 rounded-full" style={{ background: color }} />
      ))}
    </span>
  );
}
