import { readFile } from 'node:fs/promises';
import { framesInOrder } from '@/collab/document/records/frame';
import { styleOf } from '@/collab/document/records/style';
import { contrastOf } from '@/collab/scene/colors';
import { graphRoom } from '@/collab/scene/poster/page';
import { THEMES } from '@/collab/scene/themes';
import { unpackSaliency } from '@/compute/style/mask';
import { expect, REFUSED } from '@/tests/support/browser';
import {
  colorAt,
  countPixels,
  dropFiles,
  finished,
  inspectorOf,
  onScreen,
  runCommand,
  tool,
} from '@/tests/support/browser-board';
import { drawn } from '@/tests/support/browser-scene';
import { test } from '@/tests/support/browser-team';
import { REFERENCE, referencePicture } from '@/tests/support/reference-picture';
import { overlapsIn } from '@/tests/support/styles';

test('a picture is read, corrected, previewed and applied, then saved for a series', async ({ team, expectErrors }) => {
  const { owner, editor, viewer, boardId } = team;
  const { page } = owner;
  const dialog = page.getByRole('dialog', { name: 'Style from a picture' });
  const backgrounds = async () => {
    const board = await team.stored();
    return framesInOrder(board).map(({ id }) => styleOf(board, id).background);
  };
  const margin = { x: 20, y: 500 };
  await team.addSample('poster');
  const before = drawn(await team.stored());
  await runCommand(page, 'Style from a picture…');

  await test.step('a broken picture gets its message, and a good one is read', async () => {
    expectErrors(REFUSED);
    await expect(dialog.getByRole('img', { name: 'Preview' })).toBeVisible();
    await dropFiles(page, [{ name: 'cut.png', bytes: (await referencePicture()).subarray(0, 300) }]);
    await expect(dialog.getByRole('alert')).toContainText(/damaged|incomplete|broken/);
    await dropFiles(page, [{ name: 'harbour.png', bytes: await referencePicture() }]);
    await expect(dialog.getByRole('button', { name: 'Correct the shape' })).toBeVisible();
    const read = await dialog.getByLabel('Colour of the background').inputValue();
    expect(contrastOf(read, REFERENCE.background)).toBeLessThan(1.03);
    await expect(dialog.getByRole('switch', { name: 'Shown' })).not.toBeChecked();
  });

  await test.step('corrections show in the preview, and nowhere else until they are applied', async () => {
    await dialog.getByLabel('Colour of the background').fill('#102030');
    await dialog.getByLabel('Colour 1', { exact: true }).fill('#ff8800');
    await dialog.getByRole('checkbox', { name: 'Labels' }).uncheck();
    const corner = (canvas: HTMLCanvasElement) => [...canvas.getContext('2d')!.getImageData(3, 3, 1, 1).data];
    await expect.poll(() => dialog.getByRole('img', { name: 'Preview' }).evaluate(corner)).toEqual([16, 32, 48, 255]);
    expect(await backgrounds()).toEqual([null]);
    await dialog.getByRole('button', { name: 'Save', exact: true }).click();
  });

  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Export' }).click();
  const exported = await readFile(await (await download).path());

  await test.step('everyone gets it, and one undo takes all of it back', async () => {
    await dialog.getByRole('button', { name: 'Apply', exact: true }).click();
    for (const each of [editor.page, viewer]) await expect.poll(() => colorAt(each, margin)).toBe('#102030');
    const board = await team.stored();
    const { scene, node } = drawn(board);
    expect(node('Valjean').color).toBe('#ff8800');
    expect(styleOf(board, 'sample')).toMatchObject({ labels: 'many', mask: { kind: 'network' } });
    expect(overlapsIn(scene.nodes.positions, scene.nodes.radius)).toEqual([]);
    await tool(page, 'Undo').click();
    await expect.poll(() => colorAt(viewer, margin)).toBe(THEMES.paper.paper);
    expect(drawn(await team.stored()).scene.shapes).toEqual(before.scene.shapes);
  });

  await test.step('a colleague finds it saved, and gives its file to every frame in one undo step', async () => {
    const source = { type: 'sample', sampleId: 'films' } as const;
    await owner.account.api.job.start.mutate({ boardId, frameId: 'films', kind: 'chains', source });
    await finished(editor.page, 2);
    await runCommand(editor.page, 'Style from a picture…');
    await expect(editor.page.getByRole('list', { name: 'Saved styles' })).toHaveText('harbour');
    await dropFiles(editor.page, [{ name: 'house.json', bytes: exported }]);
    await expect(editor.page.getByLabel('Colour of the background')).toHaveValue('#102030');
    await editor.page.getByRole('button', { name: 'Apply to all 2 frames' }).click();
    await expect.poll(backgrounds).toEqual(['#102030', '#102030']);
    await tool(editor.page, 'Undo').click();
    await expect.poll(backgrounds).toEqual([null, null]);
  });
});

