// Which panels a comic has: those that the dendrogram is cut into, and those that people asked for or changed.
import type { Script } from '@/collab/document/records/panel';
import { MOST_INSETS, type ComicRevision } from '@/collab/frames/comic-revision';
import { cutsFor, defaultPanelCount, MOST_PANELS, spansBetween } from '@/compute/comics/dendrogram';
import type { Evolution } from '@/compute/comics/evolution';
import type { Span } from '@/compute/comics/tracks';
import { InputError } from '@/compute/errors';
import { counted } from '@/compute/facts/words/numbers';
import { sha256 } from '@/server/sha256';
import type { ComicInput, PanelScript } from './types';

const PANELS = { one: 'panel', many: 'panels' };
const MOST_LEADS = 6;
const HOW_TO_RESTORE = 'To undo that, select the comic and press “Bring back what was deleted”.';

export interface Scripts {
  /** In reading order. */
  scripts: PanelScript[];
  deleted: PanelScript[];
  notes: string[];
}

function scriptOf(given: Pick<Script, 'from' | 'to' | 'character'> & Partial<Script>): PanelScript {
  const script = { leads: null, invited: [], parent: null, chosen: false, ...given };
  const { from, to, character, leads, parent } = script;
  const hash = sha256(JSON.stringify([from, to, character, leads, parent]));
  return { ...script, id: `p${hash.slice(0, 10)}` };
}

export function snapshotNamed({ series: { labels } }: Evolution, label: string): number {
  if (labels.includes(label)) return labels.indexOf(label);
  throw new InputError(`The network has no snapshot "${label}". They run from "${labels[0]}" to "${labels.at(-1)}".`);
}

export function spanOf(evolution: Evolution, { from, to }: Pick<Script, 'from' | 'to'>): Span {
  const ends = [from, to].map((label) => snapshotNamed(evolution, label));
  return { from: Math.min(...ends), to: Math.max(...ends) };
}

function cutNotes(asked: number | null, made: number, snapshots: number, isStill: boolean): string[] {
  if (snapshots === 1)
    return [
      'The network has one snapshot, so nothing can change in it. For more, choose a shorter time step (--bin) or another column of times (--time).',
    ];
  if (asked !== null && asked > made) {
    const limit =
      made === snapshots ? `The network has ${snapshots} snapshots` : `A comic has at most ${MOST_PANELS} panels`;
    return [`${limit}, so there are ${made} panels and not ${asked}.`];
  }
  return isStill
    ? [
        'All snapshots are identical, so there is no change to tell. If an attribute changes, compare them by that (--by).',
      ]
    : [];
}

function cutAnew(evolution: Evolution, { settings, shown, placements }: ComicInput): Scripts {
  const { labels } = evolution.series;
  const { merges } = evolution.clustering(settings);
  const count = Math.min(settings.panels ?? defaultPanelCount(merges), MOST_PANELS);
  const cut = spansBetween(settings.cuts ?? cutsFor(merges, count), labels.length).map(({ from, to }) => {
    const script = scriptOf({ from: labels[from], to: labels[to], character: settings.character });
    return shown.find(({ id }) => id === script.id) ?? script;
  });
  const ids = new Set(cut.map(({ id }) => id));
  const kept = shown.filter(({ id, kept: isKept }) => isKept && !ids.has(id));
  const deleted = cut.filter(({ id }) => placements.get(id)?.removed);
  const besides = kept.filter(({ parent }) => parent === null).length;
  const notes = [
    ...cutNotes(
      settings.cuts ? null : settings.panels,
      cut.length,
      labels.length,
      merges.every(({ height }) => height === 0),
    ),
    ...(besides > 0 ? [`Kept besides the new ones: ${counted(besides, PANELS)} that people added or changed.`] : []),
    ...(deleted.length > 0
      ? [`Left out: ${counted(deleted.length, PANELS)} that someone deleted or replaced. ${HOW_TO_RESTORE}`]
      : []),
  ];
  return { scripts: [...cut.filter((script) => !deleted.includes(script)), ...kept], deleted, notes };
}

function withLead({ main }: { main: string[] }, node: string, on: boolean): string[] {
  const leads = on ? [...new Set([...main, node])] : main.filter((id) => id !== node);
  if (leads.length === 0)
    throw new InputError('A panel needs a main character. Tick another before you take this one out.');
  if (leads.length > MOST_LEADS)
    throw new InputError(`A panel has at most ${MOST_LEADS} main characters. Take one out first.`);
  return leads;
}

