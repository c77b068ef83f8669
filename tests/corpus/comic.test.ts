import { readdirSync, readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readNetwork } from '@/compute/formats/read';
import { sceneOf } from '@/tests/support/boards';
import { checkCaption } from '@/tests/support/check-caption';
import { edgewise } from '@/tests/support/cli';
import { comicOf, type Contact } from '@/tests/support/comics';
import { corpusFiles, corpusJson, corpusPath, hasCorpus } from '@/tests/support/corpus';

describe.skipIf(!hasCorpus)('comics', () => {
  test.each(['4', '9'])(
    'of Vispubdata in %s panels have the distances, eras and main characters of the reference',
    (count) => {
      const reference = corpusJson('reference', 'vispubdata-comic.json');
      const comic = edgewise(
        'comic',
        corpusPath('data', reference.files[0]),
        ...reference.flags.split(' '),
        '--panels',
        count,
      ).json();
      expect(comic.snapshots).toEqual(reference.snapshots);
      expect(comic.distances).toEqual(reference.distances.map((distance: number) => expect.closeTo(distance, 12)));
      expect(comic.panels).toHaveLength(Number(count));
      for (const [index, { from, to, mainAmong }] of reference.panels[count].entries()) {
        expect(comic.panels[index]).toMatchObject({ from, to });
        expect(comic.panels[index].main).toHaveLength(Math.min(mainAmong.length, 3));
        expect(mainAmong).toEqual(expect.arrayContaining(comic.panels[index].main));
      }
    },
  );

  test('of Vispubdata claim only what its table says', async () => {
    const [name] = corpusJson('reference', 'vispubdata-comic.json').files;
    const papers = Papa.parse<Record<string, string>>(readFileSync(corpusPath('data', name), 'utf8'), {
      header: true,
      skipEmptyLines: true,
    }).data;
    const contacts = papers.flatMap((paper) => {
      const authors = [
        ...new Set(
          paper['AuthorNames-Deduped']
            .split(';')
            .map((author) => author.trim())
            .filter(Boolean),
        ),
      ];
      return authors.flatMap((one, index) =>
        authors.slice(0, index).map((other): Contact => [one, other, Number(paper.Year)]),
      );
    });
    const { dataset } = await readNetwork(corpusFiles(name), { together: 'AuthorNames-Deduped', time: 'Year' });
    for (const settings of [{ panels: 4 }, { panels: 9 }, { panels: 29 }, { panels: 9, character: 'Daniel A. Keim' }])
      for (const panel of comicOf(dataset, settings).result.panels)
        checkCaption(contacts, panel, 'character' in settings);
  });

  test.each([
    [
      'the five asoiaf books',
      () => readdirSync(corpusPath('data/dynamic/asoiaf')).map((name) => `dynamic/asoiaf/${name}`),
    ],
    ['the hospital contacts', () => ['dynamic/Contacts_Hospital.csv']],
    ['the Hypertext conference', () => ['dynamic/ht2009_15min.gexf']],
  ])('of %s have someone in every panel, and show change', async (_, names) => {
    const { board, result } = comicOf((await readNetwork(corpusFiles(...names()), {})).dataset);
    expect(sceneOf(board).panels!.length).toBeGreaterThanOrEqual(3);
    expect(result.panels.filter(({ cast }) => cast.actors.length < 3)).toEqual([]);
    expect(result.panels.some(({ added, removed }) => added.length > 0 && removed.length > 0)).toBe(true);
  });
});
