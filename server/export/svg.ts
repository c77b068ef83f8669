// Paints a scene as SVG, with real text and named groups. Everything that a person typed goes through `escape`.
import { IMAGE_PLACEHOLDER } from '@/collab/images';
import type { Scene } from '@/collab/scene/scene';
import { controlPoint, type ImageShape, type Shape, type Stroke, type TextShape } from '@/collab/scene/shapes';
import { FONTS } from '@/collab/scene/text/fonts';
import { printable } from '@/collab/scene/text/measure';
import type { EmbeddedImages } from './images';

type Attributes = Record<string, string | number | undefined>;

const escape = (text: string): string =>
  printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const round = (value: number): number => Math.round(value * 100) / 100;

function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? round(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

function paint({ fill, stroke, opacity }: { fill?: string; stroke?: Stroke; opacity?: number }): Attributes {
  const dash = stroke?.dash?.map(round).join(' ');
  return {
    fill: fill ?? 'none',
    stroke: stroke?.color,
    'stroke-width': stroke?.width,
    'stroke-dasharray': dash,
    opacity,
  };
}

function chunks(coordinates: number[], size: number): number[][] {
  return Array.from({ length: coordinates.length / size }, (_, index) =>
    coordinates.slice(index * size, (index + 1) * size).map(round),
  );
}

function segment([x1, y1, x2, y2]: number[], bend?: number): string {
  if (!bend) return `M${x1} ${y1}L${x2} ${y2}`;
  const { x, y } = controlPoint(x1, y1, x2, y2, bend);
  return `M${x1} ${y1}Q${round(x)} ${round(y)} ${x2} ${y2}`;
}

function textElement({ x, y, size, anchor, runs, halo, opacity }: TextShape): string {
  const line = (painted: Attributes, coloured: boolean): string => {
    const spans = runs.map(({ text, font, color, scale, underline }) => {
      const { family, weight, italic } = FONTS[font];
      const face = {
        'font-family': `"${family}", sans-serif`,
        'font-weight': weight,
        'font-style': italic ? 'italic' : undefined,
        'font-size': scale && size * scale,
        'text-decoration': underline ? 'underline' : undefined,
      };
      return tag('tspan', { ...face, fill: coloured ? color : undefined }, escape(text));
    });
    return tag(
      'text',
      {
        x,
        y,
        'font-size': size,
        'text-anchor': anchor === 'start' ? undefined : anchor,
        opacity,
        'xml:space': 'preserve',
        ...painted,
      },
      spans.join(''),
    );
  };
  // The halo is a copy underneath, as Illustrator and Figma do not know `paint-order`.
  const under = halo ? line({ ...paint({ stroke: halo, opacity }), 'aria-hidden': 'true' }, false) : '';
  return under + line({}, true);
}

function imageElement(
  { imageId, round: isRound, x, y, width, height, opacity }: ImageShape,
  images: EmbeddedImages,
): string {
  const box = { x, y, width, height };
  const outline = { ...box, rx: isRound ? width / 2 : undefined, ry: isRound ? height / 2 : undefined };
  const href = images.get(imageId)?.href;
  if (!href) return tag('rect', { ...outline, fill: IMAGE_PLACEHOLDER, opacity });
  const image = { ...box, href, preserveAspectRatio: 'xMidYMid slice', opacity };
  if (!isRound) return tag('image', image);
  const id = `round-${[x, y, width].map(round).join('_')}`;
  return tag('clipPath', { id }, tag('rect', outline)) + tag('image', { ...image, 'clip-path': `url(#${id})` });
}

/** `content` as it is turned and cut off. `clipId` is unlike any other. */
function placed(content: string, { turn, clip }: Shape, clipId: string): string {
  const box = clip && tag('rect', { x: clip.x, y: clip.y, width: clip.width, height: clip.height });
  const cut = box
    ? tag('clipPath', { id: clipId }, box) + tag('g', { 'clip-path': `url(#${clipId})` }, content)
    : content;
  return turn ? tag('g', { transform: `rotate(${[turn.degrees, turn.x, turn.y].map(round).join(' ')})` }, cut) : cut;
}

/** Neighbours that are alike by this. */
function runsOf(shapes: Shape[], areAlike: (one: Shape, other: Shape) => boolean): Shape[][] {
  const runs: Shape[][] = [];
  for (const shape of shapes) {
    const last = runs.at(-1);
    if (last && areAlike(last[0], shape)) last.push(shape);
    else runs.push([shape]);
  }
  return runs;
}

function element(shape: Shape, images: EmbeddedImages): string {
  switch (shape.kind) {
    case 'image':
      return imageElement(shape, images);
    case 'rect': {
      const { x, y, width, height, cornerRadius } = shape;
      return tag('rect', { x, y, width, height, rx: cornerRadius, ...paint(shape) });
    }
    case 'path': {
      const points = shape.points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ');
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
          .map((ends) => segment(ends, shape.bend))
          .join(''),
        ...paint(shape),
      });
    case 'text':
      return textElement(shape);
  }
}

/** Neighbouring shapes of one group share an element. A group that comes back later gets a numbered id. */
function groups(shapes: Shape[], images: EmbeddedImages): string[] {
  const runs = runsOf(shapes, (one, other) => one.group === other.group);
  return runs.map((run, index) => {
    const earlier = runs.slice(0, index).filter((other) => other[0].group === run[0].group).length;
    const content = runsOf(run, (one, other) => one.turn === other.turn && one.clip === other.clip).map((alike, part) =>
      placed(alike.map((shape) => element(shape, images)).join('\n'), alike[0], `clip-${index}-${part}`),
    );
    return tag(
      'g',
      { id: earlier === 0 ? run[0].group : `${run[0].group}-part-${earlier + 1}` },
      `\n${content.join('\n')}\n`,
    );
  });
}

export function toSvg({ width, height, title, shapes }: Scene, css = '', images: EmbeddedImages = new Map()): string {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  const children = [
    tag('title', {}, escape(title)),
    ...(css ? [tag('style', {}, css)] : []),
    ...groups(shapes, images),
  ];
  return `${tag('svg', root, `\n${children.join('\n')}\n`)}\n`;
}
