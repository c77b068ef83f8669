import { useState, type ReactNode } from 'react';
import { Button } from '@/app/ui/button';
import type { Size } from '@/compute/geometry';
import { EMPTY_SKETCH, packSaliency } from '@/compute/style/mask';
import type { Saliency } from '@/compute/style/reading';
import type { SavedStyle } from '@/compute/style/saved';
import { isBlank } from '@/compute/style/sketch';
import { SaliencyPad } from './saliency-pad';
import { FIRST_BRUSH, SketchTools } from './sketch-tools';

interface MapEditorProps {
  saliency: Saliency;
  room: Size;
  change: (changes: Partial<SavedStyle>) => void;
  onDone: () => void;
}

/** Takes the preview's place while a picture's saliency map is corrected. */
export function MapEditor({ saliency, room, change, onDone }: MapEditorProps): ReactNode {
  const [brush, setBrush] = useState(FIRST_BRUSH);
  const { width, height } = saliency;
  return (
    <>
      <div className="flex shrink-0 items-center justify-between gap-2">
        <SketchTools
          brush={brush}
          onBrush={setBrush}
          room={room}
          onReplace={(map) => change({ saliency: packSaliency(map), kind: 'sketch', sparsity: 1 })}
        />
        <Button onClick={onDone}>Show the preview</Button>
      </div>
      <div className="grid min-h-0 flex-1 place-items-center [container-type:size]">
        <SaliencyPad
          saliency={saliency}
          brush={brush}
          className="relative rounded-lg bg-wash"
          style={{ width: `min(100cqw, ${(100 * width) / height}cqh)`, aspectRatio: `${width} / ${height}` }}
          onStroke={(map) => change({ saliency: packSaliency(map) })}
        />
      </div>
      <p role="status" className="text-center text-xs text-quiet">
        {isBlank(saliency) ? EMPTY_SKETCH : 'Nodes go where the map is strong. Rest the brush to make it stronger.'}
      </p>
    </>
  );
}
