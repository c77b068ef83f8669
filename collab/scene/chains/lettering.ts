// The sizes of what chains are drawn with. The layout makes room by the same measures.
import { fitText, textWidth } from '@/collab/scene/text/measure';
import { wrapRuns } from '@/collab/scene/text/wrap';
import type { Size } from '@/compute/geometry';

export const TAG = { font: 'sans-bold', size: 14, height: 23, padding: 9, widest: 172 } as const;
export const NAME = { font: 'sans-bold', sizes: [17, 16, 15, 14, 13], leading: 1.14 } as const;
const RADIUS = { least: 30, greatest: 62, padding: 6 };
const MOST_LINES = 4;

export function tagOf(label: string): Size & { text: string } {
  const text = fitText(label, TAG.font, TAG.size, TAG.widest);
  return {
    text,
    width: Math.max(TAG.height + 6, textWidth(text, TAG.font, TAG.size) + 2 * TAG.padding),
    height: TAG.height,
  };
}

export interface Disc {
  lines: string[];
  size: number;
  radius: number;
}

function discAt(name: string, size: number, width: number): Disc & { cutsWords: boolean } {
  const all = wrapRuns([{ text: name, font: NAME.font, color: '' }], size, width).map((runs) =>
    runs
      .map(({ text }) => text)
      .join('')
      .trim(),
  );
  const lines =
    all.length > MOST_LINES
      ? [...all.slice(0, MOST_LINES - 1), fitText(all.slice(MOST_LINES - 1).join(' '), NAME.font, size, 0.8 * width)]
      : all;
  const corners = lines.map((line, row) =>
    Math.hypot(
      textWidth(line, NAME.font, size) / 2,
      (Math.abs(row - (lines.length - 1) / 2) * NAME.leading + 0.36) * size,
    ),
  );
  const cutsWords =
    all.length > MOST_LINES || name.split(/[\s-]+/).some((word) => textWidth(word, NAME.font, size) > width);
  return {
    lines,
    size,
    radius: Math.max(RADIUS.least, Math.ceil(Math.max(0, ...corners) + RADIUS.padding)),
    cutsWords,
  };
}

/** The smallest disc that holds a name, in the largest type that keeps the disc within bounds. */
function discOf(name: string): Disc {
  for (const size of NAME.sizes) {
    const whole = [64, 78, 92, 104, 112]
      .map((width) => discAt(name, size, width))
      .filter(({ cutsWords }) => !cutsWords);
    const [smallest] = whole.sort((a, b) => a.radius - b.radius);
    if (smallest && smallest.radius <= RADIUS.greatest) return smallest;
  }
  return discAt(name, NAME.sizes[NAME.sizes.length - 1], 100);
}

/** All are of one size, or their sizes would seem to mean something. */
export function discsOf(names: string[]): Disc[] {
  const discs = names.map(discOf);
  const radius = Math.max(...discs.map((disc) => disc.radius));
  return discs.map((disc) => ({ ...disc, radius }));
}
