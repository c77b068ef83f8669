// Everything that a person typed goes through `escape`.
import type { Stroke } from '@/collab/scene/shapes';
import { printable } from '@/collab/scene/text/measure';
import { hundredths } from '@/compute/numbers';
import { escapeHtml } from './escape';

export type Attributes = Record<string, string | number | undefined>;

export const escape = (text: string): string => escapeHtml(printable(text));

export function tag(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === 'number' ? hundredths(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

/** Fill and stroke are each translucent by themselves, as on a canvas. SVG's `opacity` would blend them as one. */
export function paint({ fill, stroke, opacity }: { fill?: string; stroke?: Stroke; opacity?: number }): Attributes {
  return {
    fill: fill ?? 'none',
    'fill-opacity': fill ? opacity : undefined,
    stroke: stroke?.color,
    'stroke-width': stroke?.width,
    'stroke-dasharray': stroke?.dash?.map(hundredths).join(' '),
    'stroke-opacity': stroke && opacity,
  };
}
