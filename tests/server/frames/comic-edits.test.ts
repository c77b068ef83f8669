import { polygonContains } from 'd3-polygon';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { appearanceId, EVERY_PANEL, STYLE_CLASS, subjectOf } from '@/collab/document/appearances';
import { restack } from '@/collab/document/commands/arrange';
import { duplicate } from '@/collab/document/commands/clipping';
import { addElement } from '@/collab/document/commands/elements';
import { finishDrag } from '@/collab/document/commands/finish-drag';
import { unpin } from '@/collab/document/commands/move';
import { removeItems } from '@/collab/document/commands/remove';
import { collectionOf } from '@/collab/document/epoch';
import { elementItem, type Item } from '@/collab/document/items';
import { changeOwnLook } from '@/collab/document/records/own-look';
import { panels } from '@/collab/document/records/panel';
import { changePlacement } from '@/collab/document/records/placement';
import { texts } from '@/collab/document/records/text';
import { stageOf } from '@/collab/elements/figures';
import { blankSketch } from '@/collab/elements/kinds/registry';
import { boxed } from '@/collab/elements/reshape';
import { hasDeletions, namedButTakenOut } from '@/collab/frames/comic-deletions';
import { readFrame } from '@/collab/frames/registry';
import { applyEdits } from '@/compute/edits/apply-edits';
import { centreOf, containsBox } from '@/compute/geometry';
import { toSvg } from '@/server/export/svg';
import { FRAME, join, positionOf, sceneOf, sync, typeInto, wordsOn } from '@/tests/support/boards';
import { comicOf, greatPowers, networkOf, startComic } from '@/tests/support/comics';

const dataset = await greatPowers();
const SIX = ['1879-1880', '1881-1914', '1915-1918', '1919-1921', '1922-1940', '1941-1945'];

/** The six-panel comic, with handles on its second panel, where Britain leads. */
function open(settings = {}) {
  const comic = comicOf(dataset, { panels: 6, ...settings });
  const { board } = comic;
  const panelId = comic.content().panels[1].id;
  const item = (type: Item['type'], id: string): Item => ({ type, frameId: FRAME, id });
  return {
    ...comic,
    panelId,
    panel: item('panel', panelId),
    caption: item('text', comic.content().texts.get(`${panelId}.caption`)!.id),
    node: (id: string) => item('node', appearanceId(panelId, id)),
    drawn: (id = panelId) => sceneOf(board).panels!.find((panel) => panel.item.id === id)!,
    cast: () =>
      sceneOf(board)
        .nodes.ids.filter((id) => id.startsWith(panelId))
        .map(subjectOf),
  };
}
type Opened = ReturnType<typeof open>;
const near = ({ x, y }: { x: number; y: number }) => ({ x: expect.closeTo(x, 0), y: expect.closeTo(y, 0) });

