// GVVST's Table 3 beside ours. Its sets are not published, so ours are generated afresh by its Table 2 and section 7.1.
import { CLASSES } from '@/compute/style/read/answers';
import { difference } from '@/training/pictures/colours';
import type { LocalFeatures } from '@/compute/style/reading';
import { readPicture } from '@/server/style/read-picture';
import { scorePictures } from '@/tests/corpus/picture-scores';
import { hasCorpus } from '@/tests/support/corpus';
import { PAPER_SETS, paperPicture, type PaperSet } from '@/training/table-2';
import { report } from './figures';

const PICTURES = 200;
/** In OKLab: about the least difference that shows side by side. */
const SAME_COLOUR = 0.03;
const HEADINGS = ['NR var', 'EW var', 'NF', 'EL', 'LS', 'min EW', 'max EW', 'min NR', 'max NR', 'NS'];
const PAPER = {
  30: [91.5, 96.5, 100, 100, 100, 0.57, 0.69, 0.13, 0.18, 9.38],
  60: [100, 99.5, 100, 100, 100, 1.15, 1.71, 0.16, 0.4, 3.53],
  90: [98, 98, 98.5, 99.5, 98, 1.26, 2.34, 0.18, 0.64, 1.99],
  120: [90, 88.5, 100, 100, 99.5, 0.62, 3.02, 0.3, 0.74, 2.73],
};

/** From 0 to 1 over Table 2's ranges. */
const normalised = ({ width, radius, sparsity }: LocalFeatures) => [
  ...width.map((size) => (size - 1) / 14),
  ...radius.map((size) => (size - 1) / 49),
  sparsity,
];

const printRow = (name: string, cells: string[]) =>
  console.log(`  ${name.padEnd(14)}${cells.map((cell) => cell.padStart(8)).join('')}`);
const written = (value: number, column: number) => (column < CLASSES.length ? `${value}%` : value.toFixed(2));

const times: number[] = [];
const right = { background: 0, edges: 0, paletteTrue: 0, nodesCovered: 0 };

async function score(set: PaperSet) {
  const sums = HEADINGS.map(() => 0);
  for (let seed = 0; seed < PICTURES; seed++) {
    const { png, truth, nodes } = await paperPicture(seed, set);
    const start = performance.now();
    const reading = await readPicture(png);
    times.push(performance.now() - start);

    const expected = normalised(truth);
    const errors = normalised(reading).map((value, at) => (value - expected[at]) ** 2);
    [...CLASSES.map((name) => Number(reading[name] === truth[name])), ...errors].forEach((value, column) => {
      sums[column] += value;
    });
    const same = (a: string | null, b: string) => a !== null && difference(a, b) < SAME_COLOUR;
    const { palette } = reading;
    right.background += Number(same(reading.background, truth.background));
    right.edges += Number(same(reading.edgeColor, truth.edgeColor));
    right.paletteTrue += palette.filter((one) => nodes.some(({ color }) => same(one, color))).length / palette.length;
    right.nodesCovered += nodes.filter(({ color }) => palette.some((one) => same(one, color))).length / nodes.length;
  }
  return sums.map((sum) => (100 * sum) / PICTURES);
}

await readPicture((await paperPicture(PICTURES, 30)).png);
console.log(
  `  Accuracy, then 100 × MSE, on ${PICTURES} pictures a set. The sets are ours; * marks a cell behind the paper's.`,
);
printRow('', HEADINGS);
for (const set of PAPER_SETS) {
  const isBehind = (value: number, column: number) =>
    column < CLASSES.length ? value < PAPER[set][column] : value > PAPER[set][column];
  const ours = (await score(set)).map(
    (value, column) => `${isBehind(value, column) ? '*' : ''}${written(value, column)}`,
  );
  printRow(`GD-${set} paper`, PAPER[set].map(written));
  printRow(`GD-${set} ours`, ours);
}

const percent = (sum: number) => (100 * sum) / times.length;
report('background right', percent(right.background), '%');
report('edge colour right', percent(right.edges), '%');
report("palette colours that are a node's", percent(right.paletteTrue), '%');
report('nodes whose colour is in the palette', percent(right.nodesCovered), '%');
times.sort((a, b) => a - b);
report('reading a 1,000-pixel PNG, warm: median', times[times.length >> 1], 'ms', 300);
report('reading a 1,000-pixel PNG, warm: 99th percentile', times[Math.floor(times.length * 0.99)], 'ms', 300);

if (hasCorpus) {
  const { count, classes, accuracy, balanced, background } = await scorePictures();
  console.log(`  ${count} real pictures, model-labelled. The paper has 86, 68, 89, 97 and 83% on its own.`);
  printRow('', [...HEADINGS.slice(0, CLASSES.length), 'mean', 'aim']);
  const percents = (shares: number[]) => shares.map((share) => `${(100 * share).toFixed(1)}%`);
  printRow('accuracy', percents([...classes.map((each) => each.accuracy), accuracy, 0.85]));
  printRow('balanced', percents([...classes.map((each) => each.balanced), balanced, 0.8]));
  report('real pictures: background right (the aim is 95%)', 100 * background, '%');
}
