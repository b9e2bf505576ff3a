import type { Reading, Source } from '@nexuskit/crud'
import type { PrismaModel } from '../model/model.js'
import { aggregate, count } from './counts.js'
import type { Database } from './database.js'
import { aggregates, groupBy } from './group-by.js'
import { locked } from './locks.js'
import { match } from './match.js'
import { readGroups } from './rows.js'

/** Runs a read on the caller's client, or on the transaction that the read must be inside. */
export type WithDatabase = <T>(reading: Reading, read: (db: Database) => Promise<T>) => Promise<T>

type Reads = Pick<Source<PrismaModel>, 'rows' | 'groups' | 'match' | 'counts' | 'aggregate' | 'aggregates' | 'groupBy'>

export function readsWith(withDatabase: WithDatabase): Reads {
  return {
    rows: async (query, reading) =>
      withDatabase(reading, async (db) => {
        const [rows = []] = await locked(db, query.model, query.lock, () =>
          readGroups({ db, reading }, query, undefined),
        )
        return rows
      }),
    groups: async (query, owners, reading) =>
      withDatabase(reading, (db) =>
        locked(db, query.model, query.lock, () => readGroups({ db, reading }, query, owners)),
      ),
    match: async (choice, filters, lock, reading) =>
      withDatabase(reading, (db) => locked(db, choice.model, lock, () => match({ db, reading }, choice, filters))),
    counts: async (choice, owners, reading) => withDatabase(reading, (db) => count({ db, reading }, choice, owners)),
    aggregate: async (choice, figures, reading) =>
      withDatabase(reading, (db) => aggregate({ db, reading }, choice, figures)),
    aggregates: async (choice, figures, owners, reading) =>
      withDatabase(reading, (db) => aggregates({ db, reading }, choice, figures, owners)),
    groupBy: async (choice, grouping, reading) =>
      withDatabase(reading, (db) => groupBy({ db, reading }, choice, grouping)),
  }
}
