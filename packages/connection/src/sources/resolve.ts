// The `resolve` source, where the user's function returns the whole connection.
import { andThen, type MaybePromise } from '@nexuskit/core'
import type { Field } from '../config.js'
import { CALL, type ConnectionCall, type Paginator } from '../page.js'
import { isolatedView, once } from '../values.js'

interface Connection {
  readonly edges?: unknown
  readonly nodes?: unknown
}

type MaybeEdge = MaybePromise<{ readonly node?: unknown } | null | undefined>

function isValue(result: unknown): result is object {
  return typeof result === 'object' && result !== null && !(result instanceof Error)
}

function mapEdges(edges: unknown, change: (edge: { readonly node?: unknown }) => unknown): unknown {
  return andThen(edges, (list) =>
    isValue(list)
      ? Array.from(list as Iterable<MaybeEdge>, (item) =>
          andThen(item, (edge) => (isValue(edge) ? change(edge) : edge)),
        )
      : list,
  )
}

function extend(call: ConnectionCall, connection: Connection, extendsEdges: boolean): object {
  // As for any property, GraphQL would call a function that stands in the place of the list.
  const edges = once(() => {
    const given = connection.edges
    return typeof given === 'function' ? given.call(connection, {}, call.ctx, call.info) : given
  })
  return isolatedView(connection, {
    [CALL]: call,
    get edges() {
      return extendsEdges ? mapEdges(edges(), (edge) => isolatedView(edge, { [CALL]: call })) : edges()
    },
    get nodes() {
      const { nodes } = connection
      return nodes === undefined ? mapEdges(edges(), (edge) => edge.node) : nodes
    },
  })
}

export function resolveSource({ own, plugin }: Field): Paginator {
  const extendsEdges = Boolean(own.extendEdge ?? own.edgeFields)
  const isPlain = !extendsEdges && !plugin.includeNodesField && !plugin.extendConnection && !own.extendConnection
  return (call) => {
    const result = own.resolve?.(call.root, call.args, call.ctx, call.info)
    return isPlain ? result : andThen(result, (value) => (isValue(value) ? extend(call, value, extendsEdges) : value))
  }
}
