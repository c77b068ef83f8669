import { useCallback, useState, type RefCallback } from 'react';
import type { Size } from '@/compute/geometry';

/** The size of the element that gets the ref. Undefined until it has been measured. */
export function useSize(): [Size | undefined, RefCallback<HTMLElement>] {
  const [size, setSize] = useState<Size>();
  const ref = useCallback((element: HTMLElement | null) => {
    if (!element) return undefined;
    const resizes = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    resizes.observe(element);
    return () => resizes.disconnect();
  }, []);
  return [size, ref];
}
