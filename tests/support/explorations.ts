// A made-up network of labs with attributes, and explorations of it on a board of their own.
import * as Y from 'yjs';
import { explorations } from '@/collab/document/records/exploration';
import { frames } from '@/collab/document/records/frame';
import { initialiseBoard, UNTITLED } from '@/collab/document/records/meta';
import { readView } from '@/collab/document/records/view';
import type { ExplorationRevision } from '@/collab/frames/exploration-revision';
import { readNetwork } from '@/compute/formats/read';
import type { Dataset } from '@/compute/graph/dataset';
import { explorationGenerator } from '@/server/frames/exploration/generator';
import type { ExplorationResult } from '@/server/frames/exploration/types';
import { commitFrame, prepareFrame, runFrame } from '@/server/frames/generate';
import { FRAME } from './boards';
import { plantedGroups } from './graphs';

const TOPICS = ['graph drawing', 'maps', 'colour', 'text mining', 'drawing of graphs'];
const CITIES = ['Oslo', 'Lima', 'Pune'];

/** Labs 0 to 119 work together. Lab 120 has no ties and no values, and 121 and 122 have only each other. */
export function labFiles() {
  const { source, target } = plantedGroups([40, 40, 40], 0.2, 0.02).edges;
  const edges = Array.from(source, (from, edge) => `n${from},n${target[edge]},${1 + (edge % 3)},${2001 + (edge % 4)}`);
  const nodes = Array.from({ length: 123 }, (_, lab) =>
    lab === 120
      ? 'n120,Lab 120,,,'
      : `n${lab},Lab ${lab},${CITIES[Math.floor(lab / 41)]},${TOPICS[lab % 5]};field ${lab % 7},${lab % 20}`,
  );
  return [
    { name: 'labs.csv', bytes: Buffer.from(['id,name,city,topics,papers', ...nodes].join('\n')) },
    { name: 'ties.csv', bytes: Buffer.from(['source,target,weight,year', ...edges, 'n121,n122,1,2001'].join('\n')) },
  ];
}

export const labs = async () => (await readNetwork(labFiles(), { directed: false })).dataset;

export function explorationOf(dataset: Dataset, settings: object = {}) {
  const [board, workroom] = [new Y.Doc(), new Y.Doc()];
  initialiseBoard(board, UNTITLED);
  function run(order: { settings?: object; revision?: ExplorationRevision }, of = dataset, by = 'Owner') {
    const origin = frames.get(board, FRAME) ? undefined : { name: 'Labs', credit: 'made for this test' };
    const task = prepareFrame(board, { frameId: FRAME, kind: 'exploration', origin, ...order });
    const result = structuredClone(runFrame(of, structuredClone(task))) as ExplorationResult;
    board.transact(() => commitFrame(board, task, { datasetId: 'dataset' }, result));
    explorationGenerator.keep!(workroom, FRAME, result, by);
    return result;
  }
  return {
    board,
    workroom,
    result: run({ settings }),
    revise: (revision: ExplorationRevision, of = dataset, by = 'Owner') => run({ revision }, of, by),
    state: () => explorations.get(board, FRAME)!,
    places() {
      const { ids, positions } = readView(board, FRAME)!;
      return Object.fromEntries(ids.map((id, node) => [id, [positions.x[node], positions.y[node]]]));
    },
  };
}
