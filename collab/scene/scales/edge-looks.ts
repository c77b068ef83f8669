// The style's rules for edges, as a look for each edge and the keys that explain them.
import { MISSING, OTHER, readRule, type ViewColumn } from '@/collab/document/records/view-column';
import { columnName } from '@/collab/scene/graph/measure-names';
import { lineSwatch, type Entry, type Key } from '@/collab/scene/legend/keys';
import type { Stroke } from '@/collab/scene/shapes';
import { capitalise } from '@/compute/facts/words/phrase';
import { clamp, type Box } from '@/compute/geometry';
import { pictureWidths } from '@/compute/style/sizes';
import { categoryClasses, fewClasses, NO_VALUE, type Classes } from './classes';
import type { NodeLooks, Styling } from './node-looks';
import { rampOf } from './ramp';

/** The heaviest tenth of the edges are wide, and the next quarter middling. */
const WIDTH_SHARES = [0.65, 0.9];
const WIDTHS = new Map([
  [0, 0.9],
  [1, 1.7],
  [2, 2.9],
  [OTHER, 4.2],
  [MISSING, 0.4],
]);
/** In widths of the line. */
const DASHES = new Map([
  [1, [4, 4]],
  [2, [0.01, 2.6]],
  [OTHER, [8, 3, 0.01, 3]],
  [MISSING, [1.2, 7]],
]);
/** Past this many edges, which no poster has, they fade further. */
const CROWDED = 5000;
/** Under this many, each edge matters, and none recedes. */
const FEW = 25;
const MOST_CLASSES = 3;
const LEAST_DASH_UNIT = 1.3;
const SWATCH_WIDTH = 2.4;

export interface EdgeLook {
  stroke: Stroke;
  opacity: number;
}

export interface EdgeLooks {
  looks: EdgeLook[];
  /** Empty for an edge without one. */
  labels: string[];
  keys: Key[];
  /** Whether colour stands for a value, so that nothing else may change it. */
  colorIsData: boolean;
}

interface Coloring {
  colorOf(edge: number): string;
  entries: Entry[];
}

function dashed(stroke: Stroke, code: number): Stroke {
  const dash = DASHES.get(code)?.map((length) => length * Math.max(stroke.width, LEAST_DASH_UNIT));
  return dash ? { ...stroke, dash } : stroke;
}

function coloring({ view, style, theme }: Styling, nodes: NodeLooks, opacity: number, withDashes: boolean): Coloring {
  const { setting, column } = readRule(view, style, 'edgeColor');
  const swatchOf = (color: string, code = 0): Entry['swatch'] =>
    lineSwatch({ stroke: withDashes ? dashed({ color, width: 1.6 }, code) : { color, width: SWATCH_WIDTH }, opacity });
  const unvalued = theme.monochrome ? theme.rest.fill : theme.rule;
  if (column?.kind === 'number') {
    // A thin line in the ramp's faintest colour would vanish.
    const { colorOf, entry } = rampOf(column, { ...theme, ramp: theme.ramp.slice(1) });
    const missing = column.missing > 0 ? [{ name: NO_VALUE, count: column.missing, swatch: swatchOf(unvalued) }] : [];
    return { colorOf: (edge) => colorOf(edge) ?? unvalued, entries: [entry, ...missing] };
  }
  if (column?.kind === 'category') {
    // Edges start where the nodes left off, so that one colour has two meanings only when the palette runs out.
    const skipped = theme.monochrome ? 0 : nodes.colorsUsed;
    const fills = theme.palette.map((_, slot) => theme.palette[(slot + skipped) % theme.palette.length].fill);
    const rest = theme.monochrome ? (fills.pop() ?? unvalued) : theme.rest.fill;
    const { classes, codeOf } = categoryClasses(column, fills.length);
    const colorFor = (code: number): string => fills[code] ?? (code === MISSING ? unvalued : rest);
    const entries = classes.map((each) => ({ ...each, swatch: swatchOf(colorFor(each.code), each.code) }));
    return { colorOf: (edge) => colorFor(codeOf(edge)), entries };
  }
  const { source, target } = view.edges;
  const colors = setting === 'community' && !theme.monochrome ? nodes.communityColors : undefined;
  const colorOf = (edge: number): string => {
    const community = view.membership[source[edge]];
    return (community === view.membership[target[edge]] && colors?.[community]?.fill) || theme.edge;
  };
  return { colorOf, entries: [] };
}

