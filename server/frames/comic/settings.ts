import type { ComicSettings } from '@/collab/document/records/comic';
import { distinctPanelCount } from '@/compute/comics/dendrogram';
import type { Evolution } from '@/compute/comics/evolution';
import { comparableAttributes } from '@/compute/comics/series';
import type { Dataset } from '@/compute/graph/dataset';

/** A graph can lose what the settings name. Only what is `asked` for just now stays, to be refused with a reason. */
export function stillPossible(
  dataset: Dataset,
  settings: ComicSettings,
  asked: Partial<ComicSettings> = {},
): ComicSettings {
  const { nodes, links } = comparableAttributes(dataset);
  const isThere = settings.character !== null && dataset.nodes.ids.includes(settings.character);
  return {
    ...settings,
    character: asked.character ?? (isThere ? settings.character : null),
    by: asked.by ?? settings.by.filter((name) => nodes.includes(name) || links.includes(name)),
  };
}

/** A number of panels that was chosen for another dendrogram is no reason to part identical snapshots in this one. */
export function withFittingCount(
  evolution: Evolution,
  settings: ComicSettings,
  asked: Partial<ComicSettings>,
): ComicSettings {
  const isInherited = asked.panels === undefined && (asked.character !== undefined || asked.by !== undefined);
  if (!isInherited || settings.panels === null) return settings;
  return { ...settings, panels: Math.min(settings.panels, distinctPanelCount(evolution.clustering(settings).merges)) };
}

/** What to tell someone whose comic has lost the character that it followed. */
export function lossesOf(before: ComicSettings, after: ComicSettings): string[] {
  if (before.character === null || after.character !== null) return [];
  return [
    `The comic followed "${before.character}", who is no longer in the data. Each panel now follows whoever changes most. Undo the change, or follow another character.`,
  ];
}
