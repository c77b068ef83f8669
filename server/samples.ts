import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Noun, Vocabulary } from '@/compute/facts/story';
import type { SourceFile } from '@/compute/formats/format';
import { packagePath } from './paths';

export interface Sample {
  id: 'les-miserables' | 'us-flights' | 'great-powers' | 'films';
  /** The kind of frame that shows it best. */
  kind: 'poster' | 'comic' | 'exploration' | 'chains';
  title: string;
  description: string;
  /** A poster's source line. */
  credit: string;
  vocabulary: Vocabulary;
  neighbour?: Noun;
}

export const SAMPLES: Sample[] = [
  {
    id: 'les-miserables',
    kind: 'poster',
    title: 'Les Misérables',
    description: "The characters of Victor Hugo's novel, linked where they appear in the same chapter.",
    credit: 'D. E. Knuth, The Stanford GraphBase (1993), via vega-datasets',
    vocabulary: { node: { one: 'character', many: 'characters' }, edge: { one: 'connection', many: 'connections' } },
  },
  {
    id: 'us-flights',
    kind: 'exploration',
    title: 'US flight routes',
    description: 'Airports of the United States, linked by the domestic flights of 2008.',
    credit: 'U.S. Bureau of Transportation Statistics (2008) and Federal Aviation Administration, via vega-datasets',
    vocabulary: { node: { one: 'airport', many: 'airports' }, edge: { one: 'route', many: 'routes' } },
  },
  {
    id: 'great-powers',
    kind: 'comic',
    title: 'Alliances of the great powers',
    description:
      'Who stood with whom from 1879 to 1945. An alliance weighs 2, and an entente or a pact of neutrality 1.',
    credit: 'Edgewise, model-labelled from well-known history and simplified. Russia includes the Soviet Union',
    vocabulary: { node: { one: 'power', many: 'powers' }, edge: { one: 'agreement', many: 'agreements' } },
    neighbour: { one: 'partner', many: 'partners' },
  },
  {
    id: 'films',
    kind: 'chains',
    title: 'Well-known films',
    description: 'Much-rated films, with the directors, genres and distributors that they share.',
    credit: 'The movies table of vega-datasets',
    vocabulary: { node: { one: 'film', many: 'films' }, edge: { one: 'link', many: 'links' } },
  },
];

/** scripts/samples.js writes those in generated/. */
const PATHS: Record<Sample['id'], string[]> = {
  'les-miserables': ['generated', 'samples', 'les-miserables.json'],
  'us-flights': ['generated', 'samples', 'us-flights.json'],
  'great-powers': ['samples', 'great-powers.csv'],
  films: ['generated', 'samples', 'films.json'],
};

export async function sampleFiles(id: Sample['id']): Promise<SourceFile[]> {
  const file = packagePath(...PATHS[id]);
  return [{ name: path.basename(file), bytes: await readFile(file) }];
}
