// Commands for whoever has the data folder or DATABASE_URL. All but `restore` and `move` work while the server runs.
import { existsSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { InputError } from '@/compute/errors';
import type { Database } from '@/server/db/database';
import { createLog } from '@/server/log';
import { readSettings, type Settings } from '@/server/settings';

const PASSWORD_LENGTH = 20;

interface AdminFlags {
  data?: string;
}

async function checkDataFolder({ dataFolder }: Settings): Promise<void> {
  const { DATABASE_FILE } = await import('@/server/db/database');
  if (existsSync(path.join(dataFolder, DATABASE_FILE))) return;
  throw new InputError(`${dataFolder} holds no Edgewise database. Give the server's folder with --data.`);
}

async function using<T>(settings: Settings, besideServer: boolean, work: (db: Database) => Promise<T>): Promise<T> {
  const { connect } = await import('@/server/db/connect');
  const db = await connect(settings, createLog(settings.logLevel), { besideServer });
  try {
    return await work(db);
  } finally {
    await db.$disconnect();
  }
}

const print = (result: object): void => console.log(JSON.stringify(result, null, 2));

async function withDatabase(
  flags: AdminFlags,
  work: (db: Database, settings: Settings) => Promise<object>,
): Promise<void> {
  const settings = readSettings(flags, process.env);
  if (!settings.databaseUrl) await checkDataFolder(settings);
  print(await using(settings, true, (db) => work(db, settings)));
}

function backup(name: string, flags: AdminFlags): Promise<void> {
  const file = path.resolve(name);
  if (existsSync(file)) throw new InputError(`${file} exists, and was left as it is. Give the backup a new name.`);
  return withDatabase(flags, async (db) => ({
    file,
    ...(await (await import('@/server/db/backup')).backUp(db, file)),
  }));
}

async function restore(file: string, flags: AdminFlags): Promise<void> {
  const settings = readSettings(flags, process.env);
  const backups = await import('@/server/db/backup');
  const scratch = settings.databaseUrl ? os.tmpdir() : settings.dataFolder;
  print(await using(settings, false, (db) => backups.restore(path.resolve(file), db, scratch)));
}

/** It takes the folder's lock, since a server that went on using the folder would leave edits behind. */
async function move(flags: AdminFlags): Promise<void> {
  const settings = readSettings(flags, process.env);
  if (!settings.databaseUrl) throw new InputError('Set DATABASE_URL to the empty PostgreSQL database to move to.');
  await checkDataFolder(settings);
  const { copyDatabase } = await import('@/server/db/copy');
  const folder = { ...settings, databaseUrl: undefined };
  print(await using(folder, false, (source) => using(settings, false, (target) => copyDatabase(source, target))));
}

function resetPassword(email: string, flags: AdminFlags): Promise<void> {
  return withDatabase(flags, async (db) => {
    const [{ foldEmail, setPassword }, { newToken }] = await Promise.all([
      import('@/server/auth/accounts'),
      import('@/server/auth/tokens'),
    ]);
    const user = await db.user.findUnique({ where: { email: foldEmail(email) } });
    if (!user) throw new InputError(`No account has the email "${email}". Check its spelling.`);
    const password = newToken().slice(0, PASSWORD_LENGTH);
    await setPassword(db, user.id, password);
    return { email: user.email, password };
  });
}

function invite(flags: AdminFlags): Promise<void> {
  return withDatabase(flags, async (db, { publicUrl = '' }) => {
    const { token, expiresAt } = await (await import('@/server/auth/invitations')).createInvitation(db);
    return { token, url: `${publicUrl}/i/${token}`, expiresAt };
  });
}

const adminCommand = (name: string, example: string): Command =>
  new Command(name)
    .option('--data <folder>', "the server's data folder (EDGEWISE_DATA)")
    .addHelpText('after', `\nExample:\n  edgewise ${example}`);

export const resetPasswordCommand = adminCommand(
  'reset-password',
  'reset-password ada@example.org --data ./edgewise-data',
)
  .description('give an account a new password, print it, and sign the account out everywhere')
  .argument('<email>', "the account's email")
  .action(resetPassword);

export const inviteCommand = adminCommand('invite', 'invite --data ./edgewise-data')
  .description(
    "print a link with which one person can sign up; without EDGEWISE_PUBLIC_URL, put the server's address before it",
  )
  .action(invite);

export const backupCommand = adminCommand('backup', 'backup monday.db --data ./edgewise-data')
  .description('write all accounts, boards and files to one file, from the data folder or DATABASE_URL')
  .argument('<file>', 'a file that does not exist yet')
  .action(backup);

export const restoreCommand = adminCommand('restore', 'restore monday.db --data ./new-data')
  .description('fill an empty data folder, or the empty database at DATABASE_URL, from a backup')
  .argument('<file>', 'what "edgewise backup" wrote')
  .action(restore);

export const moveCommand = adminCommand('move', 'move --data ./edgewise-data')
  .description("copy a stopped server's data folder into the empty PostgreSQL database at DATABASE_URL")
  .action(move);
