// The second renderer: sharp draws SVG with Cairo, as Graphviz, igraph and R do. It leaves out shades and shadows.
import sharp from 'sharp';
import type { Box, Figure, Mark, Text } from './scene';

function figureElement({ path, fill, stroke, width, opacity = 1, dash }: Figure): string {
  const line = stroke && width ? ` stroke="${stroke}" stroke-width="${width}" stroke-opacity="${opacity}"` : '';
  const dashes = dash ? ` stroke-dasharray="${dash.join(' ')}"` : '';
  return `<path d="${path}" fill="${fill ?? 'none'}" fill-opacity="${opacity}"${line}${dashes}/>`;
}

/** The generator's words hold letters, digits and spaces only, so they need no escaping. */
function textElement({ text, x, y, size, angle, color, font }: Text): string {
  const place = `transform="translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})" y="${size * 0.34}"`;
  const face = `font-family="${font.family}" font-size="${size}" font-weight="${font.bold ? 700 : 400}"`;
  return `<text ${place} ${face} fill="${color}" text-anchor="middle">${text}</text>`;
}

/** RGBA pixels of the window, drawn at `width` by `height`. */
export function drawWithCairo(
  marks: Mark[],
  background: string,
  window: Box,
  width: number,
  height: number,
  aliased: boolean,
): Promise<Buffer> {
  const view = `viewBox="${window.x} ${window.y} ${window.width} ${window.height}" preserveAspectRatio="none"`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ${view}>`,
    `<rect x="-2000" y="-2000" width="5000" height="5000" fill="${background}"/>`,
    `<g stroke-linejoin="round" shape-rendering="${aliased ? 'crispEdges' : 'auto'}">`,
    ...marks.map((mark) => ('path' in mark ? figureElement(mark) : textElement(mark))),
    '</g></svg>',
  ];
  return sharp(Buffer.from(svg.join('')), { unlimited: true })
    .ensureAlpha()
    .raw()
    .toBuffer();
}
