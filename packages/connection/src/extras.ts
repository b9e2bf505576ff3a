// The fields that users add to a connection or an edge.
import { type Args, blind, type Resolver } from '@nexuskit/core'
import { defaultFieldResolver } from 'graphql'
import type { core } from 'nexus'
import { type Field, resolverOn } from './config.js'
import type { ExtraField } from './options.js'
import { type ConnectionCall, callOf } from './page.js'

export type Part = 'connection' | 'edge'
type Block = core.OutputDefinitionBlock<string>
type Config = { readonly name: string; readonly resolve?: Resolver | undefined }

const readProperty = defaultFieldResolver as Resolver

/** The count that paging uses too, so that selecting it does not count twice. Args of its own may change it. */
function sharedCount(call: ConnectionCall, part: Part, name: string, args: Args): ConnectionCall['count'] {
  return part === 'connection' && name === 'totalCount' && Object.keys(args).length === 0 ? call.count : undefined
}

/** The config of one of the plugin's extra fields. Its type is shared, so the resolver comes from the call. */
export function pluginExtra(part: Part, name: string, extra: ExtraField): core.FieldOutConfig<string, string> {
  const { requireResolver: _required, fromResolve: _fromResolve, ...config } = extra
  const resolve: Resolver = (source, args, ctx, info) => {
    // Nexus's types demand a resolver even beside `resolve`, and never run it. So the object's own value comes first.
    const value = readProperty(source, args, ctx, info)
    const call = callOf(source)
    if (value !== undefined || !call) return value
    const count = sharedCount(call, part, name, args)
    if (count) return count(info)
    const { own } = call.field
    const resolver = (part === 'edge' ? own.edgeFields?.[name] : own[name]) as Resolver | undefined
    const root = part === 'edge' ? source : call.root
    return (resolver ?? readProperty)(root, { ...call.args, ...args }, ctx, info)
  }
  if (part === 'connection' && name === 'totalCount' && !config.args) blind(resolve)
  return { ...config, resolve: resolverOn(extra) ?? resolve } as core.FieldOutConfig<string, string>
}

function ownExtra(field: Field, part: Part, { name, resolve }: Config): Resolver | undefined {
  // With no resolver it stays in the source type, so that `resolve` must return it.
  if (!resolve && field.source === 'resolve') return undefined
  return (source, args, ctx, info) => {
    const call = callOf(source)
    if (!call) return (resolve ?? readProperty)(source, args, ctx, info)
    const count = resolve && call.field.own.totalCount ? undefined : sharedCount(call, part, name, args)
    if (count) return count(info)
    return (resolve ?? readProperty)(part === 'edge' ? source : call.root, { ...call.args, ...args }, ctx, info)
  }
}

const CHAINS = ['list', 'nonNull', 'nullable'] as const

/** Passes each field that is defined through `t`, or through a chain such as `t.nonNull`, to `change` first. */
function intercept(t: Block, change: (config: Config) => Config): Block {
  const prototype: Block = Object.getPrototypeOf(t)
  const field = (first: string | Config, config?: object): void => {
    const named = typeof first === 'string' ? { ...config, name: first } : first
    Reflect.apply(prototype.field, t, [change(named)])
  }
  Object.defineProperty(t, 'field', { configurable: true, value: field })
  for (const link of CHAINS) {
    Object.defineProperty(t, link, {
      configurable: true,
      get: () => intercept(Reflect.get(prototype, link, t) as Block, change),
    })
  }
  return t
}

/** Runs a field's own `extendConnection` or `extendEdge`, and returns the resolvers that it gave, by name. */
export function defineOwnExtras(
  t: core.ObjectDefinitionBlock<string>,
  field: Field,
  part: Part,
): Map<string, Resolver | undefined> {
  const resolvers = new Map<string, Resolver | undefined>()
  intercept(t, (config) => {
    resolvers.set(config.name, config.resolve)
    return { ...config, resolve: ownExtra(field, part, config) }
  })
  field.own[part === 'edge' ? 'extendEdge' : 'extendConnection']?.(t)
  // Nexus goes on to use this block for `extendType`, whose resolvers get the page itself.
  for (const name of ['field', ...CHAINS]) Reflect.deleteProperty(t, name)
  return resolvers
}
