// What a person chose for single nodes and edges, laid over what the rules give.
import type { OwnLook, OwnLooks } from '@/collab/document/records/own-look';
import { ARROW_AT_SOURCE, ARROW_AT_TARGET } from '@/collab/document/records/view';
import type { Pass } from './edge-shapes';
import { GLOW, type NodeLook } from './marks';

const HIGHLIGHT = '#ffc933';
/** Above every edge that only the rules style. */
const OWN_LAYER = 5;
/** In widths of the line. */
const DASHES = { solid: undefined, dashed: [4, 4], dotted: [0.01, 2.6] };
export const HEAD_BITS = {
  none: 0,
  end: ARROW_AT_TARGET,
  start: ARROW_AT_SOURCE,
  both: ARROW_AT_TARGET | ARROW_AT_SOURCE,
};
/** An image on a node of the usual size would not be seen. */
const LEAST_PICTURED_RADIUS = 22;

export function ownRadius(given: number, { radius, imageId }: OwnLook<'node'> = {}): number {
  return radius ?? (imageId ? Math.max(given, LEAST_PICTURED_RADIUS) : given);
}

export function ownRadii(radii: Float32Array, ids: string[], own: OwnLooks): Float32Array {
  return own.node.size === 0 ? radii : radii.map((given, node) => ownRadius(given, own.node.get(ids[node])));
}

export function ownMark(look: NodeLook, own: OwnLook<'node'> | undefined): NodeLook {
  if (!own) return look;
  const { color: fill = look.fill, stroke, strokeWidth, opacity, highlight, imageId } = own;
  // The rules outline a node in the colour of the paper, which cannot show a width or frame an image.
  const isOutlined = stroke !== undefined || strokeWidth !== undefined || imageId !== undefined;
  const outline = { color: stroke ?? (imageId ? fill : '#1c1c21'), width: strokeWidth ?? 2 };
  return {
    ...look,
    form: imageId ? 'circle' : look.form,
    fill,
    stroke: isOutlined ? outline : look.stroke,
    struck: look.struck && own.color === undefined && !imageId,
    opacity,
    glow: highlight ? HIGHLIGHT : undefined,
    imageId,
  };
}

export function ownPasses(pass: Pass, own: OwnLook<'edge'> | undefined): Pass[] {
  if (!own || pass.plain) return [pass];
  const { color = pass.stroke.color, width = pass.stroke.width, dash, highlight } = own;
  const dashes = dash ? DASHES[dash]?.map((length) => length * Math.max(width, 1.3)) : pass.stroke.dash;
  const opacity = own.opacity ?? (own.color || highlight ? 1 : pass.opacity);
  const line = { edge: pass.edge, layer: OWN_LAYER, stroke: { color, width, dash: dashes }, opacity };
  const glow = {
    ...line,
    layer: OWN_LAYER - 1,
    stroke: { color: HIGHLIGHT, width: width + GLOW.reach },
    opacity: GLOW.opacity,
    plain: true,
  };
  return highlight ? [glow, line] : [line];
}
