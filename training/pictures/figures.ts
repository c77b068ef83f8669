// Outlines as SVG path data, which both renderers take.
import { times } from './dice';
import { boxAround, polar, type Box, type Figure, type Paint, type Point, type Shape } from './scene';

const CORNERS = { diamond: 4, triangle: 3, hexagon: 6, star: 10 };

const pair = ([x, y]: Point): string => `${Math.round(x * 20) / 20} ${Math.round(y * 20) / 20}`;

export function polyline(points: Point[], paint: Paint, closed = false): Figure {
  const path = `M${points.map(pair).join('L')}${closed ? 'Z' : ''}`;
  return { ...paint, path, box: boxAround(points, paint.width ?? 0) };
}

export function rectangle({ x, y, width, height }: Box, paint: Paint): Figure {
  const corners: Point[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  return polyline(corners, paint, true);
}

export function shapeAt(shape: Shape, [x, y]: Point, rx: number, ry: number, paint: Paint): Figure {
  const box = { x: x - rx, y: y - ry, width: 2 * rx, height: 2 * ry };
  if (shape === 'box') return rectangle(box, paint);
  if (shape === 'circle') {
    const arc = `A${rx} ${ry} 0 0 1`;
    return { ...paint, box, path: `M${x - rx} ${y}${arc} ${x + rx} ${y}${arc} ${x - rx} ${y}Z` };
  }
  if (shape === 'rounded') {
    const bend = 0.45 * ry;
    const [across, down] = [2 * (rx - bend), 2 * (ry - bend)];
    const arc = `a${bend} ${bend} 0 0 1`;
    const top = `M${x - rx + bend} ${y - ry}h${across}${arc} ${bend} ${bend}v${down}${arc} ${-bend} ${bend}`;
    return { ...paint, box, path: `${top}h${-across}${arc} ${-bend} ${-bend}v${-down}${arc} ${bend} ${-bend}Z` };
  }
  const corners = times(CORNERS[shape], (corner): Point => {
    const reach = shape === 'star' && corner % 2 === 1 ? 0.55 : 1.15;
    const [dx, dy] = polar([0, 0], reach, 2 * Math.PI * (corner / CORNERS[shape] - 0.25));
    return [x + dx * rx, y + dy * ry];
  });
  return polyline(corners, paint, true);
}

/** Points along a Bézier curve of any degree. */
export function bezier(controls: Point[], steps: number): Point[] {
  const degree = controls.length - 1;
  const points: Point[] = [];
  for (let step = 0; step < steps; step++) {
    const t = step / steps;
    const point: Point = [0, 0];
    // Each Bernstein weight follows from the one before.
    let weight = (1 - t) ** degree;
    for (let at = 0; at <= degree; at++) {
      point[0] += weight * controls[at][0];
      point[1] += weight * controls[at][1];
      weight *= (t * (degree - at)) / ((1 - t) * (at + 1));
    }
    points.push(point);
  }
  return [...points, controls[degree]];
}
