// Real PostgreSQL and Redis, each on a free loopback port with a scratch folder of its own.
import { execFileSync, spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import pg from 'pg';
import { scratchFolder } from './cli';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

function find(program: string) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [...process.env.PATH!.split(path.delimiter), ...versions.map((v) => `${DEBIAN_POSTGRES}/${v}/bin`)];
  return folders.map((folder) => path.join(folder, program)).find((file) => existsSync(file));
}

export const hasDaemons = () => Boolean(find('initdb') && find('redis-server'));

function programAt(program: string) {
  const file = find(program);
  if (file) return file;
  throw new Error(`${program} is not installed. On Debian: apt-get install postgresql redis-server`);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A program that can be crashed and started again. */
function daemon(file: string, args: string[], options: SpawnOptions, ready: RegExp, crash: NodeJS.Signals) {
  let child: ChildProcess | undefined;
  const kill = () => child?.kill(crash);
  process.once('exit', kill);
  return {
    async start() {
      if (child) return;
      const started = (child = spawn(file, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] }));
      let output = '';
      await new Promise<void>((resolve, reject) => {
        for (const stream of [started.stdout!, started.stderr!])
          stream.on('data', (text) => ready.test((output = output.slice(-4000) + text)) && resolve());
        started.once('exit', () => reject(new Error(`${file} ended: ${output}`)));
      });
    },
    async crash() {
      if (child && kill()) await once(child, 'exit');
      child = undefined;
    },
  };
}

export async function startPostgres() {
  const [scratch, port] = [scratchFolder(), await freePort()];
  // PostgreSQL refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) chownSync(scratch.folder, user.uid, user.gid);
  const options = { ...user, cwd: scratch.folder, env: { ...process.env, LC_ALL: 'C' } };
  const setUp = ['-D', scratch.folder, '-U', 'edgewise', '-A', 'trust', '-E', 'UTF8', '--no-sync'];
  execFileSync(programAt('initdb'), setUp, options);
  const args = ['-D', scratch.folder, '-p', `${port}`, '-h', '127.0.0.1', '-k', ''];
  // After SIGQUIT it must recover from its own log, as after a power cut.
  const server = daemon(programAt('postgres'), args, options, /ready to accept connections/, 'SIGQUIT');
  await server.start();

  const urlOf = (name: string) => `postgresql://edgewise@127.0.0.1:${port}/${name}`;
  let databases = 0;
  return {
    ...server,
    /** Returns the address of a new, empty database. */
    async create() {
      const name = `test_${++databases}`;
      await query(urlOf('postgres'), `CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    remove: () => server.crash().then(scratch.remove),
  };
}

export async function query(url: string, sql: string, ...values: unknown[]) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql, values).finally(() => client.end())).rows;
}

/** It stores nothing, so it comes back empty. */
export async function startRedis() {
  const [scratch, port] = [scratchFolder(), await freePort()];
  const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--dir', scratch.folder];
  const server = daemon(programAt('redis-server'), args, {}, /Ready to accept connections/, 'SIGKILL');
  await server.start();
  return { ...server, url: `redis://127.0.0.1:${port}`, remove: () => server.crash().then(scratch.remove) };
}
