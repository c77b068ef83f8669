// Pictures that are not networks: silhouettes, and heaps of shaded, textured shapes that stand in for photographs.
import { anyColour, mix, randomBackground, visibleColour } from './colours';
import { times, type Dice } from './dice';
import { bezier, polyline, rectangle } from './figures';
import { polar, type Box, type Mark, type Point, type Scene } from './scene';
import { name, randomFont } from './words';

/** A closed outline whose ripples fade as they get finer. A `roughness` near 1 gives a coastline. */
export function blob(centre: Point, radius: number, roughness: number, dice: Dice): Point[] {
  const waves = times(radius > 40 ? 20 : 5, (wave) => ({
    height: (0.3 * dice.normal()) / (wave + 1) ** (2 - roughness),
    phase: dice.between(0, 7),
  }));
  const corners = radius > 40 ? 110 : 16;
  return times(corners, (corner) => {
    const angle = (2 * Math.PI * corner) / corners;
    const ripple = waves.reduce(
      (sum, { height, phase }, wave) => sum + height * Math.sin((wave + 2) * angle + phase),
      0,
    );
    return polar(centre, radius * Math.exp(ripple), angle);
  });
}

function silhouette(page: Box, background: string, dice: Dice): Mark[] {
  const colours = times(dice.pick([1, 1, 3]), () => visibleColour(background, 0.25, dice));
  const centre: Point = [page.width / 2, page.height / 2];
  if (dice.chance(0.2)) {
    const text = name(dice).slice(0, dice.whole(1, 5));
    const size = Math.min(page.height * 0.8, (page.width * 1.3) / text.length);
    return [{ text, x: centre[0], y: centre[1], size, angle: 0, color: colours[0], font: randomFont(dice) }];
  }
  const limbs = times(dice.pick([0, 2, 4, 7]), () => {
    const [heading, length, girth] = [dice.between(0, 7), dice.between(250, 480), dice.size(15, 70)];
    const [knee, tip] = [polar(centre, length * 0.6, heading + dice.normal() / 3), polar(centre, length, heading)];
    const side = (sign: number): Point[] => {
      const aside = (point: Point, share: number): Point => polar(point, sign * girth * share, heading + Math.PI / 2);
      return bezier([aside(centre, 1.5), aside(knee, dice.between(0.1, 1)), aside(tip, dice.between(0, 0.4))], 12);
    };
    return polyline([...side(1), ...side(-1).reverse()], { fill: colours[0] }, true);
  });
  const bodies = times(dice.whole(1, 5), (part) => {
    const at = polar(centre, part ? dice.between(60, 260) : 0, dice.between(0, 7));
    const outline = blob(at, part ? dice.size(40, 160) : dice.size(130, 280), dice.between(0, 1.2), dice);
    return polyline(outline, { fill: dice.pick(colours) }, true);
  });
  return [...limbs, ...bodies];
}

function heap(page: Box, dice: Dice): Mark[] {
  const tones = times(dice.whole(2, 6), () => mix(anyColour(dice), '#887766', dice.between(0, 0.9)));
  const lit = (tone: string): string => mix(tone, dice.pick(['#000000', '#ffffff']), dice.between(0, 0.8) ** 1.5);
  const marks: Mark[] = [rectangle(page, { fill: lit(tones[0]), shade: lit(tones[1]) })];
  for (let part = dice.whole(4, 25); part > 0; part--) {
    const centre: Point = [dice.between(0, page.width), dice.between(0, page.height)];
    const [radius, tone] = [dice.size(50, 350), dice.pick(tones)];
    const paint = { fill: lit(tone), shade: lit(tone) };
    const block = { x: centre[0], y: centre[1], width: radius * dice.size(0.1, 2), height: radius * dice.size(0.1, 2) };
    marks.push(dice.chance(0.25) ? rectangle(block, paint) : polyline(blob(centre, radius, 0.6, dice), paint, true));
    const [hairy, grainSize, heading] = [dice.chance(0.35), dice.size(2, 25), dice.between(0, 7)];
    for (let speck = dice.size(3, 250); speck > 0; speck--) {
      const at = polar(centre, radius * Math.sqrt(dice.between(0, 1)), dice.between(0, 7));
      const [colour, opacity, size] = [lit(tone), dice.between(0.15, 0.9), grainSize * dice.size(0.4, 2)];
      if (hairy) {
        const hair = bezier([at, polar(at, size * 3, heading), polar(at, size * 6, heading + dice.normal() / 3)], 5);
        marks.push(polyline(hair, { stroke: colour, width: dice.size(1, 6), opacity }));
      } else marks.push(polyline(blob(at, size, 1, dice), { fill: colour, opacity }, true));
    }
  }
  return marks;
}

export function photographScene(dice: Dice): Scene {
  const short = dice.whole(560, 1000);
  const [width, height] = dice.chance(0.7) ? [1000, short] : [short, 1000];
  const page = { x: 0, y: 0, width, height };
  const background = randomBackground(dice);
  const flat = dice.chance(0.3);
  const alone = flat || dice.chance(0.15);
  const lens = flat ? {} : { blur: dice.size(0.35, 1.8), grain: dice.size(2, 45), jpegQuality: dice.whole(50, 95) };
  return {
    ...{ kind: 'picture', width, height, background, edges: [], nodes: [], over: [], edgesOnTop: false, labels: false },
    under: alone ? silhouette(page, background, dice) : heap(page, dice),
    finish: { renderer: 'skia', scale: dice.size(0.35, 1), ...lens },
  };
}
