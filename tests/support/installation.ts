// An installation with something in every table, and all that its users can see of it.
import { createHash } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { readBoardFile } from '@/collab/document/board-file';
import { documentsFrom } from '@/collab/document/documents';
import { frames } from '@/collab/document/records/frame';
import { sceneOf, wordsOn } from './boards';
import { greenImage } from './images';
import { SPOT } from './reviews';
import { cookieOf, guest, PASSWORD, post, signUp, visitor } from './server';

type Server = { url: string };

const STOPS = ['Oban', 'Mull', 'Coll', 'Tiree', 'Barra', 'Uist', 'Skye', 'Eigg'];
const ROUTES = ['01', '02', '12', '03', '23', '34', '45', '56', '46', '67', '47', '05'];
const FILES = {
  'stops.csv': `id,services\n${STOPS.map((stop, at) => `${stop},${['fuel; shop', 'shop; inn', 'inn; fuel'][at % 3]}`).join('\n')}`,
  'routes.csv': `source,target,year\n${ROUTES.map(([a, b], at) => `${STOPS[+a]},${STOPS[+b]},${2020 + (at % 4)}`).join('\n')}`,
};

const digest = (bytes: ArrayBuffer) => createHash('sha256').update(Buffer.from(bytes)).digest('hex');

async function download(url: string, init: RequestInit = {}) {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return response;
}

/** Returns what is needed to get in again. */
export async function furnish(server: Server, kinds = ['poster', 'graph', 'comic', 'exploration', 'chains']) {
  const [owner, colleague] = [await signUp(server, 'Owner'), await signUp(server, 'Colleague')];
  const { api, headers } = owner;
  const { id: boardId } = await api.board.create.mutate({ title: 'Ferries' });
  const send = async (path: string, body: BodyInit): Promise<string> =>
    (await (await download(`${server.url}/api/boards/${boardId}/${path}`, { method: 'POST', headers, body })).json())
      .id;

  const uploadIds = await Promise.all(Object.entries(FILES).map(([name, text]) => send(`uploads?name=${name}`, text)));
  for (const kind of kinds) {
    const source = { type: 'uploads', uploadIds } as const;
    const job = { boardId, ...(await api.job.start.mutate({ boardId, frameId: kind, kind, source })) };
    let status;
    while ((status = await api.job.status.query(job)).type === 'progress') await delay(50);
    if (status.type !== 'finished') throw new Error(`The ${kind} was not made: ${JSON.stringify(status)}`);
  }
  const imageId = await send('images', new Uint8Array(await greenImage()));
  await api.member.add.mutate({ boardId, email: colleague.email, role: 'commenter' });
  const { threadId } = await api.comment.create.mutate({
    boardId,
    anchor: SPOT,
    body: 'Is the winter timetable in this?',
  });
  await colleague.api.comment.markRead.mutate({ boardId, threadId, upTo: 1 });
  await api.version.create.mutate({ boardId, name: 'First draft' });
  await api.review.ask.mutate({ boardId, reviewerIds: [colleague.id] });
  return {
    boardId,
    imageId,
    email: owner.email,
    cookie: owner.cookie,
    link: (await api.share.create.mutate({ boardId, role: 'viewer' })).token,
    invitation: (await api.invitation.create.mutate({ boardId, role: 'editor' })).token,
    published: (await api.publication.publish.mutate({ boardId })).token,
  };
}

export type Keys = Awaited<ReturnType<typeof furnish>>;

export async function signIn(server: Server, { email }: { email: string }) {
  return visitor(server, { cookie: cookieOf(await post(server, 'auth.signIn', { email, password: PASSWORD })) });
}

/** What a board file keeps too: the frames with their words, the data and the comments. */
export async function surveyBoard(server: Server, { api, headers }: ReturnType<typeof visitor>, boardId: string) {
  const address = `${server.url}/api/boards/${boardId}`;
  const file = new Uint8Array(await (await download(`${address}/board.edgewise`, { headers })).arrayBuffer());
  const { board } = documentsFrom(readBoardFile(file).states);
  const datasets = await api.dataset.list.query({ boardId });
  const graphs = datasets.map(async ({ id }) => (await download(`${address}/datasets/${id}.json`, { headers })).json());
  return {
    file,
    contents: {
      title: (await api.board.get.query({ boardId })).title,
      frames: Object.fromEntries(
        frames
          .all(board)
          .map(({ id, kind }) => [
            id,
            { kind, stops: STOPS.filter((stop) => wordsOn(sceneOf(board, id)).includes(stop)) },
          ]),
      ),
      graphs: (await Promise.all(graphs)).map(({ nodes, edges }) => ({
        nodes: nodes.map(({ key, attributes }: never) => `${key} ${JSON.stringify(attributes)}`),
        edges: edges.map(({ source, target }: never) => `${source} ${target}`),
      })),
      comments: (await api.comment.list.query({ boardId })).threads.flatMap(({ comments }) =>
        comments.map(({ body }) => body),
      ),
    },
  };
}

export async function survey(server: Server, keys: Keys) {
  const { boardId } = keys;
  const owner = await signIn(server, keys);
  const image = await download(`${server.url}/api/boards/${boardId}/images/${keys.imageId}`, {
    headers: owner.headers,
  });
  return {
    board: (await surveyBoard(server, owner, boardId)).contents,
    image: digest(await image.arrayBuffer()),
    members: (await owner.api.member.list.query({ boardId })).map(({ name, role }) => `${name} ${role}`),
    versions: (await owner.api.version.list.query({ boardId })).versions.flatMap(({ name }) => name ?? []),
    reviewers: (await owner.api.review.list.query({ boardId })).map(({ reviewer }) => reviewer.name),
    linkRole: (await guest(server, keys.link).api.board.get.query({ boardId })).role,
    published: digest(await (await download(`${server.url}/p/${keys.published}/preview.png`)).arrayBuffer()),
  };
}
