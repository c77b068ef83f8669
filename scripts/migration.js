// `node scripts/migration.js NAME` writes the SQL that takes the last migration's tables to those of the schema.
// With `--check` it prints SQLite's instead, and fails if there is any. PostgreSQL's is made from `migrated.prisma`, a copy
// of the schema as its migrations leave it, so that no database server is needed.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { ROOT } from './run.js';
import { forPostgres, SCHEMA } from './schemas.js';

const MIGRATIONS = path.join(ROOT, 'prisma/migrations/sqlite');
const POSTGRES_MIGRATIONS = path.join(ROOT, 'prisma/migrations/postgresql');
const MIGRATED = path.join(POSTGRES_MIGRATIONS, 'migrated.prisma');
const FILTERS = { externalTables: [], externalEnums: [] };

// Prisma's native schema engine is a download; this one is an npm package. Its bindings can serve only one instance.
const wasm = readFileSync(path.join(ROOT, 'node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm'));
const glue = /** @type {WebAssembly.ModuleImports & { __wbg_set_wasm: (exports: object) => void }} */ (
  /** @type {unknown} */ (bindings)
);
const { instance } = await WebAssembly.instantiate(wasm, { './schema_engine_bg.js': glue });
glue.__wbg_set_wasm(instance.exports);
/** @type {() => void} */ (instance.exports.__wbindgen_start)();

/**
 * @param {string} schema
 * @param {PrismaLibSql} database
 * @returns {Promise<import('@prisma/schema-engine-wasm').SchemaEngine>}
 */
function startEngine(schema, database) {
  const adapter = bindMigrationAwareSqlAdapterFactory(database);
  return bindings.SchemaEngine.new({ datamodels: [['schema.prisma', schema]] }, () => {}, adapter);
}

/**
 * Runs the migrations on a scratch database, and compares what they made with the schema.
 * @param {string[]} names The migrations so far.
 * @param {string} schema
 * @returns {Promise<string | undefined>} Undefined if nothing is missing.
 */
async function missingSql(names, schema) {
  const scratch = mkdtempSync(path.join(os.tmpdir(), 'edgewise-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const database = new PrismaLibSql({ url: pathToFileURL(path.join(scratch, 'migrated.db')).href });
  const connection = await database.connect();
  for (const name of names) {
    await connection.executeScript(readFileSync(path.join(MIGRATIONS, name, 'migration.sql'), 'utf8'));
  }
  await connection.dispose();

  const engine = await startEngine(schema, database);
  const files = [{ path: 'schema.prisma', content: schema }];
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: scratch },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: FILTERS,
  });
  return exitCode === 0 ? undefined : `${stdout?.trim()}\n`;
}

/**
 * @param {string} schema
 * @returns {Promise<string>}
 */
async function missingPostgresSql(schema) {
  /** @type {(content: string) => import('@prisma/schema-engine-wasm').DiffTarget} */
  const model = (content) => ({ tag: 'schemaDatamodel', files: [{ path: 'schema.prisma', content }] });
  const engine = await startEngine(schema, new PrismaLibSql({ url: ':memory:' }));
  const { stdout } = await engine.diff({
    from: existsSync(MIGRATED) ? model(readFileSync(MIGRATED, 'utf8')) : { tag: 'empty' },
    to: model(forPostgres(schema)),
    script: true,
    exitCode: null,
    filters: FILTERS,
  });
  return `${stdout?.trim()}\n`;
}

/**
 * @param {string} folder
 * @param {string} sql
 */
function writeMigration(folder, sql) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'migration.sql'), sql);
  console.error(`Wrote ${path.relative(ROOT, folder)}/migration.sql`);
}

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' }, schema: { type: 'string', default: SCHEMA } },
  allowPositionals: true,
});
if (!values.check && !/^[a-z0-9_]+$/.test(positionals[0] ?? '')) {
  console.error('Name the migration in lower case, as in: node scripts/migration.js add_comments');
  process.exit(2);
}

const names = readdirSync(MIGRATIONS).filter((name) => /^\d{4}_/.test(name));
const schema = readFileSync(values.schema, 'utf8');
const sql = await missingSql(names.sort(), schema);
if (sql === undefined) {
  console.error('The migrations already match the schema.');
} else if (values.check) {
  console.log(sql);
  console.error('The migrations differ from the schema. Run: node scripts/migration.js NAME');
  process.exitCode = 1;
} else {
  const name = `${String(names.length + 1).padStart(4, '0')}_${positionals[0]}`;
  const postgresSql = await missingPostgresSql(schema);
  writeMigration(path.join(MIGRATIONS, name), sql);
  writeMigration(path.join(POSTGRES_MIGRATIONS, name), postgresSql);
  writeFileSync(MIGRATED, forPostgres(schema));
}
