// Pictures for the reader's tests. They are plain SVG, and owe nothing to the generator that the models learnt from.
import sharp from 'sharp';

export const [BLUE, ORANGE] = ['#1d4ed8', '#f59e0b'];

const PLACES = [
  [110, 120],
  [260, 70],
  [390, 160],
  [240, 230],
  [90, 330],
  [230, 420],
  [400, 350],
  [560, 260],
  [700, 110],
  [890, 170],
  [760, 310],
  [880, 430],
];
const LINKS = [
  [0, 1],
  [1, 2],
  [0, 3],
  [2, 3],
  [3, 4],
  [4, 5],
  [3, 6],
  [5, 6],
  [6, 7],
  [2, 7],
  [7, 8],
  [8, 9],
  [7, 10],
  [9, 10],
  [10, 11],
  [8, 10],
];
const NAMES = 'Anna Boris Clara Denis Elena Felix Greta Hugo Irene Jonas Karin Lukas'.split(' ');

export const picture = (body: string, background = 'none', height = 500) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="${height}">` +
        `<rect width="1000" height="${height}" fill="${background}"/>${body}</svg>`,
    ),
  );

/** Twelve nodes, eight of them blue. Plain, they have a radius of 16, and their edges a width of 3. */
export function network({ background = '#ffffff', ornate = false, rim = 'none' } = {}) {
  const edges = LINKS.map(([from, to], at) => {
    const [[x0, y0], [x1, y1]] = [PLACES[from], PLACES[to]];
    const bend = ornate ? 0.25 : 0;
    const control = `${(x0 + x1) / 2 + (y1 - y0) * bend} ${(y0 + y1) / 2 - (x1 - x0) * bend}`;
    const width = ornate ? 1.5 + (at % 4) * 2.5 : 3;
    return `<path d="M${x0} ${y0}Q${control} ${x1} ${y1}" fill="none" stroke="#888888" stroke-width="${width}"/>`;
  });
  const nodes = PLACES.map(([x, y], at) => {
    const colour = at < 8 ? BLUE : ORANGE;
    if (!ornate) return `<circle cx="${x}" cy="${y}" r="16" fill="${colour}" stroke="${rim}" stroke-width="3"/>`;
    const r = 10 + (at % 4) * 8;
    const ring = `<circle cx="${x}" cy="${y}" r="${r}" fill="${background}" stroke="${colour}" stroke-width="4"/>`;
    return `${ring}<text x="${x + r + 6}" y="${y + 6}" font-family="sans-serif" font-size="18" fill="#ffffff">${NAMES[at]}</text>`;
  });
  return picture([...edges, ...nodes].join(''), background);
}
