// Every procedure, route and socket, tried by every kind of caller.
import { TRPCClientError } from '@trpc/client';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readPanels } from '@/collab/document/records/panel';
import { texts } from '@/collab/document/records/text';
import { BOARD_ROUTES } from '@/server/http/board-routes';
import { appRouter } from '@/server/trpc/router';
import { addPoster, FRAME } from '@/tests/server/boards/posters';
import { queryDatabase } from '@/tests/server/db/query';
import { socketApi, upgradeStatus } from '@/tests/server/http/sockets';
import { storedBoard } from '@/tests/support/browser-scene';
import { greenImage } from '@/tests/support/images';
import { referencePicture } from '@/tests/support/reference-picture';
import { mockModel } from '@/tests/support/language-model';
import { SPOT } from '@/tests/support/reviews';
import { guest, PASSWORD, post, signUp, startServer, visitor, type TestServer } from '@/tests/support/server';

type Headers = Record<string, string>;
type Api = ReturnType<typeof visitor>['api'];
type LinkRole = 'editor' | 'commenter' | 'viewer';

let server: TestServer;
let owner: Awaited<ReturnType<typeof signUp>>;
let boardId: string;
let jobId: string;
let token: string;
let datasetId: string;
let uploadIds: string[];
let nodeId: string;
let imageId: string;
let versionId: string;
let versionFile: ArrayBuffer;
let panelId: string;
let textId: string;
let threadId: string;
const model = await mockModel();

beforeAll(async () => {
  server = await startServer({ env: model.env });
  owner = await signUp(server, 'Owner');
  boardId = (await owner.api.board.create.mutate()).id;
  jobId = await addPoster(server, owner, boardId);
  token = (await share('viewer')).token;
  ({ threadId } = await suggest());
  [{ id: nodeId }] = await owner.api.poster.searchNodes.query({ boardId, frameId: FRAME, query: 'Ada' });
  [{ id: datasetId }] = await owner.api.dataset.list.query({ boardId });
  for (const [kind, source] of [
    ['comic', { type: 'sample', sampleId: 'great-powers' }],
    ['chains', { type: 'sample', sampleId: 'films' }],
    ['exploration', { type: 'dataset', datasetId }],
  ] as const) {
    const made = { boardId, ...(await owner.api.job.start.mutate({ boardId, frameId: kind, kind, source })) };
    await vi.waitUntil(async () => (await owner.api.job.status.query(made)).type === 'finished', { timeout: 60_000 });
  }
  const board = await storedBoard(server, owner, boardId);
  [[{ id: panelId }], [{ id: textId }]] = [readPanels(board, 'comic'), texts.inFrame(board, 'comic')];
  const upload = { method: 'POST', headers: owner.headers, body: 'source,target\na,b' };
  uploadIds = [(await (await fetch(`${server.url}/api/boards/${boardId}/uploads?name=a.csv`, upload)).json()).id];
  const address = `${server.url}/api/boards/${boardId}`;
  imageId = (await (await fetch(`${address}/images`, { ...upload, body: await imageBody() })).json()).id;
  versionId = (await owner.api.version.create.mutate({ boardId, name: 'First' })).id;
  versionFile = await (
    await fetch(`${address}/versions/${versionId}.edgewise`, { headers: owner.headers })
  ).arrayBuffer();
}, 120_000);
afterAll(() => server.stop());
afterAll(model.stop);

const imageBody = async () => new Uint8Array(await greenImage());
const invite = async () =>
  (await owner.api.invitation.create.mutate({ boardId: (await owner.api.board.create.mutate()).id, role: 'viewer' }))
    .token;
const share = (role: LinkRole, on = boardId) => owner.api.share.create.mutate({ boardId: on, role });
const link = async (role: LinkRole, on?: string) => guest(server, (await share(role, on)).token).headers;

async function account(role?: string) {
  const { id, headers } = await signUp(server, 'Colleague');
  if (role) await queryDatabase(server, 'INSERT INTO Member VALUES (?, ?, ?)', boardId, id, role);
  return headers;
}

/** It is the same person from one call to the next. */
const browserWith = async (role: LinkRole) => ({ ...(await link(role)), cookie: `edgewise_guest=${role}` });

async function revokedLink() {
  const { id, token } = await share('editor');
  await owner.api.share.revoke.mutate({ id });
  return guest(server, token).headers;
}

