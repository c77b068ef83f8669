import type Konva from 'konva';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { onImageArrival } from '@/app/client/images';
import { Layer } from './konva';

let arrivals = 0;

/** It grows with each font and image that arrives. What was painted at a lower count may lack one. */
export const arrivalCount = (): number => arrivals;

interface SharpLayerProps {
  children: ReactNode;
  /** Clearing and showing an empty layer would take as long as a full one, in each frame of a pan. */
  isEmpty?: boolean;
}

/** A layer that is painted again when a font or an image arrives, and when the window moves to a screen of another density. */
export function SharpLayer({ children, isEmpty = false }: SharpLayerProps): ReactNode {
  const layer = useRef<Konva.Layer>(null);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    function matchDensity(): void {
      layer.current?.getCanvas().setPixelRatio(devicePixelRatio);
      layer.current?.batchDraw();
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', matchDensity, {
        signal,
        once: true,
      });
    }
    function noteArrival(): void {
      arrivals++;
      layer.current?.batchDraw();
    }
    matchDensity();
    onImageArrival(noteArrival, signal);
    // A face is fetched when it is first painted with. If that fails, its fallback stays.
    document.fonts.forEach((face) => void face.loaded.then(noteArrival, () => {}));
    return () => listening.abort();
  }, []);

  useLayoutEffect(() => {
    if (isEmpty) layer.current?.clear();
    layer.current?.getNativeCanvasElement().style.setProperty('visibility', isEmpty ? 'hidden' : 'inherit');
  }, [isEmpty]);

  return (
    <Layer ref={layer} listening={false} clearBeforeDraw={!isEmpty}>
      {children}
    </Layer>
  );
}
