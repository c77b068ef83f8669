// A board is two Y.Docs, because whoever syncs a document can read all of it.
import * as Y from 'yjs';

/** "board" is what is drawn, and goes to every role. "workroom" goes to editors alone. */
export const DOCUMENT_NAMES = ['board', 'workroom'] as const;
export type DocumentName = (typeof DOCUMENT_NAMES)[number];

export type Documents = Record<DocumentName, Y.Doc>;
/** Each document as one update. */
export type DocumentStates = Record<DocumentName, Uint8Array>;

export function perDocument<Value>(valueOf: (name: DocumentName) => Value): Record<DocumentName, Value> {
  return { board: valueOf('board'), workroom: valueOf('workroom') };
}

export function statesOf(documents: Documents): DocumentStates {
  return perDocument((name) => Y.encodeStateAsUpdate(documents[name]));
}

export function documentsFrom(states: DocumentStates): Documents {
  return perDocument((name) => {
    const doc = new Y.Doc();
    Y.applyUpdate(doc, states[name]);
    return doc;
  });
}

/** Of a file that holds a board's documents. */
export const BOARD_FILE_EXTENSION = 'edgewise';
