import type { Pixels } from './maps';

const WHITE = 255;
const DARK = 24;
/** Differences up to this are noise, or compression. */
const FAINTEST = 10;
const FEWEST_MARKED = 60;

/** RGBA as RGB on white. A drawing all in white on nothing was made for a dark page, and gets one. */
export function flatten(rgba: Uint8Array): Uint8Array {
  let [clear, pale, other] = [0, 0, 0];
  for (let at = 0; at < rgba.length; at += 4) {
    if (rgba[at + 3] < 64) clear++;
    else if (Math.min(rgba[at], rgba[at + 1], rgba[at + 2]) > 235) pale++;
    else other++;
  }
  const ground = clear > 0 && other < pale / 1000 ? DARK : WHITE;
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 3) {
    const opacity = rgba[from + 3] / 255;
    for (let channel = 0; channel < 3; channel++) {
      rgb[to + channel] = ground + (rgba[from + channel] - ground) * opacity + 0.5;
    }
  }
  return rgb;
}

/** Whether all but a speck of the picture has one colour. */
export function isBlank({ data }: Pixels): boolean {
  const middle = 3 * Math.floor(data.length / 6);
  let marked = 0;
  for (let at = 0; at < data.length && marked < FEWEST_MARKED; at++) {
    if (Math.abs(data[at] - data[middle + (at % 3)]) > FAINTEST) marked++;
  }
  return marked < FEWEST_MARKED;
}
