// What one tab knows of a board. The document and presence are mirrored here for React; the rest is local.
import type { Camera } from '@/app/canvas/camera';
import type { Hit } from '@/app/canvas/picking';
import type { Picture } from '@/app/canvas/pictures';
import type { Typing } from '@/app/canvas/text/typing';
import type { PosterDialog, PosterTab, Suggesting } from '@/app/frames/poster/requests';
import type { ImportRequest } from '@/app/import/request';
import type { Drag, Item } from '@/collab/document/items';
import type { Figure } from '@/collab/elements/figure';
import type { Guide } from '@/collab/elements/snap';
import type { Peer } from '@/collab/presence/presence';
import type { Difference } from '@/collab/review/differences';
import type { Anchor } from '@/collab/review/thread';
import type { BoardSession } from '@/collab/sync/board-session';
import type { Box, Point, Size } from '@/compute/geometry';

export type DialogName = 'add' | 'share' | 'keys' | 'help' | 'search' | 'publish';
export type SidebarName = 'comments' | 'reviews' | 'steps';

export interface DocumentState {
  title: string;
  pictures: Picture[];
  /** The same, but not renewed by each frame of a drag. For panels, which show no positions. */
  resting: Picture[];
  /** From the bottom to the top. */
  figures: Figure[];
  /** Everyone's drags that will leave copies. */
  copying: Drag[];
  sync: BoardSession['state'];
  canUndo: boolean;
  canRedo: boolean;
  peers: Peer[];
}

export interface LocalState {
  camera: Camera;
  viewport: Size;
  /** Its name in `TOOLS`. */
  tool: string;
  spaceHeld: boolean;
  panning: boolean;
  /** How many frames wait for the worker that paints them. */
  awaitingPaint: number;
  /** On the board. */
  pointer: Point | null;
  hover: Hit | null;
  selection: Item[];
  drag: Drag | null;
  marquee: Box | null;
  lasso: Point[] | null;
  guides: Guide[];
  /** The edge that is being drawn, on the board. */
  link: [Point, Point] | null;
  /** The CSS cursor of the handle under the pointer. */
  handleCursor: string | null;
  /** Where on the board the menu was opened. */
  menuPoint: Point | null;
  /** The card or text that has the editor over it, and where in the window it was clicked. */
  editing: { item: Item; caret?: Point } | null;
  /** The text that the editor shows, once it has loaded. The canvas leaves it out. */
  coveredText: string | null;
  typing: Typing | null;
  /** The node that has the name field over it. A new one's name joins the undo step that made it. */
  naming: { item: Item; isNew?: boolean } | null;
  uploadingImages: number;
  exporting: boolean;
  minimapOpen: boolean;
  touring: boolean;
  /** The version that the history shows; null for the board as it is. */
  history: { versionId: string | null } | null;
  drawerOpen: boolean;
  dialog: DialogName | null;
  importing: ImportRequest | null;
  posterDialog: PosterDialog | null;
  /** The frame that is being given a picture's style, and the picture if there is one already. */
  styling: { frameId: string; picture?: File } | null;
  /** The frame that is being sketched on. */
  sketching: string | null;
  /** The panel that takes the inspector's place. */
  sidebar: SidebarName | null;
  /** The thread that is open in it, or the one that is being started. */
  thread: { id: string } | { anchor: Anchor; suggests?: boolean } | null;
  /** Lit on the canvas, while a reviewer looks at what has changed. */
  differences: Difference[];
  posterTab: PosterTab;
  suggesting: Suggesting | null;
}

export type BoardState = DocumentState & LocalState;

export const INITIAL_LOCAL_STATE: LocalState = {
  camera: { x: 0, y: 0, zoom: 1 },
  viewport: { width: 0, height: 0 },
  tool: 'select',
  spaceHeld: false,
  panning: false,
  awaitingPaint: 0,
  pointer: null,
  hover: null,
  selection: [],
  drag: null,
  marquee: null,
  lasso: null,
  guides: [],
  link: null,
  handleCursor: null,
  menuPoint: null,
  editing: null,
  coveredText: null,
  typing: null,
  naming: null,
  uploadingImages: 0,
  exporting: false,
  minimapOpen: false,
  touring: false,
  history: null,
  drawerOpen: false,
  dialog: null,
  importing: null,
  posterDialog: null,
  sidebar: null,
  thread: null,
  differences: [],
  styling: null,
  sketching: null,
  posterTab: 'story',
  suggesting: null,
};
