/** What a change means to the sockets of its room, besides its update. */
export interface Note {
  /** The Yjs client id of the copy that made it, which has told its own sockets. */
  madeBy: number;
  /** It replaces every record. */
  replaces?: boolean;
  /** That session of that person gets the change first and on its own, under this id, to make an undo step of it. */
  result?: { id: string; sessionId: string; personId: string; follows: boolean };
}

/** One commit to a document's log. */
export interface LogRow {
  revision: number;
  data: Uint8Array;
  /** A `Note` as JSON. */
  note: string | null;
}