describe('editing', () => {
  test('a panel moves with its nodes and texts, and is written as its drag showed it', () => {
    const { board, panel, caption, node, drawn } = open();
    const [before, britain] = [drawn().box, positionOf(sceneOf(board), node('Britain').id)];
    const drag = { items: [panel, caption], dx: -30, dy: 20 };
    const during = readFrame(board, FRAME)!.draw([drag]);
    finishDrag(board, drag);
    expect(sceneOf(board).shapes).toEqual(during.shapes);
    expect(drawn().box).toEqual({ ...before, x: before.x - 30, y: before.y + 20 });
    expect(positionOf(sceneOf(board), node('Britain').id)).toEqual(near({ x: britain.x - 30, y: britain.y + 20 }));
    expect(containsBox(drawn().box, sceneOf(board).parts.find(({ name }) => name === 'Caption 2')!.box)).toBe(true);
  });

  test('in a panel that was resized, turned and zoomed, a node and a caption still follow the pointer', () => {
    const { board, panel, panelId, caption, node, drawn } = open();
    const centre = centreOf(drawn().box);
    finishDrag(board, {
      items: [panel],
      dx: 0,
      dy: 0,
      reshaped: [{ id: panelId, ...boxed(centre, { width: 700, height: 500 }), rotation: 30 }],
    });
    finishDrag(board, { items: [panel], dx: 0, dy: 0, view: { x: 0.05, y: 0, zoom: 1.5 } });
    expect(drawn()).toMatchObject({ rotation: 30, box: { width: 700, height: 500 } });
    expect(centreOf(drawn().box)).toEqual(near(centre));
    const places = () => [
      positionOf(sceneOf(board), node('Britain').id),
      centreOf(sceneOf(board).parts.find(({ item }) => item.id === caption.id)!.box),
    ];
    const before = places();
    finishDrag(board, { items: [node('Britain'), caption], dx: 25, dy: -15 });
    expect(places()).toEqual(before.map(({ x, y }) => near({ x: x + 25, y: y - 15 })));
    expect(toSvg(sceneOf(board))).toMatch(/<g id="panel-2-nodes">\s*<g transform="rotate\(30 [^>]*><clipPath/);
  });

  test('a node that was put on a map stays on its spot when the panel changes shape', () => {
    const { board, panelId, node } = open();
    changePlacement(board, FRAME, panelId, { background: { imageId: 'a'.repeat(64), aspect: 2 } });
    finishDrag(board, { items: [node('Britain')], dx: 40, dy: 10 });
    const onMap = () => {
      const [map, { x, y }] = [
        sceneOf(board).shapes.find((shape) => shape.kind === 'image')!,
        positionOf(sceneOf(board), node('Britain').id),
      ];
      return { x: (1000 * (x - map.x)) / map.width, y: (1000 * (y - map.y)) / map.height };
    };
    const before = onMap();
    changePlacement(board, FRAME, panelId, { size: { width: 500, height: 600 } });
    expect(onMap()).toEqual(near(before));
  });

  test('in the Fixed layout a node moves in every panel, until it is unpinned', () => {
    const { board, node, content } = open({ layout: 'fixed' });
    const elsewhere = () => positionOf(sceneOf(board), appearanceId(content().panels[3].id, 'Britain')).y;
    const before = elsewhere();
    finishDrag(board, { items: [node('Britain')], dx: 0, dy: 30 });
    expect(elsewhere()).toBeGreaterThan(before + 15);
    unpin(board, [node('Britain')]);
    expect(elsewhere()).toBe(before);
  });

  test('panels are restacked with their texts', () => {
    const { board, panel } = open();
    const order = () =>
      [...new Set(sceneOf(board).shapes.flatMap(({ group }) => /^panel-(\d)/.exec(group)?.[1] ?? []))].join('');
    finishDrag(board, { items: [panel], dx: -200, dy: 0 });
    expect(order()).toBe('134562');
    restack(board, [panel], 'back');
    expect(order()).toBe('213456');
    restack(board, [panel], 'front');
    expect([order(), sceneOf(board).shapes.at(-1)!.group]).toEqual(['134562', 'panel-2-caption']);
    restack(board, [panel], 'backward');
    expect(order()).toBe('213456');
    restack(board, [panel], 'forward');
    expect(order()).toBe('123456');
  });

  test('a node takes its class, then its look for every panel, then that for its own', () => {
    const { board, node } = open();
    const colors = () =>
      new Set(sceneOf(board).nodes.colors.filter((_, at) => sceneOf(board).nodes.labels[at] === 'Japan'));
    changeOwnLook(board, FRAME, 'node', appearanceId(STYLE_CLASS, 'Asia'), { color: '#111111' });
    changeOwnLook(board, FRAME, 'node', appearanceId(EVERY_PANEL, 'Japan'), { className: 'Asia' });
    expect(colors()).toEqual(new Set(['#111111']));
    changeOwnLook(board, FRAME, 'node', appearanceId(EVERY_PANEL, 'Japan'), { color: '#222222' });
    changeOwnLook(board, FRAME, 'node', node('Japan').id, { color: '#333333' });
    expect(colors()).toEqual(new Set(['#222222', '#333333']));
  });

  test('a copy draws the same, and junk in the records is passed over', () => {
    const { board, panel, caption, panelId } = open();
    finishDrag(board, { items: [panel, caption], dx: 9, dy: 9 });
    const [copy] = duplicate(board, [{ type: 'frame', frameId: FRAME, id: FRAME }], { x: 3000, y: 0 });
    expect(toSvg(sceneOf(board, copy.id))).toBe(toSvg(sceneOf(board)));
    collectionOf(board, 'placements').set(`${FRAME}/${panelId}/size`, { width: NaN });
    panels.entry(board, `${FRAME}/${panelId}`)!.set('cast', new Uint8Array([1, 2, 3]));
    panels.collection(board).set(`${FRAME}/pbad`, 7);
    expect(sceneOf(board).panels).toHaveLength(6);
    removeItems(board, [copy]);
    expect(
      [...collectionOf(board, 'placements').keys(), ...panels.collection(board).keys()].filter((key) =>
        key.startsWith(copy.id),
      ),
    ).toEqual([]);
  });
});

describe('revisions', () => {
  test('add a span, insets, or panels in place of one', () => {
    const { revise, spans, panelId, content, drawn } = open();
    revise({ type: 'span', from: '1939', to: '1933' });
    revise({ type: 'insets', panelId, snapshots: ['1907', '1887'] });
    expect(spans()).toEqual([...SIX.slice(0, 2), '>1887-1887', '>1907-1907', ...SIX.slice(2, 5), '1933-1939', SIX[5]]);
    expect(containsBox(drawn().box, drawn(content().panels[2].id).box)).toBe(true);
    const { panels: made } = revise({ type: 'replace', panelId, snapshots: ['1902', '1914'] });
    expect(spans().slice(0, 4)).toEqual([SIX[0], '1902-1902', '1914-1914', SIX[2]]);
    expect([made[1].main, made[2].main]).toEqual([['Britain'], ['Britain']]);
    expect(() => revise({ type: 'insets', panelId, snapshots: ['1907'] })).toThrow('no longer has this panel');
    expect(() => revise({ type: 'span', from: '1800', to: '1900' })).toThrow('no snapshot "1800"');
    revise({ type: 'restore' });
    expect(spans()).toContain(SIX[1]);
  });

  test('change who leads and who is drawn', () => {
    const { board, revise, panelId, node, cast } = open();
    removeItems(board, [node('Italy')]);
    expect(cast()).not.toContain('Italy');
    expect(revise({ type: 'recheck' }).panels[1].cast.actors.map(({ id }) => id)).not.toContain('Italy');
    revise({ type: 'invite', panelId, node: 'Italy' });
    expect(cast()).toContain('Italy');
    revise({ type: 'lead', panelId, node: 'Germany', on: true });
    expect(revise({ type: 'lead', panelId, node: 'Britain', on: false }).panels[1].main).toEqual(['Germany']);
    expect(wordsOn(sceneOf(board))).toContain('1887–1914, Germany');
    expect(() => revise({ type: 'lead', panelId, node: 'Germany', on: false })).toThrow('needs a main character');
  });

  test('bring back deleted nodes and edges, and until then a caption that names one is flagged', () => {
    const { board, revise, panelId, node, cast, content } = open();
    const [nodes, edges] = [cast(), sceneOf(board).edges.ids];
    const flagged = () => sceneOf(board).parts.flatMap(({ name, flag }) => (flag ? name : []));
    expect(hasDeletions(content())).toBe(false);
    removeItems(board, [{ type: 'edge', frameId: FRAME, id: edges[0] }]);
    expect(hasDeletions(content())).toBe(true);
    removeItems(board, [node('Italy')]);
    expect(flagged()).toEqual([]);
    removeItems(board, [node('Britain')]);
    revise({ type: 'recheck' });
    expect([flagged(), [...namedButTakenOut(content(), panelId).values()]]).toEqual([['Caption 2'], ['Britain']]);
    revise({ type: 'restore' });
    expect([cast(), sceneOf(board).edges.ids, flagged(), hasDeletions(content())]).toEqual([nodes, edges, [], false]);
  });

  test('put a community in a panel as a Bubble Set, and take it out again', () => {
    const { board, revise, panelId, cast } = open();
    const before = cast();
    const community = {
      type: 'community',
      panelId,
      snapshot: '1900',
      attribute: null,
      rank: 0,
      color: '#123456',
    } as const;
    revise(community);
    revise(community);
    const { hulls, nodes } = sceneOf(board);
    expect(hulls.map(({ members }) => members.map((node) => nodes.labels[node]).sort())).toEqual([
      ['Austria-Hungary', 'Germany', 'Italy'],
    ]);
    const outline = hulls[0].hull.map(({ x, y }): [number, number] => [x, y]);
    const inside = [...nodes.ids.keys()].filter((node) =>
      polygonContains(outline, [nodes.positions.x[node], nodes.positions.y[node]]),
    );
    expect(inside).toEqual(hulls[0].members);
    revise({ type: 'ungroup' });
    expect([sceneOf(board).hulls, cast()]).toEqual([[], before]);
  });
});

describe('generating again', () => {
  const CHANGES: Record<string, (comic: Opened) => unknown> = {
    'a rewritten caption': ({ board, caption }) => typeInto(board, caption.id, 'Mine. '),
    'a move': ({ board, panel }) => finishDrag(board, { items: [panel], dx: 5, dy: 5 }),
    'a pinned node': ({ board, node }) => finishDrag(board, { items: [node('Italy')], dx: 5, dy: 5 }),
    'a node that was taken out': ({ board, node }) => removeItems(board, [node('Italy')]),
    'another lead': ({ revise, panelId }) => revise({ type: 'lead', panelId, node: 'Germany', on: true }),
    'an inset': ({ revise, panelId }) => revise({ type: 'insets', panelId, snapshots: ['1900'] }),
  };

  test.each(Object.keys(CHANGES))('keeps a panel with %s, until that is reset', (name) => {
    const comic = open();
    CHANGES[name](comic);
    for (let round = 0; round < 7; round++) comic.remake({ panels: 1, seed: round });
    expect(comic.spans().filter((span) => !span.startsWith('>'))).toEqual(['1879-1945', SIX[1]]);
    expect(comic.remake({ panels: 1 }).notes).toEqual([
      expect.stringContaining('Kept besides the new ones: one panel'),
    ]);
    expect(wordsOn(sceneOf(comic.board)).includes('Mine. ')).toBe(name === 'a rewritten caption');
    comic.revise({ type: 'reset', panelId: comic.panelId });
    comic.remake({ panels: 1 });
    expect(comic.spans()).toEqual(['1879-1945']);
  });

  test('forgets panels that nobody touched', () => {
    const { board, remake } = open();
    for (let panelCount = 7; panelCount < 30; panelCount++)
      remake({ panels: panelCount, character: panelCount % 2 ? 'Italy' : 'Japan' });
    for (const character of ['Germany', 'Russia', 'France', 'China', 'Britain', 'Austria-Hungary', 'United States'])
      remake({ panels: 1, character });
    expect(panels.collection(board).size).toBeLessThanOrEqual(7);
  });

  test('keeps the panel under a balloon, and takes the balloon along', () => {
    const { board, remake, drawn, spans } = open();
    const id = addElement(board, {
      ...blankSketch('balloon'),
      ...boxed(centreOf(drawn().box), { width: 100, height: 60 }),
    });
    const before = drawn().box;
    remake({ panels: 16 });
    expect(spans()).toContain(SIX[1]);
    expect(drawn().box).not.toEqual(before);
    expect(centreOf(stageOf(board).figures.get(id)!.box)).toEqual(near(centreOf(drawn().box)));
  });

  test.each([0, 1, 2])('keeps a balloon for its deleted panel through %i layouts, until that is back', (layouts) => {
    const { board, remake, revise, drawn, content } = open();
    const { id: panelId } = content().panels[3];
    const balloon = addElement(board, {
      ...blankSketch('balloon'),
      ...boxed(centreOf(drawn(panelId).box), { width: 100, height: 60 }),
    });
    const middle = () => centreOf(stageOf(board).figures.get(balloon)!.box);
    removeItems(board, [drawn(panelId).item]);
    for (let seed = 0; seed < layouts; seed++) remake({ seed });
    revise({ type: 'span', from: '1880', to: '1930' });
    revise({ type: 'restore' });
    expect(middle()).toEqual(near(centreOf(drawn(panelId).box)));
    remake({ panels: 1 });
    expect(middle()).toEqual(near(centreOf(drawn(panelId).box)));
  });

  test('lets a balloon that was moved off a deleted panel go with its new one', () => {
    const { board, remake, revise, drawn, content } = open();
    const [fourth, fifth] = content()
      .panels.slice(3)
      .map(({ id }) => id);
    const id = addElement(board, {
      ...blankSketch('balloon'),
      ...boxed(centreOf(drawn(fourth).box), { width: 100, height: 60 }),
    });
    const middle = () => centreOf(stageOf(board).figures.get(id)!.box);
    removeItems(board, [drawn(fourth).item]);
    remake({});
    const [from, to] = [middle(), centreOf(drawn(fifth).box)];
    finishDrag(board, { items: [elementItem(id)], dx: to.x - from.x, dy: to.y - from.y });
    revise({ type: 'restore' });
    expect(middle()).toEqual(near(centreOf(drawn(fifth).box)));
  });

  test('leaves a deleted panel out, and closes its gap', () => {
    const { board, panel, remake, spans } = open();
    removeItems(board, [panel]);
    expect(remake({ seed: 2 }).notes).toEqual([
      expect.stringMatching(/Left out: one panel.*Bring back what was deleted/),
    ]);
    expect(spans()).toEqual(SIX.toSpliced(1, 1));
  });

  test('keeps words that cross its result on the wire, even after its requester undoes it', () => {
    const { board, caption, spans } = open();
    const colleague = join(board);
    typeInto(colleague.board, caption.id, 'Late. ');
    startComic(board, dataset, { settings: { panels: 1 } })();
    sync(board, colleague.board);
    expect(spans()).toEqual(['1879-1945', SIX[1]]);
    expect(wordsOn(sceneOf(board))).toContain('Late. From 1881');

    const requester = join(board);
    requester.history.change(startComic(requester.board, dataset, { settings: { character: 'China', panels: 1 } }));
    Y.applyUpdate(colleague.board, Y.encodeStateAsUpdate(requester.board));
    const added = sceneOf(colleague.board).nodes.ids.find((id) => subjectOf(id) === 'China')!;
    finishDrag(colleague.board, { items: [{ type: 'node', frameId: FRAME, id: added }], dx: 9, dy: 9 });
    sync(requester.board, colleague.board);
    requester.history.undo();
    expect(sceneOf(requester.board).nodes.ids).toContain(added);
    expect(wordsOn(sceneOf(requester.board))).toMatch(/China rises/);
  });

  test('flags a rewritten caption when the graph changes under it, and survives the loss of its character', () => {
    const { board, caption, revise, spans } = open();
    typeInto(board, caption.id, 'Mine. ');
    revise({ type: 'recheck' }, applyEdits(dataset, [{ type: 'delete-node', id: 'Japan' }]));
    expect(spans()).toEqual(SIX);
    expect(texts.get(board, caption.id)!.doubts).toEqual([
      { was: expect.stringContaining('Japan'), now: expect.not.stringContaining('Japan') },
    ]);

    const following = comicOf(dataset, { character: 'Japan' });
    const { losses } = following.revise(
      { type: 'recheck' },
      applyEdits(dataset, [{ type: 'delete-node', id: 'Japan' }]),
    );
    expect([following.result.losses, losses]).toEqual([
      [],
      [expect.stringContaining('followed "Japan", who is no longer')],
    ]);
    expect(wordsOn(sceneOf(following.board))).not.toContain('Japan');
  });

  test('cuts anew when other data has none of its snapshots', async () => {
    const { revise, spans } = open();
    revise(
      { type: 'recheck' },
      await networkOf([
        ['A', 'B', 2001],
        ['A', 'C', 2002],
      ]),
    );
    expect(spans()).toEqual(['2001-2001', '2002-2002']);
  });
});
