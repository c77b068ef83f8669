// Tables of things, and chains of them on a board of their own.
import * as Y from 'yjs';
import { frames } from '@/collab/document/records/frame';
import { initialiseBoard, UNTITLED } from '@/collab/document/records/meta';
import { readChains } from '@/collab/frames/chains';
import type { ChainsRevision } from '@/collab/frames/chains-revision';
import { readNetwork } from '@/compute/formats/read';
import type { Dataset } from '@/compute/graph/dataset';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import { FRAME } from './boards';

export const DISHES = `dish,ingredients,course,minutes
Pancakes,"egg, flour, milk, butter",breakfast,20
Waffles,"egg, flour, milk, butter, sugar",breakfast,25
Shortbread,"flour, butter, sugar",dessert,40
Custard,"egg, milk, sugar, vanilla",dessert,30
Omelette,"egg, butter, chives",lunch,10
Salad,"lettuce, oil, vinegar",starter,5`;

export const rowsOf = (text: string, options = {}) =>
  readNetwork([{ name: 'things.csv', bytes: Buffer.from(text) }], { shape: 'rows', ...options });

export function chainsOf(dataset: Dataset, settings: object = {}) {
  const board = new Y.Doc();
  initialiseBoard(board, UNTITLED);
  function run(order: { settings?: object; revision?: ChainsRevision }) {
    const origin = frames.get(board, FRAME) ? undefined : { name: 'Things', credit: 'made for this test' };
    const task = prepareFrame(board, { frameId: FRAME, kind: 'chains', origin, ...order });
    const result = structuredClone(runFrame(dataset, structuredClone(task)));
    board.transact(() => commitFrame(board, task, { datasetId: 'dataset' }, result));
  }
  run({ settings });
  const content = () => readChains(board, frames.get(board, FRAME)!)!;
  return { board, content, map: () => content().record.map, revise: (revision: ChainsRevision) => run({ revision }) };
}
