// The flags for a frame's style. A flag takes a measure or an attribute by its bare name.
import { Option, type Command } from 'commander';
import {
  attributeField,
  attributeIn,
  LABEL_AMOUNTS,
  measureField,
  STYLE_MEASURES,
  styleSchema,
  type Style,
} from '@/collab/document/records/style';
import { COLUMN_RULE_NAMES, COLUMN_RULES, type ColumnRule } from '@/collab/document/records/view-column';
import { InputError } from '@/compute/errors';
import type { Dataset } from '@/compute/graph/dataset';
import { parseLook, withLookOptions, type LookOptions } from './look-options';

export type StyleOptions = Partial<Style> & LookOptions;

const FLAGS: Record<ColumnRule, { flag: string; words: string[] }> = {
  nodeColor: { flag: '--node-color', words: ['community', 'none', 'file'] },
  nodeSize: { flag: '--node-size', words: ['none'] },
  nodeShape: { flag: '--node-shape', words: ['none'] },
  nodeLabel: { flag: '--node-label', words: ['name'] },
  edgeColor: { flag: '--edge-color', words: ['community', 'none', 'weight'] },
  edgeWidth: { flag: '--edge-width', words: ['none', 'weight'] },
  edgeShape: { flag: '--edge-shape', words: ['none', 'weight'] },
  edgeLabel: { flag: '--edge-label', words: ['none', 'weight'] },
};

const isOfNodes = (rule: ColumnRule): boolean => COLUMN_RULES[rule].side === 'columns';

export function withStyleOptions(command: Command): Command {
  withLookOptions(command);
  for (const rule of COLUMN_RULE_NAMES) {
    const { flag, words } = FLAGS[rule];
    const others = isOfNodes(rule) ? 'a measure or a node attribute' : 'or an edge attribute';
    command.option(`${flag} <by>`, `${words.join(', ')}, ${others}`);
  }
  return command
    .addOption(new Option('--labels <amount>', 'how many nodes are labelled (default: many)').choices(LABEL_AMOUNTS))
    .option('--curved', 'bend the edges')
    .option('--no-arrows', 'leave out the arrows of a directed network')
    .option('--no-hulls', 'leave out the shading behind communities');
}

/** A board falls back quietly when a column is gone. A command that was asked for one must say so. */
function parseRule(rule: ColumnRule, given: string, { nodes, edges, directed }: Dataset): string {
  const { flag, words } = FLAGS[rule];
  const offered = words.filter((word) => word !== 'file' || nodes.colors);
  if (offered.includes(given)) return given;
  const measures = isOfNodes(rule) ? STYLE_MEASURES.filter((name) => directed || !name.endsWith('Degree')) : [];
  const measure = measures.find((name) => name === given);
  if (measure) return measureField(measure);

  const attributes = (isOfNodes(rule) ? nodes : edges).columns.map(({ name }) => name);
  const attribute = [given, attributeIn(given)].find((name) => name !== undefined && attributes.includes(name));
  if (attribute !== undefined) return attributeField(attribute);
  const choices = [...offered, ...measures, ...attributes.map((name) => `"${name}"`)];
  throw new InputError(`${flag}: this network has no "${given}". Choose one of ${choices.join(', ')}.`);
}

export async function parseStyle(
  options: StyleOptions,
  dataset: Dataset,
  usual?: Partial<Style>,
): Promise<Partial<Style>> {
  const rules = COLUMN_RULE_NAMES.flatMap((rule) => {
    const given = options[rule];
    return given === undefined ? [] : [[rule, parseRule(rule, given, dataset)]];
  });
  // A --no- flag that was left out reads as true, which must not overrule a frame's own default.
  const { hulls, ...others } = options;
  const flags = { ...others, ...(hulls === false && { hulls }), ...Object.fromEntries(rules) } as unknown;
  return { ...(await parseLook(options, usual)), ...styleSchema.partial().parse(flags) };
}
