import { describe, expect, test } from 'vitest';
import { extract } from '@/compute/extract/extract';
import { DEFAULT_EXTRACTION } from '@/compute/extract/request';
import { terrainOf } from '@/compute/extract/terrain';
import { readNetwork } from '@/compute/formats/read';
import { cellAt } from '@/compute/graph/columns';
import { edgewise } from '@/tests/support/cli';
import { corpusFiles, corpusJson, corpusPath, hasCorpus } from '@/tests/support/corpus';

describe.skipIf(!hasCorpus)('extraction from the co-author graph', () => {
  test.each([0, 1, 2, 3, 4, 5])('gives the nodes and scores of reference case %i', async (index) => {
    const { files, cases } = corpusJson('reference', 'coauthors-extract.json');
    const { flags, scores, sharingAnInterest } = cases[index];
    const { nodes } = edgewise(
      'extract',
      ...files.map((name: string) => corpusPath('data', name)),
      ...flags.split(' '),
    ).json();
    const found: Record<string, number> = Object.fromEntries(
      nodes.map(({ id, score }: { id: string; score: number }) => [id, score]),
    );
    expect(found).toEqual(
      Object.fromEntries(Object.entries<number>(scores).map(([id, score]) => [id, expect.closeTo(score, 8)])),
    );

    const { ids, columns } = (await readNetwork(corpusFiles(...files), {})).dataset.nodes;
    const interestsOf = (id: string) =>
      (cellAt(
        columns.find(({ name }) => name === 'interests')!,
        ids.indexOf(id),
      ) ?? []) as string[];
    const own = interestsOf(flags.split(' ')[1]);
    expect(Object.keys(found).filter((id) => interestsOf(id).some((interest) => own.includes(interest)))).toHaveLength(
      sharingAnInterest,
    );
  });

  test('on OpenFlights, an airport without routes stands alone beside the rest', async () => {
    const { dataset } = await readNetwork(
      corpusFiles('large/openflights-airports.dat', 'large/openflights-routes.dat'),
      { source: '4', target: '6' },
    );
    const terrain = terrainOf(dataset);
    const lonely = dataset.nodes.ids[terrain.strength.indexOf(0)];
    const { nodes, notes } = extract(terrain, {
      ...DEFAULT_EXTRACTION,
      foci: ['1', lonely].map((id) => ({ id, interests: [] })),
    });
    expect([nodes.length, notes]).toEqual([31, [expect.stringContaining('stands alone')]]);
  });
});
