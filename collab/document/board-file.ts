// A board's records at one moment, as a zip archive. It is how a version is stored. server/boards/bundle.ts adds the
// datasets and images, for a file that opens whole elsewhere.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as Y from 'yjs';
import { z } from 'zod';
import { InputError } from '@/compute/errors';
import { DOCUMENT_NAMES, perDocument, type Documents, type DocumentStates } from './documents';
import { copyRecords } from './epoch';
import { FORMAT_VERSION, titleOf } from './records/meta';

export { BOARD_FILE_EXTENSION } from './documents';

/** For each document, unpacked. */
const LARGEST_STATE_BYTES = 64 * 2 ** 20;

export const MANIFEST = 'edgewise.json';
const ENTRIES = [MANIFEST, ...DOCUMENT_NAMES.map((name) => `${name}.yjs`)];
const manifestSchema = z.object({ formatVersion: z.number(), title: z.string(), contents: z.string().optional() });
export const NOT_A_BOARD = 'This is no Edgewise board file, or it is damaged. Choose a file that ends in .edgewise.';

export interface BoardFile {
  title: string;
  states: DocumentStates;
  /** In a file that has datasets and images too: the hash of their list. */
  contents?: string;
}

/** Without deleted text or who wrote what, and the same bytes for the same records. */
function presentState(doc: Y.Doc): Uint8Array {
  const copy = new Y.Doc();
  copy.clientID = 0;
  copy.transact(() => copyRecords(doc, copy));
  return Y.encodeStateAsUpdate(copy);
}

export function writeBoardFile(documents: Documents, title = titleOf(documents.board)): Uint8Array<ArrayBuffer> {
  const manifest = strToU8(JSON.stringify({ formatVersion: FORMAT_VERSION, title }));
  const states = DOCUMENT_NAMES.map((name) => [`${name}.yjs`, presentState(documents[name])] as const);
  return new Uint8Array(
    zipSync({ [MANIFEST]: manifest, ...Object.fromEntries(states) }, { mtime: '2000-01-01T12:00' }),
  );
}

function unpack(bytes: Uint8Array): { entries: Record<string, Uint8Array>; manifest: z.infer<typeof manifestSchema> } {
  const seen = new Set<string>();
  try {
    const entries = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (!ENTRIES.includes(name) || seen.has(name)) return false;
        seen.add(name);
        if (originalSize <= LARGEST_STATE_BYTES) return true;
        throw new InputError(`This board file unpacks to more than ${LARGEST_STATE_BYTES / 2 ** 20} MB, the limit.`);
      },
    });
    return { entries, manifest: manifestSchema.parse(JSON.parse(strFromU8(entries[MANIFEST]))) };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(NOT_A_BOARD);
  }
}

/** Yjs applies an update as it reads it, and sets aside what lacks its start. Either would open a part as the whole. */
function isWhole(state: Uint8Array | undefined): state is Uint8Array {
  if (!state) return false;
  try {
    const { structs, ds } = Y.decodeUpdate(state);
    if (ds.clients.size > 0 || structs.some(({ length }) => length === 0)) return false;
    const doc = new Y.Doc();
    Y.applyUpdate(doc, state);
    return doc.store.pendingStructs === null;
  } catch {
    return false;
  }
}

export function readBoardFile(bytes: Uint8Array): BoardFile {
  const { entries, manifest } = unpack(bytes);
  if (manifest.formatVersion > FORMAT_VERSION) {
    throw new InputError('This board file was saved by a newer release of Edgewise. Upgrade to open it.');
  }
  const states = perDocument((name) => {
    const state = entries[`${name}.yjs`];
    if (!isWhole(state)) throw new InputError(NOT_A_BOARD);
    return state;
  });
  return { title: manifest.title, states, contents: manifest.contents };
}
