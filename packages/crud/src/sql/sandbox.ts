import type { Context } from '@nexuskit/core'
import type { Source } from '../source.js'
import type { SqlModel } from './model.js'
import type { SqlReads } from './reads.js'

/** A source on which `checkIsolation` can run. */
export interface SandboxSource<M extends SqlModel = SqlModel> extends Source<M> {
  /**
   * Runs `work` in a transaction that may take long, or in a savepoint of the one that it is inside. Each query that
   * `work` causes joins it, even one that the user's code sends through an imported client.
   */
  sandbox(context: Context, work: (reads: SqlReads) => Promise<void>): Promise<void>
}
