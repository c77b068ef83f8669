import type * as Y from 'yjs';
import { appearanceId, panelOf } from '@/collab/document/appearances';
import { comicSettingsSchema, DEFAULT_COMIC_SETTINGS, type ComicSettings } from '@/collab/document/records/comic';
import { frames } from '@/collab/document/records/frame';
import { castIn, readPanels, scriptSchema, type Panel } from '@/collab/document/records/panel';
import { panelOfPart } from '@/collab/document/records/placement';
import { styleSchema } from '@/collab/document/records/style';
import { isRewritten, texts } from '@/collab/document/records/text';
import { readRichText } from '@/collab/document/rich-text';
import { withChanges } from '@/collab/document/with-changes';
import { readComic, type ComicContent } from '@/collab/frames/comic';
import { comicRevisionSchema, type ComicRevision } from '@/collab/frames/comic-revision';
import { ownNodeLook } from '@/collab/scene/comic/looks';
import { layOutPage } from '@/collab/scene/comic/page';
import { ownRadius } from '@/collab/scene/graph/own-looks';
import type { Size } from '@/compute/geometry';
import type { Order } from '@/server/frames/generator';
import { parseOrder, parseRevision } from '@/server/frames/parse-order';
import { panelsUnderElements } from './carry-elements';
import type { ComicInput, PanelScript } from './types';

const changesSchema = comicSettingsSchema.extend({ style: styleSchema.partial().strict() }).partial().strict();

type Standing = Pick<ComicInput, 'shown' | 'deleted' | 'placements' | 'rewritten' | 'hidden' | 'grouped' | 'radii'>;

const scriptIn = (panel: Panel): PanelScript => ({ ...scriptSchema.parse(panel), id: panel.id });

/** What people have done to the comic, without what the revision is about to take back. */
function standingOf(board: Y.Doc, content: ComicContent, revision?: ComicRevision): Standing {
  const { frame, panels, own, hulls } = content;
  const reset = revision?.type === 'reset' ? revision.panelId : undefined;
  const welcome = revision && 'node' in revision ? appearanceId(revision.panelId, revision.node) : undefined;
  const hidden = [...own.node].flatMap(([id, look]) => (look.hidden ? id : []));
  const covered = panelsUnderElements(board, content);
  const radii = panels.flatMap((panel) =>
    castIn(panel).actors.flatMap(({ id }) => {
      const radius = ownRadius(0, ownNodeLook(own, panel.id, id));
      return radius > 0 ? [[appearanceId(panel.id, id), radius] as const] : [];
    }),
  );
  const rewritten = texts
    .inFrame(board, frame.id)
    .filter((text) => isRewritten(text) && panelOfPart(text.role) !== reset);
  const placements = [...content.placements].filter(([key]) => panelOfPart(key) !== reset);
  return {
    shown: panels
      .filter(({ parent }) => parent !== reset)
      .map((panel) => ({
        ...scriptIn(panel),
        kept: content.kept.has(panel.id) || covered.has(panel.id),
        main: panel.leads ?? castIn(panel).actors.flatMap(({ id, main }) => (main ? id : [])),
      })),
    deleted: readPanels(board, frame.id)
      .filter(({ id, generation }) => generation === frame.generation && content.placements.get(id)?.removed)
      .map(scriptIn),
    placements: new Map(
      placements.map(([key, each]) => [key, revision?.type === 'restore' ? { ...each, removed: false } : each]),
    ),
    rewritten: new Map(rewritten.map(({ role, content: words }) => [role, readRichText(words)])),
    hidden: revision?.type === 'restore' ? [] : hidden.filter((id) => id !== welcome && panelOf(id) !== reset),
    grouped: hulls
      .filter(({ found }) => !found || revision?.type !== 'ungroup')
      .flatMap(({ members }) => members.filter((id) => panelOf(id) !== reset)),
    radii: new Map(radii),
  };
}

/** Cuts belong to one dendrogram and one number of panels. */
function withoutStaleCuts(changes: Partial<ComicSettings>): Partial<ComicSettings> {
  const isOther = [changes.panels, changes.character, changes.by].some((change) => change !== undefined);
  return isOther && changes.cuts === undefined ? { ...changes, cuts: null } : changes;
}

export function prepareComic(board: Y.Doc, frameId: string, order: Order): { page: Size; input: ComicInput } {
  const frame = frames.get(board, frameId);
  const content = frame && readComic(board, frame);
  const revision = parseRevision(comicRevisionSchema, order);
  const { style = {}, ...asked } = parseOrder(changesSchema, order.settings ?? {}, "The comic's settings");
  const changes = withoutStaleCuts(revision?.type === 'redraw' ? revision.changes : asked);
  const before = content
    ? comicSettingsSchema.parse(content.comic)
    : withChanges(DEFAULT_COMIC_SETTINGS, { noun: order.origin?.neighbour });
  const untouched = {
    shown: [],
    deleted: [],
    hidden: [],
    grouped: [],
    placements: new Map(),
    rewritten: new Map(),
    radii: new Map(),
  };
  const input: ComicInput = {
    ...(content ? standingOf(board, content, revision) : untouched),
    name: frame?.name ?? order.origin?.name ?? '',
    credit: order.origin?.credit ?? content?.comic.credit ?? '',
    settings: withChanges(before, changes),
    changes,
    styleChanges: style,
    revision,
  };
  const { width, height } = frame ?? layOutPage([1, 1, 1, 1].map((duration) => ({ duration, insets: 0 }))).page;
  return { page: { width, height }, input };
}
