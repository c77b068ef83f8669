// Plain words for each measure, and a way to print its value that a reader can grasp.
import { attributeWords } from '@/compute/facts/attributes';
import { isConnected } from '@/compute/facts/scope';
import type { Table } from '@/compute/facts/table';
import { sum } from '@/compute/numbers';
import { shorten } from './node-names';
import { figure, percent } from './numbers';
import type { Voice } from './voice';

export interface MeasureWords {
  /** Heads a ranking: "The best connected". */
  heading: string;
  /** What is measured. Follows "by": "number of connections". */
  quantity: string;
  /** Follows "have" and "tie for": "the most connections". */
  most: string;
  /** The value alone: "36", "57%", "5.8×". */
  print(value: number): string;
  /** Follows a printed value that does not speak for itself: " the average". */
  unit: string;
}

function words(heading: string, quantity: string, most: string, print = figure, unit = ''): MeasureWords {
  return { heading, quantity, most, print, unit };
}

export function measureWords(table: Table, voice: Voice): MeasureWords {
  if (table.attribute) {
    const name = `${table.grouping ? 'average ' : ''}${shorten(attributeWords(table.measure))}`;
    return words(
      `top by ${name}`,
      name,
      `the ${/\b(size|area|population|number)$/.test(name) ? 'largest' : 'highest'} ${name}`,
    );
  }
  return table.grouping ? communityWords(table.measure, voice) : nodeWords(table, voice);
}

function nodeWords(table: Table, { edge }: Voice): MeasureWords {
  const count = (heading: string, things: string): MeasureWords =>
    words(heading, `number of ${things}`, `the most ${things}`);
  switch (table.measure) {
    case 'inDegree':
      return count('on the receiving end', `incoming ${edge.many}`);
    case 'outDegree':
      return count('reaching out', `outgoing ${edge.many}`);
    case 'weightedDegree':
      return words('the heavyweights', `total ${edge.one} weight`, `the greatest total ${edge.one} weight`);
    case 'weightedPagerank': {
      const meaning = 'pull on a random walk that favours heavy links';
      return words('where paths lead', meaning, `the strongest ${meaning}`, overAverage(table), ' the average');
    }
    case 'tiesBetween':
      return count('the bridge-builders', `${edge.many} to the other side`);
    case 'betweenness':
      return words(
        'the crossroads',
        'share of shortest routes carried',
        'the largest share of shortest routes',
        percent,
      );
    case 'closeness': {
      const heading = 'closest to the rest';
      if (!isConnected(table.scope)) {
        return words(
          heading,
          'nearness to the rest',
          'the easiest reach to the rest',
          overAverage(table),
          ' the average',
        );
      }
      const steps = (value: number): string => figure(1 / value);
      return words(heading, 'average steps to the rest', 'the shortest trip to the rest', steps, ' steps on average');
    }
    case 'pagerank': {
      const meaning = 'pull on a random walk through the network';
      return words('where paths lead', meaning, `the strongest ${meaning}`, overAverage(table), ' the average');
    }
    case 'eigenvector': {
      const meaning = 'influence through well-connected neighbours';
      return words('in the thick of it', meaning, `the most ${meaning}`, overAverage(table), ' the average');
    }
    default:
      return count('the best connected', edge.many);
  }
}

function communityWords(measure: string, { edge }: Voice): MeasureWords {
  const highest = (heading: string, quantity: string, print = figure): MeasureWords =>
    words(heading, quantity, `the highest ${quantity}`, print);
  switch (measure) {
    case 'insideEdges':
      return words('the busiest', `number of internal ${edge.many}`, `the most internal ${edge.many}`);
    case 'density':
      return highest('the tightest knit', 'share of member pairs that are linked', percent);
    case 'averageDegree':
      return words('the liveliest', `internal ${edge.many} per member`, `the most internal ${edge.many} per member`);
    case 'averageOutFraction':
      return highest('the most open', `share of outside ${edge.many} for the average member`, percent);
    case 'maxOutFraction':
      return highest('one foot outside', `share of outside ${edge.many} for any one member`, percent);
    case 'separability':
      return highest('the most self-contained', `ratio of internal to outside ${edge.many}`);
    case 'cutRatio': {
      const perThousand = (value: number): string => figure(1000 * value);
      return highest('the most entangled', `count of outside ${edge.many} per 1,000 possible`, perThousand);
    }
    default:
      return words('strength in numbers', 'number of members', 'the most members');
  }
}

export function averageOf({ rows }: Table): number {
  return sum(rows.map(({ value }) => value)) / rows.length;
}

function overAverage(table: Table): (value: number) => string {
  const average = averageOf(table);
  return (value) => `${figure(average > 0 ? value / average : 0)}×`;
}
