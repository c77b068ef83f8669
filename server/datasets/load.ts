// Runs in a worker.
import type { ReadOptions } from '@/compute/formats/options';
import { readNetwork, type ReadResult, type SourceFile } from '@/compute/formats/read';
import { emptyDataset, type Dataset } from '@/compute/graph/dataset';
import { decodeDataset, encodeDataset } from '@/compute/graph/encoding';
import type { TaskContext } from '@/server/jobs/messages';
import { WORKER_CACHE_BYTES } from '@/server/limits';
import { sampleFiles, type Sample } from '@/server/samples';
import { sha256 } from '@/server/sha256';
import { DatasetCache } from './cache';
import { EMPTY_FORMAT, summarise, type DatasetSummary } from './summary';

/** The files that a dataset is read from, as blobs, and how they are read. */
export interface Original {
  files: { name: string; hash: string }[];
  options: ReadOptions;
}

/** Access was checked before it was made. */
export type DatasetSource =
  | { type: 'stored'; id: string }
  | { type: 'sample'; id: Sample['id'] }
  | { type: 'empty' }
  | { type: 'files'; original: Original; uploadIds: string[] };

/** A dataset that was just read, and is not stored yet. */
export interface ImportedDataset {
  bytes: Uint8Array;
  summary: DatasetSummary;
}

export interface LoadedDataset {
  /** The hash of its blob. */
  id: string;
  dataset: Dataset;
  imported?: ImportedDataset;
}

const cache = new DatasetCache(WORKER_CACHE_BYTES);
let previewed: { key: string; result: ReadResult } | undefined;

/** An import mostly follows its preview, and then need not read the files again. */
export function rememberPreview(original: Original, result: ReadResult | undefined): void {
  previewed = result && { key: JSON.stringify(original), result };
}

export async function loadFiles({ files }: Original, { blob, onProgress }: TaskContext): Promise<SourceFile[]> {
  const loaded: SourceFile[] = [];
  for (const { name, hash } of files) {
    onProgress({ stage: 'Opening the files', fraction: loaded.length / files.length });
    loaded.push({ name, bytes: await blob(hash) });
  }
  return loaded;
}

export async function loadStored(id: string, { blob, onProgress }: TaskContext): Promise<Dataset> {
  const cached = cache.get(id);
  if (cached) return cached;
  onProgress({ stage: 'Loading the network', fraction: 0 });
  const bytes = await blob(id);
  const dataset = decodeDataset(bytes);
  cache.set(id, dataset, bytes.length);
  return dataset;
}

async function read(
  source: Exclude<DatasetSource, { type: 'stored' }>,
  context: TaskContext,
): Promise<Parameters<typeof summarise>[0]> {
  if (source.type === 'empty') return { dataset: emptyDataset(), format: EMPTY_FORMAT, warnings: [] };
  if (source.type === 'sample') return readNetwork(await sampleFiles(source.id), {}, context.onProgress);
  const { original } = source;
  const ready = previewed?.key === JSON.stringify(original) ? previewed.result : undefined;
  previewed = undefined;
  return ready ?? readNetwork(await loadFiles(original, context), original.options, context.onProgress);
}

export async function loadDataset(source: DatasetSource, context: TaskContext): Promise<LoadedDataset> {
  if (source.type === 'stored') return { id: source.id, dataset: await loadStored(source.id, context) };
  return admit(await read(source, context));
}

/** A new dataset, ready to be stored. */
export function admit(result: Parameters<typeof summarise>[0]): LoadedDataset {
  const { dataset } = result;
  const bytes = encodeDataset(dataset);
  const id = sha256(bytes);
  cache.set(id, dataset, bytes.length);
  return { id, dataset, imported: { bytes, summary: summarise(result) } };
}
