// GVVST's equation 6: a picture's own graph is given its style, and the saliency of the two is compared on a 4 × 4 grid.
import sharp from 'sharp';
import * as Y from 'yjs';
import { frames } from '@/collab/document/records/frame';
import { DEFAULT_STYLE, type Style } from '@/collab/document/records/style';
import { graphRoom } from '@/collab/scene/poster/page';
import { rulesFrom } from '@/collab/style/picture-rules';
import type { Dataset } from '@/compute/graph/dataset';
import { fieldOf } from '@/compute/style/mask';
import type { Saliency } from '@/compute/style/reading';
import { styleJson } from '@/compute/style/saved';
import { toSvg } from '@/server/export/svg';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import { readPicture } from '@/server/style/read-picture';
import { FRAME, sceneOf } from '@/tests/support/boards';
import { datasetOf, plantedGroups } from '@/tests/support/graphs';
import { overlapsIn, savedStyle } from '@/tests/support/styles';
import { PAPER_SETS, paperPicture } from '@/training/table-2';
import { medianMs, report } from './figures';

const PAPER = { 30: 94.75, 60: 93.09, 90: 89.2, 120: 84.02 };
/** The layout's constants were chosen on lower seeds. */
const FIRST_SEED = 100;
const PICTURES = Number(process.env.PICTURES ?? 50);

function gridOf({ width, height, values }: Saliency) {
  const sums = Array(16).fill(0);
  values.forEach(
    (value, cell) =>
      (sums[4 * Math.floor((4 * Math.floor(cell / width)) / height) + Math.floor((4 * (cell % width)) / width)] +=
        value),
  );
  return sums.map((sum) => Math.max(Math.ceil((3 * sum) / (255 * (values.length / 16))), 1));
}

const likeness = (a: number[], b: number[]) =>
  100 * (1 - a.reduce((sum, level, cell) => sum + Math.abs(level - b[cell]), 0) / 32);

function made(kind: string, dataset: Dataset, style: Partial<Style>) {
  const board = new Y.Doc();
  const task = prepareFrame(board, { frameId: FRAME, kind, settings: { style }, origin: { name: '', credit: '' } });
  commitFrame(board, task, { datasetId: '' }, runFrame(dataset, task));
  return { scene: sceneOf(board), room: graphRoom(frames.get(board, FRAME)!) };
}

/** The frame's graph without its legend, cut to where the picture's map lies on the page. */
function pictureOf({ scene, room }: ReturnType<typeof made>, { mask, background }: Partial<Style>) {
  const { x, y, width, height } = fieldOf(mask!, room)!.box;
  const shapes = scene.shapes.filter(({ group }) => ['edges', 'nodes', 'labels'].includes(group));
  const frame = `width="1000" height="1000" viewBox="${x} ${y} ${width} ${height}" preserveAspectRatio="none"`;
  const svg = toSvg({ ...scene, shapes }).replace(/width=.*?viewBox="[^"]*"/, frame);
  return sharp(Buffer.from(svg)).flatten({ background: background! }).png({ compressionLevel: 1 }).toBuffer();
}

console.log(
  `  Equation 6, on ${PICTURES} pictures of each of our own sets. "Others" compares each result with the next picture.`,
);
console.log('  set       ours   paper  others  overlaps');
for (const set of PAPER_SETS) {
  const pairs: number[][][] = [];
  let overlaps = 0;
  for (let seed = 0; seed < PICTURES; seed++) {
    const { png, nodes, edges } = await paperPicture(FIRST_SEED + seed, set);
    const reading = await readPicture(png);
    const style = rulesFrom(styleJson(reading), DEFAULT_STYLE);
    const result = made('graph', datasetOf(nodes.length, edges), style);
    overlaps += overlapsIn(result.scene.nodes.positions, result.scene.nodes.radius).length;
    pairs.push([gridOf(reading.saliency), gridOf((await readPicture(await pictureOf(result, style))).saliency)]);
  }
  const [ours, others] = [0, 1].map(
    (shift) =>
      pairs.reduce((sum, [, output], at) => sum + likeness(pairs[(at + shift) % PICTURES][0], output), 0) / PICTURES,
  );
  console.log(
    `  GD-${String(set).padEnd(4)}${[ours, PAPER[set], others].map((value) => value.toFixed(2).padStart(8)).join('')}${String(overlaps).padStart(9)}`,
  );
}

const ring = rulesFrom(savedStyle(), DEFAULT_STYLE);
for (const [kind, size] of [
  ['poster', 20],
  ['graph', 20],
  ['graph', 1000],
] as const) {
  const dataset = plantedGroups(Array(5).fill(size), 5 / size, 0.1 / size);
  report(`A ${kind} of ${5 * size} nodes on a ring`, await medianMs(3, () => made(kind, dataset, ring)), 'ms');
}
