// What surrounds a network and must not be read as part of it.
import { anyColour, inkOn, mix } from './colours';
import { times, type Dice } from './dice';
import { polyline, rectangle, shapeAt } from './figures';
import type { Theme } from './nodes';
import { blob } from './photograph';
import { boxAround, textWidth, type Box, type Layout, type Mark, type Point, type Scene, type Text } from './scene';
import { name, randomFont, word } from './words';

type Writer = (text: string, left: number, y: number) => Text;

function writer(size: number, background: string, dice: Dice): Writer {
  const style = { size, font: randomFont(dice), color: mix(inkOn(background), background, dice.pick([0, 0.2, 0.4])) };
  return (text, left, y) => ({ ...style, text, x: left + textWidth(text, size) / 2, y, angle: 0 });
}

const sentence = (words: number, dice: Dice): string => [name(dice), ...times(words, () => word(dice))].join(' ');

export function legend(page: Box, { background, palette }: Theme, dice: Dice): Mark[] {
  const size = dice.size(10, 22);
  const write = writer(size, background, dice);
  const colours = palette.length > 1 ? palette : times(dice.whole(2, 5), () => palette[0]);
  const [width, height] = [size * 8, size * 1.5 * (colours.length + 0.5)];
  const x = dice.pick([12, page.width - width - 12]);
  const y = dice.pick([12, page.height - height - 12]);
  const shape = dice.pick(['circle', 'circle', 'box'] as const);
  const frame = rectangle({ x, y, width, height }, { fill: background, stroke: '#aaaaaa', width: 1 });
  const entries = colours.flatMap((fill, row) => {
    const middle = y + size * 1.5 * (row + 0.75);
    return [shapeAt(shape, [x + size, middle], size / 2, size / 2, { fill }), write(name(dice), x + size * 2, middle)];
  });
  return dice.chance(0.5) ? [frame, ...entries] : entries;
}

function colourBar(page: Box, { background }: Theme, dice: Dice): Mark[] {
  const write = writer(dice.size(10, 18), background, dice);
  const [from, to] = [anyColour(dice), anyColour(dice)];
  const [x, y, width, step] = [page.width - 85, page.height * 0.15, dice.size(12, 35), (page.height * 0.7) / 40];
  const bands = times(40, (band) =>
    rectangle({ x, y: y + band * step, width, height: step + 1 }, { fill: mix(from, to, band / 39) }),
  );
  return [...bands, ...times(6, (tick) => write((tick / 5).toFixed(1), x + width + 6, y + tick * 8 * step))];
}

function axes(page: Box, { background, pixel }: Theme, dice: Dice): Mark[] {
  const margin = dice.size(8, 70);
  const box = { x: margin, y: margin, width: page.width - 2 * margin, height: page.height - 2 * margin };
  const marks: Mark[] = [rectangle(box, { stroke: inkOn(background), width: pixel })];
  if (dice.chance(0.5)) return marks;
  const write = writer(dice.size(10, 18), background, dice);
  const grid = dice.chance(0.5);
  const paint = { stroke: mix(background, inkOn(background), grid ? dice.between(0.06, 0.2) : 1), width: pixel };
  const rule = (...ends: Point[]): Mark => polyline(ends, paint);
  const ticks = dice.whole(5, grid ? 24 : 9);
  for (let tick = 1; tick < ticks; tick++) {
    const [x, y] = [margin + (box.width * tick) / ticks, margin + (box.height * tick) / ticks];
    const bottom = margin + box.height;
    marks.push(rule([x, bottom + 5], [x, grid ? margin : bottom]), write(String(tick * 5), x - 8, bottom + 18));
    marks.push(rule([margin - 5, y], [grid ? margin + box.width : margin, y]), write(String(tick), margin - 28, y));
  }
  return marks;
}

/** The toolbar and side panel of a program, as a screenshot has them. */
function windowParts(page: Box, { background }: Theme, dice: Dice): Mark[] {
  const fill = dice.pick(['#eeeeee', '#dddddd', '#333333', mix(background, anyColour(dice), 0.3)]);
  const write = writer(dice.size(9, 14), fill, dice);
  const width = dice.size(100, 220);
  const x = dice.pick([0, page.width - width]);
  const rows = times(dice.whole(4, 24), (row) => {
    const field = { x: x + 6, y: 50 + row * 26, width: width - 12, height: 20 };
    const border = dice.chance(0.4) ? [rectangle(field, { stroke: '#999999', width: 1 })] : [];
    return [...border, write(sentence(dice.whole(0, 1), dice), x + 12, field.y + 10)];
  });
  const panels = [rectangle({ ...page, height: 36 }, { fill }), rectangle({ ...page, x, width }, { fill })];
  return [...panels, ...times(dice.whole(3, 9), (item) => write(name(dice), 14 + item * 75, 18)), ...rows.flat()];
}

function hulls(layout: Layout, { palette, pixel }: Theme, dice: Dice): Mark[] {
  const shape = dice.pick(['circle', 'circle', 'rounded', 'box'] as const);
  const opacity = dice.between(0.1, 0.35);
  return [...new Set(layout.groups)].slice(0, 6).map((group) => {
    const box = boxAround(
      layout.points.filter((_, node) => layout.groups[node] === group),
      45,
    );
    const colour = palette[group % palette.length];
    const paint = { fill: colour, stroke: colour, width: 2 * pixel, opacity };
    return shapeAt(shape, [box.x + box.width / 2, box.y + box.height / 2], box.width / 2, box.height / 2, paint);
  });
}

function landMasses(page: Box, { background }: Theme, dice: Dice): Mark[] {
  const fill = mix(background, anyColour(dice), dice.between(0.1, 0.3));
  const stroke = dice.chance(0.5) ? mix(fill, inkOn(background), 0.15) : undefined;
  return times(dice.whole(2, 9), () => {
    const centre: Point = [dice.between(0, page.width), dice.between(0, page.height)];
    return polyline(blob(centre, dice.size(70, 320), 0.9, dice), { fill, stroke, width: 1 }, true);
  });
}

export function furnish(scene: Scene, layout: Layout, theme: Theme, dice: Dice): void {
  const page = { x: 0, y: 0, width: scene.width, height: scene.height };
  const { background } = theme;
  if (dice.chance(0.05)) {
    scene.under.push(rectangle(page, { fill: background, shade: mix(background, anyColour(dice), 0.2) }));
  }
  if (dice.chance(0.05)) scene.under.push(...landMasses(page, theme, dice));
  if (dice.chance(0.13)) scene.under.push(...axes(page, theme, dice));
  if (dice.chance(0.07)) scene.under.push(...hulls(layout, theme, dice));
  if (dice.chance(0.17)) scene.over.push(...legend(page, theme, dice));
  if (dice.chance(0.06)) scene.over.push(...colourBar(page, theme, dice));
  if (dice.chance(0.06)) scene.over.push(...windowParts(page, theme, dice));
  if (dice.chance(0.25)) {
    const size = dice.size(14, 52);
    const write = writer(size, background, dice);
    scene.over.push(
      write(
        sentence(dice.whole(1, 5), dice),
        dice.between(10, page.width * 0.4),
        dice.chance(0.75) ? size * 1.1 : page.height - size,
      ),
    );
  }
  if (dice.chance(0.12)) {
    const write = writer(dice.size(9, 16), background, dice);
    const left = dice.between(10, page.width * 0.6);
    const lines = times(dice.whole(1, 4), (row) => write(sentence(5, dice), left, page.height - 14 - row * 19));
    scene.over.push(...lines);
  }
}
