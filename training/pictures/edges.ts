import { inkOn, mix, visibleColour } from './colours';
import { times, type Dice } from './dice';
import { degreesOf, type Theme } from './nodes';
import { bends, loop, randomRoute } from './routes';
import { distance, type Layout, type Point, type SceneEdge, type SceneNode } from './scene';
import { randomShares } from './sizes';

/** Ends the line where it comes within `gap` of the node. */
export function stopShort(points: Point[], node: SceneNode, gap: number): Point[] {
  const isOutside = ([x, y]: Point): boolean =>
    Math.hypot((x - node.x) / (node.r * node.stretch + gap), (y - node.y) / (node.r + gap)) > 1;
  const last = points.findLastIndex(isOutside);
  if (last < 0 || last === points.length - 1) return points;
  let [outside, inside] = [points[last], points[last + 1]];
  while (distance(outside, inside) > 0.5) {
    const middle: Point = [(outside[0] + inside[0]) / 2, (outside[1] + inside[1]) / 2];
    if (isOutside(middle)) outside = middle;
    else inside = middle;
  }
  return [...points.slice(0, last + 1), inside];
}

function randomWidths(layout: Layout, radius: number, theme: Theme, dice: Dice): number[] {
  const crowded = layout.links.length > 500;
  const thin = theme.pixel * dice.size(crowded ? 0.35 : 0.6, crowded ? 1.3 : 2.2);
  const usual = crowded || dice.chance(0.75) ? thin : Math.max(thin, Math.min(14, radius * dice.size(0.1, 0.7)));
  if (dice.chance(0.62)) return layout.links.map(() => usual);
  const least = Math.max(0.5, Math.min(usual, dice.size(0.7, 5)));
  const most = Math.min(26, Math.max(2.4 * theme.pixel, least * dice.size(2, 12)));
  const degrees = degreesOf(layout);
  const weights = layout.links.map(([a, b]) => Math.min(degrees[a], degrees[b]) * dice.size(0.4, 2));
  return randomShares(weights, dice).map((share) => least + (most - least) * share);
}

export function randomEdges(layout: Layout, nodes: SceneNode[], centre: Point, theme: Theme, dice: Dice): SceneEdge[] {
  const { background } = theme;
  const crowded = layout.links.length > 500;
  const radius = nodes.map(({ r }) => r).sort((a, b) => a - b)[nodes.length >> 1];
  const widths = randomWidths(layout, radius, theme, dice);
  const route = randomRoute(layout, centre, dice);
  const colouring = dice.weighted({ ink: crowded ? 10 : 28, grey: 34, node: crowded ? 45 : 16, one: 10, several: 10 });
  const inks = {
    ink: [inkOn(background)],
    grey: [mix(background, inkOn(background), dice.between(0.14, 0.65))],
    one: [visibleColour(background, 0.15, dice)],
    several: times(dice.whole(2, 6), () => visibleColour(background, 0.15, dice)),
  };
  const faintest = colouring === 'grey' ? 0.55 : crowded ? 0.07 : 0.22;
  const opacity = dice.chance(crowded ? 0.8 : 0.35) ? dice.between(faintest, 0.9) : 1;
  // Weight is often shown by shade alone, which must not be taken for width.
  const shaded = dice.chance(0.12);
  const dashed = dice.chance(0.08) ? dice.pick([0.2, 0.5, 1]) : 0;
  const arrow = !crowded && dice.chance(layout.kind === 'layered' ? 0.75 : 0.28) ? dice.size(6, 13 + radius * 0.6) : 0;
  const tapered = !arrow && dice.chance(0.02);
  const gap = dice.chance(0.12) ? dice.between(2, 8) : 0;
  const loops = !crowded && dice.chance(0.08) ? 0.1 : 0;
  const trimmed = arrow > 0 || gap > 0 || nodes.some(({ hollow }) => hollow) || dice.chance(0.3);

  return layout.links.map((link, index) => {
    const [from, to] = link.map((end) => nodes[end]);
    const width = widths[index];
    const isLoop = dice.chance(loops);
    let points = isLoop
      ? loop([from.x, from.y], from.r + 4, dice.between(0, 7))
      : route([from.x, from.y], [to.x, to.y]);
    const curved = bends(points);
    if (trimmed) points = stopShort(stopShort(points.toReversed(), from, gap).toReversed(), isLoop ? from : to, gap);
    return {
      ...{ points, width, curved, tapered },
      color: colouring === 'node' ? from.color : dice.pick(inks[colouring]),
      opacity: shaded ? opacity * dice.between(0.35, 1) : opacity,
      dash: dice.chance(dashed) ? [2 + width * dice.pick([1, 3]), 2 + width * 2] : undefined,
      arrow: arrow ? Math.max(arrow, width * 2.8) : undefined,
    };
  });
}
