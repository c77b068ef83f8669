// How the reader does on real pictures. They are for scoring only: nothing is trained on them or tuned to them.
import { readFileSync } from 'node:fs';
import { CLASSES } from '@/compute/style/read/answers';
import { mean } from '@/compute/style/read/statistics';
import type { Reading } from '@/compute/style/reading';
import { readPicture } from '@/server/style/read-picture';
import { corpusJson, corpusPath } from '@/tests/support/corpus';
import { difference } from '@/training/pictures/colours';

/** In OKLab. */
const SAME_COLOUR = 0.03;

/** A class is null where the picture leaves it open. */
type Label = { file: string; background: string } & Record<(typeof CLASSES)[number], boolean | null>;

export async function scorePictures() {
  const pairs: { label: Label; reading: Reading }[] = [];
  for (const label of corpusJson('pictures', 'labels.json') as Label[]) {
    pairs.push({ label, reading: await readPicture(readFileSync(corpusPath('pictures', label.file))) });
  }
  const classes = CLASSES.map((name) => {
    const hits = (truth: boolean) =>
      pairs.filter(({ label }) => label[name] === truth).map(({ reading }) => Number(reading[name] === truth));
    const sides = [hits(true), hits(false)].filter((side) => side.length > 0);
    return { name, accuracy: mean(sides.flat()), balanced: mean(sides.map(mean)) };
  });
  return {
    count: pairs.length,
    classes,
    accuracy: mean(classes.map(({ accuracy }) => accuracy)),
    balanced: mean(classes.map(({ balanced }) => balanced)),
    background: mean(
      pairs.map(({ label, reading }) => Number(difference(label.background, reading.background) < SAME_COLOUR)),
    ),
    networks: mean(pairs.map(({ reading }) => Number(reading.kind === 'network'))),
  };
}
