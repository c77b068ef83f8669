// What the views beside a comic ask of its graph. They run in a worker, and change nothing.
import type { ComicSettings } from '@/collab/document/records/comic';
import type { Script } from '@/collab/document/records/panel';
import { THUMBNAILS_A_PAGE } from '@/collab/frames/comic-revision';
import { castOf } from '@/compute/comics/cast';
import { characterRows, numericAttributes, type CharacterQuery } from '@/compute/comics/character-table';
import { changeBetween, circleOf, tiesOf, type Change } from '@/compute/comics/characters';
import { communityGrid, groupingAttributes, type CommunityGrid } from '@/compute/comics/community-grid';
import type { Merge } from '@/compute/comics/dendrogram';
import { distancesInTurn, type Evolution } from '@/compute/comics/evolution';
import { layOutStages } from '@/compute/comics/panel-layout';
import { comparableAttributes } from '@/compute/comics/series';
import type { Point } from '@/compute/geometry';
import { stageOf } from './lay-out';
import { leadsOf } from './tell-panel';

const MOST_SUPPORTER_ROWS = 2000;
const THUMBNAIL = { size: { width: 132, height: 104 }, footprint: { radius: 2.5, label: { width: 0, height: 0 } } };

type Asked<More = object> = { settings: ComicSettings } & More;

export interface Summary {
  snapshots: string[];
  distances: number[];
  merges: Merge[];
  /** The name of the character that is followed. */
  character: string | null;
  /** Names of attributes: to compare snapshots by, to group nodes by, of the nodes' numbers, and of all their columns. */
  attributes: Record<'comparable' | 'grouping' | 'numeric' | 'all', string[]>;
}

export function summary(evolution: Evolution, { settings }: Asked): Summary {
  const { dataset, series } = evolution;
  const clustering = evolution.clustering(settings);
  const { nodes, links } = comparableAttributes(dataset);
  const [character] = evolution.nodesOf(settings.character === null ? [] : [settings.character]);
  return {
    snapshots: series.labels,
    distances: distancesInTurn(clustering),
    merges: clustering.merges,
    character: dataset.nodes.labels[character] ?? null,
    attributes: {
      comparable: [...new Set([...nodes, ...links])],
      grouping: groupingAttributes(dataset),
      numeric: numericAttributes(dataset),
      all: dataset.nodes.columns.map(({ name }) => name),
    },
  };
}

export function characters(
  evolution: Evolution,
  { settings, query }: Asked<{ query: CharacterQuery }>,
): ReturnType<typeof characterRows> {
  return characterRows(evolution, settings.level, query);
}

export interface SupporterRow {
  id: string;
  label: string;
  weight: number;
  total: number;
  change: Change;
}

/** The strongest ties first. */
export function supporters(
  evolution: Evolution,
  { settings, script }: Asked<{ script: Script }>,
): { rows: SupporterRow[]; total: number } {
  const { ids, labels } = evolution.dataset.nodes;
  const { era, main } = leadsOf(evolution, script, settings);
  const circle = circleOf(evolution.series, main, era);
  const rows = circle.slice(0, MOST_SUPPORTER_ROWS).map(({ node, weight, total, before, after }) => ({
    id: ids[node],
    label: labels[node],
    weight,
    total,
    change: changeBetween(before, after),
  }));
  return { rows, total: circle.length };
}

export interface Thumbnail {
  snapshot: string;
  /** Of each main character, as a caption counts them: with the other main characters. */
  neighbours: number[];
  /** In shares of its width and height. A node has the same place in each thumbnail of a page. */
  nodes: (Point & { label: string; main: boolean })[];
  links: [number, number][];
}

/** The panel's main characters at each of its time points, from `offset` on. */
export function timeline(
  evolution: Evolution,
  { settings, script, offset }: Asked<{ script: Script; offset: number }>,
): { thumbnails: Thumbnail[]; total: number } {
  const { series, dataset } = evolution;
  const { era, main } = leadsOf(evolution, script, settings);
  const total = era.to - era.from + 1;
  const moments = Array.from({ length: total }, (_, step) => era.from + step).slice(offset, offset + THUMBNAILS_A_PAGE);
  const casting = {
    main,
    level: settings.level,
    supporters: settings.supporters,
    invited: [],
    barred: new Set<number>(),
  };
  const casts = moments.map((at) => castOf(series, { from: at, to: at }, casting));
  const stages = casts.map((cast) =>
    stageOf(
      cast,
      THUMBNAIL.size,
      cast.actors.map(() => THUMBNAIL.footprint),
    ),
  );
  const places = layOutStages(stages, { fills: true, seed: settings.seed });
  const thumbnails = casts.map(({ actors, links }, index): Thumbnail => ({
    snapshot: series.labels[moments[index]],
    neighbours: main.map((node) => tiesOf(series, node, { from: moments[index], to: moments[index] }).length),
    nodes: actors.map((actor, place) => ({
      ...places[index][place],
      label: dataset.nodes.labels[actor.node],
      main: actor.main,
    })),
    links: links.map(({ source, target }) => [source, target]),
  }));
  return { thumbnails, total };
}

export function communities(
  evolution: Evolution,
  asked: Asked<{ attribute: string | null; characters: string[] }>,
): CommunityGrid {
  return communityGrid(evolution, asked.attribute, asked.characters);
}
