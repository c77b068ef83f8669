import type { ComicSettings } from '@/collab/document/records/comic';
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
