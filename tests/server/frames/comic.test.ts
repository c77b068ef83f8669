import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { panelOf, subjectOf } from '@/collab/document/appearances';
import { comics } from '@/collab/document/records/comic';
import { changeStyle } from '@/collab/document/records/style';
import { plainText } from '@/collab/document/rich-text';
import { THEME_NAMES } from '@/collab/scene/themes';
import { evolutionOf } from '@/compute/comics/evolution';
import { boxesOverlap, containsBox, containsPoint } from '@/compute/geometry';
import { timeline } from '@/server/frames/comic/questions';
import { FRAME, sceneOf, textShapes, wordsOn } from '@/tests/support/boards';
import { checkCaption } from '@/tests/support/check-caption';
import { anyContacts, comicOf, greatPowers, networkOf, type Contact } from '@/tests/support/comics';

const star = (year: number, hub: string, weights: number[], first = 0): Contact[] =>
  weights.map((weight, index) => [hub, `N${first + index}`, year, weight]);
const captionsOf = ({ result }: ReturnType<typeof comicOf>) =>
  result.panels.map(({ texts }) => plainText(texts.caption!));

describe('captions', () => {
  test('claim only what the data says, and the panels cover all time in order', async () => {
    const property = fc.asyncProperty(
      anyContacts,
      fc.integer({ min: 1, max: 8 }),
      fc.boolean(),
      async (contacts, panels, follows) => {
        const dataset = await networkOf(contacts);
        const { result } = comicOf(dataset, { panels, character: follows ? contacts[0][0] : null });
        const labels = dataset.time!.snapshots.map(({ label }) => label);
        expect(result.panels).toHaveLength(Math.min(panels, labels.length));
        expect(
          result.panels.flatMap(({ from, to }) => labels.slice(labels.indexOf(from), labels.indexOf(to) + 1)),
        ).toEqual(labels);
        for (const panel of result.panels) {
          checkCaption(contacts, panel, follows);
          const named = panel.texts.caption!.flatMap(({ node }) => node ?? []);
          expect(panel.cast.actors.map(({ id }) => id)).toEqual(expect.arrayContaining(named));
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('are caught by that check when a number or a verb is wrong', async () => {
    const contacts = [...star(2001, 'Hub', [9, 1]), ...star(2002, 'Hub', [2, 1, 1, 1, 1])];
    const [panel] = comicOf(await networkOf(contacts), { panels: 1 }).result.panels;
    expect(plainText(panel.texts.caption!)).toBe(
      'From 2001 to 2002, Hub rises from two connections to five, gaining three. The biggest change: the tie with N0 weakens from 9 to 2.',
    );
    for (const [right, wrong] of [
      ['five', 'six'],
      ['three', 'two'],
      ['weakens', 'strengthens'],
      ['9', '8'],
      ['2002', '2003'],
    ]) {
      const caption = panel.texts.caption!.map((span) => ({ ...span, text: span.text.replace(right, wrong) }));
      expect(() => checkCaption(contacts, { ...panel, texts: { caption } })).toThrow();
    }
  });

  test('say where a count adds up over time, and name losses beside gains', async () => {
    const dataset = await greatPowers();
    const captions = captionsOf(comicOf(dataset));
    expect(captions[1]).toContain('Britain rises from no connections to five in all, each a newcomer.');
    expect(captions[4]).toContain('Japan rises from one connection to two, gaining two and losing one.');
  });

  test('merge the clauses that characters share', async () => {
    const contacts: Contact[] = [
      ['A', 'B', 2001],
      ['A', 'B', 2002],
      ...['A', 'B'].flatMap((hub) => star(2002, hub, [3, 1, 1])),
    ];
    expect(captionsOf(comicOf(await networkOf(contacts), { panels: 1 }))).toEqual([
      'From 2001 to 2002, A and B each rise from one connection to four, gaining three. They share the lead. For each, the biggest change: the tie with N0 begins.',
    ]);
  });
});

describe('awkward data', () => {
  test('one snapshot gives one panel, and says how to get more', async () => {
    const comic = comicOf(await networkOf(star(2001, 'Hub', [1, 4])), { panels: 5 });
    expect(captionsOf(comic)).toEqual(['In 2001, Hub has two connections. The strongest tie is with N1.']);
    expect(comic.result.notes).toEqual([expect.stringMatching(/one snapshot.*shorter time step/)]);
  });

  test('identical snapshots give one panel, and say so', async () => {
    const comic = comicOf(await networkOf([2001, 2002, 2003].flatMap((year) => star(year, 'Hub', [1, 4]))));
    expect(captionsOf(comic)).toEqual([
      expect.stringContaining('Hub holds steady at two connections, with none gained or lost'),
    ]);
    expect(comic.result.notes).toEqual([expect.stringContaining('identical')]);
  });

  test('more panels than snapshots give one for each, an empty one too', async () => {
    const comic = comicOf(
      await networkOf([
        ['A', 'B', 2001],
        ['A', 'C', 2003],
      ]),
      { panels: 9 },
    );
    expect(captionsOf(comic)[1]).toBe('In 2002, nothing is connected.');
    expect(comic.result.notes).toEqual(['The network has 3 snapshots, so there are 3 panels and not 9.']);
    expect(sceneOf(comic.board).panels).toHaveLength(3);
  });

  test('a span in which the followed character is alone gets the smallest panel', async () => {
    const comic = comicOf(await greatPowers(), { character: 'China' });
    expect(captionsOf(comic)[0]).toBe('In 1879–1936, China has no connections.');
    const [alone, ...others] = comic.result.panels.map(({ box }) => box.width);
    expect(alone).toBeLessThan(Math.min(...others));
  });

  test('identical snapshots are parted only by a number of panels that was asked of their own dendrogram', async () => {
    const comic = comicOf(await greatPowers(), { panels: 9 });
    comic.remake({ character: 'China' });
    expect(comic.spans()).toEqual(['1879-1936', '1937-1941', '1942-1944', '1945-1945']);
    expect(comic.content().comic.panels).toBe(4);
    expect(comic.remake({ panels: 9 }).panels).toHaveLength(9);
    expect(comic.remake({ seed: 5 }).panels).toHaveLength(9);
    expect(comic.remake({ character: 'Japan', panels: 30 }).panels).toHaveLength(30);
  });

  test('the timeline counts a main character among the neighbours of another', async () => {
    const dataset = await greatPowers();
    const { comic: settings, panels } = comicOf(dataset).content();
    const { thumbnails } = timeline(evolutionOf(dataset, []), { settings, script: panels[0], offset: 0 });
    expect(thumbnails.map(({ neighbours }) => neighbours)).toEqual([
      [1, 1],
      [1, 1],
    ]);
  });

  test('an unknown character or setting is refused by name', async () => {
    const dataset = await greatPowers();
    expect(() => comicOf(dataset, { character: 'Spain' })).toThrow('no node "Spain"');
    expect(() => comicOf(dataset, { panels: 0 })).toThrow('panels');
  });
});

describe('the picture', async () => {
  const weights = Array.from({ length: 40 }, (_, index) => 40 - index);
  const hub = await networkOf([
    ...star(2001, 'Hub', weights),
    ...star(2002, 'Hub', weights.slice(1), 1),
    ['Hub', 'New', 2002, 39.5],
    ['N1', 'N2', 2002],
  ]);

  test('has the top share of supporters, and highlights the very top', () => {
    const comic = comicOf(hub, { panels: 1 });
    const roles = () => sceneOf(comic.board).nodes.details[0].values;
    expect(sceneOf(comic.board).nodes.labels.slice(0, 4)).toEqual(['Hub', 'N0', 'New', 'N1']);
    expect([roles().length, roles().filter((role) => role === 'Strongest ties').length]).toEqual([1 + 13, 5]);
    comic.revise({ type: 'redraw', changes: { supporters: 100 } });
    comics.update(comic.board, FRAME, { highlighted: 50 });
    expect([roles().length, roles().filter((role) => role === 'Strongest ties').length]).toEqual([1 + 41, 21]);
  });

  test('has the ties among neighbours at level 1.5 only', () => {
    const [narrow, wide] = [1, 1.5].map((level) =>
      sceneOf(comicOf(hub, { panels: 1, level }).board).edges.ids.map(subjectOf),
    );
    expect(wide.filter((id) => !narrow.includes(id))).toEqual(['["N1","N2"]']);
  });

  test('lets additions glow and dashes removals, with a key', () => {
    const scene = sceneOf(comicOf(hub, { panels: 1 }).board);
    const discsAt = (label: string) => {
      const x = scene.nodes.positions.x[scene.nodes.labels.indexOf(label)];
      return scene.shapes.flatMap((shape) =>
        shape.kind === 'circles' && shape.coordinates.some((value, at) => at % 3 === 0 && Math.abs(value - x) < 0.001)
          ? shape
          : [],
      );
    };
    expect(discsAt('N0').map(({ stroke }) => Boolean(stroke?.dash))).toEqual([true]);
    expect(discsAt('N1').map(({ stroke }) => Boolean(stroke?.dash))).toEqual([false]);
    expect(discsAt('New').map(({ opacity = 1 }) => opacity < 1)).toEqual([true, true, false]);
    expect(wordsOn(scene)).toMatch(/Appears during the panel Disappears during it/);
  });

  test.each([1, 4, 9, 25])('of %i panels has no overlap, nothing outside, and no small type', async (panels) => {
    const { board } = comicOf(await greatPowers(), { panels });
    changeStyle(board, FRAME, { theme: THEME_NAMES[panels % THEME_NAMES.length] });
    const scene = sceneOf(board);
    const boxes = scene.panels!.map(({ box }) => box);
    for (const [index, box] of boxes.entries()) {
      expect(containsBox({ ...scene, x: 0, y: 0 }, box)).toBe(true);
      expect(boxes.slice(0, index).some((other) => boxesOverlap(other, box))).toBe(false);
    }
    const { ids, positions, radius } = scene.nodes;
    for (const [node, id] of ids.entries()) {
      const [x, y] = [positions.x[node], positions.y[node]];
      expect(containsPoint(scene.panels!.find(({ item }) => item.id === panelOf(id))!.area, { x, y })).toBe(true);
      for (let other = 0; other < node; other++)
        expect(Math.hypot(positions.x[other] - x, positions.y[other] - y)).toBeGreaterThan(
          radius[node] + radius[other],
        );
    }
    expect(Math.min(...textShapes(scene).map(({ size }) => size))).toBeGreaterThanOrEqual(11);
  });

  test('keeps each node in place in the Fixed layout, and fills more of a panel in Filled than in Basic', async () => {
    const dataset = await greatPowers();
    const actorsIn = (layout: string) => comicOf(dataset, { layout }).result.panels.map(({ cast }) => cast.actors);
    const placesOfBritain = (layout: string) =>
      new Set(
        actorsIn(layout)
          .flat()
          .filter(({ id }) => id === 'Britain')
          .map(({ x, y }) => `${x} ${y}`),
      ).size;
    expect([placesOfBritain('fixed'), placesOfBritain('filled')]).toEqual([1, 5]);
    const breadth = (layout: string) =>
      Math.max(...actorsIn(layout)[1].map(({ x }) => x)) - Math.min(...actorsIn(layout)[1].map(({ x }) => x));
    expect(breadth('filled')).toBeGreaterThan(1.5 * breadth('basic'));
    expect(actorsIn('filled')).toEqual(actorsIn('filled'));
  });
});
