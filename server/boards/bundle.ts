// A board file with all that the board needs elsewhere. To the entries of collab/document/board-file.ts it adds:
//   contents.json   the datasets and images, and the SHA-256 of the documents and extras. The manifest has its own
//   blobs/<hash>    each dataset, each file that one was read from, and each image
//   <name>.json     each extra
// This runs in a worker. Nothing in a file is believed: it may have been made by hand.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { z } from 'zod';
import { MANIFEST, NOT_A_BOARD, readBoardFile, writeBoardFile } from '@/collab/document/board-file';
import { DOCUMENT_NAMES, documentsFrom } from '@/collab/document/documents';
import { nounSchema } from '@/collab/document/records/poster';
import { InputError } from '@/compute/errors';
import { MOST_COMPRESSION } from '@/compute/formats/limits';
import { readOptionsSchema } from '@/compute/formats/options';
import { clamp } from '@/compute/geometry';
import { decodeDataset } from '@/compute/graph/encoding';
import { summarise, type DatasetSummary } from '@/server/datasets/summary';
import { describeStoredImage, type PreparedImage } from '@/server/images/prepare';
import { LARGEST_BOARD_FILE_BYTES, LARGEST_BUNDLE_BYTES, LARGEST_UNPACKED_BYTES, MEGABYTE } from '@/server/limits';
import { sha256 } from '@/server/sha256';

const CONTENTS = 'contents.json';
const EXTRA_NAME = /^(?!edgewise$|contents$)[a-z][a-z-]*$/;
const MOST_ENTRIES = 50_000;

const hash = z.string().regex(/^[0-9a-f]{64}$/);
const text = z.string().max(10_000);

export const bundledDatasetSchema = z.object({
  id: hash,
  name: text,
  format: text,
  warnings: z.array(z.string()),
  credit: z.string(),
  vocabulary: z.object({ node: nounSchema, edge: nounSchema }).optional(),
  neighbour: nounSchema.optional(),
  original: z.object({ files: z.array(z.object({ name: text, hash })), options: readOptionsSchema }).optional(),
});
export type BundledDataset = z.infer<typeof bundledDatasetSchema>;

const contentsSchema = z.object({
  datasets: z.array(bundledDatasetSchema),
  images: z.array(hash),
  extras: z.array(z.string().regex(EXTRA_NAME)),
  hashes: z.record(z.string(), hash),
});

export interface Bundle {
  /** The two documents alone, as a version is stored. */
  boardFile: Uint8Array;
  /** From the oldest to the newest. */
  datasets: BundledDataset[];
  images: string[];
  /** Anything that JSON can hold, under names of small letters and hyphens. */
  extras: Record<string, unknown>;
}

export interface OpenedBundle extends Pick<Bundle, 'boardFile' | 'extras'> {
  title: string;
  datasets: (BundledDataset & { summary: DatasetSummary })[];
  images: (Omit<PreparedImage, 'bytes'> & { id: string })[];
  /** By hash: all that the datasets and images name, and nothing else. */
  blobs: Map<string, Uint8Array>;
}

type Entries = Record<string, Uint8Array>;

const jsonOf = (value: unknown): Uint8Array => strToU8(JSON.stringify(value));

export function blobsOf({ datasets, images }: Pick<Bundle, 'datasets' | 'images'>): Set<string> {
  const files = datasets.flatMap(({ original }) => original?.files ?? []);
  return new Set([...datasets.map(({ id }) => id), ...files.map((file) => file.hash), ...images]);
}

/** A bomb is a small file that unpacks to a great deal. Up to the size of two full documents, any ratio passes. */
function mostUnpacked(packedBytes: number): number {
  return clamp(packedBytes * MOST_COMPRESSION, 2 * LARGEST_BOARD_FILE_BYTES, LARGEST_UNPACKED_BYTES);
}

export function tooLargeToBundle(): InputError {
  return new InputError(
    `With its data, this board is more than a file can hold: ${LARGEST_BUNDLE_BYTES / MEGABYTE} MB, or ` +
      `${LARGEST_UNPACKED_BYTES / MEGABYTE} MB unpacked. Save a version as a file, and download the datasets one by one.`,
  );
}

