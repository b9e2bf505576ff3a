import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { LiveOptions } from '../live/live-reads.js'

/** The options that every source's plugin has. */
export interface CrudOptions {
  /**
   * Fails the build for each model that clients can reach with no `scope`, or write with no `writeScope`. It also
   * refuses each kind of access that is otherwise only warned about. Default: false.
   */
  readonly strict?: boolean | undefined
  /** The size of a list when the client gives none. Default: 25, or `maxPageSize` if that is smaller. */
  readonly defaultPageSize?: number | undefined
  /** The largest size that a client may ask for. Default: 100, or `defaultPageSize` if that is larger. */
  readonly maxPageSize?: number | undefined
  /** How many rows the generated fields of one operation may return, counted for each parent. Default: 100,000. */
  readonly maxRows?: number | undefined
  /** How many levels a field's filter, or its nested writes, may have. Default: 8. */
  readonly maxFilterDepth?: number | undefined
  /** How large a field's filters and nested writes may be. A key or a list item is 1, a relation 20. Default: 1000. */
  readonly maxFilterSize?: number | undefined
  /** The milliseconds that one SQL statement may take. With it, every read runs in a transaction. Default: no limit. */
  readonly statementTimeout?: number | undefined
  /** Settings for live reads, which are the generated reads of the subscription type. One process needs none. */
  readonly live?: LiveOptions | undefined
  /** Prints a decimal with all the places that its column declares: `"10.10"` for a `Decimal(12, 2)`. Default: false. */
  readonly padDecimals?: boolean | undefined
  /** Signs cursors with this secret, or with the first of these. Default: they are not signed. */
  readonly cursorSecret?: string | readonly string[]
  /** Goes before the names of connection and edge types, to keep them apart from your own. Default: none. */
  readonly connectionTypePrefix?: string | undefined
}

const CHECKS: Record<keyof CrudOptions, OptionCheck> = {
  strict: 'boolean',
  defaultPageSize: 'positiveInteger',
  maxPageSize: 'positiveInteger',
  maxRows: 'positiveInteger',
  maxFilterDepth: 'positiveInteger',
  maxFilterSize: 'positiveInteger',
  statementTimeout: 'positiveInteger',
  live: 'object',
  padDecimals: 'boolean',
  cursorSecret: ['string', 'strings'],
  connectionTypePrefix: 'string',
}

const LIVE_CHECKS: Record<keyof LiveOptions, OptionCheck> = {
  broker: {
    expected: 'a broker, such as redisBroker(client) or postgresBroker(pool)',
    test: (value) => ['publish', 'listen'].every((method) => typeof Object(value)[method] === 'function'),
  },
  // A timer takes no longer delay, and would fire at once.
  pollInterval: {
    expected: 'a whole number of milliseconds, from 1 to 2147483647',
    test: (value) => Number.isInteger(value) && (value as number) > 0 && (value as number) < 2 ** 31,
  },
  maxSubscriptions: 'positiveInteger',
}

/** Checks a plugin's options: these, and its `own`. */
export function checkCrudOptions(
  owner: string,
  options: CrudOptions,
  own: Readonly<Record<string, OptionCheck>>,
  required: readonly string[],
): void {
  const secret = 'cursorSecret' in Object(options) ? ['cursorSecret'] : []
  checkOptions(owner, options, { ...own, ...CHECKS }, [...required, ...secret])
  checkOptions(`${owner}'s \`live\``, options.live, LIVE_CHECKS)
  const { defaultPageSize = 0, maxPageSize = Infinity } = options
  if (defaultPageSize > maxPageSize) throw new TypeError(`${owner}: \`defaultPageSize\` is above \`maxPageSize\`.`)
}
