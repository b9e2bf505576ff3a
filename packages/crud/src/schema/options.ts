import { checkOptions, type OptionCheck } from '@nexuskit/core'
import type { LiveOptions } from '../live/live-reads.js'

/** The options that every source's plugin has. */
export interface CrudOptions {
  /**
   * Fails the build if clients can reach a model that has no `scope`, or write one that has no `writeScope`. It also
   * enforces the access checks that otherwise only give a warning. Turn it on in a new app. Default: false.
   */
  readonly strict?: boolean | undefined
  /** How many rows a list returns if the client gives no size. Default: 25, or `maxPageSize` if that is smaller. */
  readonly defaultPageSize?: number | undefined
  /** The most rows that a client may ask for in one list. Default: 100, or `defaultPageSize` if that is larger. */
  readonly maxPageSize?: number | undefined
  /** How many rows the generated fields of one operation may return, counted for each parent. Default: 100,000. */
  readonly maxRows?: number | undefined
  /** How deeply a filter or a nested write may be nested. Default: 8. */
  readonly maxFilterDepth?: number | undefined
  /**
   * The largest size of one field's filters and nested writes. Each key or list item counts as 1, and each relation in
   * a filter as 20. Default: 1000.
   */
  readonly maxFilterSize?: number | undefined
  /**
   * The time limit for one SQL statement, in milliseconds. When it is set, reads also run in transactions. Default: no
   * limit.
   */
  readonly statementTimeout?: number | undefined
  /** Settings for live reads, which are the `t.crud` reads on the subscription type. A single process needs none. */
  readonly live?: LiveOptions | undefined
  /** Prints a decimal with all the places that its column declares: `"10.10"` for a `Decimal(12, 2)`. Default: false. */
  readonly padDecimals?: boolean | undefined
  /** Signs cursors with this secret. To rotate secrets, pass a list whose first item signs. Default: no signature. */
  readonly cursorSecret?: string | readonly string[]
  /** A prefix for the names of connection and edge types, in case they clash with your own. Default: none. */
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
