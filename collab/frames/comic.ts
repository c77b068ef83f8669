import type * as Y from 'yjs';
import { shownTexts } from '@/collab/document/generations';
import { comics, type Comic } from '@/collab/document/records/comic';
import type { Frame } from '@/collab/document/records/frame';
import { readHulls, type Hull } from '@/collab/document/records/hull';
import { readOwnLooks, type OwnLooks } from '@/collab/document/records/own-look';
import { readPanels, type Panel } from '@/collab/document/records/panel';
import { readPins } from '@/collab/document/records/pin';
import { readPlacements, type Placement } from '@/collab/document/records/placement';
import { styleOf, type Style } from '@/collab/document/records/style';
import { texts as allTexts } from '@/collab/document/records/text';
import { touchedPanels } from '@/collab/document/touched-panels';
import type { Point } from '@/compute/geometry';
import { wordsOf, type Words } from './page';

/** Everything that a comic draws, as plain data. */
export interface ComicContent {
  frame: Frame;
  comic: Comic;
  style: Style;
  /** In reading order, each inset after its panel. */
  panels: Panel[];
  /** The ids of those that a person changed, or asked for. */
  kept: Set<string>;
  /** By role: "headline", "standfirst", "source", and the keys of the panels' texts. */
  texts: Map<string, Words>;
  placements: Map<string, Placement>;
  pins: Map<string, Point>;
  own: OwnLooks;
  hulls: Hull[];
}

/** A comic shows its current generation of panels, and whatever a person has changed of any other. */
export function readComic(board: Y.Doc, frame: Frame): ComicContent | undefined {
  const comic = comics.get(board, frame.id);
  if (!comic) return undefined;
  const [all, placements] = [readPanels(board, frame.id), readPlacements(board, frame.id)];
  const touched = touchedPanels(board, frame.id);
  const present = all.filter(({ id }) => !placements.get(id)?.removed);
  const shown = present.filter(({ id, generation }) => generation === frame.generation || touched.has(id));
  const panels = shown
    .filter(({ parent }) => parent === null)
    .flatMap((panel) => [panel, ...shown.filter(({ parent }) => parent === panel.id)]);
  // A panel of an earlier generation has the words of that generation.
  const blocks = [...allTexts.inFrame(board, frame.id), ...shownTexts(board, frame).values()];
  return {
    frame,
    comic,
    style: styleOf(board, frame.id),
    panels,
    kept: new Set(panels.filter(({ id, chosen }) => chosen || touched.has(id)).map(({ id }) => id)),
    texts: new Map(blocks.map((text) => [text.role, wordsOf(text)])),
    placements,
    pins: readPins(board, frame.id),
    own: readOwnLooks(board, frame.id),
    hulls: readHulls(board, frame.id),
  };
}
