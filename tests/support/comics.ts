// Networks that change, and comics of them on a board of their own.
import fc from 'fast-check';
import * as Y from 'yjs';
import { frames } from '@/collab/document/records/frame';
import { initialiseBoard, UNTITLED } from '@/collab/document/records/meta';
import { readComic } from '@/collab/frames/comic';
import type { ComicRevision } from '@/collab/frames/comic-revision';
import type { ReadOptions } from '@/compute/formats/options';
import { readNetwork } from '@/compute/formats/read';
import type { Dataset } from '@/compute/graph/dataset';
import type { ComicResult } from '@/server/frames/comic/types';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import { sampleFiles } from '@/server/samples';
import { FRAME } from './boards';

export type Contact = [source: string, target: string, year: number, weight?: number];

export const contactsCsv = (contacts: Contact[]) =>
  [
    'source,target,year,weight',
    ...contacts.map(([source, target, year, weight = 1]) => [source, target, year, weight].join()),
  ].join('\n');

export async function networkOf(text: string | Contact[], options: ReadOptions = { directed: false }) {
  const bytes = Buffer.from(typeof text === 'string' ? text : contactsCsv(text));
  return (await readNetwork([{ name: 'contacts', bytes }], options)).dataset;
}

export const greatPowers = async () => (await readNetwork(await sampleFiles('great-powers'), {})).dataset;

const NAMES = ['Ada', 'Bo', 'Cy', 'Di', 'Ed', 'Flo', 'Gus'];
export const anyContacts = fc.array(
  fc
    .tuple(
      fc.constantFrom(...NAMES),
      fc.constantFrom(...NAMES),
      fc.integer({ min: 2001, max: 2007 }),
      fc.integer({ min: 1, max: 3 }),
    )
    .filter(([source, target]) => source !== target),
  { minLength: 1, maxLength: 40, size: 'max' },
) as fc.Arbitrary<Contact[]>;

/** Does a job's work now. The function that it returns commits the result, and gives it. */
export function startComic(board: Y.Doc, dataset: Dataset, order: { settings?: object; revision?: ComicRevision }) {
  const origin = frames.get(board, FRAME) ? undefined : { name: 'Test network', credit: 'made for this test' };
  const task = prepareFrame(board, { frameId: FRAME, kind: 'comic', origin, ...order });
  const result = structuredClone(runFrame(dataset, structuredClone(task))) as ComicResult;
  return () => {
    board.transact(() => commitFrame(board, task, { datasetId: 'dataset' }, result));
    return result;
  };
}

export function comicOf(dataset: Dataset, settings: object = {}) {
  const board = new Y.Doc();
  initialiseBoard(board, UNTITLED);
  return {
    board,
    result: startComic(board, dataset, { settings })(),
    remake: (changes: object, of = dataset) => startComic(board, of, { settings: changes })(),
    revise: (revision: ComicRevision, of = dataset) => startComic(board, of, { revision })(),
    content: () => readComic(board, frames.get(board, FRAME)!)!,
    spans: () =>
      readComic(board, frames.get(board, FRAME)!)!.panels.map(
        ({ from, to, parent }) => `${parent ? '>' : ''}${from}-${to}`,
      ),
  };
}
