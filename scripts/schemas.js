// The data model for each database, and Prisma's clients for them.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT, runNode } from './run.js';

export const SCHEMA = path.join(ROOT, 'prisma/schema.prisma');

/** @param {string} schema SQLite's. */
export function forPostgres(schema) {
  return schema.replace('provider = "sqlite"', 'provider = "postgresql"');
}

export function generateClients() {
  const derived = path.join(ROOT, 'generated/postgresql.prisma');
  mkdirSync(path.dirname(derived), { recursive: true });
  const schema = forPostgres(readFileSync(SCHEMA, 'utf8'));
  writeFileSync(derived, schema.replace('"../generated/prisma"', '"./prisma-postgresql"'));
  for (const file of [SCHEMA, derived]) {
    // Generating a client never runs the schema engine, but Prisma downloads it unless this names an executable.
    runNode('node_modules/prisma/build/index.js', ['generate', '--no-hints', '--schema', file], {
      env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
    });
  }
  rmSync(derived);
}
