// Someone at work on a comic or another frame, and a guest who watches.
import type { Page } from '@playwright/test';
import { centreOf } from '@/compute/geometry';
import { expect, test as base } from './browser';
import { enterAsGuest, finished, outlineOf, savedState } from './browser-board';
import { drawn, storedBoard } from './browser-scene';

export const viewsOf = (page: Page) => page.getByRole('region', { name: 'Comic views' });

/** The words of each time label, or each caption, in reading order. */
export const panelTexts = (page: Page, kind: 'Time label' | 'Caption') =>
  outlineOf(page).getByRole('listitem', { name: new RegExp(`^${kind} \\d`) });

export async function showView(page: Page, name: string, panel?: RegExp) {
  await viewsOf(page).getByRole('tab', { name }).click();
  if (!panel) return;
  await viewsOf(page).getByRole('combobox', { name: 'Panel' }).click();
  await page.getByRole('option', { name: panel }).click();
}

export async function dismissNotices(page: Page) {
  await page.getByRole('button', { name: 'Dismiss' }).click();
}

function comicIn(board: Parameters<typeof drawn>[0]) {
  const picture = drawn(board);
  const { scene, frame } = picture;
  const onBoard = <Place extends { x: number; y: number }>(place: Place) => ({
    ...place,
    x: place.x + frame.position.x,
    y: place.y + frame.position.y,
  });
  return {
    ...picture,
    board,
    panel(name: string) {
      const { item, box, rotation } = scene.panels!.find((panel) => panel.name === `Panel ${name}`)!;
      const nodes = scene.nodes.ids.flatMap((id, node) => {
        const { labels, positions, colors } = scene.nodes;
        return id.startsWith(item.id)
          ? onBoard({ label: labels[node], x: positions.x[node], y: positions.y[node], color: colors[node] })
          : [];
      });
      const place = onBoard(box);
      return {
        ...place,
        rotation,
        nodes,
        centre: centreOf(place),
        /** A spot of bare ground, near its top right corner. */
        ground: { x: place.x + place.width - 28, y: place.y + 24 },
        node: (label: string) => nodes.find((node) => node.label === label)!,
      };
    },
  };
}

export const test = base.extend<{
  studio: {
    page: Page;
    watcher: Page;
    picture: () => Promise<ReturnType<typeof drawn>>;
    comic: () => Promise<ReturnType<typeof comicIn>>;
  };
}>({
  async studio({ server, owner: { page, account, boardId }, newPage }, provide) {
    const watcher = await newPage(undefined, { reducedMotion: 'reduce' });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    const { token } = await account.api.share.create.mutate({ boardId, role: 'viewer' });
    await enterAsGuest(watcher, `/s/${token}`);
    await provide({
      page,
      watcher,
      /** The top frame, however many there are. */
      async picture() {
        await expect(page.getByRole('list', { name: 'Jobs' })).toBeHidden();
        return drawn(await storedBoard(server, account, boardId));
      },
      /** As the server has it, once all jobs are done and all changes saved. */
      async comic() {
        await finished(page);
        await expect(savedState(page)).toHaveText('Saved');
        return comicIn(await storedBoard(server, account, boardId));
      },
    });
  },
});
