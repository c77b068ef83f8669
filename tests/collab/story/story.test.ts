import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frames } from '@/collab/document/records/frame';
import { pinNode } from '@/collab/document/records/pin';
import { changeStyle } from '@/collab/document/records/style';
import { plainText } from '@/collab/document/rich-text';
import { pagesOf } from '@/collab/elements/pages';
import { differencesBetween } from '@/collab/review/differences';
import { digestOf } from '@/collab/review/digest';
import { withWording } from '@/collab/review/wording';
import { addStep, changeStep, listSteps, moveStep } from '@/collab/story/steps';
import { storyOf } from '@/collab/story/story';
import { containsBox } from '@/compute/geometry';
import { boardWithPoster, FRAME, join, sceneOf, sync, typeInto } from '@/tests/support/boards';
import { chainsOf, DISHES, rowsOf } from '@/tests/support/chains';
import { comicOf, greatPowers } from '@/tests/support/comics';

const poster = boardWithPoster();
const stepsOf = (board = poster) => listSteps(board, pagesOf(board));
const titlesOf = (board = poster) => stepsOf(board).map(({ title }) => title);

describe('steps', () => {
  test('a poster gives an overview, then each card in view with its focus lit', () => {
    const [scene, [overview, ...steps]] = [sceneOf(poster), storyOf(poster).steps];
    const cards = scene.parts.filter(({ movable }) => movable);
    expect([overview.title, overview.lit, steps.length]).toEqual([scene.title, undefined, cards.length]);
    for (const [index, { view, lit, words }] of steps.entries()) {
      const groups = new Set(lit!.shapes.map(({ group }) => group));
      expect(containsBox(view, cards[index].box)).toBe(true);
      expect([...groups].filter((group) => group.startsWith('card'))).toEqual([`card-${index + 1}`]);
      expect([groups.has('nodes'), groups.has('legend'), words.length > 1]).toEqual([true, false, true]);
    }
  });

  test('a comic goes panel by panel, and chains by their longest lines', async () => {
    const { steps } = storyOf(comicOf(await greatPowers(), { panels: 3 }).board);
    expect(steps.slice(1).map(({ title, words }) => [title, words.length])).toEqual(
      [1, 2, 3].map((number) => [`Panel ${number}`, 2]),
    );
    const { board } = chainsOf((await rowsOf(DISHES)).dataset);
    const longest = Math.max(...sceneOf(board).chains!.map(({ members }) => members.length));
    expect(sceneOf(board).chains!.find(({ name }) => name === titlesOf(board)[1])!.members).toHaveLength(longest);
    expect(storyOf(board).steps[1].words[1].split('; ')).toHaveLength(longest);
  });

  test('two people reorder at once and both get their way, and an added view moves with its frame', () => {
    const [one, other] = [join(poster).board, join(poster).board];
    const added = addStep(one, pagesOf(one), { x: 100, y: 100, width: 300, height: 200 }, 0);
    sync(one, other);
    const [, overview, first, second] = stepsOf(one);
    moveStep(one, stepsOf(one), second.id, 0);
    moveStep(other, stepsOf(other), overview.id, stepsOf(other).length - 1);
    frames.update(other, FRAME, { position: { x: 1000, y: 0 } });
    sync(one, other);
    const ids = stepsOf(one).map(({ id }) => id);
    expect([...ids.slice(0, 3), ids.at(-1)]).toEqual([second.id, added, first.id, overview.id]);
    expect(stepsOf(one)[1].view.x).toBe(1100);
  });

  test('without labels, hovering names only the nodes that cards do; without steps there is no story', () => {
    const { board } = join(poster);
    const { nodes, parts } = sceneOf(board);
    expect(storyOf(board).sheets[0].hotspots).toHaveLength(nodes.ids.length);
    changeStyle(board, FRAME, { labels: 'none' });
    const foci = new Set(parts.flatMap(({ focus }) => focus?.nodes ?? []));
    expect(new Set(storyOf(board).sheets[0].hotspots.map(({ name }) => nodes.labels.indexOf(name)))).toEqual(foci);
    for (const { id } of stepsOf(board)) changeStep(board, id, { skipped: true });
    expect(() => storyOf(board)).toThrow(/nothing to present/);
  });
});

describe('what changed', () => {
  test('is named, and undoing it gives the digest back', () => {
    const { board, history } = join(poster);
    const { nodes, parts } = sceneOf(board);
    const changes = () => differencesBetween(poster, board).map(({ name, change }) => `${name} ${change}`);
    expect(changes()).toEqual([]);
    history.change(() => typeInto(board, parts.find(({ name }) => name === 'Card 1')!.text.textId, 'Look: '));
    history.change(() => pinNode(board, FRAME, nodes.ids[0], { x: 800, y: 600 }));
    expect(changes()).toEqual(['Card 1 reworded', `${nodes.labels[0]} moved`]);
    expect(digestOf(board)).not.toBe(digestOf(poster));
    history.undo();
    history.undo();
    expect(digestOf(board)).toBe(digestOf(poster));
    changeStyle(board, FRAME, { curved: true });
    expect(changes()).toEqual(['Test network changed']);
    frames.delete(board, FRAME);
    expect(changes()).toEqual(['Test network removed']);
  });
});

describe('a suggested wording', () => {
  test('keeps the marks of the words that stay', () => {
    const before = [[{ text: 'Valjean', node: 'v' }, { text: ' is a ' }, { text: 'very big hub', italic: true }]];
    expect(withWording(before, 'Old Valjean is a very busy hub\nIndeed')[0]).toEqual([
      { text: 'Old ' },
      { text: 'Valjean', node: 'v' },
      { text: ' is a ' },
      { text: 'very busy hub', italic: true },
    ]);
  });

  test('is always what the text then reads', () => {
    const text = fc
      .array(fc.constantFrom('a', 'b', 'hub', ' ', ', ', '\n', '𝒜', '😀'), { maxLength: 12 })
      .map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(text, text, (before, after) => {
        const paragraphs = before.split('\n').map((line, index) => [{ text: line, bold: index === 0 }]);
        expect(withWording(paragraphs, after).map(plainText).join('\n')).toBe(after);
      }),
      { seed: 10, numRuns: 400 },
    );
  });
});
