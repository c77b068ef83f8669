// Paints a page as SVG, with real text and named groups.
import { IMAGE_PLACEHOLDER } from '@/collab/images';
import { controlPoint, type ImageShape, type Shape } from '@/collab/scene/shapes';
import { hundredths } from '@/compute/numbers';
import type { EmbeddedImages } from './images';
import { viewOf, type Page } from './page';
import { arePlacedAlike, chunks, runsOf } from './runs-of';
import { textElement } from './svg-text';
import { escape, paint, tag } from './xml';

export interface SvgOptions {
  /** Each face and colour of a line is a `text` element of its own. */
  piecesApart?: boolean;
  /** What the picture's size is given in, and how many of the page's units make one. */
  unit?: { name: string; length: number };
}

function segment([x1, y1, x2, y2]: number[], bend?: number): string {
  if (!bend) return `M${x1} ${y1}L${x2} ${y2}`;
  const { x, y } = controlPoint(x1, y1, x2, y2, bend);
  return `M${x1} ${y1}Q${hundredths(x)} ${hundredths(y)} ${x2} ${y2}`;
}

function imageElement(
  { imageId, round: isRound, x, y, width, height, opacity }: ImageShape,
  images: EmbeddedImages,
): string {
  const box = { x, y, width, height };
  const outline = { ...box, rx: isRound ? width / 2 : undefined, ry: isRound ? height / 2 : undefined };
  const href = images.get(imageId)?.href;
  if (!href) return tag('rect', { ...outline, fill: IMAGE_PLACEHOLDER, opacity });
  // Illustrator does not know the plain `href`.
  const image = { ...box, 'xlink:href': href, preserveAspectRatio: 'xMidYMid slice', opacity };
  if (!isRound) return tag('image', image);
  const id = `round-${[x, y, width].map(hundredths).join('_')}`;
  return tag('clipPath', { id }, tag('rect', outline)) + tag('image', { ...image, 'clip-path': `url(#${id})` });
}

/** `content` as it is turned and cut off. `clipId` is unlike any other. */
function placed(content: string, { turn, clip }: Shape, clipId: string): string {
  const box = clip && tag('rect', { x: clip.x, y: clip.y, width: clip.width, height: clip.height });
  const cut = box
    ? tag('clipPath', { id: clipId }, box) + tag('g', { 'clip-path': `url(#${clipId})` }, content)
    : content;
  return turn
    ? tag('g', { transform: `rotate(${[turn.degrees, turn.x, turn.y].map(hundredths).join(' ')})` }, cut)
    : cut;
}

function element(shape: Shape, images: EmbeddedImages, piecesApart: boolean): string {
  switch (shape.kind) {
    case 'image':
      return imageElement(shape, images);
    case 'rect': {
      const { x, y, width, height, cornerRadius } = shape;
      // Beyond half of the shorter side, SVG would make the corners elliptical.
      const rx = cornerRadius && Math.min(cornerRadius, width / 2, height / 2);
      return tag('rect', { x, y, width, height, rx, ...paint(shape) });
    }
    case 'path': {
      const points = shape.points.map(({ x, y }) => `${hundredths(x)},${hundredths(y)}`).join(' ');
      return tag(shape.closed ? 'polygon' : 'polyline', { points, ...paint(shape) });
    }
    case 'circles':
      return tag(
        'g',
        paint(shape),
        chunks(shape.coordinates, 3)
          .map(([cx, cy, r]) => tag('circle', { cx, cy, r }))
          .join(''),
      );
    case 'lines':
      return tag('path', {
        d: chunks(shape.coordinates, 4)
          .map((ends) => segment(ends.map(hundredths), shape.bend))
          .join(''),
        ...paint(shape),
      });
    case 'text':
      return textElement(shape, piecesApart);
  }
}

/** Neighbouring shapes of one group share an element. A group that comes back later gets a numbered id. */
function groups(shapes: Shape[], draw: (shape: Shape) => string): string[] {
  const counts = new Map<string, number>();
  return runsOf(shapes, (one, other) => one.group === other.group).map((run, index) => {
    const [{ group }] = run;
    const count = (counts.get(group) ?? 0) + 1;
    counts.set(group, count);
    const content = runsOf(run, arePlacedAlike).map((alike, part) =>
      placed(alike.map(draw).join('\n'), alike[0], `clip-${index}-${part}`),
    );
    return tag('g', { id: count === 1 ? group : `${group}-part-${count}` }, `\n${content.join('\n')}\n`);
  });
}

export function toSvg(
  page: Page,
  css = '',
  images: EmbeddedImages = new Map(),
  { piecesApart = false, unit = { name: '', length: 1 } }: SvgOptions = {},
): string {
  const { x, y, width, height } = viewOf(page);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    'xmlns:xlink': 'http://www.w3.org/1999/xlink',
    width: `${hundredths(page.width / unit.length)}${unit.name}`,
    height: `${hundredths(page.height / unit.length)}${unit.name}`,
    viewBox: [x, y, width, height].map(hundredths).join(' '),
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
    // Hinted glyphs have other widths at each size, and lines would outgrow the boxes that they were wrapped for.
    'text-rendering': 'geometricPrecision',
  };
  const children = [
    tag('title', {}, escape(page.title)),
    ...(css ? [tag('style', {}, css)] : []),
    ...groups(page.shapes, (shape) => element(shape, images, piecesApart)),
  ];
  return `${tag('svg', root, `\n${children.join('\n')}\n`)}\n`;
}
