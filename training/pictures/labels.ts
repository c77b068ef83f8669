import { difference, inkOn, mix, visibleColour } from './colours';
import type { Dice } from './dice';
import { degreesOf, type Theme } from './nodes';
import { textWidth, type Layout, type Point, type SceneEdge, type SceneNode, type Text } from './scene';
import { randomFont, randomNaming, word } from './words';

const MOST_LABELS = 500;

function mainNodes(layout: Layout, nodes: SceneNode[], dice: Dice): number[] {
  const degrees = degreesOf(layout);
  const ranked = nodes.map((_, index) => index).sort((a, b) => nodes[b].r - nodes[a].r || degrees[b] - degrees[a]);
  const onlyMain = nodes.length > MOST_LABELS || (nodes.length > 40 && dice.chance(0.3));
  return ranked.slice(0, onlyMain ? Math.min(MOST_LABELS, Math.round(dice.size(8, nodes.length / 2))) : undefined);
}

/** Gives the nodes their labels, and widens those that hold theirs. */
export function addLabels(layout: Layout, nodes: SceneNode[], centre: Point, theme: Theme, dice: Dice): void {
  const { background, pixel } = theme;
  const usual = nodes.map(({ r }) => r).sort((a, b) => a - b)[nodes.length >> 1];
  const roomy = usual > 6 * pixel;
  const place = dice.weighted({
    inside: roomy ? 55 : 0,
    holding: roomy && nodes.length < 70 ? (layout.kind === 'layered' ? 110 : 14) : 0,
    across: 22,
    right: 20,
    below: 9,
    above: 6,
    around: 5,
    radial: layout.kind === 'ring' || layout.kind === 'tree' ? 40 : 0,
  });
  const naming = randomNaming(place === 'inside', dice);
  const font = randomFont(dice);
  const base = Math.max(5.5 * pixel, dice.size(7, nodes.length > 80 ? 15 : 30));
  const grows = dice.chance(0.35);
  const fullness = dice.between(0.45, 1.25);
  const colouring = dice.weighted({ ink: 62, soft: 20, node: 9, other: 9 });
  const ink = inkOn(background);
  const inks = {
    ink,
    soft: mix(ink, background, dice.between(0.15, 0.5)),
    other: visibleColour(background, 0.3, dice),
  };
  const contrasts = dice.chance(0.6);
  const halo = dice.chance(0.12) ? background : undefined;
  const plate = dice.chance(0.05) ? { fill: background, stroke: dice.pick([ink, undefined]), width: pixel } : undefined;

  for (const index of mainNodes(layout, nodes, dice)) {
    const node = nodes[index];
    const text = naming(index);
    const within = place === 'inside' || place === 'holding';
    let size = grows ? Math.min(60, Math.max(4 * pixel, base * (node.r / usual) ** 0.7)) : base;
    if (within) size = (grows ? node.r : usual) * fullness * (text.length > 3 ? 0.65 : 1);
    size = Math.max(size, within ? 5 * pixel : 0);
    const half = textWidth(text, size) / 2;
    if (place === 'holding') node.stretch = Math.max(1.4, (half * 1.2) / node.r + 0.4);
    let color = colouring === 'node' ? node.color : inks[colouring];
    const under = node.hollow ? background : node.color;
    if (within && (contrasts || difference(color, under) < 0.2)) color = inkOn(under);

    const label: Text = { text, x: node.x, y: node.y, size, angle: 0, color, font };
    const reach = node.r + size * 0.25;
    if (place === 'right') label.x += reach + half;
    if (place === 'below' || place === 'above') label.y += (place === 'below' ? 1 : -1) * (reach + size / 2);
    if (place === 'around' || place === 'radial') {
      const angle = place === 'radial' ? Math.atan2(node.y - centre[1], node.x - centre[0]) : dice.between(0, 7);
      label.x += Math.cos(angle) * (reach + half);
      label.y += Math.sin(angle) * (reach + (place === 'radial' ? half : size / 2));
      if (place === 'radial') label.angle = Math.cos(angle) < 0 ? angle + Math.PI : angle;
    }
    node.label = within ? label : { ...label, halo, plate };
  }
}

/** Text on edges, which does not count as labels. */
export function edgeLabels(edges: SceneEdge[], { background, pixel }: Theme, dice: Dice): Text[] {
  const style = { font: randomFont(dice), size: Math.max(7 * pixel, dice.size(8, 20)), color: inkOn(background) };
  const plate = dice.chance(0.6) ? { fill: background } : undefined;
  const numbers = dice.chance(0.6);
  const turned = dice.chance(0.5);
  return edges.map(({ points }) => {
    const middle = (points.length - 1) >> 1;
    const [[x0, y0], [x1, y1]] = [points[middle], points[middle + 1]];
    const text = numbers ? String(dice.whole(1, 60) / dice.pick([1, 1, 10])) : word(dice);
    const angle = turned ? Math.atan((y1 - y0) / (x1 - x0 || 1e-6)) : 0;
    return { ...style, text, plate, angle, x: (x0 + x1) / 2, y: (y0 + y1) / 2 - (plate ? 0 : style.size * 0.6) };
  });
}
