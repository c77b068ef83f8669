// What differs between two states of a board, as places to light on the canvas.
import type * as Y from 'yjs';
import { plainText } from '@/collab/document/rich-text';
import { drawElements, readElements } from '@/collab/elements/figures';
import { elementKind } from '@/collab/elements/kinds/registry';
import { pagesOf, type Page } from '@/collab/elements/pages';
import { boundsOfPoints } from '@/collab/elements/plane';
import type { Scene } from '@/collab/scene/scene';
import { boxAround, pointAt, shifted, type Box } from '@/compute/geometry';
import { wordingOf } from './wording';

/** With more of its nodes or edges changed than this, a frame counts as drawn anew. */
const MOST_SINGLE_MARKS = 12;

export interface Difference {
  key: string;
  name: string;
  change: 'added' | 'removed' | 'reworded' | 'moved' | 'changed';
  /** On the board as it is now. */
  box: Box;
  wording?: { before: string; after: string };
}

interface Thing extends Pick<Difference, 'name'> {
  /** In its frame, which may have moved. */
  box: Box;
  frameId: string | null;
  words?: string;
  /** Whatever else shows of it. */
  look?: unknown;
  /** Many of them may change at once. */
  isMark?: boolean;
}

function marksOf({ nodes, edges, chains = [], hulls }: Scene, frameId: string): [string, Thing][] {
  const mark = (key: string, name: string, box: Box, look: unknown): [string, Thing] => [
    `${frameId}/${key}`,
    { name, box, look, frameId, isMark: true },
  ];
  return [
    ...nodes.ids.map((id, node) => {
      const box = boxAround(pointAt(nodes.positions, node), nodes.radius[node]);
      return mark(`node/${id}`, nodes.labels[node], box, [
        nodes.colors[node],
        nodes.shownLabels[node],
        Math.round(box.width),
      ]);
    }),
    ...edges.ids.map((id, edge) => {
      const name = [edges.source[edge], edges.target[edge]].map((node) => nodes.labels[node]).join(' – ');
      const { from, to } = edges.courses[edge];
      return mark(`edge/${id}`, name, boundsOfPoints([from, to]), edges.arrows[edge]);
    }),
    ...chains.map(({ id, name, color, lines }) =>
      mark(`chain/${id}`, name, boundsOfPoints(lines.flat()), [name, color]),
    ),
    ...hulls.map(({ id, name, color, hull }) =>
      mark(`hull/${id}`, name || 'Hull', boundsOfPoints(hull), [name, color]),
    ),
  ];
}

function thingsOn(board: Y.Doc, pages: Page[]): Map<string, Thing> {
  const framed = pages.flatMap(({ frame: { id: frameId, name, width, height }, scene }): [string, Thing][] => [
    [frameId, { name, frameId, box: { x: 0, y: 0, width, height } }],
    ...(scene?.parts ?? []).map(({ name: part, box, text }): [string, Thing] => [
      `${frameId}/part/${part}`,
      { name: part, box, frameId, words: wordingOf(board, text.textId) },
    ]),
    ...(scene?.panels ?? []).map(({ item, name: panel, box, rotation }): [string, Thing] => [
      `${frameId}/panel/${item.id}`,
      { name: panel, box, frameId, look: rotation },
    ]),
    ...(scene ? marksOf(scene, frameId) : []),
  ]);
  const loose = drawElements(readElements(board), pages).map(({ element, frameId, bounds }): [string, Thing] => {
    const { paragraphs, place, start, end, locked, ...look } = element;
    const origin = pages.find(({ frame }) => frame.id === frameId)?.box ?? { x: 0, y: 0 };
    const box = { ...bounds, x: bounds.x - origin.x, y: bounds.y - origin.y };
    const words = paragraphs.map(plainText).join('\n');
    return [`element/${element.id}`, { name: elementKind(element)?.name ?? '', box, frameId, words, look }];
  });
  return new Map([...framed, ...loose]);
}

function changeOf(key: string, before?: Thing, after?: Thing): Difference['change'] | undefined {
  if (!before || !after) return before ? 'removed' : 'added';
  if (before.words !== after.words) return 'reworded';
  if (JSON.stringify(before.look) !== JSON.stringify(after.look)) return 'changed';
  // These follow what they are attached to, or the text above them.
  if (/^[^/]*\/(edge|chain|hull|part\/Standfirst)/.test(key)) return undefined;
  return Math.hypot(before.box.x - after.box.x, before.box.y - after.box.y) > 1 ? 'moved' : undefined;
}

export function differencesBetween(earlier: Y.Doc, later: Y.Doc): Difference[] {
  const [oldPages, newPages] = [pagesOf(earlier), pagesOf(later)];
  const [was, is] = [thingsOn(earlier, oldPages), thingsOn(later, newPages)];
  const origins = new Map([...oldPages, ...newPages].map(({ frame, box }) => [frame.id, box]));
  const all = [...new Map([...was, ...is])].flatMap(([key, thing]) => {
    const [before, after] = [was.get(key), is.get(key)];
    const change = changeOf(key, before, after);
    const isInFrameThatCameOrWent =
      thing.frameId !== null && key !== thing.frameId && was.has(thing.frameId) !== is.has(thing.frameId);
    if (!change || isInFrameThatCameOrWent) return [];
    const origin = origins.get(thing.frameId ?? '') ?? { x: 0, y: 0 };
    const box = shifted(thing.box, origin);
    const wording = change === 'reworded' ? { before: before?.words ?? '', after: after?.words ?? '' } : undefined;
    return { thing, difference: { key, name: thing.name, change, box, wording } };
  });

  // A frame is lit whole where too much has changed to list, or something that has no entry of its own, such as its theme.
  const whole = newPages.filter(({ frame, scene }) => {
    const own = all.filter(({ thing }) => thing.frameId === frame.id && !thing.isMark);
    const marks = all.filter(({ thing }) => thing.frameId === frame.id && thing.isMark);
    const old = oldPages.find((page) => page.frame.id === frame.id);
    const isRedrawn = (): boolean => JSON.stringify(old?.scene?.shapes) !== JSON.stringify(scene?.shapes);
    const isUnexplained = marks.length === 0 && own.every(({ difference }) => difference.key.startsWith('element/'));
    return old && (marks.length > MOST_SINGLE_MARKS || (isUnexplained && isRedrawn()));
  });
  const isCovered = ({ isMark, frameId }: Thing): boolean =>
    Boolean(isMark) && whole.some(({ frame }) => frame.id === frameId);
  return [
    ...whole.map(({ frame, box }): Difference => ({ key: frame.id, name: frame.name, change: 'changed', box })),
    ...all.filter(({ thing }) => !isCovered(thing)).map(({ difference }) => difference),
  ];
}