test('nodes flow into a sketch while a colleague watches', async ({ team }) => {
  const { page } = team.owner;
  const colleague = team.editor.page;
  await team.addSample('graph');
  const room = graphRoom(drawn(await team.stored()).frame);
  const place = (across: number, down: number) => ({ x: room.x + across * room.width, y: room.y + down * room.height });
  const shares = async () => {
    const { x, y } = drawn(await team.stored()).scene.nodes.positions;
    return Array.from(x, (at, node) => [(at - room.x) / room.width, (y[node] - room.y) / room.height]);
  };
  async function stroke(from: [number, number], to: [number, number], restMs = 0) {
    const [start, end] = [await onScreen(page, place(...from)), await onScreen(page, place(...to))];
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    await page.mouse.move(end.x, end.y);
    await page.waitForTimeout(restMs);
    await page.mouse.up();
  }
  const sketch = page.getByRole('region', { name: 'Sketch' });
  await runCommand(page, 'Sketch the layout');
  await expect(sketch.getByRole('status')).toContainText('The sketch is empty');

  await colleague.emulateMedia({ reducedMotion: 'no-preference' });
  const seesFlow = expect
    .poll(() => countPixels(colleague, THEMES.paper.palette[0].fill, 'previews'), { intervals: [30] })
    .toBeGreaterThan(0);
  await stroke([0.1, 0.2], [0.9, 0.2], 900);
  await seesFlow;
  await colleague.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(async () => (await shares()).every(([, y]) => Math.abs(y - 0.2) < 0.13)).toBe(true);
  const { values, width, height } = unpackSaliency(styleOf(await team.stored(), 'sample').mask!);
  expect(values[Math.round(0.2 * height) * width + Math.round(0.9 * width)]).toBe(255);
  const valjean = drawn(await team.stored()).node('Valjean');
  await expect.poll(() => colorAt(team.viewer, valjean)).toBe(valjean.color);

  await sketch.getByRole('button', { name: 'Eraser' }).click();
  await sketch.getByRole('button', { name: 'Broad' }).click();
  await stroke([0.02, 0.2], [0.5, 0.2], 300);
  await expect.poll(async () => (await shares()).every(([x]) => x > 0.5)).toBe(true);
  await page.keyboard.press('Control+Z');
  await expect.poll(async () => (await shares()).some(([x]) => x < 0.2)).toBe(true);

  await sketch.getByRole('button', { name: 'Ring' }).click();
  const fromCentre = ([x, y]: number[]) => Math.hypot(((x - 0.5) * room.width) / room.height, y - 0.5);
  await expect.poll(async () => (await shares()).every((each) => Math.abs(fromCentre(each) - 0.43) < 0.1)).toBe(true);
  await sketch.getByRole('textbox', { name: 'A word to spell' }).fill('I');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await shares()).every(([x]) => Math.abs(x - 0.5) < 0.1)).toBe(true);

  const spelled = await shares();
  await sketch.getByRole('button', { name: 'Clear the sketch' }).click();
  await expect(sketch.getByRole('status')).toContainText('The sketch is empty');
  await page.keyboard.press('Escape');
  await expect(inspectorOf(page).getByRole('combobox', { name: 'Layout' })).toHaveText('A drawn shape');
  expect(await shares()).toEqual(spelled);
});
