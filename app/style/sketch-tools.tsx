import { Brush as BrushIcon, Eraser, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/app/ui/button';
import { DraftInput, INPUT } from '@/app/ui/field';
import type { Size } from '@/compute/geometry';
import type { Saliency } from '@/compute/style/reading';
import { blankSaliency, type Brush } from '@/compute/style/sketch';
import { shapeMap, SHAPES, wordMap } from './stamps';

/** Radii, in cells. */
const SIZES = { Fine: 3, Medium: 6, Broad: 12 };
const LONGEST_WORDS = 24;
const GROUP = 'flex items-center gap-0.5 border-r pr-1.5';
const TOGGLE = 'aria-pressed:bg-accent-wash aria-pressed:text-accent-text';

export const FIRST_BRUSH: Brush = { radius: SIZES.Medium, erases: false };

interface SketchToolsProps {
  brush: Brush;
  onBrush: (brush: Brush) => void;
  /** Gives a new map its proportions. */
  room: Size;
  /** A shape, a word or nothing takes the place of the whole map. */
  onReplace: (saliency: Saliency) => void;
}

export function SketchTools({ brush, onBrush, room, onReplace }: SketchToolsProps): ReactNode {
  const tool = (label: string, erases: boolean, icon: ReactNode): ReactNode => (
    <IconButton
      label={label}
      aria-pressed={brush.erases === erases}
      className={TOGGLE}
      onClick={() => onBrush({ ...brush, erases })}
    >
      {icon}
    </IconButton>
  );
  return (
    <div role="toolbar" aria-label="Sketch tools" className="flex flex-wrap items-center gap-1.5">
      <div className={GROUP}>
        {tool('Brush', false, <BrushIcon />)}
        {tool('Eraser', true, <Eraser />)}
      </div>
      <div className={GROUP}>
        {Object.entries(SIZES).map(([name, radius]) => (
          <IconButton
            key={name}
            label={name}
            aria-pressed={brush.radius === radius}
            className={TOGGLE}
            onClick={() => onBrush({ ...brush, radius })}
          >
            <span className="rounded-full bg-current" style={{ width: radius + 3, height: radius + 3 }} />
          </IconButton>
        ))}
      </div>
      <div className={GROUP}>
        {Object.entries(SHAPES).map(([name, shape]) => (
          <IconButton key={name} label={name} onClick={() => onReplace(shapeMap(shape.path, room))}>
            <shape.icon />
          </IconButton>
        ))}
        <DraftInput
          aria-label="A word to spell"
          placeholder="Type a word"
          maxLength={LONGEST_WORDS}
          value=""
          className={`${INPUT} ml-1 h-8 w-28!`}
          onCommit={(text) => onReplace(wordMap(text, room))}
        />
      </div>
      <IconButton label="Clear the sketch" onClick={() => onReplace(blankSaliency(room))}>
        <Trash2 />
      </IconButton>
    </div>
  );
}
