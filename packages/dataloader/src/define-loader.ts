import { type Context, checkOptions, type OptionCheck } from '@nexuskit/core'
import type { Batch } from './loader.js'
import type { BatchOptions, ListLoaderOptions, LoaderDefinition, LoaderOptions } from './options.js'

/** What a `LoaderDefinition` is at run time. */
export interface Definition extends BatchOptions {
  readonly load: (keys: never[], ctx: Context, args?: object) => unknown
  readonly by?: ((row: never) => unknown) | undefined
  readonly list: boolean
}

// A registered symbol, so that a definition from another copy of this package is still recognised.
const DEFINITION = Symbol.for('nexuskit.loader')

export const BATCH_CHECKS = {
  maxBatchSize: 'positiveInteger',
  batchDelay: 'nonNegativeNumber',
} satisfies Record<string, OptionCheck>

export function toDefinition(owner: string, options: object, list: boolean): Definition {
  checkOptions(owner, options, { ...BATCH_CHECKS, load: 'function', by: 'function' }, ['load'])
  return Object.freeze({ ...options, list, [DEFINITION]: true }) as unknown as Definition
}

export function isDefinition(value: unknown): value is Definition {
  return typeof value === 'object' && value !== null && DEFINITION in value
}

export function batchOf(name: string, definition: Definition, defaults: BatchOptions, load: Batch['load']): Batch {
  const { by, list, maxBatchSize = defaults.maxBatchSize, batchDelay = defaults.batchDelay } = definition
  return { name, load, by, list, maxBatchSize, batchDelay }
}

/** Defines how to load one row for each key, for the plugin's `loaders` or for the `loader` of several fields. */
export function defineLoader<Key, Row, Reads = Context>(
  options: LoaderOptions<Key, Row, Reads>,
): LoaderDefinition<Key, Row | null> {
  return toDefinition('defineLoader', options, false) as never
}

/** Defines how to load a list of rows for each key. */
export function defineListLoader<Key, Row, Reads = Context>(
  options: Extract<ListLoaderOptions<Key, Row, Reads>, { by: unknown }>,
): LoaderDefinition<Key, Row[]>
export function defineListLoader<Key, Row, Reads = Context>(
  options: Exclude<ListLoaderOptions<Key, Row, Reads>, { by: unknown }>,
): LoaderDefinition<Key, Row[]>
export function defineListLoader(options: object): LoaderDefinition {
  return toDefinition('defineListLoader', options, true) as never
}
