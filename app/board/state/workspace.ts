import type * as Y from 'yjs';
import { createStore, type StoreApi } from 'zustand';
import { canvasColor, followScheme } from '@/app/canvas/chrome';
import { boxOfItem } from '@/app/canvas/item-types';
import { PictureCache } from '@/app/canvas/pictures';
import type { Api } from '@/app/client/api';
import { UNREACHABLE } from '@/app/client/errors';
import type { BoardAddress } from '@/app/client/files';
import { fetchImagesFrom } from '@/app/client/images';
import { FigureCache } from '@/app/elements/figure-cache';
import { DraftKeeper } from '@/app/offline/draft-keeper';
import { keepReplaced, recoverDrafts } from '@/app/offline/recovery';
import { Company } from '@/app/presence/company';
import { changesOfTransaction } from '@/collab/document/changes';
import type { DocumentStates } from '@/collab/document/documents';
import type { Drag, Item } from '@/collab/document/items';
import { titleOf } from '@/collab/document/records/meta';
import { isBehind } from '@/collab/frames/page';
import { announce, PRESENCE_INTERVAL_MS, readPeers, type Identity } from '@/collab/presence/presence';
import { isAtLeast, type Role } from '@/collab/roles';
import { BoardSession } from '@/collab/sync/board-session';
import { INITIAL_LOCAL_STATE, type BoardState } from './board-state';
import { PeerDrags } from './peer-drags';
import { throttle, type Throttled } from './throttle';

export interface Access extends BoardAddress {
  role: Role;
  identity: Identity;
  isGuest: boolean;
  /** The role comes from a membership, and not from a link. */
  isMember: boolean;
}

/** Keeps the old list where nothing in it has changed, so that nothing is painted again for it. */
function sameOr<Entry>(old: Entry[], next: Entry[]): Entry[] {
  return old.length === next.length && old.every((entry, index) => entry === next[index]) ? old : next;
}

/** One open board: its session, and the state that the canvas and the panels share. */
export class Workspace {
  readonly session: BoardSession;
  readonly store: StoreApi<BoardState>;
  readonly canEdit: boolean;
  readonly canComment: boolean;
  readonly company: Company;
  /** Absent for a board that is only shown. */
  readonly drafts?: DraftKeeper;
  private readonly cache: PictureCache;
  private readonly figures: FigureCache;
  private readonly peerDrags = new PeerDrags(() => this.redraw({ forDrag: true }));
  private readonly closed = new AbortController();
  private readonly publish: Throttled;

  /** With `frozen`, it shows those documents and never connects. */
  constructor(
    readonly access: Access,
    readonly api: Api,
    frozen?: DocumentStates,
  ) {
    const { boardId, token, identity, role } = access;
    this.canEdit = isAtLeast(role, 'editor');
    this.canComment = isAtLeast(role, 'commenter') && !frozen;
    this.session = new BoardSession({
      origin: location.origin,
      boardId,
      token,
      identity,
      withWorkroom: this.canEdit,
      frozen,
    });
    this.cache = new PictureCache(this.board, this.canEdit && !frozen ? this.session.workroom : undefined);
    this.figures = new FigureCache(this.board);
    fetchImagesFrom(access);
    this.store = createStore<BoardState>(() => ({
      ...INITIAL_LOCAL_STATE,
      title: titleOf(this.board),
      pictures: [],
      resting: [],
      figures: [],
      copying: [],
      sync: this.session.state,
      canUndo: false,
      canRedo: false,
      peers: [],
    }));
    this.publish = throttle(PRESENCE_INTERVAL_MS, () => {
      const { pointer, selection, drag } = this.state;
      announce(this.session.awareness, { pointer, selection, drag });
    });
    this.company = new Company(this);
    this.follow();
    if (frozen) this.redraw();
    else this.drafts = this.keepDrafts();
  }

  get board(): Y.Doc {
    return this.session.board;
  }

  get state(): BoardState {
    return this.store.getState();
  }

  set(changes: Partial<BoardState>): void {
    this.store.setState(changes);
  }

  /** Runs commands as one undo step. */
  change(commands: (board: Y.Doc, workroom: Y.Doc) => void): void {
    if (this.canEdit) this.session.history.change(commands);
  }

