import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type * as Y from 'yjs';
import type { Workspace } from '@/app/board/state/workspace';
import type { Item } from '@/collab/document/items';
import type { Frame } from '@/collab/document/records/frame';
import type { ChainsRevision } from '@/collab/frames/chains-revision';
import type { ComicRevision } from '@/collab/frames/comic-revision';
import type { ExplorationRevision } from '@/collab/frames/exploration-revision';
import type { PosterRevision } from '@/collab/frames/poster-revision';

export type Revision = PosterRevision | ComicRevision | ExplorationRevision | ChainsRevision;

/** Changes to a frame's settings, which the server's generator of that kind checks. */
export type Settings = Record<string, unknown>;

/** What the interface needs to know of one kind of frame. */
export interface FrameKind {
  /** "Poster". */
  name: string;
  icon: LucideIcon;
  /** Its settings, in an editor's inspector. */
  Panel: ComponentType<{ frame: Frame }>;
  /** The same for one thing in it. */
  ItemPanel?: ComponentType<{ frame: Frame; item: Item }>;
  /** What everyone, viewers too, is told of some things in it. */
  Details?: ComponentType<{ frame: Frame; items: Item[] }>;
  /** In place of the usual action at the foot of its inspector. */
  Actions?: ComponentType<{ frame: Frame }>;
  /** What opens under the canvas for an editor, once the frame is selected. */
  Drawer?: ComponentType<{ frame: Frame }>;
  /** What a double-click on a node, a community or a panel does. */
  open(workspace: Workspace, item: Item): void;
  /** What Delete does to things in it that only a job can take away. */
  remove?(items: Item[]): Revision[];
  /** What finding a node does that the frame has no room for. */
  showUndrawn(workspace: Workspace, item: Item, name: string): void;
  /** The changes that give another result. `asked` are the changes of a job that is still running. */
  regeneration(board: Y.Doc, frameId: string, asked: Settings): Settings;
}