const NEEDS = [
  'nothing',
  'account',
  'viewer',
  'commenter',
  'editor',
  'editor and account',
  'owner',
  'editor and member',
  'member',
] as const;

/** Who, the status that they get for each of NEEDS, and their headers. */
const CALLERS: [string, number[], () => Promise<Headers>][] = [
  ['someone signed out', [200, 401, 401, 401, 401, 401, 401, 401, 401], async () => ({})],
  ['an outsider', [200, 200, 404, 404, 404, 404, 404, 404, 404], () => account()],
  ['a guest with a revoked link', [200, 401, 404, 404, 404, 404, 404, 404, 404], revokedLink],
  [
    "another board's guest",
    [200, 401, 404, 404, 404, 404, 404, 404, 404],
    async () => link('editor', (await owner.api.board.create.mutate()).id),
  ],
  ['a guest viewer', [200, 401, 200, 403, 403, 403, 403, 403, 401], () => link('viewer')],
  ['a guest commenter', [200, 401, 200, 200, 403, 403, 403, 403, 401], () => browserWith('commenter')],
  ['a guest editor', [200, 401, 200, 200, 200, 401, 403, 401, 401], () => browserWith('editor')],
  ['a viewer', [200, 200, 200, 403, 403, 403, 403, 403, 200], () => account('viewer')],
  ['a commenter', [200, 200, 200, 200, 403, 403, 403, 403, 200], () => account('commenter')],
  ['an editor', [200, 200, 200, 200, 200, 200, 403, 200, 200], () => account('editor')],
  [
    "a viewer with an editor's link",
    [200, 200, 200, 200, 200, 200, 403, 403, 200],
    async () => ({ ...(await account('viewer')), ...(await link('editor')) }),
  ],
  ['an owner', [200, 200, 200, 200, 200, 200, 200, 200, 200], () => account('owner')],
];

async function firstEvent(headers: Headers) {
  const { api, close } = socketApi(server, headers);
  await new Promise((onData, onError) => api.job.events.subscribe({ boardId }, { onData, onError })).finally(close);
}

async function firstPreview(headers: Headers) {
  const { api, close } = socketApi(server, headers);
  const input = { boardId, source: { type: 'uploads', uploadIds } } as const;
  await new Promise<void>((onComplete, onError) =>
    api.import.preview.subscribe(input, { onComplete, onError }),
  ).finally(close);
}

async function firstNews(headers: Headers) {
  const { api, close } = socketApi(server, headers);
  await new Promise((onData, onError) => api.board.news.subscribe({ boardId }, { onData, onError })).finally(close);
}

const suggest = () =>
  owner.api.comment.create.mutate({ boardId, anchor: SPOT, suggestion: { before: 'a', after: 'b' } });
const ownReply = (api: Api) => api.comment.reply.mutate({ boardId, threadId, body: 'A reply' });
/** Whoever may not reply is given another's comment, so that the call itself is what refuses them. */
const replyOrOwners = async (api: Api) => ({ boardId, ...(await ownReply(api).catch(() => ownReply(owner.api))) });

/** Has the caller asked for a review, if they may comment. */
async function asked(api: Api) {
  if (!(await ownReply(api).catch(() => null))) return;
  const { identity } = await api.board.get.query({ boardId });
  await owner.api.review.ask.mutate({ boardId, reviewerIds: [identity.id] });
}

type Table<Attempt> = Record<string, [(typeof NEEDS)[number], Attempt]>;
let signUps = 0;
const onFrame = () => ({ boardId, frameId: FRAME });
const onComic = () => ({ boardId, frameId: 'comic' });
const rows = () => ({ ...onFrame(), side: 'nodes' }) as const;
const onVersion = () => ({ boardId, versionId });
let colleague: Awaited<ReturnType<typeof signUp>>;
async function member() {
  colleague ??= await signUp(server, 'Member');
  await owner.api.member.add.mutate({ boardId, email: colleague.email, role: 'viewer' });
  return { boardId, userId: colleague.id };
}
const fields = { type: 'extreme', subgraph: [], partition: null, measure: 'degree' };