  /** The server works on its own copy of the board, so a job or an export waits for this. */
  async whenSaved(): Promise<void> {
    if (this.session.state.connection !== 'online') throw new Error(UNREACHABLE);
    await this.session.whenSaved();
  }

  /**
   * Going to another page of the app loses nothing: the session stays until its changes are saved, or never can be.
   * Closed `atOnce`, it leaves them as a draft.
   */
  close({ atOnce = false } = {}): void {
    this.set({ pointer: null, selection: [], drag: null });
    const destroyIfSafe = (): void => {
      const { save, connection } = this.session.state;
      if (this.closed.signal.aborted || (save !== 'saved' && connection !== 'denied' && !atOnce)) return;
      this.closed.abort();
      this.drafts?.destroy();
      this.company.destroy();
      this.session.destroy();
      this.publish.cancel();
      this.peerDrags.destroy();
    };
    this.session.subscribe(destroyIfSafe);
    destroyIfSafe();
  }

  private keepDrafts(): DraftKeeper {
    const { boardId, identity, isGuest } = this.access;
    const owner = { boardId, path: location.pathname, personId: identity.id, isGuest };
    const drafts = new DraftKeeper(this.session, owner);
    this.session.onReplaced = (replaced) => void keepReplaced(this, owner, replaced);
    const stop = this.session.subscribe(() => {
      if (!this.session.state.loaded) return;
      stop();
      // A draft that is not saved before the board closes stays for the next time.
      recoverDrafts(this, owner).catch(() => {});
    });

    const warn = (event: BeforeUnloadEvent): void => {
      if (this.session.state.save === 'saved' || drafts.store.getState() === 'kept') return;
      void drafts.write();
      event.preventDefault();
    };
    window.addEventListener('beforeunload', warn, { signal: this.closed.signal });
    return drafts;
  }

  private follow(): void {
    const { awareness, history } = this.session;
    this.session.subscribe(() => this.set({ sync: this.session.state }));

    this.board.on('afterTransaction', (transaction) => {
      if (transaction.changed.size === 0) return;
      const changes = changesOfTransaction(transaction);
      this.cache.forget(changes.frames);
      this.figures.forget(changes.elements);
      this.peerDrags.noteWrites(transaction);
      this.set({ title: titleOf(this.board) });
      this.redraw();
    });

    this.session.workroom.on('afterTransaction', ({ changed }) => {
      if (changed.size === 0) return;
      const affected = this.state.pictures.filter(
        ({ frame, behind }) => behind || isBehind(frame, this.session.workroom),
      );
      this.cache.forget(new Set(affected.map(({ frame }) => frame.id)));
      this.redraw();
    });

    this.closed.signal.addEventListener(
      'abort',
      followScheme(() => this.redraw()),
    );

    history.onChange = () => this.set({ canUndo: history.canUndo, canRedo: history.canRedo });

    awareness.on('change', (_: unknown, origin: unknown) => {
      if (origin === 'local') return;
      const peers = readPeers(awareness);
      this.set({ peers });
      this.peerDrags.notePeers(peers);
    });

    this.store.subscribe((now, before) => {
      if (now.pointer !== before.pointer || now.selection !== before.selection || now.drag !== before.drag)
        this.publish();
      if (now.drag !== before.drag) this.redraw({ forDrag: true });
    });
  }

  /** Brings the pictures up to date, and lets go of whatever they no longer show. */
  private redraw({ forDrag = false } = {}): void {
    const { drag, selection, editing, naming } = this.state;
    const all: Drag[] = [...this.peerDrags.current(), ...(drag ? [drag] : [])];
    const [copying, drags] = [all.filter(({ copies }) => copies), all.filter(({ copies }) => !copies)];
    const pictures = this.cache.pictures(drags);
    const figures = this.figures.figures(pictures, drags, canvasColor());
    const isDrawn = (item: Item): boolean => boxOfItem({ pictures, figures }, item) !== undefined;
    this.set({
      pictures,
      resting: forDrag && drags.length > 0 ? this.state.resting : pictures,
      figures: sameOr(this.state.figures, figures),
      copying: sameOr(this.state.copying, copying),
      selection: selection.every(isDrawn) ? selection : selection.filter(isDrawn),
      editing: editing && isDrawn(editing.item) ? editing : null,
      naming: naming && isDrawn(naming.item) ? naming : null,
    });
  }
}
