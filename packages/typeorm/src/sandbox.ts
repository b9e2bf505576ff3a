// Keeps the user's own queries inside the transaction of `checkIsolation`, which must see and undo all that they do.
import { inTurn, turnOf } from '@nexuskit/crud/internal'
import type { DataSource, QueryRunner } from 'typeorm'
import { currentTurn } from './connections.js'

/** For each data source that has been checked: what its sandboxes' turns are known by. */
const owners = new WeakMap<DataSource, object>()

/** The runner of a transaction, for code that will release it. */
function onLoan(runner: QueryRunner): QueryRunner {
  return new Proxy(runner, { get: (_, key) => (key === 'release' ? async () => {} : Reflect.get(runner, key)) })
}

/** Runs `work` in the current transaction. Whatever asks the data source for a connection meanwhile gets that one's. */
export function joiningAll<T>(dataSource: DataSource, work: () => Promise<T>): Promise<T> {
  const owner = owners.get(dataSource) ?? {}
  if (!owners.has(dataSource)) {
    owners.set(dataSource, owner)
    const create = dataSource.createQueryRunner.bind(dataSource)
    dataSource.createQueryRunner = (mode) => {
      const turn = turnOf(owner) ? currentTurn(dataSource) : undefined
      return turn ? onLoan(turn.runner) : create(mode)
    }
  }
  return inTurn(owner, true, work)
}
