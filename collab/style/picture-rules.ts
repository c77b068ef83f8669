// GVVST's style mapping (sections 4.2 and 4.3): what a picture's style changes among a frame's rules.
import type * as Y from 'yjs';
import { DEFAULT_STYLE, styleOf, THEME_COLORS, type Style } from '@/collab/document/records/style';
import { readView } from '@/collab/document/records/view';
import { takes, type Aspect, type SavedStyle } from '@/compute/style/saved';

type Mapping = (picture: SavedStyle, style: Style) => Partial<Style>;

/** A rule that colours by an attribute was a person's choice, and stays. It takes the picture's colours. */
const isPlain = (rule: string): boolean => rule === 'none' || rule === 'community';
/** A variable size goes on showing what it showed. */
const sizeRule = (variable: boolean, rule: string, usual: string): string =>
  !variable ? 'none' : rule === 'none' ? usual : rule;

const MAPPINGS: Record<Aspect, Mapping> = {
  background: ({ background }) => ({ background }),
  palette: ({ palette, edgeColor, outlineColor }, style) => ({
    palette,
    lineColor: edgeColor,
    outlineColor,
    ...(isPlain(style.nodeColor) && { nodeColor: palette.length > 1 ? 'community' : 'none' }),
    ...(isPlain(style.edgeColor) && { edgeColor: edgeColor ? 'none' : 'community' }),
  }),
  nodes: ({ hollow, radius, radiusVariable }, { nodeSize }) => ({
    hollow,
    radii: radius,
    nodeSize: sizeRule(radiusVariable, nodeSize, DEFAULT_STYLE.nodeSize),
  }),
  edges: ({ curved, width, widthVariable }, { edgeWidth }) => ({
    curved,
    widths: width,
    edgeWidth: sizeRule(widthVariable, edgeWidth, DEFAULT_STYLE.edgeWidth),
  }),
  labels: ({ labels }) => ({ labels: labels ? 'many' : 'none' }),
  // A region may be any shape, and a hull around it would hide that.
  layout: ({ saliency, kind, sparsity }) => (saliency ? { mask: { ...saliency, kind }, sparsity, hulls: false } : {}),
};

export function rulesFrom(picture: SavedStyle, style: Style): Partial<Style> {
  return Object.entries(MAPPINGS)
    .filter(([aspect]) => takes(picture, aspect as Aspect))
    .reduce((rules, [, map]) => ({ ...rules, ...map(picture, style) }), {});
}

/** A frame with a view is restyled by a job, and can take a layout. A comic or chains keeps its own, and needs none. */
export const hasView = (board: Y.Doc, frameId: string): boolean => readView(board, frameId) !== undefined;

/** Only the rules that would change. */
export function rulesForFrame(board: Y.Doc, frameId: string, picture: SavedStyle): Partial<Style> {
  const style = styleOf(board, frameId);
  return differing(rulesFrom(hasView(board, frameId) ? picture : { ...picture, saliency: null }, style), style);
}

/** All that only a picture or a sketch sets. */
export const WITHOUT_PICTURE = { ...THEME_COLORS, hollow: false, radii: null, widths: null, mask: null };

/** Those of the changes that the style does not have yet. */
export function differing(changes: Partial<Style>, style: Style): Partial<Style> {
  const differs = ([rule, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(style[rule as keyof Style]);
  return Object.fromEntries(Object.entries(changes).filter(differs));
}

export const hasPicture = (style: Style): boolean => Object.keys(differing(WITHOUT_PICTURE, style)).length > 0;

/** Whether the frame has to be laid out afresh. `style` holds the changes already. */
export function reshapes(changes: Partial<Style>, style: Style): boolean {
  const rules = style.mask ? (['mask', 'sparsity', 'radii', 'nodeSize'] as const) : (['mask'] as const);
  return rules.some((rule) => changes[rule] !== undefined);
}