/** The panels that come in place of one. */
function successors(panel: ComicInput['shown'][number], revision: ComicRevision): PanelScript[] {
  const chosen = { ...panel, chosen: true };
  const moments = (parent: string | null, snapshots: string[]): PanelScript[] =>
    snapshots.map((at) =>
      scriptOf({ from: at, to: at, character: panel.character, leads: panel.main, parent, chosen: true }),
    );
  switch (revision.type) {
    case 'insets':
      if (panel.parent !== null) throw new InputError('An inset takes no insets. Select the panel around it.');
      return [chosen, ...moments(panel.id, revision.snapshots)];
    case 'replace':
      return moments(panel.parent, revision.snapshots);
    case 'lead':
      return [{ ...chosen, leads: withLead(panel, revision.node, revision.on) }];
    case 'invite':
      return [{ ...chosen, invited: [...new Set([...panel.invited, revision.node])] }];
    case 'reset':
      return [
        { ...panel, leads: panel.parent === null ? null : panel.leads, invited: [], chosen: panel.parent !== null },
      ];
    default:
      return [panel];
  }
}

function revise(evolution: Evolution, { shown, deleted, settings }: ComicInput, revision: ComicRevision): Scripts {
  if (revision.type === 'restore') return { scripts: [...shown, ...deleted], deleted: [], notes: [] };
  if (revision.type === 'span') {
    const { from, to } = spanOf(evolution, revision);
    const { labels } = evolution.series;
    const script = scriptOf({ from: labels[from], to: labels[to], character: settings.character, chosen: true });
    const known = shown.find(({ id }) => id === script.id);
    const notes = known ? ['The comic already has a panel of this span.'] : [];
    return { scripts: [...shown, { ...(known ?? script), chosen: true }], deleted, notes };
  }
  if (!('panelId' in revision)) return { scripts: shown, deleted, notes: [] };
  const panel = shown.find(({ id }) => id === revision.panelId);
  if (!panel) throw new InputError('The comic no longer has this panel. Select another.');
  if ('node' in revision && evolution.nodesOf([revision.node]).length === 0)
    throw new InputError(`The network has no node "${revision.node}".`);
  if ('snapshots' in revision) for (const label of revision.snapshots) snapshotNamed(evolution, label);
  const scripts = [...shown.filter((each) => each !== panel), ...successors(panel, revision)];
  return { scripts, deleted: revision.type === 'replace' ? [...deleted, panel] : deleted, notes: [] };
}

export function scriptsOf(evolution: Evolution, input: ComicInput): Scripts {
  const { labels } = evolution.series;
  // With other data, a panel can lose its snapshots.
  const hasTime = ({ from, to }: Script): boolean => labels.includes(from) && labels.includes(to);
  const present = { ...input, shown: input.shown.filter(hasTime), deleted: input.deleted.filter(hasTime) };
  const lost = input.shown.length - present.shown.length;
  const isCutAnew = !input.revision || (lost > 0 && present.shown.length === 0);
  const made = input.revision && !isCutAnew ? revise(evolution, present, input.revision) : cutAnew(evolution, present);

  const inTime = (a: Script, b: Script): number =>
    labels.indexOf(a.from) - labels.indexOf(b.from) || labels.indexOf(a.to) - labels.indexOf(b.to);
  const all = [...new Map(made.scripts.map((script) => [script.id, script])).values()].sort(
    (a, b) => inTime(a, b) || (a.id < b.id ? -1 : 1),
  );
  const outer = all.filter(({ parent }) => parent === null);
  if (outer.length > MOST_PANELS)
    throw new InputError(
      `A comic has at most ${MOST_PANELS} panels, with those that people changed. Ask for fewer, or delete some.`,
    );
  const scripts = outer.flatMap((script) => {
    const insets = all.filter(({ parent }) => parent === script.id);
    if (insets.length > MOST_INSETS)
      throw new InputError(`A panel holds at most ${MOST_INSETS} insets. Choose fewer, or replace the panel.`);
    return [script, ...insets];
  });
  return {
    scripts,
    deleted: made.deleted.filter(({ id }) => !scripts.some((script) => script.id === id)),
    notes: [
      ...made.notes,
      ...(lost > 0 ? [`Left out: ${counted(lost, PANELS)} whose snapshots the data no longer has.`] : []),
    ],
  };
}
