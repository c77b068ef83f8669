// A scene as the list of marks that fall within a window, from the back to the front.
import { times } from './dice';
import { polyline, rectangle, shapeAt } from './figures';
import {
  boxAround,
  distance,
  overlaps,
  polar,
  textWidth,
  type Box,
  type Mark,
  type Point,
  type Scene,
  type SceneEdge,
  type SceneNode,
  type Text,
} from './scene';

function edgeMarks({ points, width, color, opacity, dash, arrow, tapered }: SceneEdge): Mark[] {
  const tip = points[points.length - 1];
  if (tapered && points.length === 2) {
    const across = Math.atan2(tip[1] - points[0][1], tip[0] - points[0][0]) + Math.PI / 2;
    const corners = [polar(points[0], width, across), polar(points[0], -width, across), tip];
    return [polyline(corners, { fill: color, opacity }, true)];
  }
  const paint = { stroke: color, width, opacity, dash };
  const last = arrow ? points.findLastIndex((point) => distance(point, tip) > arrow) : -1;
  if (!arrow || last < 0) return [polyline(points, paint)];
  const back = Math.atan2(points[last][1] - tip[1], points[last][0] - tip[0]);
  const head = [tip, polar(tip, arrow, back - 0.38), polar(tip, arrow, back + 0.38)];
  const shaft = [...points.slice(0, last + 1), polar(tip, arrow * 0.85, back)];
  return [polyline(shaft, paint), polyline(head, { fill: color, opacity }, true)];
}

function nodeMarks({ x, y, r, stretch, shape, paint, ornament }: SceneNode): Mark[] {
  const centre: Point = [x, y];
  const inner = Math.max(0.5, r - (paint.width ?? 0) / 2);
  const marks = [shapeAt(shape, centre, inner * stretch, inner, paint)];
  if (ornament?.kind === 'ring')
    marks.push(shapeAt(shape, centre, inner * (stretch - 0.2), inner * 0.8, ornament.paint));
  if (ornament?.kind === 'icon') {
    marks.push(shapeAt('circle', [x, y - inner * 0.25], inner * 0.2, inner * 0.2, ornament.paint));
    marks.push(
      shapeAt(x % 2 < 1 ? 'rounded' : 'star', [x, y + inner * 0.22], inner * 0.38, inner * 0.25, ornament.paint),
    );
  }
  if (ornament?.kind === 'slice') {
    const arc = times(4 + (Math.abs(Math.round(x)) % 10), (step) => polar(centre, inner, y + step * 0.2));
    marks.push(polyline([centre, ...arc], ornament.paint, true));
  }
  return marks;
}

function withPlate(text: Text): Mark[] {
  if (!text.plate) return [text];
  const [width, height] = [textWidth(text.text, text.size) + 4, text.size * 1.2];
  return [rectangle({ x: text.x - width / 2, y: text.y - height / 2, width, height }, text.plate), text];
}

export function boxOf(mark: Mark): Box {
  return 'path' in mark ? mark.box : boxAround([[mark.x, mark.y]], mark.size + textWidth(mark.text, mark.size) / 2);
}

/** May say yes for a line that only comes close. */
function passesThrough(points: Point[], margin: number, window: Box): boolean {
  if (!overlaps(boxAround(points, margin), window)) return false;
  return points.some((point, at) => at > 0 && overlaps(boxAround([points[at - 1], point], margin), window));
}

/** The scene without what lies outside the window. */
export function within(scene: Scene, window: Box): Scene {
  const shows = (mark: Mark): boolean => overlaps(boxOf(mark), window);
  const nodeShows = ({ x, y, r, stretch, label }: SceneNode): boolean =>
    overlaps(boxAround([[x, y]], r * stretch + 12), window) || (label !== undefined && shows(label));
  return {
    ...scene,
    under: scene.under.filter(shows),
    edges: scene.edges.filter(({ points, width }) => passesThrough(points, width + 10, window)),
    nodes: scene.nodes.filter(nodeShows),
    over: scene.over.filter(shows),
  };
}

export function marksOf(scene: Scene): Mark[] {
  const edges = scene.edges.flatMap(edgeMarks);
  const nodes = scene.nodes.flatMap(nodeMarks);
  const labels = scene.nodes.flatMap(({ label }) => (label ? withPlate(label) : []));
  const over = scene.over.flatMap((mark) => ('path' in mark ? mark : withPlate(mark)));
  return [...scene.under, ...(scene.edgesOnTop ? [...nodes, ...edges] : [...edges, ...nodes]), ...labels, ...over];
}
