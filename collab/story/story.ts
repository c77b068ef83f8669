// A board as an audience gets it. Everything that leaves for a published page passes through here, and is picked out
// by name: no id, no record and no value that the picture does not show.
import type * as Y from 'yjs';
import { styleOf } from '@/collab/document/records/style';
import { drawElements, frameWithElements, readElements } from '@/collab/elements/figures';
import { pagesOf, type Page } from '@/collab/elements/pages';
import { boundsOfBoxes } from '@/collab/elements/plane';
import { wordingOf } from '@/collab/review/wording';
import type { Scene } from '@/collab/scene/scene';
import type { Shape } from '@/collab/scene/shapes';
import { InputError } from '@/compute/errors';
import { boxesOverlap, containsPoint, grow, pointAt, type Box, type Point } from '@/compute/geometry';
import { hundredths } from '@/compute/numbers';
import { chainInWords } from './frame-steps';
import type { Hotspot, ScriptStep } from './script';
import { listSteps } from './steps';

/** What lies under elements that are on no frame. */
export const GROUND = '#ecebe8';
/** A line of text that starts this far outside its panel may still reach into it. */
const OVERHANG = 40;

/** A frame, or the elements beside the frames. Its shapes are in its own coordinates, and `box` is on the board. */
export interface Sheet {
  box: Box;
  /** Where its shapes' origin is on the board. */
  origin: Point;
  title: string;
  shapes: Shape[];
  /** All of its texts in reading order, each as its paragraphs. */
  words: string[][];
  /** The lines of its legend, and its labels. */
  lettering: string[];
  hotspots: Hotspot[];
}

export interface StoryStep extends ScriptStep {
  /** Laid over the sheet with this index. */
  lit?: { sheet: number; shapes: Shape[] };
}

export interface Story {
  title: string;
  sheets: Sheet[];
  steps: StoryStep[];
}

const paragraphsOf = (text = ''): string[] => text.split('\n').filter((line) => line.trim() !== '');
const lineOf = (shape: Shape): string => (shape.kind === 'text' ? shape.runs.map(({ text }) => text).join('') : '');

/** A name that was panned out of its panel is in the scene, but is not drawn. */
const isSeen = (shape: Shape): boolean =>
  shape.kind !== 'text' || !shape.clip || containsPoint(grow(shape.clip, OVERHANG), shape);

/** A node is named only as its label names it, and not at all in a frame whose labels are off. */
function hotspotsOf({ nodes, shapes, chains, panels }: Scene, { x, y }: Point, isLabelled: boolean): Hotspot[] {
  const labelled = new Set(shapes.flatMap((shape) => (shape.kind === 'text' ? (shape.owner ?? []) : [])));
  const drawnWords = shapes.map(lineOf).join(' ').toLowerCase();
  return nodes.shownLabels.flatMap((name, node) => {
    const at = pointAt(nodes.positions, node);
    const isShown = panels
      ? drawnWords.includes(name.toLowerCase()) && panels.some(({ box }) => containsPoint(box, at))
      : isLabelled || labelled.has(node);
    if (name === '' || !isShown) return [];
    const community = nodes.communities[node];
    // What a resource has alone is listed only where there is room, or not at all.
    const details = chains
      ? chains.filter(({ members }) => members.includes(node)).map((chain) => chain.name)
      : nodes.details.map((detail) => `${detail.name}: ${detail.values[node]}`);
    const lines = [...(community && drawnWords.includes(community.toLowerCase()) ? [community] : []), ...details];
    return {
      x: Math.round(x + at.x),
      y: Math.round(y + at.y),
      radius: hundredths(nodes.radius[node]),
      color: nodes.colors[node],
      name,
      lines,
    };
  });
}