const PROCEDURES: Table<(api: Api, headers: Headers) => Promise<unknown>> = {
  'auth.me': ['nothing', (api) => api.auth.me.query()],
  'board.create': ['account', (api) => api.board.create.mutate({ title: 'Mine' })],
  'board.list': ['account', (api) => api.board.list.query()],
  'board.get': ['viewer', (api) => api.board.get.query({ boardId })],
  'board.rename': ['editor', (api) => api.board.rename.mutate({ boardId, title: 'Renamed' })],
  'board.duplicate': ['editor and account', (api) => api.board.duplicate.mutate({ boardId })],
  'board.trash': [
    'owner',
    (api) => api.board.trash.mutate({ boardId }).then(() => owner.api.board.restore.mutate({ boardId })),
  ],
  'board.restore': ['owner', (api) => api.board.restore.mutate({ boardId })],
  // Deleting is refused as a bad request, after the check of access, because the board is not in the trash.
  'board.delete': [
    'owner',
    (api) =>
      api.board.delete.mutate({ boardId }).catch((error) => {
        if (!error.message.includes('Move it to the trash first')) throw error;
      }),
  ],
  'share.create': ['editor', (api) => api.share.create.mutate({ boardId, role: 'viewer' })],
  'share.list': ['editor', (api) => api.share.list.query({ boardId })],
  'share.revoke': ['editor', async (api) => api.share.revoke.mutate({ id: (await share('viewer')).id })],
  'share.open': ['nothing', (api) => api.share.open.mutate({ token })],
  'import.preview': ['editor', (_, headers) => firstPreview(headers)],
  'import.discard': ['editor', (api) => api.import.discard.mutate({ boardId, uploadIds: ['unknown'] })],
  'sample.list': ['nothing', (api) => api.sample.list.query()],
  'dataset.list': ['editor', (api) => api.dataset.list.query({ boardId })],
  'job.start': ['editor', (api) => api.job.start.mutate({ boardId, frameId: FRAME, kind: 'poster' })],
  'job.revise': ['editor', (api) => api.job.revise.mutate({ ...onFrame(), revision: { type: 'recheck' } })],
  'fact.choices': ['editor', (api) => api.fact.choices.query(onFrame())],
  'fact.preview': ['editor', (api) => api.fact.preview.query({ ...onFrame(), fields })],
  'fact.proof': ['editor', (api) => api.fact.proof.query({ ...onFrame(), fields })],
  'fact.recommend': [
    'editor',
    (api) => api.fact.recommend.query({ ...onFrame(), target: { level: 'node', node: nodeId } }),
  ],
  'poster.searchNodes': ['editor', (api) => api.poster.searchNodes.query({ ...onFrame(), query: 'a' })],
  'poster.alternatives': ['editor', (api) => api.poster.alternatives.query(onFrame())],
  'job.status': ['editor', (api) => api.job.status.query({ boardId, jobId })],
  'job.cancel': ['editor', (api) => api.job.cancel.mutate({ boardId, jobId })],
  'job.events': ['editor', (_, headers) => firstEvent(headers)],
  'dataset.describe': ['editor', (api) => api.dataset.describe.query(onFrame())],
  'comic.summary': ['editor', (api) => api.comic.summary.query(onComic())],
  'comic.characters': ['editor', (api) => api.comic.characters.query(onComic())],
  'comic.communities': ['editor', (api) => api.comic.communities.query(onComic())],
  'comic.supporters': ['editor', (api) => api.comic.supporters.query({ ...onComic(), panelId })],
  'comic.timeline': ['editor', (api) => api.comic.timeline.query({ ...onComic(), panelId })],
  'exploration.search': ['editor', (api) => api.exploration.search.query(onFrame())],
  'exploration.node': ['editor', (api) => api.exploration.node.query({ ...onFrame(), id: nodeId })],
  'exploration.edge': ['editor', (api) => api.exploration.edge.query({ ...onFrame(), ends: [nodeId, nodeId] })],
  'exploration.why': ['editor', (api) => api.exploration.why.query({ boardId, frameId: 'exploration', id: nodeId })],
  'chains.choices': ['editor', (api) => api.chains.choices.query({ boardId, frameId: 'chains' })],
  'style.preview': ['editor', (api) => api.style.preview.mutate({ ...onFrame(), changes: { curved: true } })],
  'text.canPolish': ['editor', (api) => api.text.canPolish.query({ boardId })],
  'text.polish': ['editor', (api) => api.text.polish.mutate({ boardId, textId })],
  'table.page': ['editor', (api) => api.table.page.query(rows())],
  'table.ids': ['editor', (api) => api.table.ids.query(rows())],
  'table.locate': ['editor', (api) => api.table.locate.query({ ...rows(), id: nodeId })],
  'clipboard.carry': ['editor', (api) => api.clipboard.carry.mutate({ boardId, from: { boardId: 'other' } })],
  'version.list': ['editor', (api) => api.version.list.query({ boardId })],
  'version.create': ['editor', (api) => api.version.create.mutate({ boardId, name: 'Mine' })],
  'version.rename': ['editor', (api) => api.version.rename.mutate({ ...onVersion(), name: 'Renamed' })],
  'board.news': ['viewer', (_, headers) => firstNews(headers)],
  'comment.list': ['commenter', (api) => api.comment.list.query({ boardId })],
  'comment.create': ['commenter', (api) => api.comment.create.mutate({ boardId, anchor: SPOT, body: 'New' })],
  'comment.reply': ['commenter', ownReply],
  'comment.edit': [
    'commenter',
    async (api) => api.comment.edit.mutate({ ...(await replyOrOwners(api)), body: 'Edited' }),
  ],
  'comment.delete': ['commenter', async (api) => api.comment.delete.mutate(await replyOrOwners(api))],
  'comment.resolve': ['commenter', (api) => api.comment.resolve.mutate({ boardId, threadId, resolved: true })],
  'comment.settle': [
    'editor',
    async (api) => api.comment.settle.mutate({ boardId, ...(await suggest()), outcome: 'declined' }),
  ],
  'comment.markRead': ['commenter', (api) => api.comment.markRead.mutate({ boardId, threadId, upTo: 1 })],
  'comment.inbox': ['account', (api) => api.comment.inbox.query()],
  'review.list': ['commenter', (api) => api.review.list.query({ boardId })],
  'review.ask': ['editor', (api) => api.review.ask.mutate({ boardId, reviewerIds: [owner.id] })],
  'review.withdraw': ['editor', (api) => api.review.withdraw.mutate({ boardId, reviewerId: owner.id })],
  'review.answer': [
    'commenter',
    (api) => asked(api).then(() => api.review.answer.mutate({ boardId, verdict: 'approved' })),
  ],
  'review.baseline': ['commenter', (api) => asked(api).then(() => api.review.baseline.query({ boardId }))],
  'publication.get': ['editor', (api) => api.publication.get.query({ boardId })],
  'publication.publish': ['editor', (api) => api.publication.publish.mutate({ boardId })],
  'publication.protect': ['editor', (api) => api.publication.protect.mutate({ boardId, expiresAt: null })],
  'publication.revoke': ['editor', (api) => api.publication.revoke.mutate({ boardId })],
  'version.restore': ['editor', (api) => api.version.restore.mutate(onVersion())],
  'member.list': ['editor and member', (api) => api.member.list.query({ boardId })],
  'member.add': ['editor and member', (api) => api.member.add.mutate({ boardId, email: owner.email, role: 'viewer' })],
  'member.setRole': ['owner', async (api) => api.member.setRole.mutate({ ...(await member()), role: 'commenter' })],
  'member.remove': ['owner', async (api) => api.member.remove.mutate(await member())],
  'invitation.create': ['editor and member', (api) => api.invitation.create.mutate({ boardId, role: 'viewer' })],
  'invitation.list': ['editor and member', (api) => api.invitation.list.query({ boardId })],
  'invitation.revoke': ['editor and member', (api) => api.invitation.revoke.mutate({ boardId, id: 'unknown' })],
  'invitation.open': ['nothing', async (api) => api.invitation.open.mutate({ token: await invite() })],
  'invitation.accept': ['account', async (api) => api.invitation.accept.mutate({ token: await invite() })],
  'auth.signUpNeeds': ['nothing', (api) => api.auth.signUpNeeds.query()],
  'auth.nameGuest': ['nothing', (api) => api.auth.nameGuest.mutate({ name: 'Guest' })],
  'auth.changePassword': [
    'account',
    (api) => api.auth.changePassword.mutate({ current: PASSWORD, password: PASSWORD }),
  ],
  // These end the caller's membership and session, so they come last.
  'member.leave': ['member', (api) => api.member.leave.mutate({ boardId })],
  'auth.signOut': ['nothing', (api) => api.auth.signOut.mutate()],
  'auth.signIn': ['nothing', (api) => api.auth.signIn.mutate({ email: owner.email, password: PASSWORD })],
  'auth.signUp': [
    'nothing',
    (api) => api.auth.signUp.mutate({ name: 'New', email: `${++signUps}@example.org`, password: PASSWORD }),
  ],
};

