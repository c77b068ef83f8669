import { Command } from 'commander';
import { defaultPartitionSpec, findPartition } from '@/compute/communities/find-partition';
import { modularity } from '@/compute/communities/modularity';
import type { Dataset } from '@/compute/graph/dataset';
import { toSimpleGraph, type SimpleGraph } from '@/compute/graph/simple-graph';
import { directedDegrees } from '@/compute/measures/directed-degree';
import { measureNodes, NODE_MEASURES, type NodeMeasure } from '@/compute/measures/node-measures';
import { EXACT_WORK_LIMIT, searchWork } from '@/compute/measures/sources';
import { readInput, withInputOptions, type InputOptions } from './input';
import { outputFormat, outputOption, warn, writeJson, type OutputOptions } from './output';
import { parsePartition, partitionOption } from './partition-option';

/** A script can wait far longer than a person at a board. */
const COMMAND_WORK_LIMIT = 20 * EXACT_WORK_LIMIT;

interface MeasureOptions extends InputOptions, OutputOptions {
  partition?: string;
  weighted?: boolean;
  exact?: boolean;
}

function measureAll(
  dataset: Dataset,
  graph: SimpleGraph,
  { seed, weighted, exact }: MeasureOptions,
): { nodes: Record<string, Record<string, number>>; estimated: NodeMeasure[] } {
  const options = { seed, weighted, exact: exact ?? searchWork(graph, weighted) <= COMMAND_WORK_LIMIT };
  const results = NODE_MEASURES.map((name) => ({ name, ...measureNodes(graph, name, options) }));
  const columns = results.map(({ name, values }): [string, Float64Array] => [name, values]);
  if (dataset.directed) columns.push(...Object.entries(directedDegrees(dataset)));

  const rowOf = (node: number): Record<string, number> =>
    Object.fromEntries(columns.map(([name, values]) => [name, values[node]]));
  return {
    // Unlike assignment, fromEntries makes an ordinary key of an id such as "__proto__".
    nodes: Object.fromEntries(dataset.nodes.ids.map((id, node) => [id, rowOf(node)])),
    estimated: results.filter((result) => result.estimated).map((result) => result.name),
  };
}

function warnOfEstimates(estimated: NodeMeasure[]): void {
  const sampled = estimated.filter((name) => name !== 'eigenvector');
  if (sampled.length > 0) {
    warn(
      `In a network this large, ${sampled.join(' and ')} are estimated from a sample of the nodes. ` +
        'Add --exact to compute them in full.',
    );
  }
  if (estimated.includes('eigenvector')) {
    warn('The eigenvector iteration did not settle on this network, so its values are estimates.');
  }
}

async function run(files: string[], options: MeasureOptions): Promise<void> {
  outputFormat(options, ['json']);
  const { dataset } = await readInput(files, options);
  if (options.weighted && !dataset.edges.weight) {
    warn('No edge has a weight, so each record counts as 1. Name the column with --weight.');
  }
  const graph = toSimpleGraph(dataset);
  const spec = parsePartition(options.partition, options.seed) ?? defaultPartitionSpec(graph, options.seed);
  const { communities, membership, values } = findPartition(dataset, graph, spec);
  const unplaced = membership.filter((community) => community < 0).length;
  if (unplaced > 0) {
    warn(`Nodes without a value for "${options.partition}" are in no community: ${unplaced} in all.`);
  }
  const { nodes, estimated } = measureAll(dataset, graph, options);
  warnOfEstimates(estimated);

  await writeJson(options, {
    nodes,
    communities: communities.map((members) => Array.from(members, (node) => dataset.nodes.ids[node])),
    modularity: modularity(graph, membership),
    partition: { ...spec, values },
    estimated,
  });
}

export const command = withInputOptions(new Command('measure'))
  .description('measure every node, and find communities')
  .addOption(partitionOption())
  .option('--weighted', 'in the node measures, read edge weights as the strength of a tie')
  .option('--exact', 'never sample betweenness and closeness, however large the network')
  .addOption(outputOption())
  .addHelpText('after', '\nExample:\n  edgewise measure nodes.csv edges.csv --partition louvain -o measures.json')
  .action(run);