function sheetOf(board: Y.Doc, { frame, box }: Page, elementWords: string[][]): Sheet[] {
  const whole = frameWithElements(board, frame.id);
  if (!whole) return [];
  const scene = { ...whole, shapes: whole.shapes.filter(isSeen) };
  const place = ({ role }: Scene['parts'][number]): number =>
    role === 'standfirst' ? -1 : role === 'source' || role === 'note' ? 2 : 0;
  const parts = scene.parts.filter(({ role }) => role !== 'headline');
  const weight = (part: Scene['parts'][number]): number => place(part) || Number(part.name.startsWith('Summary'));
  const words = parts
    .toSorted((a, b) => weight(a) - weight(b))
    .map(({ text }) => paragraphsOf(wordingOf(board, text.textId)));
  const lettering = scene.shapes
    .filter((shape) => shape.kind === 'text' && /legend|labels|properties/.test(shape.group))
    .map(lineOf);
  const headline = scene.parts.find(({ role }) => role === 'headline');
  return [
    {
      box,
      origin: box,
      // A frame's own name is the team's, and is not drawn.
      title: paragraphsOf(wordingOf(board, headline?.text.textId ?? '')).join(' '),
      shapes: scene.shapes,
      words: [
        paragraphsOf(scene.caption),
        ...(scene.chains ?? []).map((chain) => chainInWords(scene, chain)),
        ...words,
        ...elementWords,
      ].filter(({ length }) => length > 0),
      lettering: [...new Set(lettering)],
      hotspots: hotspotsOf(scene, box, styleOf(board, frame.id).labels !== 'none' || Boolean(scene.chains)),
    },
  ];
}

/** With `frameId`, of that frame alone. A frame that no step shows, and an element beside the frames, are left out. */
export function storyOf(board: Y.Doc, frameId?: string): Story {
  const pages = pagesOf(board);
  const steps = listSteps(board, pages).filter(
    (step) => !step.skipped && (frameId === undefined || step.frameId === frameId),
  );
  if (steps.length === 0)
    throw new InputError('There is nothing to present. Add a frame to the board, or a step to its presentation.');
  const isInView = (box: Box): boolean =>
    frameId === undefined && steps.some(({ isAdded, view }) => isAdded && boxesOverlap(view, box));
  // A frame that a view merely grazes stays private if all its own steps are skipped.
  const shown = pages.filter(({ frame, scene }) => scene && steps.some((step) => step.frameId === frame.id));

  const figures = drawElements(readElements(board), pages, GROUND);
  const wordsOn = (some: typeof figures): string[][] =>
    some.map(({ element }) => paragraphsOf(wordingOf(board, element.id)));
  const sheets = shown.flatMap((page) =>
    sheetOf(board, page, wordsOn(figures.filter((figure) => figure.frameId === page.frame.id))),
  );
  const loose = figures.filter((figure) => figure.frameId === null && isInView(figure.bounds));
  if (loose.length > 0) {
    const box = grow(boundsOfBoxes(loose.map(({ bounds }) => bounds)), OVERHANG);
    const words = wordsOn(loose).filter(({ length }) => length > 0);
    sheets.push({
      box,
      origin: { x: 0, y: 0 },
      title: '',
      shapes: loose.flatMap(({ shapes }) => shapes),
      words,
      lettering: [],
      hotspots: [],
    });
  }

  const sheetAt = (id: string | null): number => shown.findIndex(({ frame }) => frame.id === id);
  return {
    title: steps.map((step) => sheets[sheetAt(step.frameId)]?.title).find(Boolean) ?? 'A story',
    sheets,
    steps: steps.map(({ id, title, view, closeUp, texts, words, lit, frameId: on }) => ({
      id,
      title:
        title === pages.find(({ frame }) => frame.id === on)?.frame.name && !sheets[sheetAt(on)]?.title
          ? 'Overview'
          : title,
      view,
      closeUp,
      words: [...texts.flatMap((textId) => paragraphsOf(wordingOf(board, textId))), ...(words ?? [])],
      lit: lit && { sheet: sheetAt(on), shapes: lit() },
    })),
  };
}
