import type { FactChoices } from '@/compute/facts/choices';
import type { FactFields } from '@/compute/facts/evaluate';
import type { Fact } from '@/compute/facts/fact';

const FIRST_TYPES = ['extreme', 'rank', 'outlier'] as const;

/** The simplest fact that is not told yet, so that it can be added as it is. */
export function firstFields(told: Fact[]): FactFields {
  const alike = told.filter(
    ({ subgraph, partition, measure }) => !subgraph.length && !partition && measure === 'degree',
  );
  const type = FIRST_TYPES.find((each) => alike.every((fact) => fact.type !== each)) ?? FIRST_TYPES[0];
  return { type, subgraph: [], partition: null, measure: 'degree' };
}

export function fieldsOf({ type, subgraph, partition, measure, focus }: Fact): FactFields {
  return { type, subgraph, partition, measure, focus: type === 'outlier' ? focus : undefined };
}

export function measuresFor(
  { partition, subgraph }: FactFields,
  { measures }: FactChoices,
): FactChoices['measures']['nodes'] {
  if (partition) return measures.communities;
  return measures.nodes.filter(({ measure }) => measure !== 'tiesBetween' || subgraph.length === 2);
}

/** Changes some fields, and whichever others would then make no sense. */
export function withFields(fields: FactFields, changes: Partial<FactFields>, choices: FactChoices): FactFields {
  const next = { ...fields, ...changes };
  if (changes.type === 'outlier') next.partition = null;
  if (changes.partition && next.type === 'outlier') next.type = 'extreme';
  if (next.type !== 'outlier') next.focus = undefined;
  const measures = measuresFor(next, choices).map(({ measure }) => measure);
  return measures.includes(next.measure) ? next : { ...next, measure: measures[0] };
}
