import type * as Y from 'yjs';
import { shownCards } from '@/collab/document/generations';
import { frames, type Frame } from '@/collab/document/records/frame';
import { PAGE_SIZES } from '@/collab/document/records/page-size';
import { readPins } from '@/collab/document/records/pin';
import { DEFAULT_POSTER_SETTINGS, posters, posterSettingsSchema } from '@/collab/document/records/poster';
import { styleOf, styleSchema } from '@/collab/document/records/style';
import { isRewritten, texts } from '@/collab/document/records/text';
import { readView } from '@/collab/document/records/view';
import { readRichText } from '@/collab/document/rich-text';
import { withChanges } from '@/collab/document/with-changes';
import { PAGE_TEXTS } from '@/collab/frames/page';
import { posterRevisionSchema, type PosterRevision } from '@/collab/frames/poster-revision';
import { cardSize } from '@/collab/scene/poster/cards';
import { regionsOf } from '@/collab/scene/poster/page';
import { InputError } from '@/compute/errors';
import { clamp, type Point, type Size } from '@/compute/geometry';
import type { Order } from '@/server/frames/generator';
import { parseOrder, parseRevision } from '@/server/frames/parse-order';
import type { PosterInput, StandingCard, StandingText } from './types';

const changesSchema = posterSettingsSchema.extend({ style: styleSchema.partial().strict() }).partial().strict();
const NO_SIZE = { width: 0, height: 0 };

function changesIn(revision: PosterRevision): object {
  if (revision.type === 'style') return { style: revision.changes };
  const { type, ...changes } = revision;
  return type === 'words' || type === 'arrange' ? changes : {};
}

/** The same place on a page of another size, as a share of the room that a thing has to move in. */
function carryOver(point: Point, from: Size, to: Size, sizeOn: (page: Size) => Size = () => NO_SIZE): Point {
  const [before, after] = [regionsOf(from).area, regionsOf(to).area];
  const along = (axis: 'x' | 'y', extent: 'width' | 'height'): number => {
    const share = (point[axis] - before[axis]) / Math.max(before[extent] - sizeOn(from)[extent], 1);
    return Math.round(after[axis] + clamp(share, 0, 1) * (after[extent] - sizeOn(to)[extent]));
  };
  return { x: along('x', 'width'), y: along('y', 'height') };
}

function standingCards(board: Y.Doc, frame: Frame, all: boolean): StandingCard[] {
  return shownCards(board, frame)
    .filter(({ kept }) => all || kept)
    .map(({ card, text }) => ({ ...card, paragraphs: readRichText(text.content), generated: text.generated }));
}

function standingTexts(board: Y.Doc, frame: Frame, all: boolean): StandingText[] {
  return texts
    .inFrame(board, frame.id)
    .filter((text) => isRewritten(text) || (all && text.generation === frame.generation))
    .flatMap(({ id, role, generated, basis }) =>
      PAGE_TEXTS.filter((each) => each === role).map((each) => ({ id, role: each, generated, basis })),
    );
}

function revisingOf(board: Y.Doc, frame: Frame, revision: PosterRevision): PosterInput['revising'] {
  const [poster, view] = [posters.get(board, frame.id), readView(board, frame.id)];
  if (!poster || !view) throw new InputError('This poster is damaged, and cannot be changed. Regenerate it.');
  const current = texts.inFrame(board, frame.id).find((text) => text.basis && text.generation === frame.generation);
  const { ids, positions, membership } = view;
  return { revision, told: poster.told, basis: current?.basis, view: { ids, positions, membership } };
}

export function preparePoster(board: Y.Doc, frameId: string, order: Order): { page: Size; input: PosterInput } {
  const { origin, graphChanged = false } = order;
  const frame = frames.get(board, frameId);
  const poster = posters.get(board, frameId);
  const revision = parseRevision(posterRevisionSchema, order);
  const asked = revision ? changesIn(revision) : (order.settings ?? {});
  const { style: styleChanges = {}, ...changes } = parseOrder(changesSchema, asked, "The poster's settings");
  const nouns = origin?.vocabulary && { nodeNoun: origin.vocabulary.node, edgeNoun: origin.vocabulary.edge };
  const settings = posterSettingsSchema.parse(withChanges(poster ?? { ...DEFAULT_POSTER_SETTINGS, ...nouns }, changes));

  const page = PAGE_SIZES[settings.page];
  const pins = readPins(board, frameId);
  const cards = frame ? standingCards(board, frame, !!revision) : [];
  const resized = !!frame && (frame.width !== page.width || frame.height !== page.height);
  if (resized) {
    for (const [id, pin] of pins) pins.set(id, carryOver(pin, frame, page));
    for (const card of cards)
      card.pin &&= carryOver(card.pin, frame, page, (on) => cardSize(card.paragraphs, card.chart, on));
  }
  const input = {
    page,
    settings,
    style: withChanges(styleOf(board, frameId), styleChanges),
    styleChanges,
    credit: origin?.credit ?? poster?.credit ?? '',
    names: poster?.names ?? [],
    pins,
    resized,
    cards,
    texts: frame ? standingTexts(board, frame, !!revision) : [],
    graphChanged,
    revising: frame && revision && revisingOf(board, frame, revision),
  };
  return { page, input };
}
