import { afterAll, beforeAll, expect, test } from 'vitest';
import { digestOf } from '@/collab/review/digest';
import { addPoster } from '@/tests/server/boards/posters';
import { SPOT } from '@/tests/support/reviews';
import { guest, signUp, startServer, type TestServer } from '@/tests/support/server';
import { openSession } from '@/tests/support/session';

type Account = Awaited<ReturnType<typeof signUp>>;
let server: TestServer;
let owner: Account;
let chief: Account;

beforeAll(async () => {
  server = await startServer();
  [owner, chief] = [await signUp(server, 'Desk'), await signUp(server, 'Desk Chief')];
});
afterAll(() => server.stop());

async function newBoard() {
  const { id: boardId } = await owner.api.board.create.mutate({ title: 'Draft' });
  await owner.api.member.add.mutate({ boardId, email: chief.email, role: 'commenter' });
  const threads = async ({ api } = owner) => (await api.comment.list.query({ boardId })).threads;
  const inbox = async ({ api }: Account) =>
    (await api.comment.inbox.query()).filter((entry) => entry.boardId === boardId).map(({ type }) => type);
  return { boardId, threads, inbox };
}

test('a mention reaches the inbox of the one it names, until they read it', async () => {
  const { boardId, threads, inbox } = await newBoard();
  const { threadId } = await owner.api.comment.create.mutate({
    boardId,
    anchor: SPOT,
    body: 'Look, @Desk Chief. Not mail@Desk',
  });
  const [
    {
      comments: [comment],
      unread,
    },
  ] = await threads(chief);
  expect([comment.mentions, unread]).toEqual([[{ id: chief.id, name: 'Desk Chief' }], 1]);
  expect([await inbox(chief), await inbox(owner)]).toEqual([['mention'], []]);
  await chief.api.comment.markRead.mutate({ boardId, threadId, upTo: comment.number });
  expect(await inbox(chief)).toEqual([]);

  await owner.api.comment.resolve.mutate({ boardId, threadId, resolved: true });
  await chief.api.comment.reply.mutate({ boardId, threadId, body: 'One more thing' });
  expect(await threads()).toMatchObject([{ resolvedBy: null, unread: 1 }]);
  expect(await inbox(owner)).toEqual(['comment']);
  await owner.api.comment.reply.mutate({ boardId, threadId, body: '@Desk Chief' });
  await owner.api.member.remove.mutate({ boardId, userId: chief.id });
  expect(await inbox(chief)).toEqual([]);
});

test('only its author changes a comment, and deleting one keeps the replies', async () => {
  const [{ boardId, threads }, other] = [await newBoard(), await newBoard()];
  const { threadId } = await chief.api.comment.create.mutate({
    boardId,
    anchor: SPOT,
    suggestion: { before: 'a', after: 'b' },
  });
  const reply = await owner.api.comment.reply.mutate({ boardId, threadId, body: 'Why?' });
  const commentId = (await threads())[0].comments[0].id;
  await expect(owner.api.comment.edit.mutate({ boardId, commentId, body: 'Mine' })).rejects.toThrow(/Only its author/);
  await expect(owner.api.comment.delete.mutate({ boardId, commentId })).rejects.toThrow(/Only its author/);
  await expect(chief.api.comment.reply.mutate({ boardId: other.boardId, threadId, body: 'x' })).rejects.toThrow(
    /no such thread/,
  );
  await expect(chief.api.comment.create.mutate({ boardId, anchor: SPOT, body: ' ' })).rejects.toThrow(/empty/);

  await chief.api.comment.delete.mutate({ boardId, commentId });
  await owner.api.comment.edit.mutate({ boardId, ...reply, body: 'Why not?' });
  expect(await threads()).toMatchObject([{ suggestion: null, comments: [{ body: 'Why not?', isEdited: true }] }]);
  await owner.api.comment.delete.mutate({ boardId, ...reply });
  expect(await threads()).toEqual([]);
});

test('a suggestion is settled once', async () => {
  const { boardId } = await newBoard();
  const { threadId } = await chief.api.comment.create.mutate({
    boardId,
    anchor: SPOT,
    suggestion: { before: 'a', after: 'b' },
  });
  const answers = await Promise.allSettled(
    (['accepted', 'declined'] as const).map((outcome) =>
      owner.api.comment.settle.mutate({ boardId, threadId, outcome }),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('only someone who was asked answers, and only on the board that they saw', async () => {
  const { boardId, inbox } = await newBoard();
  const stranger = guest(server, (await owner.api.share.create.mutate({ boardId, role: 'commenter' })).token);
  await expect(owner.api.review.ask.mutate({ boardId, reviewerIds: ['nobody'] })).rejects.toThrow(/may not comment/);
  await owner.api.review.ask.mutate({ boardId, reviewerIds: [chief.id] });
  expect(await inbox(chief)).toEqual(['request']);
  await expect(stranger.api.review.answer.mutate({ boardId, verdict: 'approved' })).rejects.toThrow(
    /Nobody has asked you/,
  );

  const session = await openSession(server, boardId, owner);
  const empty = digestOf(session.board);
  await addPoster(server, owner, boardId);
  await expect(chief.api.review.answer.mutate({ boardId, verdict: 'approved', seen: empty })).rejects.toThrow(
    /board changed/,
  );
  await chief.api.review.answer.mutate({ boardId, verdict: 'changes', note: 'Shorter' });
  const [review] = await owner.api.review.list.query({ boardId });
  await expect.poll(() => digestOf(session.board)).toBe(review.digest);
  expect([await inbox(chief), await inbox(owner)]).toEqual([[], ['changes']]);
  const { versions } = await owner.api.version.list.query({ boardId });
  expect(versions.find(({ id }) => id === review.versionId)?.name).toBe('Changes asked for by Desk Chief');
});

test('comments travel in the board’s file', async () => {
  const { boardId, threads } = await newBoard();
  for (const body of ['First, @Desk', 'Second'])
    await chief.api.comment.create.mutate({ boardId, anchor: SPOT, body, suggestion: { before: 'a', after: 'b' } });
  await owner.api.comment.settle.mutate({ boardId, threadId: (await threads())[0].id, outcome: 'declined' });
  const file = await (
    await fetch(`${server.url}/api/boards/${boardId}/board.edgewise`, { headers: owner.headers })
  ).arrayBuffer();
  const { id } = await (
    await fetch(`${server.url}/api/board-files`, { method: 'POST', headers: owner.headers, body: file })
  ).json();
  const withoutIds = (all: object) =>
    JSON.stringify(all, (key, value) => (['id', 'boardId', 'number'].includes(key) ? undefined : value));
  expect(withoutIds((await owner.api.comment.list.query({ boardId: id })).threads)).toBe(withoutIds(await threads()));
});
