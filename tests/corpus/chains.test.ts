import { describe, expect, test } from 'vitest';
import { edgewise } from '@/tests/support/cli';
import { corpusPath, hasCorpus } from '@/tests/support/corpus';

const chain = (file: string, ...flags: string[]) => edgewise('chain', corpusPath('data', file), ...flags);
const membersIn = (chains: { resources: string[] }[]) => chains.map(({ resources }) => resources);

describe.skipIf(!hasCorpus)('chains', () => {
  test.each([[[]], [['--resource', 'resource']]])(
    "the paper's Table 1 gives B–D–C–A with no crossing, with the flags %j",
    (flags) => {
      const { chains, crossings } = chain('quirks/chain-table-1.csv', ...flags).json();
      expect([
        membersIn(chains)
          .map((ids) => ids.join(''))
          .sort(),
        crossings.chains,
      ]).toEqual([['BD', 'BD', 'BDC', 'BDCA', 'DCA'], 0]);
    },
  );

  test.each([[[]], [['--resource', '1', '--property', '2']]])(
    "Davis's 18 women and 14 events keep all 89 attendances, with the flags %j",
    (flags) => {
      const { resources, chains } = chain('collections/davis-southern-women.csv', ...flags).json();
      expect([resources.length, chains.length, membersIn(chains).flat().length]).toEqual([18, 14, 89]);
    },
  );

  test('two films with one title are both taken', () => {
    const { stderr, json } = chain('collections/IMDB-Movie-Data.csv', '--resource', 'Title', '--only', 'The Host');
    expect(json().resources.map(({ id }: { id: string }) => id)).toEqual(['The Host', 'The Host (2)']);
    expect(stderr).toContain('2 resources are called "The Host"');
  });
});
