// The resolver of `t.field(User.posts)`. Beside prismaPlugin it is that one's, with scopes and `maxRows`. Alone, it
// reads through `ctx.prisma`, as nexus-prisma did, but for all parents at once.
import { type Context, checkOptions, type Resolver } from '@nexuskit/core'
import { ALWAYS, type Key, keyText, type Reading, type Row, type Source } from '@nexuskit/crud'
import { keyOrder } from '@nexuskit/crud/internal'
import type { Datamodel } from '../datamodel.js'
import { type PrismaModel, type PrismaRelation, providerOf } from '../model/model.js'
import { isClient } from '../source/client.js'
import { prismaSource } from '../source/source.js'
import { Transactions } from '../source/transactions.js'

/** On a shape's resolver: the model and the relation that it reads. */
export const SHAPE = Symbol.for('nexuskit.prisma.shape')

/** On `ctx.models`: gives the plugin's resolver for a model's relation. */
export const RELATED = Symbol.for('nexuskit.prisma.related')

export type Related = (model: string, relation: string) => Resolver

let clientField = 'prisma'

/** nexus-prisma's settings, for a schema with no prismaPlugin. */
export function $settings(settings: {
  /** The property of the context that holds the client. Default: `'prisma'`. */
  readonly prismaClientContextField?: string
  /** Has no effect: the client is always checked. */
  readonly checks?: object
}): void {
  checkOptions('$settings', settings, { prismaClientContextField: 'string', checks: 'object' })
  clientField = settings.prismaClientContextField ?? clientField
}

function clientOn(context: Context): unknown {
  const client = context?.[clientField]
  if (isClient(client)) return client
  throw new TypeError(
    `ctx.${clientField} is no Prisma client. Put one there, or add prismaPlugin({ datamodel, client }).`,
  )
}

const sources = new WeakMap<Datamodel, Source<PrismaModel>>()

function sourceOf(datamodel: Datamodel): Source<PrismaModel> {
  const source = sources.get(datamodel) ?? prismaSource(datamodel, new Transactions(providerOf(datamodel), clientOn))
  sources.set(datamodel, source)
  return source
}

interface Batch {
  readonly keys: Map<string, Key>
  readonly groups: Promise<Map<string, Row[]>>
}

/** Reads the rows of a key, along with those of each other key that the same client is asked for in this tick. */
function batched(
  read: (keys: Key[], reading: Reading) => Promise<Row[][]>,
): (key: Key, context: Context) => Promise<Row[]> {
  const waiting = new Map<unknown, Batch>()
  function start(client: unknown): Batch {
    const keys = new Map<string, Key>()
    // A tick that a promise asks for comes once all other promises have had their turn.
    const tick = Promise.resolve().then(() => new Promise((resolve) => process.nextTick(resolve)))
    const groups = tick.then(async () => {
      waiting.delete(client)
      const found = await read([...keys.values()], { context: { [clientField]: client }, mayUseReplica: true })
      return new Map([...keys.keys()].map((text, index) => [text, found[index] as Row[]]))
    })
    waiting.set(client, { keys, groups })
    return { keys, groups }
  }
  return async (key, context) => {
    const client = clientOn(context)
    const { keys, groups } = waiting.get(client) ?? start(client)
    keys.set(keyText(key), key)
    return (await groups).get(keyText(key)) as Row[]
  }
}

function plainResolver(source: Source<PrismaModel>, relation: PrismaRelation): Resolver {
  const { source: model, target, near, isMany, path } = relation
  const order = keyOrder(target)
  const query = { model: target, filter: ALWAYS, joins: [], ...(isMany && { range: { order, limit: Infinity } }) }
  const related = batched((keys, reading) => source.groups(query, { by: relation, keys }, reading))
  const whole = batched((keys, reading) =>
    source.groups({ model, filter: ALWAYS, joins: [] }, { by: model.key, keys }, reading),
  )

  async function lookUpKey(row: object, context: Context): Promise<Key | undefined> {
    const id = source.keyOf(row, model.key)
    if (!id) throw new TypeError(`${model.name}.${path} cannot be read from a row with no primary key. Select the key.`)
    const [found] = await whole(id, context)
    return found && source.keyOf(found, near)
  }
  return async (row, _args, context) => {
    const key = source.keyOf(row as object, near) ?? (await lookUpKey(row as object, context))
    const rows = key && !key.includes(null) ? await related(key, context) : []
    return isMany ? rows : (rows[0] ?? null)
  }
}

export function relationResolver(datamodel: Datamodel, model: string, path: string): Resolver {
  let plain: Resolver | undefined
  const resolve: Resolver = (row, args, context, info) => {
    const related = (context?.models as { [RELATED]?: Related } | undefined)?.[RELATED]
    if (related) return related(model, path)(row, args, context, info)
    const source = sourceOf(datamodel)
    plain ??= plainResolver(source, source.modelOf(model)?.members.get(path) as PrismaRelation)
    return plain(row, args, context, info)
  }
  return Object.assign(resolve, { [SHAPE]: { model, path } })
}
