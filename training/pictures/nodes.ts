import { nearestNeighbours } from '@/compute/style/read/sparsity';
import { difference, inkOn, mix } from './colours';
import type { Dice } from './dice';
import type { Layout, Paint, Point, SceneNode, Shape } from './scene';
import { randomShares } from './sizes';

/** What the parts of a scene have to agree on. */
export interface Theme {
  background: string;
  palette: string[];
  /** One pixel of the picture at the size at which it is drawn. */
  pixel: number;
}

type Painter = (color: string, isHollow: boolean) => Paint;

export function degreesOf({ points, links }: Layout): number[] {
  const degrees = points.map(() => 0);
  for (const link of links) for (const end of link) degrees[end]++;
  return degrees;
}

function usualSpacing(points: Point[]): number {
  const spacings = nearestNeighbours(points.map(([x, y]) => ({ x, y, r: 0 }))).map(({ apart }) => apart);
  return spacings.sort((a, b) => a - b)[spacings.length >> 1];
}

function randomRadii(layout: Layout, theme: Theme, dice: Dice): number[] {
  const spacing = usualSpacing(layout.points);
  const fullness = dice.chance(0.62) ? dice.between(0.16, 0.48) : dice.size(0.05, layout.points.length > 90 ? 1 : 0.5);
  const usual = Math.min(
    dice.between(35, 95),
    Math.max(dice.between(1.3, 3) * Math.sqrt(theme.pixel), spacing * fullness),
  );
  if (dice.chance(layout.kind === 'layered' ? 0.85 : 0.48)) return layout.points.map(() => usual);
  const ratio = dice.size(1.7, layout.points.length > 60 ? 14 : 6);
  const least = Math.max(1.2, usual / ratio ** dice.between(0.2, 0.6));
  const most = Math.min(110, least * ratio);
  return randomShares(degreesOf(layout), dice).map((share) => least + (most - least) * share);
}

function randomPainter({ background, pixel }: Theme, usual: number, hollow: boolean, dice: Dice): Painter {
  const ink = inkOn(background);
  const line = Math.min(usual * 0.45, dice.chance(0.5) ? pixel * dice.size(0.7, 2) : usual * dice.size(0.05, 0.35));
  const rim = dice.weighted({ none: 42, ink: 26, darker: 15, background: 11, grey: 6 });
  const inked = dice.chance(0.5);
  const seeThrough = dice.chance(0.25);
  const opacity = dice.chance(0.16) ? dice.between(0.5, 0.9) : 1;
  const glossy = dice.chance(0.07);
  const shadowed = dice.chance(0.07);
  const glows = dice.chance(0.3);
  return (color: string, isHollow: boolean): Paint => {
    const width = Math.max(0.7, line);
    if (isHollow) return { fill: seeThrough ? undefined : background, stroke: hollow && inked ? ink : color, width };
    const rims = { none: undefined, ink, darker: mix(color, '#000000', 0.35), background, grey: '#808080' };
    const blur = Math.min(12, usual * 0.6);
    const shadow = glows ? { color, blur, offset: 0 } : { color: '#00000080', blur: blur / 2, offset: blur / 4 };
    return {
      fill: color,
      shade: glossy ? mix(color, '#ffffff', 0.7) : undefined,
      stroke: rims[rim],
      width: rims[rim] ? Math.min(width, usual * 0.25) : 0,
      opacity,
      shadow: shadowed && usual > 4 ? shadow : undefined,
    };
  };
}

export function randomNodes(layout: Layout, theme: Theme, dice: Dice): SceneNode[] {
  const radii = randomRadii(layout, theme, dice);
  const usual = radii.toSorted((a, b) => a - b)[radii.length >> 1];
  const isDiagram = layout.kind === 'layered';
  const hollow = usual > 2.5 * theme.pixel && dice.chance(isDiagram ? 0.45 : 0.2);
  const exceptions = usual > 4 && dice.chance(0.15) ? dice.between(0.05, 0.3) : 0;
  const painter = randomPainter(theme, usual, hollow, dice);
  const paints = new Map<string, Paint>();
  const shapeOdds = { circle: isDiagram ? 10 : 45, box: 3, rounded: 3, diamond: 0.6, triangle: 0.5, hexagon: 0.6 };
  const all: Shape[] = ['circle', 'box', 'diamond', 'triangle', 'hexagon', 'star', 'rounded'];
  const shapes = dice.chance(0.1) ? ['circle' as const, dice.pick(all), dice.pick(all)] : [dice.weighted(shapeOdds)];
  const byGroup = dice.chance(0.7);
  const ornament = usual > 8 && dice.chance(0.1) ? dice.pick(['ring', 'slice', 'icon'] as const) : undefined;

  return layout.points.map(([x, y], index) => {
    const group = byGroup ? layout.groups[index] : dice.whole(0, 11);
    const color = theme.palette[group % theme.palette.length];
    const isHollow = hollow !== dice.chance(exceptions);
    const paint = paints.get(color + isHollow) ?? painter(color, isHollow);
    paints.set(color + isHollow, paint);
    const node: SceneNode = {
      ...{ x, y, r: radii[index], stretch: 1, shape: shapes[group % shapes.length] },
      ...{ color: isHollow ? (paint.stroke ?? color) : color, paint, hollow: isHollow },
    };
    if (ornament === 'ring' && dice.chance(0.4)) {
      node.ornament = { kind: 'ring', paint: { stroke: paint.stroke ?? theme.background, width: theme.pixel } };
    } else if (ornament === 'icon') {
      node.ornament = { kind: 'icon', paint: { fill: isHollow ? node.color : inkOn(color) } };
    } else if (ornament === 'slice' && !isHollow && node.shape === 'circle') {
      const fill = dice.pick(theme.palette);
      if (difference(fill, color) > 0) node.ornament = { kind: 'slice', paint: { fill } };
    }
    return node;
  });
}
