// What all frames share, tried on each kind of frame.
import sharp from 'sharp';
import type { Scene } from '@/collab/scene/scene';
import { THEMES } from '@/collab/scene/themes';
import { centreOf } from '@/compute/geometry';
import { expect, test } from '@/tests/support/browser';
import {
  clickAt,
  colorAt,
  exported,
  finished,
  inspectorOf,
  onScreen,
  runCommand,
  savedState,
  tool,
} from '@/tests/support/browser-board';
import { drawn, storedBoard } from '@/tests/support/browser-scene';

/** `label` is that of a node which the frame draws, and `feeds` the kind of frame that is made of it. */
const KINDS = [
  { kind: 'poster', sampleId: 'les-miserables', label: 'Myriel', steps: 6, feeds: 'exploration' },
  { kind: 'comic', sampleId: 'great-powers', label: 'Japan', steps: 7, feeds: 'poster' },
  { kind: 'exploration', sampleId: 'us-flights', label: 'Denver', steps: 1, feeds: 'chains' },
  { kind: 'chains', sampleId: 'films', label: 'Platoon', steps: 4, feeds: 'graph' },
  { kind: 'graph', sampleId: 'great-powers', label: 'Japan', steps: 1, feeds: 'comic' },
];

/** A place to click that selects the first panel or chain, and the nodes that it stands for. Chains bring what those share. */
function firstSetIn({ panels, chains, nodes }: Scene) {
  if (chains) {
    const [{ members, labels }] = chains;
    const shared = chains.filter((chain) => chain.members.filter((at) => members.includes(at)).length > 1);
    return {
      spot: centreOf(labels[0]),
      labels: [...members.map((at) => nodes.labels[at]), ...shared.map(({ name }) => name)],
    };
  }
  if (!panels) return undefined;
  const [{ item, box }] = panels;
  const labels = nodes.labels.filter((_, at) => nodes.ids[at].startsWith(item.id));
  return { spot: { x: box.x + box.width - 28, y: box.y + 24 }, labels };
}

for (const { kind, sampleId, label, steps, feeds } of KINDS) {
  test(`${kind}: style, undo, comments, history, presenting, export and other frames`, async ({
    server,
    owner: { page, account, boardId },
  }) => {
    const stored = async (frames = 1) => {
      await finished(page, frames);
      await expect(savedState(page)).toHaveText('Saved');
      return drawn(await storedBoard(server, account, boardId));
    };
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await account.api.job.start.mutate({ boardId, frameId: 'sample', kind, source: { type: 'sample', sampleId } });
    const { frame, scene, node } = await stored();
    const margin = { x: frame.position.x + 20, y: frame.position.y + frame.height / 2 };
    const expectPaper = (theme: keyof typeof THEMES) =>
      expect.poll(() => colorAt(page, margin)).toBe(THEMES[theme].paper);
    const pin = page.getByRole('button', { name: `Thread on ${label}` });

    async function expectPinOnNode() {
      const offset = async () => {
        const [box, centre] = [(await pin.boundingBox())!, await onScreen(page, node(label))];
        return Math.hypot(box.x - centre.x, box.y + box.height - centre.y);
      };
      await expect.poll(offset).toBeLessThan(node(label).radius);
    }

    await test.step('a theme is chosen, undone and redone', async () => {
      await page.keyboard.press('Shift+1');
      await clickAt(page, margin);
      await inspectorOf(page).getByRole('tab', { name: 'Style' }).click();
      await inspectorOf(page).getByRole('radio', { name: 'Midnight' }).click();
      await expectPaper('midnight');
      await tool(page, 'Undo').click();
      await expectPaper('paper');
      expect((await stored()).scene.shapes).toEqual(scene.shapes);
      await tool(page, 'Redo').click();
      await expectPaper('midnight');
    });

    await test.step('a comment is pinned to a node', async () => {
      await tool(page, 'Comment').click();
      await clickAt(page, node(label));
      await page.getByLabel('Write a comment').fill('Is this right?');
      await page.keyboard.press('Enter');
      await expect(page.getByRole('article', { name: `Thread on ${label}` })).toContainText('Is this right?');
      await expectPinOnNode();
    });

    await test.step('a version brings the deleted frame back, under its pin', async () => {
      const { shapes } = (await stored()).scene;
      const history = page.getByRole('dialog', { name: 'Version history' });
      await page.getByRole('button', { name: 'Version history' }).click();
      await history.getByRole('textbox', { name: 'Version name' }).fill('At night');
      await history.getByRole('button', { name: 'Save', exact: true }).click();
      await expect(history.getByRole('button', { name: /At night/ })).toBeVisible();
      await page.keyboard.press('Escape');
      await tool(page, 'Select').click();
      await clickAt(page, margin);
      await page.keyboard.press('Delete');
      await finished(page, 0);

      await page.getByRole('button', { name: 'Version history' }).click();
      await history.getByRole('button', { name: /At night/ }).click();
      await expect(history.getByRole('article')).toContainText(scene.title);
      await history.getByRole('button', { name: 'Restore this version' }).click();
      await expect(history).toBeHidden();
      expect((await stored()).scene.shapes).toEqual(shapes);
      await expectPaper('midnight');
      await expectPinOnNode();
    });

    await test.step('it is presented in its theme, to the last step', async () => {
      const [show] = await Promise.all([page.context().waitForEvent('page'), page.keyboard.press('Shift+P')]);
      await expect(show.getByRole('heading', { level: 1 })).toHaveText(scene.title);
      const sheet = show.locator('[data-name=sheet-0]');
      await expect(sheet).toContainText(label);
      await expect(sheet.locator('[fill]').first()).toHaveAttribute('fill', THEMES.midnight.paper);
      await show.keyboard.press('End');
      await expect(show.getByRole('navigation').getByRole('status')).toHaveText(`${steps} of ${steps}`);
      await show.close();
    });

    await test.step('it is exported in its theme, without the comment', async () => {
      const svg = await exported(page, 'SVG');
      expect(svg.toString()).toContain(`>${label}<`);
      expect(svg.toString()).not.toContain('Is this right?');
      const png = sharp(await exported(page, 'PNG'));
      const { data, info } = await png.raw().toBuffer({ resolveWithObject: true });
      expect([info.width, info.height]).toEqual([2 * frame.width, 2 * frame.height]);
      expect(`#${data.toString('hex', 0, 3)}`).toBe(THEMES.midnight.paper);
    });

    await test.step(`what it shows feeds a frame of the kind ${feeds}`, async () => {
      const set = firstSetIn(scene);
      await clickAt(page, set ? { x: frame.position.x + set.spot.x, y: frame.position.y + set.spot.y } : margin);
      await runCommand(page, `New ${feeds} of these nodes`);
      const made = await stored(2);
      expect(made.frame.kind).toBe(feeds);
      const { nodes } = await account.api.dataset.describe.query({ boardId, frameId: made.frame.id });
      const chosen = [...new Set(set?.labels ?? scene.nodes.labels)];
      expect(nodes).toBe(chosen.length);
      expect(made.scene.nodes.labels.length).toBeGreaterThan(1);
      expect(chosen).toEqual(expect.arrayContaining(made.scene.nodes.labels));
    });
  });
}
