import type { Point, Positions, Size } from '@/compute/geometry';
import { mean } from '@/compute/numbers';

/** Between the boxes of two components, in hops. */
const MARGIN = 1;

export interface Drawing {
  /** Position i belongs to `nodes[i]` of the whole graph. */
  nodes: Uint32Array;
  positions: Positions;
}

/** Joins the drawings of a graph's components into one that is about square, with its middle at the origin. */
export function packDrawings(drawings: Drawing[], nodeCount: number): Positions {
  const pieces = drawings.map(({ nodes, positions }) => ({ nodes, ...layFlat(positions) }));
  pieces.sort((a, b) => b.height - a.height);
  const { corners, width, height } = fillShelves(pieces);

  const whole = { x: new Float32Array(nodeCount), y: new Float32Array(nodeCount) };
  pieces.forEach(({ nodes, x, y }, piece) => {
    nodes.forEach((node, index) => {
      whole.x[node] = corners[piece].x + x[index] - width / 2;
      whole.y[node] = corners[piece].y + y[index] - height / 2;
    });
  });
  return whole;
}

/** Turns a drawing so that its principal axis is level, and puts its box's corner on the origin. */
function layFlat({ x, y }: Positions): Size & { x: number[]; y: number[] } {
  const [meanX, meanY] = [mean(x), mean(y)];
  let covariance = 0;
  let excessOfX = 0;
  for (let node = 0; node < x.length; node++) {
    covariance += (x[node] - meanX) * (y[node] - meanY);
    excessOfX += (x[node] - meanX) ** 2 - (y[node] - meanY) ** 2;
  }
  const angle = Math.atan2(2 * covariance, excessOfX) / 2;
  const across = project({ x, y }, Math.cos(angle), Math.sin(angle));
  const down = project({ x, y }, -Math.sin(angle), Math.cos(angle));
  return { x: across.values, y: down.values, width: across.extent, height: down.extent };
}

/** Each position along a direction, from 0 up to the extent. */
function project({ x, y }: Positions, alongX: number, alongY: number): { values: number[]; extent: number } {
  const values: number[] = [];
  let least = Infinity;
  let greatest = -Infinity;
  for (let node = 0; node < x.length; node++) {
    values.push(x[node] * alongX + y[node] * alongY);
    least = Math.min(least, values[node]);
    greatest = Math.max(greatest, values[node]);
  }
  return { values: values.map((value) => value - least), extent: greatest - least };
}

/** Boxes come tallest first. The first on a shelf sets its height, and lower ones stack up in columns beside it. */
function fillShelves(boxes: Size[]): Size & { corners: Point[] } {
  const area = boxes.reduce((sum, box) => sum + (box.width + MARGIN) * (box.height + MARGIN), 0);
  const shelfWidth = boxes.reduce((widest, box) => Math.max(widest, box.width), Math.sqrt(area));
  const packed = { corners: [] as Point[], width: 0, height: 0 };
  let shelfTop = 0;
  let columnLeft = 0;
  let columnRight = -MARGIN;
  let top = Infinity;

  for (const box of boxes) {
    const fitsBelow = top + box.height <= packed.height && columnLeft + box.width <= shelfWidth;
    if (!fitsBelow) {
      columnLeft = columnRight + MARGIN;
      if (columnLeft + box.width > shelfWidth) {
        shelfTop = packed.height + MARGIN;
        columnLeft = 0;
        columnRight = 0;
      }
      top = shelfTop;
    }
    packed.corners.push({ x: columnLeft, y: top });
    columnRight = Math.max(columnRight, columnLeft + box.width);
    packed.width = Math.max(packed.width, columnRight);
    packed.height = Math.max(packed.height, top + box.height);
    top += box.height + MARGIN;
  }
  return packed;
}
