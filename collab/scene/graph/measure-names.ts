import { attributeIn, measureIn, type StyleMeasure } from '@/collab/document/records/style';
import type { ViewColumn } from '@/collab/document/records/view-column';
import type { Noun } from '@/compute/facts/story';
import { capitalise } from '@/compute/facts/words/phrase';

/** A measure in plain words. */
export function measureName(measure: StyleMeasure, edge: Noun): string {
  return {
    degree: edge.many,
    inDegree: `incoming ${edge.many}`,
    outDegree: `outgoing ${edge.many}`,
    pagerank: 'importance',
    eigenvector: 'influence',
    betweenness: 'brokerage',
    closeness: 'closeness',
  }[measure];
}

/** What a legend or a tooltip calls a column. An attribute keeps its own name. */
export function columnName(column: ViewColumn, edge: Noun): string {
  const measure = measureIn(column.field);
  const name = measure ? measureName(measure, edge) : (attributeIn(column.field) ?? column.field);
  const remark = column.kind === 'number' && column.remark ? ` (${column.remark})` : '';
  return capitalise(name.replace(/(?<=\p{L})[._](?=\p{L})/gu, ' ')) + remark;
}
