// The objects that the connection, edge and page info types resolve from.
import { andThen, type Context, type MaybePromise, type Resolver } from '@nexuskit/core'
import type { FieldNode, GraphQLResolveInfo, SelectionNode } from 'graphql'
import type { PageArgs } from './args.js'
import type { Field } from './config.js'
import type { Window } from './paging.js'
import { once } from './values.js'

/** One run of a connection field. Its page and its edges carry it, for the resolvers of extra fields. */
export interface ConnectionCall {
  readonly field: Field
  readonly root: unknown
  readonly args: PageArgs
  readonly ctx: Context
  readonly info: GraphQLResolveInfo
  /** The length of the whole list, if the field can tell. It counts once, however often it is asked. */
  readonly count: ((info: GraphQLResolveInfo) => MaybePromise<unknown>) | undefined
}

export const CALL = Symbol.for('nexuskit.connection.call')

export function callOf(pageOrEdge: unknown): ConnectionCall | undefined {
  return (pageOrEdge as { [CALL]?: ConnectionCall })[CALL]
}

/** Given a call, gives its connection. It refuses a bad cursor at once, and fetches only when rows are selected. */
export type Paginator = (call: ConnectionCall) => unknown

export interface Page extends Window {
  cursorAt(index: number): MaybePromise<string>
  /** What else `pageInfoFromNodes` gave, for fields that the user added to PageInfo. */
  readonly details?: () => MaybePromise<object>
}

export function counter(
  resolver: Resolver | undefined,
  call: Pick<ConnectionCall, 'root' | 'args' | 'ctx'>,
): ConnectionCall['count'] {
  // Passing through `andThen` starts a lazy thenable, such as a query builder, only once.
  return resolver && once((info) => andThen(resolver(call.root, call.args, call.ctx, info), (count) => count))
}

/** The count as a number to calculate with. Drivers give a `COUNT(*)` as a string or a bigint too. */
export function lengthOf({ count, field, info }: ConnectionCall): (() => MaybePromise<number>) | undefined {
  const toLength = (value: unknown): number => {
    if (/^\d{1,15}$/.test(String(value))) return Number(value)
    throw new TypeError(`${field.coordinate}: \`totalCount\` must return a whole number, but gave ${String(value)}.`)
  }
  return count && (() => andThen(count(info), toLength))
}

export function expectRows({ field }: ConnectionCall, result: MaybePromise<unknown>): MaybePromise<readonly unknown[]> {
  return andThen(result, (rows) => {
    if (Array.isArray(rows)) return rows
    const found = rows === null ? 'null' : typeof rows
    throw new TypeError(`${field.coordinate}: \`${field.source}\` must return an array, but gave ${found}.`)
  })
}

/** Its cursor is made when it is read, since most clients select `endCursor` alone. */
class Edge {
  readonly node: unknown
  readonly #call: ConnectionCall
  readonly #page: Page
  readonly #index: number

  constructor(call: ConnectionCall, page: Page, index: number) {
    this.node = page.rows[index]
    this.#call = call
    this.#page = page
    this.#index = index
  }

  get cursor(): MaybePromise<string> {
    return this.#page.cursorAt(this.#index)
  }

  get [CALL](): ConnectionCall {
    return this.#call
  }
}

function selectedIn(nodes: readonly FieldNode[], name: string): FieldNode[] {
  const isNamed = (node: SelectionNode): node is FieldNode => node.kind === 'Field' && node.name.value === name
  return nodes.flatMap((node) => node.selectionSet?.selections.filter(isNamed) ?? [])
}

/** A hint, which does not look into fragments: either answer gives the same result. */
function selectsCursors({ fieldNodes }: GraphQLResolveInfo): boolean {
  return selectedIn(selectedIn(fieldNodes, 'edges'), 'cursor').length > 0
}

function edgesOf(call: ConnectionCall, page: Page): object[] {
  const plainEdge = (node: unknown, index: number): object => ({ node, cursor: page.cursorAt(index), [CALL]: call })
  // Middleware written for Nexus's plugin may copy an edge, and a copy would lose a getter.
  if (call.field.classic) return page.rows.map(plainEdge)
  // A getter costs graphql more than the cursor does.
  if (selectsCursors(call.info)) {
    try {
      return page.rows.map(plainEdge)
    } catch {
      // The getter throws it again, for that row's cursor alone.
    }
  }
  return page.rows.map((_, index) => new Edge(call, page, index))
}

const COMPUTE = Symbol('compute')

type Computed<Name extends string> = Record<Name, () => unknown>

/**
 * Returns a maker of objects whose properties are computed when they are read, also by a spread. All share their
 * getters: V8 keeps those of an object literal in its old space, where they would hold each page until a full collection.
 */
function lazyObjects<Name extends string>(names: readonly Name[]): (compute: Computed<Name>, base?: object) => object {
  const getters = names.map((name) => ({
    enumerable: true,
    configurable: true,
    get(this: { [COMPUTE]: Computed<Name> }): unknown {
      return this[COMPUTE][name]()
    },
  }))
  return (compute, base = {}) => {
    const object = Object.assign(base, { [COMPUTE]: compute })
    for (const [i, name] of names.entries()) Object.defineProperty(object, name, getters[i] as PropertyDescriptor)
    return object
  }
}

const newPageInfo = lazyObjects(['hasNextPage', 'hasPreviousPage', 'startCursor', 'endCursor'])
const newConnection = lazyObjects(['edges', 'nodes', 'pageInfo'])

function pageInfoOf(page: Page, details: object | undefined): object {
  const { length } = page.rows
  const startCursor = (): unknown => (length > 0 ? page.cursorAt(0) : null)
  const endCursor = (): unknown => (length > 0 ? page.cursorAt(length - 1) : null)
  if (details) return { ...details, startCursor: startCursor(), endCursor: endCursor() }
  const { hasNextPage, hasPreviousPage } = page
  return newPageInfo({ hasNextPage: once(hasNextPage), hasPreviousPage: once(hasPreviousPage), startCursor, endCursor })
}

/** A connection that calls `load` when one of its parts is first read. */
export function lazyConnection(call: ConnectionCall, load: () => MaybePromise<Page>): object {
  const page = once(load)
  const edges = once(() => andThen(page(), (loaded) => edgesOf(call, loaded)))
  const nodes = (): unknown => andThen(page(), ({ rows }) => rows)
  const pageInfo = once(() =>
    andThen(page(), (loaded) => andThen(loaded.details?.(), (details) => pageInfoOf(loaded, details))),
  )
  return newConnection({ edges, nodes, pageInfo }, { [CALL]: call })
}
