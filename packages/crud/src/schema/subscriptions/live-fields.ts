// Makes each generated read of the subscription type a live read.
import type { Context } from '@nexuskit/core'
import type { GraphQLSchema } from 'graphql'
import { LiveReads } from '../../live/live-reads.js'
import { Neighbours } from '../../live/neighbours.js'
import type { Model } from '../../model/model.js'
import type { Engine } from '../engine.js'

const READS = ['findOne', 'findUnique', 'findMany', 'connection', 'page', 'aggregate', 'groupBy', 'findDeleted']

const liveReads = new WeakMap<Engine['reader'], LiveReads>()
const neighbours = new WeakMap<Engine['reader'], Neighbours>()

/** Nexus gives the `t` of a subscription type none of the plugins' members, though they are there when it runs. */
const BUILDER_TYPES = `declare module 'nexus/dist/definitions/subscriptionType.js' {
  interface SubscriptionBuilder
    extends Pick<NexusGenCustomOutputProperties<'Subscription'>, 'crud'>,
      Pick<
        NexusGenCustomOutputMethods<'Subscription'>,
        Extract<keyof NexusGenCustomOutputMethods<'Subscription'>, 'crudField'>
      > {}
}`

function neighboursOf({ reader, mutator, options }: Engine): Neighbours {
  let found = neighbours.get(reader)
  if (!found) {
    found = new Neighbours(reader, options.live?.broker !== undefined)
    neighbours.set(reader, found)
    mutator.watchers.push(found)
  }
  return found
}

/** With no broker, and no live field here or in a neighbour, a schema keeps no log of changes, and pays nothing. */
function liveReadsOf(engine: Engine): LiveReads {
  const { reader, mutator, options } = engine
  let live = liveReads.get(reader)
  if (!live) {
    live = new LiveReads(reader, options.live ?? {}, neighboursOf(engine))
    liveReads.set(reader, live)
    mutator.watchers.push(live)
    reader.sessionMakers.unshift(live.sessionFor.bind(live))
  }
  return live
}

/** Returns the names of the fields that it made live. One that has a `subscribe` of the user's keeps it. */
export function addLiveFields(engine: Engine, schema: GraphQLSchema): Set<string> {
  const { builder, catalog, generatedFields, options } = engine
  const root = schema.getSubscriptionType()
  const names = new Set<string>()
  const others = neighboursOf(engine)
  if (options.live?.broker) liveReadsOf(engine)
  for (const field of Object.values(root?.getFields() ?? {})) {
    const where = `${root?.name}.${field.name}`
    const generated = generatedFields.get(where)
    const model = generated && catalog.named(generated.type)?.model
    if (!model || field.subscribe) continue
    if (!READS.includes(generated.method)) {
      builder.report(where, 'it writes, and only a read can be a subscription. Move it to the mutation type.')
      continue
    }
    const live = liveReadsOf(engine)
    field.subscribe = (_root, _args, context, info) => live.subscribe(model, context, info)
    others.announce()
    names.add(field.name)
  }
  if (names.size > 0) builder.declareTypes(BUILDER_TYPES)
  return names
}

/** `changed` of `ctx.models` or `ctx.entities`. Inside a transaction, it takes effect once that has committed. */
export function reportChanged({ reader, source }: Engine, context: Context, models: readonly Model[]): void {
  if (models.length === 0) throw new TypeError('`changed` takes each model that your own code has written.')
  const report = async (): Promise<void> => {
    liveReads.get(reader)?.changed(models)
    neighbours.get(reader)?.changed(models)
  }
  if (!source.onCommit?.(context, report)) void report()
}
