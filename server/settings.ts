import os from 'node:os';
import path from 'node:path';
import proxyAddress from 'proxy-addr';
import { InputError } from '@/compute/errors';
import { LOG_LEVELS, type LogLevel } from './log';
import type { LanguageModel } from './polish/language-model';

export interface Settings {
  port: number;
  host: string;
  dataFolder: string;
  /** PostgreSQL, in place of the data folder. */
  databaseUrl?: string;
  /** With it, this is one of any number of servers, and workers run the jobs. */
  redisUrl?: string;
  /** Addresses and ranges whose X-Forwarded-For is believed. */
  trustedProxies: string[];
  metricsToken?: string;
  /** The origin that people reach the server at, when a proxy stands in between. */
  publicUrl?: string;
  /** Anyone who reaches the server may make an account. */
  openSignUp: boolean;
  logLevel: LogLevel;
  /** What polishes texts. Without one, nothing is ever sent out. */
  languageModel?: LanguageModel;
  web: 'built' | 'development' | 'none';
}

export interface ServeFlags {
  port?: string;
  host?: string;
  data?: string;
  dev?: boolean;
  web?: boolean;
}

type Environment = Record<string, string | undefined>;

function defaultDataFolder(env: Environment): string {
  const home = os.homedir();
  if (process.platform === 'darwin') return path.join(home, 'Library', 'Application Support', 'Edgewise');
  if (process.platform === 'win32')
    return path.join(env.LOCALAPPDATA || path.join(home, 'AppData', 'Local'), 'Edgewise');
  return path.join(env.XDG_DATA_HOME || path.join(home, '.local', 'share'), 'edgewise');
}

function portOf(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InputError(
    `"${text}" is no port. Give --port or EDGEWISE_PORT a number from 0 to 65535; 0 picks a free one.`,
  );
}

function publicUrlOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && ['http:', 'https:'].includes(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InputError('EDGEWISE_PUBLIC_URL must be an address without a path, such as https://boards.example.org.');
}

function isOpen(signUp: string): boolean {
  if (signUp === 'open' || signUp === 'invitation') return signUp === 'open';
  throw new InputError(`EDGEWISE_SIGN_UP is "${signUp}". Use invitation or open.`);
}

function logLevelOf(text: string): LogLevel {
  const level = LOG_LEVELS.find((each) => each === text);
  if (level) return level;
  throw new InputError(`EDGEWISE_LOG_LEVEL is "${text}". Use one of: ${LOG_LEVELS.join(', ')}.`);
}

function languageModelOf(env: Environment): LanguageModel | undefined {
  const { EDGEWISE_LLM_URL: address, EDGEWISE_LLM_MODEL: model, EDGEWISE_LLM_KEY: key } = env;
  if (!address) return undefined;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.href !== url.origin + url.pathname)
    throw new InputError(
      'EDGEWISE_LLM_URL must be an address such as http://localhost:11434/v1. A key goes in EDGEWISE_LLM_KEY.',
    );
  if (!model) throw new InputError('EDGEWISE_LLM_URL is set, so EDGEWISE_LLM_MODEL must name the model to ask.');
  const seconds = Number(env.EDGEWISE_LLM_TIMEOUT || 30);
  if (!(seconds > 0 && seconds <= 600))
    throw new InputError('EDGEWISE_LLM_TIMEOUT must be a number of seconds, up to 600.');
  return {
    url: url.href.replace(/(\/chat\/completions)?\/*$/, ''),
    model,
    key: key || undefined,
    timeoutMs: Math.ceil(seconds * 1000),
  };
}

/** The messages never repeat an address, which may hold a password. */
function clusterOf({
  DATABASE_URL: database,
  REDIS_URL: redis,
}: Environment): Pick<Settings, 'databaseUrl' | 'redisUrl'> {
  const isUrl = (text: string, schemes: RegExp): boolean => schemes.test(text) && URL.canParse(text);
  if (database && !isUrl(database, /^postgres(ql)?:\/\//)) {
    throw new InputError(
      'DATABASE_URL must look like postgresql://user:password@host:5432/edgewise. Unset it to use SQLite.',
    );
  }
  // Prisma's own engine took this parameter. The driver that it uses now would ignore it without a word.
  if (database && (new URL(database).searchParams.get('schema') ?? 'public') !== 'public') {
    throw new InputError('DATABASE_URL names a schema, but Edgewise uses "public". Give it a database of its own.');
  }
  if (redis && !isUrl(redis, /^rediss?:\/\//)) throw new InputError('REDIS_URL must look like redis://host:6379.');
  if (redis && !database) {
    throw new InputError(
      'REDIS_URL is set, but servers cannot share SQLite. Set DATABASE_URL too, or unset REDIS_URL.',
    );
  }
  return { databaseUrl: database || undefined, redisUrl: redis || undefined };
}

function proxiesOf(text: string): string[] {
  const proxies = text.split(/[\s,]+/).filter(Boolean);
  try {
    proxyAddress.compile(proxies);
    return proxies;
  } catch {
    throw new InputError(
      `EDGEWISE_TRUSTED_PROXIES is "${text}". List addresses or ranges, such as loopback, 10.0.0.0/8.`,
    );
  }
}

/** A flag wins over its variable, and an empty variable counts as unset. */
export function readSettings(flags: ServeFlags, env: Environment): Settings {
  // An empty host would listen on every interface, and an empty folder would be the current one.
  for (const flag of ['host', 'data'] as const) {
    if (flags[flag]?.trim() === '') throw new InputError(`--${flag} is empty. Give it a value, or leave it out.`);
  }
  const pages = flags.dev ? 'development' : 'built';
  return {
    port: portOf(flags.port ?? (env.EDGEWISE_PORT || '3000')),
    host: flags.host ?? (env.EDGEWISE_HOST || '127.0.0.1'),
    dataFolder: path.resolve(flags.data ?? (env.EDGEWISE_DATA || defaultDataFolder(env))),
    ...clusterOf(env),
    trustedProxies: proxiesOf(env.EDGEWISE_TRUSTED_PROXIES ?? ''),
    metricsToken: env.EDGEWISE_METRICS_TOKEN || undefined,
    publicUrl: env.EDGEWISE_PUBLIC_URL ? publicUrlOf(env.EDGEWISE_PUBLIC_URL) : undefined,
    openSignUp: isOpen(env.EDGEWISE_SIGN_UP || 'invitation'),
    logLevel: logLevelOf(env.EDGEWISE_LOG_LEVEL || 'info'),
    languageModel: languageModelOf(env),
    web: flags.web === false ? 'none' : pages,
  };
}
