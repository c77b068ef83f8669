import { spawn } from 'node:child_process';
import { once } from 'node:events';
import os from 'node:os';
import { createTRPCClient, httpLink } from '@trpc/client';
import { SHARE_TOKEN_HEADER } from '@/collab/roles';
import { packagePath } from '@/server/paths';
import type { AppRouter } from '@/server/trpc/router';
import { CLI, scratchFolder } from './cli';

export const PASSWORD = 'a long enough password';

interface ServerOptions {
  /** Serve the pages too. They must be built. */
  web?: boolean;
  /** A data folder to use and leave. Without it, the server has a scratch folder that goes when it is stopped. */
  data?: string;
  env?: Record<string, string>;
}

/** The tester's own settings must not reach the server. */
export function cleanEnvironment() {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(EDGEWISE_|DATABASE_URL|REDIS_URL)/.test(name));
  return Object.fromEntries(inherited) as NodeJS.ProcessEnv;
}

/** Runs a command that says where it is ready. `bin` is the file to run, if not this checkout's. */
export async function launch(args: string[], env: ServerOptions['env'], onLog: (text: string) => void, bin?: string) {
  const child = spawn(process.execPath, [...(bin ? [bin] : CLI), ...args], {
    cwd: bin ? os.tmpdir() : packagePath(),
    env: { ...cleanEnvironment(), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  const exited = once(child, 'exit').then(([code]) => {
    process.off('exit', kill);
    return code as number | null;
  });
  let output = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    output += text;
    onLog(text);
  });
  let printed = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.setEncoding('utf8').on('data', (text) => {
      printed += text;
      const address = /ready at (http:\/\/[^\s,]+)/.exec(text);
      if (address) resolve(address[1]);
    });
    child.on('close', (code) => reject(new Error(`The server exited with ${code}: ${output}`)));
  });
  return { child, exited, url, printed: () => printed };
}

/** Starts a real server process on a free loopback port. */
export async function startServer({ web = false, data, env }: ServerOptions = {}) {
  const scratch = data ? undefined : scratchFolder();
  const folder = data ?? scratch!.folder;
  let log = '';
  const start = (port: string) =>
    launch(['serve', '--port', port, '--data', folder, ...(web ? [] : ['--no-web'])], env, (text) => (log += text));
  let running = await start('0').catch((error) => {
    scratch?.remove();
    throw error;
  });
  const { url } = running;

  function halt(signal: NodeJS.Signals) {
    running.child.kill(signal);
    return running.exited;
  }

  return {
    url,
    data: folder,
    pid: () => running.child.pid!,
    /** All that it has written to standard error. */
    log: () => log,
    /** The same for standard output, since it last started. */
    output: () => running.printed(),
    /** Returns the exit code. With a signal, the data stays for `restart`; without, the scratch folder goes too. */
    async stop(signal?: NodeJS.Signals) {
      const code = await halt(signal ?? 'SIGTERM');
      if (!signal) scratch?.remove();
      return code;
    },
    /** Ends the process if it still runs, and starts another with the same port and data. */
    async restart(signal: NodeJS.Signals = 'SIGTERM') {
      await halt(signal);
      running = await start(new URL(url).port);
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** Someone who sends these headers with each call. */
export function visitor(server: { url: string }, headers: Record<string, string> = {}) {
  return { headers, api: createTRPCClient<AppRouter>({ links: [httpLink({ url: `${server.url}/trpc`, headers })] }) };
}

/** A mutation as curl would send it. */
export function post(server: { url: string }, procedure: string, input: unknown, headers: Record<string, string> = {}) {
  return fetch(`${server.url}/trpc/${procedure}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(input),
  });
}

/** The cookie that a response sets, as a request would send it back. */
export const cookieOf = (response: Response) => response.headers.getSetCookie()[0].split(';')[0];

let accounts = 0;

/** A new account, signed in. */
export async function signUp(server: { url: string }, name: string) {
  const email = `account-${process.pid}-${++accounts}@example.org`;
  const response = await post(server, 'auth.signUp', { name, email, password: PASSWORD });
  if (!response.ok) throw new Error(`Signing up failed: ${await response.text()}`);
  const id: string = (await response.json()).result.data.id;
  const cookie = cookieOf(response);
  return { id, name, email, cookie, ...visitor(server, { cookie }) };
}

/** Someone with a share link and no account. */
export function guest(server: { url: string }, token: string) {
  return { token, ...visitor(server, { [SHARE_TOKEN_HEADER]: token }) };
}
