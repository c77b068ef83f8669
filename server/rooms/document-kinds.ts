import type * as Y from 'yjs';
import type { DocumentName } from '@/collab/document/documents';
import { FORMAT_VERSION, metaOf, titleOf } from '@/collab/document/records/meta';
import type { Role } from '@/collab/roles';

/** How one of a board's documents differs from the other. */
export interface DocumentKind {
  /** The least role that may read it. */
  readers: Role;
  /** The title for the list of boards, if this document holds it. */
  title: (doc: Y.Doc) => string | undefined;
  /** Puts right what a peer may not change. */
  repair: (doc: Y.Doc) => void;
}

/** A database may refuse a NUL or half a surrogate pair, and with it every later edit. */
export const listedTitleOf = (board: Y.Doc): string => titleOf(board).replace(/[\p{Cc}\p{Cs}]/gu, ' ');

export const DOCUMENT_KINDS: Record<DocumentName, DocumentKind> = {
  board: {
    readers: 'viewer',
    title: listedTitleOf,
    repair(board) {
      if (metaOf(board).get('formatVersion') !== FORMAT_VERSION) metaOf(board).set('formatVersion', FORMAT_VERSION);
    },
  },
  workroom: { readers: 'editor', title: () => undefined, repair: () => {} },
};
