// SQL straight to Prisma's driver. For a small statement, the client around it costs several times what the database does.
import type { ArgType, SqlDriverAdapter, SqlDriverAdapterFactory, Transaction } from '@prisma/driver-adapter-utils';
import { Prisma } from '@/generated/prisma/client';

/** Runs one statement, and gives its rows as lists of cells. */
export type RunSql = (statement: Prisma.Sql) => Promise<unknown[][]>;
export type SqlTransaction = <T>(work: (run: RunSql) => Promise<T>) => Promise<T>;

/** The drivers then go by the value's own type. */
const AS_GIVEN: ArgType = { scalarType: 'unknown', arity: 'scalar' };

function runnerIn(transaction: Transaction): RunSql {
  return async (statement) => {
    const sql = transaction.provider === 'postgres' ? statement.text : statement.sql;
    const args = statement.values;
    return (await transaction.queryRaw({ sql, args, argTypes: args.map(() => AS_GIVEN) })).rows;
  };
}

async function transact<T>(driver: SqlDriverAdapter, work: (run: RunSql) => Promise<T>): Promise<T> {
  const transaction = await driver.startTransaction();
  const run = runnerIn(transaction);
  // PostgreSQL's driver leaves these statements to its caller, and only gives the connection back.
  const sendsItsOwn = transaction.options.usePhantomQuery;
  let result: T;
  try {
    result = await work(run);
    if (!sendsItsOwn) await run(Prisma.sql`COMMIT`);
  } catch (error) {
    // If that fails too the connection is dead, and the database has rolled back by itself.
    if (!sendsItsOwn) await run(Prisma.sql`ROLLBACK`).catch(() => {});
    await transaction.rollback();
    throw error;
  }
  await transaction.commit();
  return result;
}

/** Give `adapter` to the client and connect it. `sqlTransaction` then uses the same connections, and takes the same turns. */
export function shareDriver(factory: SqlDriverAdapterFactory): {
  adapter: SqlDriverAdapterFactory;
  sqlTransaction: SqlTransaction;
} {
  let driver: SqlDriverAdapter;
  const { provider, adapterName } = factory;
  return {
    adapter: { provider, adapterName, connect: async () => (driver = await factory.connect()) },
    sqlTransaction: (work) => transact(driver, work),
  };
}