/** Never makes a file that `unpackBundle` would refuse for its size. */
export async function packBundle(bundle: Bundle, blob: (hash: string) => Promise<Uint8Array>): Promise<Uint8Array> {
  const { [MANIFEST]: manifest, ...entries }: Entries = unzipSync(bundle.boardFile);
  for (const [name, value] of Object.entries(bundle.extras)) {
    if (!EXTRA_NAME.test(name)) throw new Error(`An extra cannot be named "${name}".`);
    entries[`${name}.json`] = jsonOf(value);
  }
  const hashes = Object.fromEntries(Object.entries(entries).map(([name, bytes]) => [name, sha256(bytes)]));
  const { datasets, images } = bundle;
  entries[CONTENTS] = jsonOf({ datasets, images, extras: Object.keys(bundle.extras), hashes });
  entries[MANIFEST] = jsonOf({ ...JSON.parse(strFromU8(manifest)), contents: sha256(entries[CONTENTS]) });
  for (const id of blobsOf(bundle)) entries[`blobs/${id}`] = await blob(id);

  const unpacked = Object.values(entries).reduce((sum, { length }) => sum + length, 0);
  const zip = (level: 0 | 3): Uint8Array => zipSync(entries, { level, mtime: '2000-01-01T12:00' });
  const small = zip(3);
  const file = unpacked > mostUnpacked(small.length) ? zip(0) : small;
  if (file.length > LARGEST_BUNDLE_BYTES || unpacked > LARGEST_UNPACKED_BYTES) throw tooLargeToBundle();
  return file;
}

/** The sizes that the archive claims are added up first. No entry is unpacked past the size that it claims. */
function unzipWithinLimits(file: Uint8Array): Entries {
  let [total, count] = [0, 0];
  try {
    unzipSync(file, {
      filter({ size, originalSize }) {
        total += Math.max(size, originalSize);
        if (++count <= MOST_ENTRIES && total <= mostUnpacked(file.length)) return false;
        throw new InputError('This board file unpacks to far more than a board of its size can hold.');
      },
    });
    return unzipSync(file);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(NOT_A_BOARD);
  }
}

function damaged(part: string): InputError {
  return new InputError(`This board file is damaged: ${part} is missing or was changed. Export the board again.`);
}

function checked(bytes: Uint8Array | undefined, expected: string | undefined, part: string): Uint8Array {
  if (!bytes || sha256(bytes) !== expected) throw damaged(part);
  return bytes;
}

function parsed<Value>(bytes: Uint8Array, schema: z.ZodType<Value>, part: string): Value {
  try {
    return schema.parse(JSON.parse(strFromU8(bytes)));
  } catch {
    throw damaged(part);
  }
}

/** Counts and attributes are taken from the data itself. */
function summaryOf({ name, format, warnings }: BundledDataset, bytes: Uint8Array): DatasetSummary {
  try {
    return summarise({ dataset: decodeDataset(bytes), format, warnings });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(`the dataset “${name}”`);
  }
}

/** A file that has only the two documents opens as a bundle with nothing else. */
export async function unpackBundle(file: Uint8Array): Promise<OpenedBundle> {
  const { title, states, contents: contentsHash } = readBoardFile(file);
  const boardFile = writeBoardFile(documentsFrom(states), title);
  const opened: OpenedBundle = { title, boardFile, datasets: [], images: [], blobs: new Map(), extras: {} };
  if (contentsHash === undefined) return opened;

  const entries = unzipWithinLimits(file);
  const contents = parsed(checked(entries[CONTENTS], contentsHash, CONTENTS), contentsSchema, CONTENTS);
  const listed = (name: string): Uint8Array => checked(entries[name], contents.hashes[name], name);
  for (const name of DOCUMENT_NAMES) checked(states[name], contents.hashes[`${name}.yjs`], `${name}.yjs`);
  for (const name of contents.extras) opened.extras[name] = parsed(listed(`${name}.json`), z.unknown(), `${name}.json`);

  // Whatever is named must be here. A hash alone would be a way to another board's data on this server.
  function blob(id: string, part: string): Uint8Array {
    const bytes = opened.blobs.get(id) ?? checked(entries[`blobs/${id}`], id, part);
    opened.blobs.set(id, bytes);
    return bytes;
  }
  for (const dataset of new Map(contents.datasets.map((each) => [each.id, each])).values()) {
    for (const { name, hash: id } of dataset.original?.files ?? []) blob(id, `the file “${name}”`);
    const summary = summaryOf(dataset, blob(dataset.id, `the dataset “${dataset.name}”`));
    opened.datasets.push({ ...dataset, summary });
  }
  for (const id of new Set(contents.images)) {
    const image = await describeStoredImage(blob(id, 'an image'));
    if (!image) throw damaged('an image');
    opened.images.push({ id, ...image });
  }
  return opened;
}