async function routeStatus(path: string, init: RequestInit) {
  const response = await fetch(`${server.url}/api/boards/${boardId}/${path}`, init);
  await response.arrayBuffer();
  return response.status;
}

const socketStatus = (path: string, headers: Headers) =>
  upgradeStatus(server, path, headers).then((status) => (status === 101 ? 200 : status));

const ROUTES: Table<(headers: Headers) => Promise<number>> = {
  upload: ['editor', (headers) => routeStatus('uploads?name=a.csv', { method: 'POST', headers, body: 'a,b' })],
  export: ['viewer', (headers) => routeStatus(`frames/${FRAME}.svg`, { headers })],
  dataset: ['editor', (headers) => routeStatus(`datasets/${datasetId}.gexf`, { headers })],
  imageUpload: [
    'editor',
    async (headers) => routeStatus('images', { method: 'POST', headers, body: await imageBody() }),
  ],
  image: ['viewer', (headers) => routeStatus(`images/${imageId}`, { headers })],
  style: [
    'editor',
    async (headers) =>
      routeStatus('style', { method: 'POST', headers, body: new Uint8Array(await referencePicture()) }),
  ],
  versionUpload: ['editor', (headers) => routeStatus('versions', { method: 'POST', headers, body: versionFile })],
  version: ['editor', (headers) => routeStatus(`versions/${versionId}.edgewise`, { headers })],
  present: ['viewer', (headers) => routeStatus('present', { headers })],
  storyFile: ['viewer', (headers) => routeStatus(`story.html?frame=${FRAME}`, { headers })],
  boardFile: ['editor', (headers) => routeStatus('board.edgewise', { headers })],
  sync: ['viewer', (headers) => socketStatus(`/sync/${boardId}`, headers)],
  live: ['viewer', (headers) => socketStatus(`/live/${boardId}`, headers)],
  workroom: ['editor', (headers) => socketStatus(`/sync/${boardId}/workroom`, headers)],
};

