// Pictures in the manner of real drawing tools, with everything that makes those hard to read.
import { randomBackground, randomPalette } from './colours';
import type { Dice } from './dice';
import { randomEdges } from './edges';
import { furnish } from './furniture';
import { addLabels, edgeLabels } from './labels';
import { randomNodes } from './nodes';
import { boxAround, type Finish, type Layout, type Point, type Scene } from './scene';

function randomFinish(dice: Dice): Finish {
  const scales = { same: 1, smaller: dice.size(0.4, 1), tiny: dice.size(0.25, 0.4), larger: dice.size(1, 1.8) };
  return {
    renderer: dice.weighted({ skia: 86, cairo: 9, aliased: 5 }),
    scale: scales[dice.weighted({ same: 18, smaller: 55, tiny: 6, larger: 21 })],
    jpegQuality: dice.chance(0.22) ? dice.whole(35, 92) : undefined,
    blur: dice.chance(0.06) ? dice.between(0.4, 0.9) : undefined,
  };
}

function fitted(layout: Layout, width: number, height: number, dice: Dice): Layout {
  const box = boxAround(layout.points, 1e-3);
  // Now and then the view is zoomed in, and the drawing runs off the picture.
  const fullness = dice.chance(0.06) ? dice.between(1, 1.5) : dice.between(0.65, 0.94);
  let [scaleX, scaleY] = [(fullness * width) / box.width, (fullness * height) / box.height];
  if (dice.chance(0.5) || layout.kind === 'line') scaleX = scaleY = Math.min(scaleX, scaleY);
  const middle = height * (layout.kind === 'line' ? 0.8 : 0.5);
  const points = layout.points.map(([x, y]): Point => [
    width / 2 + (x - box.x - box.width / 2) * scaleX,
    middle + (y - box.y - box.height / 2) * scaleY,
  ]);
  return { ...layout, points };
}

export function messyScene(unfitted: Layout, dice: Dice): Scene {
  const short = dice.chance(0.25) ? 1000 : dice.whole(480, 1000);
  const [width, height] = dice.chance(0.85) ? [1000, short] : [short, 1000];
  const layout = fitted(unfitted, width, height, dice);
  const finish = randomFinish(dice);
  const background = randomBackground(dice);
  const theme = { background, palette: randomPalette(background, dice), pixel: 1 / finish.scale };
  const centre: Point = [width / 2, height / 2];

  const nodes = randomNodes(layout, theme, dice);
  const labels = dice.chance(layout.kind === 'layered' ? 0.8 : nodes.length > 300 ? 0.35 : 0.52);
  if (labels) addLabels(layout, nodes, centre, theme, dice);
  const edges = randomEdges(layout, nodes, centre, theme, dice);
  if (dice.chance(0.5)) nodes.sort((a, b) => a.r - b.r);

  const over = edges.length < 70 && dice.chance(labels ? 0.18 : 0.05) ? edgeLabels(edges, theme, dice) : [];
  const edgesOnTop = dice.chance(0.07);
  const scene: Scene = {
    kind: 'network',
    width,
    height,
    background,
    under: [],
    edges,
    nodes,
    over,
    edgesOnTop,
    labels,
    finish,
  };
  furnish(scene, layout, theme, dice);
  return scene;
}
