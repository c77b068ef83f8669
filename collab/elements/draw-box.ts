import type { EditableText } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { ALIGN_SHARES, columnShapes } from '@/collab/scene/text/typeset';
import { centredBox, centreOf, type Box } from '@/compute/geometry';
import { paintsOf, type ElementContent, type Figure } from './figure';
import type { BoxKind } from './kinds/kind';
import { boundsOfPoints, pointIn, rotated } from './plane';
import { hasWords, setWords } from './set-words';

/** Where a text that hugs its words wraps all the same, in ems. */
const LONGEST_LINE = 32;

interface Worded {
  box: Box;
  shapes: Shape[];
  text?: EditableText;
}

/** Grows the box to hold the words. Its top left corner stays where it is, however the box is turned. */
function withWords(element: ElementContent, kind: BoxKind, given: Box, color: string, group: string): Worded {
  if (!kind.text) return { box: given, shapes: [] };
  const { share, drop = 0, atTop } = kind.text;
  const { fontSize, rotation = 0, hugs } = element;
  const padding = kind.text.padding(element) * fontSize;
  const room = hugs ? LONGEST_LINE * fontSize : Math.max(given.width * share.width - 2 * padding, fontSize);
  const words = setWords(element, room, color);

  const needed = kind.bare || hasWords(element) ? (words.height + 2 * padding) / share.height : 0;
  const width = hugs ? (Math.max(words.inkWidth, fontSize / 2) + 2 * padding) / share.width : given.width;
  const height = kind.bare ? needed : Math.max(given.height, needed);
  const corner = pointIn({ box: given, rotation }, { x: 0, y: 0 });
  const centre = rotated({ x: corner.x + width / 2, y: corner.y + height / 2 }, corner, rotation);
  const box = centredBox(centre, { width, height });

  const free = width * share.width - 2 * padding;
  const at = {
    x: centre.x - free / 2 + (free - room) * ALIGN_SHARES[element.align],
    y: atTop ? box.y + padding : centre.y + drop * height - words.height / 2,
  };
  return {
    box,
    shapes: columnShapes(words, at, group, element.id),
    text: {
      textId: element.id,
      box: { ...at, width: room, height: words.height },
      styles: [words.style],
      indent: 0,
      nameColors: new Map(),
    },
  };
}

/** `given` is the element's place and size on the board, and `ground` the colour beneath it. */
export function drawBox(element: ElementContent, kind: BoxKind, given: Box, ground: string): Omit<Figure, 'frameId'> {
  const { rotation = 0, opacity } = element;
  const group = `${element.kind}-${element.id}`;
  const paints = paintsOf(element, ground);
  const { box, shapes: words, text } = withWords(element, kind, given, paints.color, group);
  const centre = centreOf(box);
  const upright = kind.outline(box, element);
  const body = kind.body?.(box, paints, element, group) ?? [
    { kind: 'path', group, points: upright, closed: true, fill: paints.fill, stroke: paints.stroke },
  ];
  const turn = rotation === 0 ? undefined : { ...centre, degrees: rotation };
  const outline = upright.map((point) => rotated(point, centre, rotation));
  return {
    element,
    box,
    rotation,
    bounds: boundsOfPoints(outline),
    outline,
    solid: Boolean(kind.solid ?? (paints.fill || hasWords(element) || !paints.stroke)),
    shapes: [...body, ...words].map((shape) => ({
      ...shape,
      turn,
      opacity: opacity < 1 ? opacity * (shape.opacity ?? 1) : shape.opacity,
    })),
    text,
  };
}
