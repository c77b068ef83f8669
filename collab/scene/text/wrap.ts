import type { TextRun } from '@/collab/scene/shapes';
import { graphemesOf, isWide, printable, textWidth } from './measure';

/** What cannot be broken: pieces of one or more runs, with the spaces that follow them. */
type Word = TextRun[];

/** A last line looks stranded under this share of the width, and a lone word under twice that. */
const STUB = 0.16;
/** In Chinese and Japanese, no line starts with one of the first or ends with one of the second. */
const CLOSING = /^[、。，．：；！？）」』】》〉ー]/u;
const OPENING = /[（「『【《〈]$/u;

export function runsWidth(runs: TextRun[], size: number): number {
  return runs.reduce((sum, run) => sum + textWidth(run.text, run.font, size * (run.scale ?? 1)), 0);
}

function trimmed(runs: TextRun[]): TextRun[] {
  const lastInk = runs.findLastIndex((run) => run.text.trim() !== '');
  return runs.slice(0, lastInk + 1).map((run, index) => (index < lastInk ? run : { ...run, text: run.text.trimEnd() }));
}

function letters(runs: TextRun[]): Word[] {
  return runs.flatMap((run) => graphemesOf(run.text).map((text) => [{ ...run, text }]));
}

/** A line may break after a space, after a hyphen between letters, and after any character of Chinese or Japanese. */
function wordsOf(runs: TextRun[]): Word[] {
  const words: Word[] = [];
  let mayBreak = true;
  for (const run of runs) {
    for (const piece of printable(run.text).split(/(?<= )(?! )|(?<=\p{L}-)(?=\p{L})/u)) {
      for (const text of isWide(piece) ? graphemesOf(piece) : [piece]) {
        const clings = text.startsWith(' ') || (words.length > 0 && CLOSING.test(text));
        if (mayBreak && !clings) words.push([]);
        words.at(-1)?.push({ ...run, text });
        mayBreak =
          text.endsWith(' ') || text.endsWith('-') || (isWide(text) && !OPENING.test(text)) || words.length === 0;
      }
    }
  }
  return words;
}

function joined(runs: TextRun[]): TextRun[] {
  const line: TextRun[] = [];
  for (const run of trimmed(runs)) {
    const last = line.at(-1);
    if (last && (['font', 'color', 'scale', 'underline'] as const).every((key) => last[key] === run[key]))
      last.text += run.text;
    else line.push({ ...run });
  }
  return line;
}

/** Hands words down to a last line that is a stub, so long as the line above keeps more than it. */
function mendWidow(lines: Word[][], size: number, width: number): void {
  const [above, last] = lines.slice(-2);
  const widthOf = (words: Word[]): number => runsWidth(trimmed(words.flat()), size);
  while (last && above.length > 2 && widthOf(last) < STUB * width * (last.length < 2 ? 2 : 1)) {
    const longer = [above[above.length - 1], ...last];
    if (widthOf(longer) > widthOf(above.slice(0, -1))) return;
    last.unshift(...above.splice(-1));
  }
}

/** At least one line, which may be empty. A word that is wider than a whole line is broken between its letters. */
export function wrapRuns(runs: TextRun[], size: number, width: number, indent = 0, keepsWidows = false): TextRun[][] {
  const inkWidth = (word: Word): number => runsWidth(trimmed(word), size);
  const words = wordsOf(runs).flatMap((word) => (inkWidth(word) > width - indent ? letters(word) : [word]));
  const lines: Word[][] = [[]];
  let used = indent;
  for (const word of words) {
    if (used + inkWidth(word) > width && lines[lines.length - 1].length > 0) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(word);
    used += runsWidth(word, size);
  }
  if (!keepsWidows) mendWidow(lines, size, width);
  return lines.map((line) => joined(line.flat()));
}
