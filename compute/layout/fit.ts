import { centreOf, type Box, type Positions } from '@/compute/geometry';
import { rangeOf } from '@/compute/numbers';

/** Centres a drawing in an area, as large as fits. One axis may be scaled up to `stretch` times the other. NaN stays. */
export function fitInto(drawing: Record<'x' | 'y', Float32Array | Float64Array>, area: Box, stretch = 1): Positions {
  const [across, down] = [rangeOf(drawing.x), rangeOf(drawing.y)];
  const scales = { x: area.width / (across.greatest - across.least), y: area.height / (down.greatest - down.least) };
  const most = Math.min(scales.x, scales.y) * stretch;
  function fit(axis: 'x' | 'y', { least, greatest }: typeof across): Float32Array {
    const scale = greatest > least ? Math.min(scales[axis], most) : 0;
    const centre = centreOf(area)[axis];
    return Float32Array.from(drawing[axis], (value) => centre + (value - (least + greatest) / 2) * scale);
  }
  return { x: fit('x', across), y: fit('y', down) };
}
