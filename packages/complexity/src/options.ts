import type { OperationDefinitionNode } from 'graphql'
import type { core } from 'nexus'

// The context's type is made from the list of plugins that these callbacks are written in. With any other return
// type, TypeScript would have to look into a callback to type that list, and would find it circular.
// biome-ignore lint/suspicious/noExplicitAny: see above
type OfContext = (ctx: core.GetGen<'context'>) => any

/**
 * A number that is 0 or more, or a function that returns one for each operation and may be async. `Infinity` turns the
 * limit off.
 */
export type Limit = number | OfContext

export interface ComplexityOptions {
  /** The most that an operation may cost. Default: 10,000. */
  readonly maxComplexity?: Limit | undefined
  /** How deeply an operation's fields may be nested. A root field is at depth 1. Default: 15. */
  readonly maxDepth?: Limit | undefined
  /** How many aliases an operation may have. Default: 50. */
  readonly maxAliases?: Limit | undefined
  /**
   * Limits the weight of an operation's `__schema` and `__type` fields. Default: 5,000,000, which is about three full
   * introspection queries.
   */
  readonly maxIntrospection?: Limit | undefined
  /** The cost of a field that has no `complexity` option, not counting its children. Default: 1. */
  readonly defaultComplexity?: number | undefined
  /** The assumed length of a list of objects whose args give no page size. Default: 10. */
  readonly defaultListSize?: number | undefined
  /** Limits the total cost that each caller may spend over time. Default: no budget. */
  readonly budget?: Budget | undefined
  /**
   * Called once for each operation, before the limits are applied. It may be async. If it throws, the operation is
   * refused.
   */
  readonly onMeasure?:
    | ((measurement: Measurement, ctx: core.GetGen<'context'>, operation: OperationDefinitionNode) => void)
    | undefined
}

export interface Budget {
  /** A limiter of rate-limiter-flexible, or a function that picks one for each operation. */
  readonly limiter: Limiter | OfContext
  /**
   * Returns the string or number that identifies the caller's allowance, such as a user id. If it returns `null` or
   * `undefined`, the `anonymous` option applies.
   */
  readonly key: OfContext
  /**
   * The allowance of callers who have no key. `'address'` gives each client address its own. `'shared'` gives them all
   * the same one, which a single client can use up. Default: `'shared'`, with a warning.
   */
  readonly anonymous?: 'address' | 'shared' | undefined
  /** How long to wait for the limiter's store before the operation is refused, in milliseconds. Default: 2,000. */
  readonly timeout?: number | undefined
}

/**
 * What we use of a limiter. Over the allowance, `consume` rejects with an object that has `msBeforeNext`.
 * A union gives an object of its members' answers, either way.
 */
export interface Limiter {
  consume(key: string | number, points: number): PromiseLike<Spent | Readonly<Record<string, Spent>>>
}

interface Spent {
  readonly remainingPoints: number
}

/** The field option `complexity`: the field's own cost, or a function that gives its total. */
export type FieldComplexity<TypeName extends string, FieldName extends string> =
  | number
  | ((field: {
      readonly args: core.ArgsValue<TypeName, FieldName>
      /** The cost of the fields selected below this one. For a list or a page, it assumes a single row. */
      readonly childComplexity: number
      readonly ctx: core.GetGen<'context'>
    }) => number)

export interface Measurement {
  /** `Number.MAX_SAFE_INTEGER` if a cost was NaN, negative or too large to count. */
  readonly complexity: number
  readonly depth: number
  readonly aliases: number
}

export interface MeasureOptions {
  /** The operation's variables, as a client would send them. Default: none. */
  readonly variables?: Readonly<Record<string, unknown>> | null | undefined
  /** Needed if the document has several operations. */
  readonly operationName?: string | null | undefined
  /** What `complexity` functions get as `ctx`. Default: an empty object. */
  readonly context?: unknown
}

export interface AdapterOptions {
  /** Whether responses include the cost, in `extensions.cost`. Default: true. */
  readonly report?: boolean | undefined
  /** The limits for a schema that has no `complexityPlugin`, such as a gateway's. Default: the plugin's limits. */
  readonly limits?: ComplexityOptions | undefined
}

export interface RequestLimits {
  /** The most bytes in a request's body, unless Yoga's `maxRequestBodySize` is given. Default: 1,000,000. */
  readonly maxBodyBytes?: number | undefined
  /** The most names, values, punctuators and comments in a document, and the most lines. Default: 15,000. */
  readonly maxTokens?: number | undefined
  /** About how much memory the cache of parsed documents may take. Default: 50,000,000. */
  readonly maxCacheBytes?: number | undefined
}
