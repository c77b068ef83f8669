import type { Style } from '@/collab/document/records/style';
import { themeOf } from '@/collab/scene/style-theme';
import { ASPECTS, type Aspect, type SavedStyle } from '@/compute/style/saved';

/** Offered for correction where a frame has its usual sizes. */
const USUAL: Pick<SavedStyle, 'radius' | 'width'> = { radius: [5, 20], width: [1, 3] };

/** A frame's look as a style that can be saved. It takes no sizes and no layout that the frame has not been given. */
export function styleOfFrame(style: Style): SavedStyle {
  const theme = themeOf(style);
  const { kind = 'sketch', ...saliency } = style.mask ?? { width: 0, height: 0, values: '' };
  const lacking: Partial<Record<Aspect, boolean>> = { nodes: !style.radii, edges: !style.widths, layout: !style.mask };
  return {
    background: theme.paper,
    palette: style.palette ?? theme.palette.map(({ fill }) => fill),
    labels: style.labels !== 'none',
    curved: style.curved,
    hollow: style.hollow,
    radiusVariable: style.nodeSize !== 'none',
    widthVariable: style.edgeWidth !== 'none',
    radius: style.radii ?? USUAL.radius,
    width: style.widths ?? USUAL.width,
    sparsity: style.sparsity,
    kind,
    edgeColor: style.lineColor,
    outlineColor: style.outlineColor,
    nodes: 0,
    saliency: style.mask && saliency,
    aspects: ASPECTS.filter((aspect) => !lacking[aspect]),
  };
}