/** The more edges there are, the further they recede, but less so where a reader has to tell them apart. */
function opacityOf({ view, style }: Styling, toldApart: boolean): number {
  const sparseness = 1 / Math.sqrt(view.edges.source.length);
  const crowding = Math.min(Math.sqrt(sparseness * Math.sqrt(CROWDED)), 1);
  // A picture's colour is the one that its edges appear in.
  if (style.lineColor) return crowding * clamp(16 * sparseness, 0.5, 1);
  if (view.edges.source.length < FEW) return 0.9;
  return crowding * (toldApart || style.widths ? clamp(10 * sparseness, 0.4, 0.9) : clamp(7 * sparseness, 0.28, 0.5));
}

/** By the code of a class. A picture's least and greatest width go to the first and the last class. */
function widthScale(
  { view, style }: Styling,
  toldApart: boolean,
  room: Box,
  scale?: Classes,
): (code: number) => number {
  const count = view.edges.source.length;
  if (!style.widths) {
    const least = count < FEW ? 0.6 : toldApart ? 0.3 : 0;
    return (code) => (WIDTHS.get(code) ?? 1) * clamp(22 / Math.sqrt(count), 0.7, 1) + least;
  }
  const [thinnest, widest] = pictureWidths(style.widths, count, room);
  const codes = scale?.classes.map(({ code }) => code).filter((code) => code !== MISSING) ?? [];
  return (code) => {
    if (code === MISSING) return thinnest / 2;
    const share = codes.length > 1 ? codes.indexOf(code) / (codes.length - 1) : 0;
    return Math.round(100 * thinnest * (widest / thinnest) ** share) / 100;
  };
}

export function edgeLooks(styling: Styling, nodes: NodeLooks, room: Box): EdgeLooks {
  const { view, style, theme, words } = styling;
  const [colored, sized, shaped, labelled] = (['edgeColor', 'edgeWidth', 'edgeShape', 'edgeLabel'] as const).map(
    (rule) => readRule(view, style, rule).column,
  );
  const widths = sized && sized.kind !== 'text' ? fewClasses(sized, MOST_CLASSES, WIDTH_SHARES) : undefined;
  const dashes = shaped && shaped.kind !== 'text' ? fewClasses(shaped, MOST_CLASSES) : undefined;
  const toldApart = Boolean(colored ?? dashes);
  const opacity = opacityOf(styling, toldApart);
  // Where colour and dashes tell the same categories apart, one key says both.
  const sharesKey = colored === shaped && shaped?.kind === 'category' && shaped.categories.length <= MOST_CLASSES;
  const { colorOf, entries } = coloring(styling, nodes, opacity, sharesKey);
  const widthFor = widthScale(styling, toldApart, room, widths);

  const keys: Key[] = [];
  const addKey = (column: ViewColumn | undefined, shown: Entry[]): void => {
    if (!column) return;
    const name = columnName(column, words.edge);
    const title = column.field === 'weight' ? `${capitalise(words.edge.one)} weight` : name;
    keys.push({ title, entries: shown });
  };
  const entriesOf = (scale: Classes, strokeOf: (code: number) => Stroke): Entry[] =>
    scale.classes.map((each) => ({ ...each, swatch: lineSwatch({ stroke: strokeOf(each.code) }) }));
  addKey(colored, entries);
  if (widths && (widths.classes.length > 1 || sized?.field !== 'weight'))
    addKey(
      sized,
      entriesOf(widths, (code) => ({ color: theme.edge, width: widthFor(code) })),
    );
  if (dashes && !sharesKey)
    addKey(
      shaped,
      entriesOf(dashes, (code) => dashed({ color: theme.quiet, width: 1.3 }, code)),
    );
  if (labelled) keys.push({ title: 'On the lines', entries: [{ name: columnName(labelled, words.edge) }] });

  const looks = Array.from(view.edges.source, (_, edge) => {
    const stroke = { color: colorOf(edge), width: widthFor(widths?.codeOf(edge) ?? 0) };
    return { stroke: dashed(stroke, dashes?.codeOf(edge) ?? 0), opacity };
  });
  return { looks, labels: labelled?.kind === 'text' ? labelled.values : [], keys, colorIsData: Boolean(colored) };
}
