// What one panel tells: its characters, its cast and its words.
import { panelOf, subjectOf } from '@/collab/document/appearances';
import type { ComicSettings } from '@/collab/document/records/comic';
import type { Script } from '@/collab/document/records/panel';
import { writeCaption, type Narrator } from '@/compute/comics/caption';
import { castOf, type Cast } from '@/compute/comics/cast';
import { changeBetween, circleOf, mainCharacters, type Change, type Era } from '@/compute/comics/characters';
import { claimsOf } from '@/compute/comics/claims';
import type { Evolution } from '@/compute/comics/evolution';
import { spanName } from '@/compute/comics/time-words';
import { DEFAULT_VOCABULARY } from '@/compute/facts/story';
import { nameNodes } from '@/compute/facts/words/node-names';
import { capitalise } from '@/compute/facts/words/phrase';
import { spanOf } from './scripts';
import type { ComicInput, MadePanel, PanelScript } from './types';

export interface ToldPanel extends Pick<MadePanel, 'texts' | 'main' | 'added' | 'removed'> {
  script: PanelScript;
  era: Era;
  cast: Cast;
  /** No main character has a tie in it. */
  isEmpty: boolean;
}

export function narratorOf({ dataset: { nodes }, series }: Evolution, { noun }: ComicSettings): Narrator {
  const nameOf = nameNodes(nodes, DEFAULT_VOCABULARY.node);
  return {
    labels: series.labels,
    noun,
    name: (node) => [{ text: nameOf(node).text, node: nodes.ids[node], verbatim: true }],
  };
}

/** Where the graph has lost the characters that were asked for, the data decides again. */
export function leadsOf(
  evolution: Evolution,
  script: Script,
  { level }: ComicSettings,
): { era: Era; main: number[]; tied: number } {
  const followed = evolution.nodesOf(script.character === null ? [] : [script.character]);
  const era = evolution.eraOf(spanOf(evolution, script), {
    character: followed.length > 0 ? script.character : null,
    level,
  });
  const chosen = [evolution.nodesOf(script.leads ?? []), followed].find((nodes) => nodes.length > 0);
  if (chosen) return { era, main: chosen, tied: 0 };
  const { nodes, tied } = mainCharacters(evolution.series, era);
  return { era, main: nodes, tied };
}

export function tellPanel(evolution: Evolution, script: PanelScript, input: ComicInput, narrator: Narrator): ToldPanel {
  const { series, dataset } = evolution;
  const { level, supporters } = input.settings;
  const { era, main, tied } = leadsOf(evolution, script, input.settings);
  const here = (appearances: string[]): number[] =>
    evolution.nodesOf(appearances.filter((id) => panelOf(id) === script.id).map(subjectOf));
  const claims = claimsOf(series, era, main);
  const isInset = script.parent !== null;
  // Whoever the caption names must be in the picture.
  const named = isInset ? [] : claims.flatMap(({ tie }) => tie?.node ?? []);
  const invited = [...named, ...evolution.nodesOf(script.invited), ...here(input.grouped)];
  const circle = circleOf(series, main, era);
  const idsOf = (change: Change): string[] =>
    circle
      .filter(({ before, after }) => changeBetween(before, after) === change)
      .map(({ node }) => dataset.nodes.ids[node]);
  return {
    script,
    era,
    cast: castOf(series, era, { main, level, supporters, invited, barred: new Set(here(input.hidden)) }),
    isEmpty: claims.every(({ tie }) => !tie),
    main: main.map((node) => dataset.nodes.ids[node]),
    added: idsOf('added'),
    removed: idsOf('removed'),
    texts: {
      time: [{ text: capitalise(spanName(series.labels, era)) }],
      ...(!isInset && { caption: writeCaption(claims, era, tied, narrator) }),
    },
  };
}
