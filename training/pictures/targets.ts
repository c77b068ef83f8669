// What the map network should see in a window of a scene: one byte for each map and cell.
import { MAPS, sizeToLevel, STRIDE, type MapName } from '@/compute/style/read/maps';
import { difference } from './colours';
import { within } from './marks';
import {
  distance,
  textWidth,
  type Box,
  type Point,
  type Scene,
  type SceneEdge,
  type SceneNode,
  type Text,
} from './scene';

/** Saliency, the last map, is derived from the others in training. */
const DRAWN_MAPS = MAPS.slice(0, -1);

class Targets {
  readonly bytes: Uint8ClampedArray;
  readonly maps: Record<MapName, Uint8ClampedArray>;
  private readonly side: number;

  constructor(private readonly window: Box) {
    this.side = window.width / STRIDE;
    const cells = this.side ** 2;
    this.bytes = new Uint8ClampedArray(DRAWN_MAPS.length * cells);
    const entries = DRAWN_MAPS.map((name, map) => [name, this.bytes.subarray(map * cells, (map + 1) * cells)]);
    this.maps = Object.fromEntries(entries) as Record<MapName, Uint8ClampedArray>;
  }

  /** Visits the cells whose centres lie in a square around a point, with their offsets from it. */
  around(x: number, y: number, reach: number, visit: (cell: number, dx: number, dy: number) => void): void {
    const [localX, localY] = [x - this.window.x - STRIDE / 2, y - this.window.y - STRIDE / 2];
    const lastRow = Math.min(this.side - 1, (localY + reach) / STRIDE);
    const lastColumn = Math.min(this.side - 1, (localX + reach) / STRIDE);
    for (let row = Math.max(0, Math.ceil((localY - reach) / STRIDE)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil((localX - reach) / STRIDE)); column <= lastColumn; column++) {
        visit(row * this.side + column, column * STRIDE - localX, row * STRIDE - localY);
      }
    }
  }
}

/** The curvature at the segment that ends at `end`, from -1 to 1; a radius of 250 pixels gives a half. */
function bendAt(points: Point[], end: number): number {
  if (points.length <= 4) return 0;
  const middle = Math.min(end, points.length - 2);
  const [a, b, c] = points.slice(middle - 1, middle + 2);
  const cross = (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
  const curvature = (2 * cross) / (distance(a, b) * distance(b, c) * distance(a, c) + 1e-9);
  return curvature / (Math.abs(curvature) + 1 / 250);
}

function markEdge(targets: Targets, { points, width, curved }: SceneEdge): void {
  const { maps } = targets;
  const reach = Math.max(2.3, width / 2);
  const level = 255 * sizeToLevel(width);
  for (let end = 1; end < points.length; end++) {
    const [[x0, y0], [x1, y1]] = [points[end - 1], points[end]];
    const length = distance(points[end - 1], points[end]);
    if (length === 0) continue;
    const [cos, sin] = [(x1 - x0) / length, (y1 - y0) / length];
    const bend = bendAt(points, end);
    const visit = (cell: number, dx: number, dy: number): void => {
      if (Math.abs(dx * sin - dy * cos) > reach || maps.width[cell] > level + 1) return;
      maps.edge[cell] = 255;
      maps.width[cell] = level;
      maps.curved[cell] = curved ? 255 : 0;
      maps.tangentCos[cell] = 127.5 * (1 + cos * cos - sin * sin);
      maps.tangentSin[cell] = 127.5 * (1 + 2 * cos * sin);
      // Towards the centre of the curve, whichever way the edge runs.
      maps.bendX[cell] = 127.5 * (1 - bend * sin);
      maps.bendY[cell] = 127.5 * (1 + bend * cos);
    };
    for (let along = 0; along < length; along += reach)
      targets.around(x0 + cos * along, y0 + sin * along, reach * 1.2, visit);
  }
}

function markNode(targets: Targets, node: SceneNode, background: string): void {
  const { maps } = targets;
  const { fill, stroke, width = 0 } = node.paint;
  const rimmed =
    !node.hollow && fill && stroke && width > 0 && stroke !== background && difference(fill, stroke) > 0.08;
  const ry = Math.max(node.r, 3);
  const rx = ry * node.stretch;
  const spread = Math.max(3, node.r * 0.3);
  const square = node.shape === 'box' || node.shape === 'rounded';
  targets.around(node.x, node.y, rx + 6, (cell, dx, dy) => {
    const heat = 255 * Math.exp(-((dx / node.stretch) ** 2 + dy ** 2) / (2 * spread ** 2));
    const out = square ? Math.max(Math.abs(dx / rx), Math.abs(dy / ry)) : Math.hypot(dx / rx, dy / ry);
    // A large node hides the centres beneath it; small ones share their cells.
    maps.centre[cell] = out < 1 && node.r > 6 ? heat : Math.max(heat, maps.centre[cell]);
    if (out > 1) return;
    maps.node[cell] = 255;
    maps.edge[cell] = 0;
    maps.radius[cell] = 255 * sizeToLevel(node.r);
    maps.hollow[cell] = node.hollow ? 255 : 0;
    maps.named[cell] = node.label ? 255 : 0;
    maps.rimmed[cell] = rimmed ? 255 : 0;
  });
}

function markText(targets: Targets, { text, x, y, size, angle }: Text, map: Uint8ClampedArray): void {
  const [halfWidth, halfHeight] = [textWidth(text, size) / 2 + 1, size * 0.42 + 1];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  targets.around(x, y, halfWidth + halfHeight, (cell, dx, dy) => {
    if (Math.abs(dx * cos + dy * sin) < halfWidth && Math.abs(dy * cos - dx * sin) < halfHeight) map[cell] = 255;
  });
}

/** The window is square. */
export function targetsOf(scene: Scene, window: Box): Uint8ClampedArray {
  const targets = new Targets(window);
  const { maps } = targets;
  if (scene.kind === 'picture') {
    maps.photograph.fill(255);
    return targets.bytes;
  }
  const { edges, nodes, under, over } = within(scene, window);
  for (const edge of edges) markEdge(targets, edge);
  for (const node of nodes) markNode(targets, node, scene.background);
  for (const { label } of nodes) if (label) markText(targets, label, maps.label);
  for (const mark of [...under, ...over]) if ('text' in mark) markText(targets, mark, maps.otherText);
  return targets.bytes;
}