function statusOfFailure(error: unknown) {
  if (error instanceof TRPCClientError && error.data) return error.data.httpStatus;
  throw error;
}

test('the tables leave nothing out', () => {
  expect(Object.keys(PROCEDURES).sort()).toEqual(Object.keys(appRouter._def.procedures).sort());
  expect(Object.keys(ROUTES)).toEqual([...BOARD_ROUTES.map(({ name }) => name), 'sync', 'live', 'workroom']);
});

describe.each(CALLERS)('%s', (_, statuses, credentials) => {
  let headers: Headers;
  beforeAll(async () => void (headers = await credentials()));

  test.each(Object.entries(ROUTES))('the route %s', async (_, [needs, attempt]) => {
    expect(await attempt(headers)).toBe(statuses[NEEDS.indexOf(needs)]);
  });

  test.each(Object.entries(PROCEDURES))('%s', async (_, [needs, attempt]) => {
    const status = await attempt(visitor(server, headers).api, headers).then(() => 200, statusOfFailure);
    expect(status).toBe(statuses[NEEDS.indexOf(needs)]);
  });
});

test('a trashed board is closed to everyone, and only its owner can bring it back', async () => {
  const others = [await account('editor'), await link('editor')];
  await owner.api.board.trash.mutate({ boardId });
  for (const headers of [owner.headers, ...others]) {
    for (const [name, [, attempt]] of Object.entries(ROUTES)) expect(await attempt(headers), name).toBe(404);
    expect((await post(server, 'board.rename', { boardId, title: 'x' }, headers)).status).toBe(404);
  }
  for (const headers of others) expect((await post(server, 'board.restore', { boardId }, headers)).status).toBe(404);
  expect(await visitor(server, others[0]).api.board.list.query({ trashed: true })).toEqual([]);
  expect((await post(server, 'share.open', { token })).status).toBe(404);

  await owner.api.board.restore.mutate({ boardId });
  for (const headers of others) expect(await ROUTES.export[1](headers)).toBe(200);
});
