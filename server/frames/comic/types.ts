import type { Comic, ComicSettings } from '@/collab/document/records/comic';
import type { Hull } from '@/collab/document/records/hull';
import type { DrawnCast, Script } from '@/collab/document/records/panel';
import type { PanelText, Placement } from '@/collab/document/records/placement';
import type { Style } from '@/collab/document/records/style';
import type { Paragraph } from '@/collab/document/rich-text';
import type { ComicRevision } from '@/collab/frames/comic-revision';
import type { Box, Size } from '@/compute/geometry';
import type { FrameResult } from '@/server/frames/generator';

export interface PanelScript extends Script {
  id: string;
}

export interface ComicInput {
  name: string;
  credit: string;
  settings: ComicSettings;
  /** Those of the settings that were asked for. */
  changes: Partial<ComicSettings>;
  styleChanges: Partial<Style>;
  /** Without one, the dendrogram is cut anew. */
  revision?: ComicRevision;
  /** The panels that the comic shows. `kept` ones outlive a new cut. */
  shown: (PanelScript & { kept: boolean; main: string[] })[];
  /** The panels of its current generation that a person deleted. */
  deleted: PanelScript[];
  placements: Map<string, Placement>;
  /** By role, the texts that a person wrote. They take the room of the generated ones. */
  rewritten: Map<string, Paragraph[]>;
  /** The appearances that were taken out, and those that lie in a hull. */
  hidden: string[];
  grouped: string[];
  /** The radius that a person gave an appearance. */
  radii: Map<string, number>;
}

export interface MadePanel extends PanelScript {
  box: Box;
  cast: DrawnCast;
  texts: Partial<Record<PanelText, Paragraph>>;
  /** Ids of nodes, drawn or not. */
  main: string[];
  added: string[];
  removed: string[];
}

export interface ComicResult extends FrameResult, Pick<ComicInput, 'revision' | 'changes' | 'styleChanges'> {
  page: Size;
  record: Omit<Comic, 'id'>;
  /** In reading order. */
  panels: MadePanel[];
  /** Those that stay deleted, and so get no place. */
  deleted: PanelScript[];
  texts: Record<'headline' | 'standfirst' | 'source', Paragraph>;
  /** The community that was asked for. */
  hull?: Omit<Hull, 'id'>;
}
