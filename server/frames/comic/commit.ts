import type * as Y from 'yjs';
import { appearanceId, panelOf } from '@/collab/document/appearances';
import { resetText } from '@/collab/document/commands/wording';
import { newId } from '@/collab/document/ids';
import { comics } from '@/collab/document/records/comic';
import { frames, type Frame } from '@/collab/document/records/frame';
import { hullKey, hulls } from '@/collab/document/records/hull';
import { changeOwnLook, clearOwnLook } from '@/collab/document/records/own-look';
import { packCast, panelKey, panels, readPanels, scriptSchema } from '@/collab/document/records/panel';
import { unpinNode } from '@/collab/document/records/pin';
import {
  changePlacement,
  clearPlacement,
  panelOfPart,
  partKey,
  type PanelText,
} from '@/collab/document/records/placement';
import { changeStyle } from '@/collab/document/records/style';
import { texts } from '@/collab/document/records/text';
import type { Paragraph } from '@/collab/document/rich-text';
import { touchedPanels } from '@/collab/document/touched-panels';
import { readComic, type ComicContent } from '@/collab/frames/comic';
import { writeText } from '@/server/frames/write-text';
import { anchorsOn, carryElements } from './carry-elements';
import type { ComicResult } from './types';

function resetPanel(board: Y.Doc, { frame, placements, pins, own, ...content }: ComicContent, panelId: string): void {
  const insets = content.panels.filter(({ parent }) => parent === panelId).map(({ id }) => id);
  const isOfIt = (id: string | undefined): boolean => id === panelId || insets.includes(id ?? '');
  for (const key of placements.keys()) if (isOfIt(panelOfPart(key))) clearPlacement(board, frame.id, key);
  for (const [role, { id }] of content.texts) if (isOfIt(panelOfPart(role))) resetText(board, id);
  for (const id of pins.keys()) if (isOfIt(panelOf(id))) unpinNode(board, frame.id, id);
  for (const type of ['node', 'edge'] as const)
    for (const id of own[type].keys()) if (isOfIt(panelOf(id))) clearOwnLook(board, frame.id, type, id);
  for (const { id, members } of content.hulls)
    if (members.some((member) => isOfIt(panelOf(member)))) hulls.delete(board, hullKey(frame.id, id));
  for (const id of insets) panels.delete(board, panelKey(frame.id, id));
}

/** What a revision changes of people's own records. */
function carryOut(board: Y.Doc, before: ComicContent, { revision, hull, panels: made }: ComicResult): void {
  const frameId = before.frame.id;
  const revive = (key: string): void => changePlacement(board, frameId, key, { removed: undefined });
  if (!revision) return;
  if (revision.type === 'replace') changePlacement(board, frameId, revision.panelId, { removed: true });
  if (['span', 'insets', 'replace'].includes(revision.type)) {
    const shown = new Set(before.panels.map(({ id }) => id));
    for (const { id } of made) if (!shown.has(id) || ('panelId' in revision && id === revision.panelId)) revive(id);
  }
  if (revision.type === 'restore') {
    for (const key of before.placements.keys()) revive(key);
    for (const type of ['node', 'edge'] as const)
      for (const id of before.own[type].keys()) changeOwnLook(board, frameId, type, id, { hidden: undefined });
  }
  if (revision.type === 'reset') resetPanel(board, before, revision.panelId);
  if ('node' in revision)
    changeOwnLook(board, frameId, 'node', appearanceId(revision.panelId, revision.node), { hidden: undefined });
  if (revision.type === 'ungroup')
    for (const { id, found } of before.hulls) if (found) hulls.delete(board, hullKey(frameId, id));
  if (hull) {
    const twin = before.hulls.find(
      ({ found, name, members }) => found && name === hull.name && members[0] === hull.members[0],
    );
    hulls.create(board, hullKey(frameId, twin?.id ?? newId()), hull);
  }
}

/** A panel that is no longer shown waits for late edits for as long as its texts do. */
function prunePanels(board: Y.Doc, frameId: string, generation: string): void {
  const worded = new Set(texts.inFrame(board, frameId).map(({ role }) => panelOfPart(role)));
  const touched = touchedPanels(board, frameId);
  for (const { id, generation: own } of readPanels(board, frameId))
    if (own !== generation && !worded.has(id) && !touched.has(id)) panels.delete(board, panelKey(frameId, id));
}

export function commitComic(board: Y.Doc, frameId: string, generation: string, result: ComicResult, was?: Frame): void {
  const before = was && readComic(board, was);
  const anchors = before ? anchorsOn(board, before) : [];
  // The highlighter and the colours are set without a job, perhaps while this one ran.
  const direct = { highlighted: result.changes.highlighted, mainColor: undefined, highlightColor: undefined };
  if (before) comics.update(board, frameId, { ...result.record, ...direct });
  else comics.create(board, frameId, result.record);
  changeStyle(board, frameId, result.styleChanges);
  if (before) carryOut(board, before, result);

  const write = (role: string, paragraph: Paragraph, isClaim: boolean): void =>
    writeText(board, { frameId, role, generation, known: before?.texts.get(role)?.id, isClaim }, paragraph);
  for (const [role, paragraph] of Object.entries(result.texts)) write(role, paragraph, false);
  const made = new Set(result.panels.map(({ id }) => id));
  for (const [rank, panel] of result.panels.entries()) {
    const key = panelKey(frameId, panel.id);
    const record = { ...scriptSchema.parse(panel), generation, rank, box: panel.box, cast: packCast(panel.cast) };
    panels.put(board, key, record);
    for (const [role, paragraph] of Object.entries(panel.texts))
      write(partKey(panel.id, role as PanelText), paragraph, role === 'caption' && !result.changes.noun);
  }
  for (const { id } of result.deleted) panels.update(board, panelKey(frameId, id), { generation });
  // A revision stays in its generation, so whatever it drops has to leave that.
  for (const { id } of before?.panels ?? [])
    if (result.revision && !made.has(id) && !result.deleted.some((each) => each.id === id))
      panels.delete(board, panelKey(frameId, id));
  prunePanels(board, frameId, generation);

  const frame = frames.get(board, frameId);
  const after = before && frame && readComic(board, frame);
  if (after) carryElements(board, anchors, after);
}
