// What a test does and sees on an open board.
import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import type { Point } from '@/compute/geometry';

export const canvasOf = (page: Page) => page.getByRole('application', { name: 'Canvas' });
export const inspectorOf = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });
export const savedState = (page: Page) => page.getByRole('status', { name: 'Saved state' });
export const tool = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Tools' }).getByRole('button', { name, exact: true });

/** The frames, as a screen reader is told of them. */
export const outlineOf = (page: Page) => page.getByRole('region', { name: 'Outline' }).getByRole('article');
export const outlined = (page: Page, name: string) => outlineOf(page).getByRole('listitem', { name, exact: true });

const LAYERS = ['frames', 'previews', 'elements', 'marks'] as const;
type LayerName = (typeof LAYERS)[number];
export const layerOf = (page: Page, name: LayerName) => canvasOf(page).locator('canvas').nth(LAYERS.indexOf(name));

export async function cameraOf(page: Page) {
  const [x, y, zoom] = (await canvasOf(page).getAttribute('data-camera'))!.split(' ').map(Number);
  return { x, y, zoom };
}

/** Where a point of the board is in the window. */
export async function onScreen(page: Page, point: Point): Promise<Point> {
  const [camera, canvas] = [await cameraOf(page), (await canvasOf(page).boundingBox())!];
  return { x: canvas.x + camera.x + point.x * camera.zoom, y: canvas.y + camera.y + point.y * camera.zoom };
}

/** The colour that the canvas shows at a point of the board, as #rrggbb; null where nothing is painted. */
export async function colorAt(page: Page, point: Point, layer: LayerName = 'frames') {
  return layerOf(page, layer).evaluate(
    (canvas: HTMLCanvasElement, { x, y }) => {
      const { left, top, width } = canvas.getBoundingClientRect();
      const ratio = canvas.width / width;
      const [red, green, blue, alpha] = canvas
        .getContext('2d')!
        .getImageData((x - left) * ratio, (y - top) * ratio, 1, 1).data;
      return alpha === 0 ? null : `#${[red, green, blue].map((value) => value.toString(16).padStart(2, '0')).join('')}`;
    },
    await onScreen(page, point),
  );
}

/** How many pixels of a layer have exactly this colour. */
export function countPixels(page: Page, color: string, layer: LayerName = 'frames') {
  return layerOf(page, layer).evaluate(
    (canvas: HTMLCanvasElement, wanted) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] > 0 && (data[at] << 16) + (data[at + 1] << 8) + data[at + 2] === wanted) count++;
      }
      return count;
    },
    parseInt(color.slice(1), 16),
  );
}

/** Waits until the board shows this many finished frames, and nothing is being made or played. */
export async function finished(page: Page, frames = 1) {
  await expect(outlineOf(page)).toHaveCount(frames, { timeout: 90_000 });
  await expect(canvasOf(page)).toHaveAttribute('aria-busy', 'false', { timeout: 90_000 });
}

export async function makeSample(page: Page) {
  await page.getByRole('button', { name: /Les Misérables/ }).click();
  await finished(page);
}

/** Presses at one point of the board and moves to another. The caller releases. */
export async function pull(page: Page, from: Point, to: Point) {
  const [start, end] = [await onScreen(page, from), await onScreen(page, to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y, { steps: 5 });
}

export async function clickAt(page: Page, point: Point, options?: Parameters<Page['mouse']['click']>[2]) {
  const { x, y } = await onScreen(page, point);
  await page.mouse.click(x, y, options);
}

export async function dropFiles(
  page: Page,
  files: { name: string; bytes: Buffer | string }[],
  at: Point = { x: 0, y: 0 },
) {
  const encoded = files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') }));
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const { name, base64 } of all) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
    }
    return transfer;
  }, encoded);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await page.dispatchEvent('main', 'drop', { dataTransfer, clientX: at.x, clientY: at.y });
}

export const importDialog = (page: Page) => page.getByRole('dialog', { name: /Import a network|another way/ });

/** Drops files, and takes the import dialog's guesses as they are. */
export async function importFiles(page: Page, files: Parameters<typeof dropFiles>[1]) {
  await dropFiles(page, files);
  await importDialog(page).getByRole('button', { name: 'Make poster' }).click();
}

export async function choose(page: Page, label: string, option: string) {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

export async function fromExportMenu(page: Page, item: string) {
  await page.getByRole('banner').getByRole('button', { name: 'Export' }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function downloadOf(page: Page, start: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function exported(page: Page, format: 'SVG' | 'PNG') {
  return (await downloadOf(page, () => fromExportMenu(page, `Export ${format}`))).bytes;
}

/** Makes a link in the Share dialog, and returns its address. */
export async function shareLink(page: Page, role: 'Editor' | 'Viewer') {
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('combobox', { name: 'Role', exact: true }).click();
  await page.getByRole('option', { name: role }).click();
  await page.getByRole('button', { name: 'Create link' }).click();
  const address = await page.getByRole('textbox', { name: 'Link address' }).inputValue();
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByRole('button', { name: 'Copied' })).toBeVisible();
  await page.getByRole('button', { name: 'Close' }).click();
  return address;
}

export async function caretToStart(page: Page) {
  // For 200 ms after it gets the focus, ProseMirror takes a jump to the start for a browser's mistake, and undoes it.
  await page.waitForTimeout(250);
  await page.keyboard.press('ControlOrMeta+Home');
}

/** Opens a share link without an account, and gives a name. */
export async function enterAsGuest(page: Page, address: string, name = 'Guest') {
  await page.goto(address);
  await page.getByRole('textbox', { name: 'Your name' }).fill(name);
  await page.getByRole('button', { name: 'Open the board' }).click();
  await expect(canvasOf(page)).toBeVisible();
}

export async function dragBetween(page: Page, from: Point, to: Point) {
  await pull(page, from, to);
  await page.mouse.up();
}

/** Runs a command from the palette. */
export async function runCommand(page: Page, label: string) {
  await page.keyboard.press('ControlOrMeta+K');
  await page.keyboard.type(label);
  await page
    .getByRole('option', { name: new RegExp(`^${label}`) })
    .first()
    .click();
}
