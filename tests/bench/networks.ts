// The networks that several benchmarks share.
import { readNetwork } from '@/compute/formats/read';
import { toSimpleGraph } from '@/compute/graph/simple-graph';
import { createRandom } from '@/compute/random';
import { corpusFiles } from '@/tests/support/corpus';

export const CORPUS_NETWORKS = {
  'asoiaf-all': ['static/asoiaf-all-nodes.csv', 'static/asoiaf-all-edges.csv'],
  power: ['static/power.gml'],
  'musae-pages': ['large/musae-pages-nodes.csv', 'large/musae-pages-edges.csv'],
};

export async function corpusGraph(name: keyof typeof CORPUS_NETWORKS) {
  return toSimpleGraph((await readNetwork(corpusFiles(...CORPUS_NETWORKS[name]))).dataset);
}

export const ATTACHED_ATTRIBUTES = ['kind', 'topics', 'papers'];

/**
 * Preferential attachment, with weights and a fifth as many nodes as edges. A node has a name, one of 8 kinds, three of
 * 5,000 topics (some far commoner) and a number.
 */
export async function attachedDataset(edgeCount: number) {
  const nodeCount = edgeCount / 5;
  const random = createRandom(1);
  const skewed = (count: number) => Math.floor(count * random() ** 3);
  const word = (index: number) =>
    (index * 7919 + 50_000).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]);
  const nodes = Array.from({ length: nodeCount }, (_, node) =>
    [
      node,
      `${word(skewed(3000))} ${word(node)}`,
      `kind ${word(skewed(8))}`,
      [0, 0, 0].map(() => word(skewed(5000))).join(';'),
      skewed(100),
    ].join(),
  );
  const ends = [0, 1];
  while (ends.length < 2 * edgeCount)
    ends.push(Math.floor((ends.length / 2 / edgeCount) * nodeCount), ends[Math.floor(random() * ends.length)]);
  const edges = Array.from(
    { length: edgeCount },
    (_, edge) => `${ends[2 * edge]},${ends[2 * edge + 1]},${1 + skewed(9)}`,
  );
  const file = (name: string, header: string, rows: string[]) => ({
    name,
    bytes: Buffer.from(`${header}\n${rows.join('\n')}`),
  });
  const files = [
    file('nodes.csv', 'id,name,kind,topics,papers', nodes),
    file('edges.csv', 'source,target,weight', edges),
  ];
  return (await readNetwork(files, { directed: false })).dataset;
}

/**
 * An edge table with communities to find: a fifth as many nodes as edges, in groups of 500, with four edges in five
 * inside a group. Some nodes have far more edges than others. No pair comes twice, and the rows are in no order.
 */
export function groupedTable(edgeCount: number) {
  const nodeCount = edgeCount / 5;
  const groups = Math.ceil(nodeCount / 500);
  const random = createRandom(1);
  const anyGroup = () => Math.floor(random() * groups);
  const memberOf = (group: number) => group + groups * Math.floor((nodeCount / groups) * random() ** 2);
  const pairs = new Set<number>();
  const rows = ['source,target'];
  while (pairs.size < edgeCount) {
    const group = anyGroup();
    const [source, target] = [memberOf(group), memberOf(random() < 0.8 ? group : anyGroup())];
    const pair = Math.min(source, target) * nodeCount + Math.max(source, target);
    if (source === target || pairs.has(pair)) continue;
    pairs.add(pair);
    rows.push(`user${source},user${target}`);
  }
  return rows.join('\n');
}
