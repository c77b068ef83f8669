// The two networks in models/, which docs/model-card.md describes. Each is loaded on first use, and stays loaded.
import ort, { type InferenceSession } from 'onnxruntime-node';
import { cached } from '@/compute/cached';
import { guessBackground } from '@/compute/style/read/background';
import { channelsOf } from '@/compute/style/read/colours';
import { MAPS, STRIDE, type MapName, type Maps, type Pixels } from '@/compute/style/read/maps';
import { packagePath } from '@/server/paths';

/** The map network halves a picture five times. */
const SIDE_MULTIPLE = 32;

const sessions = new Map<string, Promise<InferenceSession>>();

async function run(model: string, feeds: InferenceSession.FeedsType): Promise<Float32Array> {
  // One thread: jobs run side by side, and the server needs a core too.
  const session = cached(sessions, model, () =>
    ort.InferenceSession.create(packagePath('models', model), { intraOpNumThreads: 1 }),
  );
  const [output] = Object.values(await (await session).run(feeds));
  return output.data as Float32Array;
}

/** Filled out to the right and below by mirroring, which draws no line that the network could take for an edge. */
function padded({ width, height, data }: Pixels): Pixels {
  const [wide, high] = [width, height].map((side) => Math.ceil(side / SIDE_MULTIPLE) * SIDE_MULTIPLE);
  const result = new Uint8Array(wide * high * 3);
  for (let y = 0; y < high; y++) {
    const start = 3 * width * (y < height ? y : Math.max(0, 2 * height - 1 - y));
    const row = data.subarray(start, start + 3 * width);
    result.set(row, 3 * wide * y);
    for (let x = width; x < wide; x++) {
      const from = 3 * Math.max(0, 2 * width - 1 - x);
      result.set(row.subarray(from, from + 3), 3 * (wide * y + x));
    }
  }
  return { width: wide, height: high, data: result };
}

export async function predictMaps(pixels: Pixels): Promise<Maps> {
  const { width, height, data } = padded(pixels);
  const output = await run('style-maps.onnx', {
    pixels: new ort.Tensor('uint8', data, [1, height, width, 3]),
    background: new ort.Tensor('float32', Float32Array.from(channelsOf(guessBackground(pixels))), [3]),
  });
  const [columns, rows] = [Math.ceil(pixels.width / STRIDE), Math.ceil(pixels.height / STRIDE)];
  const entries = MAPS.map((name, index) => {
    const map = new Float32Array(columns * rows);
    for (let row = 0; row < rows; row++) {
      const start = (index * (height / STRIDE) + row) * (width / STRIDE);
      map.set(output.subarray(start, start + columns), row * columns);
    }
    return [name, map];
  });
  return { columns, rows, ...(Object.fromEntries(entries) as Record<MapName, Float32Array>) };
}

export function predictAnswers(summary: number[]): Promise<Float32Array> {
  return run('style-head.onnx', {
    summary: new ort.Tensor('float32', Float32Array.from(summary), [1, summary.length]),
  });
}
