// Pictures by the parameters of GVVST's Table 2, in the four sizes of its section 7.1.
import { anyColour, inkOn, isDark, visibleColour } from './colours';
import { times, type Dice } from './dice';
import { stopShort } from './edges';
import { legend } from './furniture';
import { bow } from './routes';
import { distance, polar, textWidth, type Point, type Scene, type SceneEdge, type SceneNode } from './scene';
import { randomFont, randomNaming } from './words';

export const PAPER_SETS = [30, 60, 90, 120] as const;
export type PaperSet = (typeof PAPER_SETS)[number];

const COMMUNITIES = { 30: [1, 5], 60: [3, 10], 90: [5, 15], 120: [7, 20] } as const;
const SIDE = 1000;
/** The share of the picture that the nodes may cover, if they are to be placed at random without overlap. */
const MOST_COVER = 0.3;
/** In OKLab: a mark nearer than this to its background can hardly be seen. */
const LEAST_CONTRAST = 0.12;

export interface PaperScene {
  scene: Scene;
  links: [number, number][];
  communities: number[];
}

/** Half the time all alike; otherwise from a least to a greatest that is at least 1.5 times as large. */
function sizes(count: number, limit: number, dice: Dice): number[] {
  if (dice.chance(0.5)) return new Array<number>(count).fill(dice.between(1, limit));
  const most = dice.between(2, limit);
  const least = dice.between(1, most / 1.5);
  return dice.shuffled([least, most, ...times(count - 2, () => dice.between(least, most))]);
}

function scatter(radii: number[], communities: number[], dice: Dice): Point[] {
  const centres = times(20, (): Point => [dice.between(120, 880), dice.between(120, 880)]);
  const repulsion = dice.between(0, 1);
  const points: Point[] = [];
  radii.forEach((radius, node) => {
    let gap = 4 + repulsion * Math.max(0, (0.8 * SIDE) / Math.sqrt(radii.length) - 2 * radius);
    for (let reach = 30; ; reach = Math.min(1200, reach + 3)) {
      const point = polar(centres[communities[node]], reach * Math.sqrt(dice.between(0, 1)), dice.between(0, 7));
      if (reach > 400) gap = Math.max(1, gap * 0.99);
      if (point.some((along) => along < radius + 8 || along > SIDE - radius - 8)) continue;
      if (points.some((other, at) => distance(point, other) < radius + radii[at] + gap)) continue;
      points.push(point);
      return;
    }
  });
  return points;
}

function randomLinks(communities: number[], count: number, dice: Dice): [number, number][] {
  const links = new Map<string, [number, number]>();
  const everyone = communities.map((_, node) => node);
  const wanted = Math.min(count, (everyone.length * (everyone.length - 1)) / 2);
  for (let turn = 0; links.size < wanted; turn++) {
    const from = turn % everyone.length;
    const to = dice.pick(
      dice.chance(0.85) ? everyone.filter((node) => communities[node] === communities[from]) : everyone,
    );
    if (from !== to) links.set(`${Math.min(from, to)} ${Math.max(from, to)}`, [from, to]);
  }
  return [...links.values()];
}

function labelAll(nodes: SceneNode[], background: string, dice: Dice): void {
  const inside = dice.chance(0.5);
  const naming = randomNaming(inside, dice);
  const [font, size] = [randomFont(dice), dice.between(10, 20)];
  nodes.forEach((node, index) => {
    const text = naming(index);
    const x = inside ? node.x : node.x + node.r + 3 + textWidth(text, size) / 2;
    const color = inkOn(inside && !node.hollow && node.r > size ? node.color : background);
    node.label = { text, x, y: node.y, size, angle: 0, color, font };
  });
}

export function paperScene(set: PaperSet, dark: boolean, dice: Dice): PaperScene {
  let background = anyColour(dice);
  while (isDark(background) !== dark) background = anyColour(dice);
  const count = dice.whole(Math.max(10, set - 29), set);
  const palette = times(dice.whole(COMMUNITIES[set][0], COMMUNITIES[set][1]), () =>
    visibleColour(background, LEAST_CONTRAST, dice),
  );
  const communities = times(count, (node) => (node < palette.length ? node : dice.whole(0, palette.length - 1)));
  const radii = sizes(count, Math.min(50, SIDE * Math.sqrt(MOST_COVER / (Math.PI * count))), dice);
  const hollow = dice.chance(0.5) && Math.max(...radii) > 2.5;
  const outline = dice.between(1.5, 5);
  const nodes = scatter(radii, communities, dice).map(([x, y], node): SceneNode => {
    const [r, color] = [radii[node], palette[communities[node]]];
    const paint = hollow ? { fill: background, stroke: color, width: Math.min(outline, r * 0.45) } : { fill: color };
    return { x, y, r, stretch: 1, shape: 'circle', color, paint, hollow };
  });
  const labels = dice.chance(0.5);
  if (labels) labelAll(nodes, background, dice);

  // Table 2's edge count is for up to 60 nodes, and grows in step beyond that.
  const links = randomLinks(communities, Math.round(dice.whole(30, 75) * Math.max(1, set / 60)), dice);
  const widths = sizes(links.length, 15, dice);
  const [curved, directed, bend] = [dice.chance(0.5), dice.chance(0.5), dice.between(0.12, 0.3)];
  const color = visibleColour(background, LEAST_CONTRAST, dice);
  const edges = links.map((link, index): SceneEdge => {
    const [from, to] = link.map((end): Point => [nodes[end].x, nodes[end].y]);
    const points = stopShort(curved ? bow(from, to, bend) : [from, to], nodes[link[1]], 0);
    const width = widths[index];
    return { points, width, color, opacity: 1, curved, arrow: directed ? 6 + 2.2 * width : undefined };
  });

  const page = { x: 0, y: 0, width: SIDE, height: SIDE };
  const over = dice.chance(0.5) ? legend(page, { background, palette, pixel: 1 }, dice) : [];
  const scene: Scene = {
    ...{ kind: 'network', width: SIDE, height: SIDE, background, under: [], edges, nodes, over, labels },
    ...{ edgesOnTop: false, finish: { renderer: 'skia', scale: 1 } },
  };
  return { scene, links, communities };
}
