// A hash of what a board holds. Undoing a change, or restoring the version before it, gives the same one again.
import { toHexString } from 'lib0/buffer';
import { digest } from 'lib0/hash/sha256';
import * as Y from 'yjs';
import { collectionNames, collectionOf } from '@/collab/document/epoch';
import { readRichText } from '@/collab/document/rich-text';
import { cached } from '@/compute/cached';

const DIGEST_BYTES = 16;
/** They record how a thing came about, or guard it, and are not drawn. */
const UNDRAWN = ['locked', 'doubts'];

const hashes = new WeakMap<Uint8Array, string>();

function hashOf(bytes: Uint8Array): string {
  return cached(hashes, bytes, () => toHexString(digest(bytes).subarray(0, DIGEST_BYTES)));
}

function canonical(value: unknown): unknown {
  if (value instanceof Uint8Array) return hashOf(value);
  if (value instanceof Y.XmlFragment) return readRichText(value);
  if (!(value instanceof Y.Map)) return value instanceof Y.AbstractType || value instanceof Y.Doc ? null : value;
  const keys = [...value.keys()].filter((key) => !UNDRAWN.includes(key)).sort();
  return keys.map((key) => [key, canonical(value.get(key))]);
}

export function digestOf(board: Y.Doc): string {
  const used = collectionNames(board).filter((name) => collectionOf(board, name).size > 0);
  const text = JSON.stringify(
    used.map((name) => [name, canonical(collectionOf(board, name))]),
    (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value),
  );
  return hashOf(new TextEncoder().encode(text));
}
