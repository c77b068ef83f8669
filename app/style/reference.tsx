import { ImageUp, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseFiles } from '@/app/ui/file-drop';
import type { Saliency } from '@/compute/style/reading';
import { SaliencyMap } from './saliency-pad';

const ACCEPTED = 'image/png,image/jpeg,image/webp,.json';
const TILE =
  'grid h-28 min-w-0 flex-1 grid-rows-[minmax(0,1fr)_auto] gap-1 rounded-lg border p-1 text-xs text-quiet hover:bg-wash';

interface ReferenceProps {
  source?: string;
  saliency?: Saliency;
  isReading: boolean;
  onFile: (file: File) => void;
  onEditMap: () => void;
}

/** The picture, and beside it the saliency map that was read from it. */
export function Reference({ source, saliency, isReading, onFile, onEditMap }: ReferenceProps): ReactNode {
  const choose = (): void => chooseFiles(([file]) => onFile(file), { accept: ACCEPTED, multiple: false });
  const words = source || saliency ? 'Choose another' : 'Drop, paste or choose a picture, or a style’s JSON';
  return (
    <div className="mb-2 flex gap-2">
      <button type="button" aria-busy={isReading} className={`${TILE} border-dashed border-quiet/50`} onClick={choose}>
        {isReading ? (
          <LoaderCircle className="size-6! animate-spin place-self-center" />
        ) : source ? (
          <img src={source} alt="" className="size-full object-contain" />
        ) : (
          <ImageUp className="size-7! place-self-center text-accent-text" />
        )}
        {isReading ? 'Reading the picture…' : words}
      </button>
      {saliency && (
        <button type="button" className={TILE} onClick={onEditMap}>
          <SaliencyMap aria-hidden saliency={saliency} className="size-full object-contain" />
          Correct the shape
        </button>
      )}
    </div>
  );
}
