import { expect, REFUSED, test } from '@/tests/support/browser';
import { finished, inspectorOf, outlined } from '@/tests/support/browser-board';
import { mockModel } from '@/tests/support/language-model';
import { signUp, startServer } from '@/tests/support/server';

test('a caption and a card are polished only with consent, and never with other numbers', async ({
  newPage,
  expectErrors,
}) => {
  const model = await mockModel();
  const server = await startServer({ web: true, env: model.env });
  try {
    const { api, cookie } = await signUp(server, 'Owner');
    const { id: boardId } = await api.board.create.mutate({});
    for (const [kind, sampleId] of [
      ['comic', 'great-powers'],
      ['poster', 'les-miserables'],
    ])
      await api.job.start.mutate({ boardId, frameId: kind, kind, source: { type: 'sample', sampleId } });
    const page = await newPage(undefined, { reducedMotion: 'reduce' });
    const [name, value] = cookie.split('=');
    await page.context().addCookies([{ name, value, url: server.url }]);
    await page.goto(`${server.url}/b/${boardId}`);
    await finished(page, 2);
    const polish = inspectorOf(page).getByRole('region', { name: 'Polish' });
    const press = (label: string) => polish.getByRole('button', { name: label }).click();
    const caption = outlined(page, 'Caption 2');
    await caption.getByRole('button').focus();

    expectErrors(REFUSED);
    model.answer((text) => text.replace('five', 'six'));
    await press('Polish this text');
    await expect(polish.getByRole('alert')).toContainText('rejected: it changed or left out the number “5”');
    model.answer((text) => text.replace('rises', 'soars'));
    await press('Polish this text');
    await expect(polish.getByRole('blockquote')).toContainText('Britain soars');
    await expect(caption).toContainText('Britain rises from no partners to five');
    await press('Use it');
    await expect(caption).toContainText('Britain soars');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(caption).toContainText('Britain rises');

    const card = outlined(page, 'Card 1');
    await card.getByRole('button').focus();
    model.answer((text) => `${text} Indeed.`);
    await press('Polish this text');
    await press('Use it');
    await expect(card).toContainText('Indeed.');
    await page.close();
  } finally {
    model.stop();
    await server.stop();
  }
});
