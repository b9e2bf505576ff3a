import {
  type Args,
  type Builder,
  type Context,
  checkOptions,
  isPromiseLike,
  oncePerArgs,
  type Resolver,
  type SchemaField,
} from '@nexuskit/core'
import type { GraphQLResolveInfo } from 'graphql'
import { core, dynamicOutputMethod, list } from 'nexus'
import { batchOf, type Definition, isDefinition, toDefinition } from './define-loader.js'
import type { AnyLoader, LoaderScope } from './loader.js'
import { sharedLoader } from './named.js'
import type { BatchOptions } from './options.js'

/** What the fields of one schema share. */
export interface Environment {
  readonly builder: Builder
  readonly named: ReadonlyMap<string, Definition>
  readonly defaults: BatchOptions
  scopeOf(info: GraphQLResolveInfo): LoaderScope
}

interface FieldConfig extends Partial<Definition> {
  readonly type: core.AllNexusOutputTypeDefs | string
  readonly key: Resolver
  readonly args?: object
  readonly loader?: unknown
  readonly resolve?: unknown
  readonly extensions?: object
}

const LOADABLE = 'nexuskitLoadable'

type FindLoader = (scope: LoaderScope, ctx: Context, args: Args) => AnyLoader

const METHODS = {
  loadable: {
    description: 'Adds a field whose row is loaded by key, in one batch with those of the other parents.',
    row: "NonNullable<import('nexus').core.ResultValue<TypeName, FieldName>>",
    config: 'LoadableConfig',
  },
  loadableList: {
    description: 'Adds a field whose list of rows is loaded by key, in one batch with those of the other parents.',
    row: "NonNullable<NonNullable<import('nexus').core.ResultValue<TypeName, FieldName>>[number]>",
    config: 'LoadableListConfig',
  },
}

export function loadableMethod(name: keyof typeof METHODS, environment: Environment): core.NexusAcceptedTypeDef {
  const { description, row, config } = METHODS[name]
  return dynamicOutputMethod({
    name,
    typeDescription: description,
    typeDefinition: `<FieldName extends string, Key, Row extends ${row}>(
      fieldName: FieldName,
      config: import('@nexuskit/dataloader').${config}<TypeName, FieldName, Key, Row>
    ): void`,
    factory({ typeDef, typeName, args: [fieldName, given], wrapping = [] }) {
      const where = `${typeName}.${fieldName}`
      const field = fieldConfig(where, given ?? {}, name === 'loadableList', wrapping, environment)
      typeDef.field(fieldName, field as core.FieldOutConfig<string, string>)
    },
  })
}

function fieldConfig(
  where: string,
  config: FieldConfig,
  many: boolean,
  chain: readonly core.NexusWrapKind[],
  environment: Environment,
): object {
  const { builder, defaults, scopeOf } = environment
  const { type, key, loader, load, by, maxBatchSize, batchDelay, ...rest } = config
  const own = { load, by, maxBatchSize, batchDelay }
  checkOptions(where, { type, key }, { type: ['string', 'object', 'function'], key: 'function' }, ['type', 'key'])
  if (rest.resolve) builder.report(where, 'its loader resolves it, so `resolve` would never run. Remove `resolve`.')

  const isList = [...chain, ...core.unwrapNexusDef(type).wrapping].includes('List')
  if (isList && !many && by) builder.report(where, 'it is a list, but `by` picks one row. Use t.loadableList.')
  if (loader !== undefined) {
    for (const [option, value] of Object.entries(own)) {
      if (value !== undefined) builder.report(where, `\`${option}\` has no effect beside \`loader\`. Remove one.`)
    }
  }

  const findLoader =
    loader === undefined
      ? ownLoader(where, toDefinition(where, own, many), defaults)
      : givenLoader(where, loader, many, environment)
  const loaderOf = (args: Args, ctx: Context, info: GraphQLResolveInfo): AnyLoader =>
    findLoader(scopeOf(info), ctx, args)
  // A field's own loader is found by the content of its args.
  const loaderOfCall = loader === undefined && rest.args ? oncePerArgs(loaderOf) : loaderOf
  const resolve: Resolver = (root, args, ctx, info) => {
    const found = key(root, args, ctx, info)
    if (found == null) return many ? [] : null
    if (rest.args && typeof found === 'object') scopeOf(info).longParts.noteArgs(args)
    const batch = loaderOfCall(args, ctx, info)
    return isPromiseLike(found) ? Promise.resolve(found).then((ready) => batch.load(ready)) : batch.load(found)
  }
  const extensions = { ...rest.extensions, [LOADABLE]: true }
  return { ...rest, type: many && !isList ? list(type as string) : type, resolve, extensions }
}

export function isLoadable({ definition }: SchemaField): boolean {
  return definition.extensions[LOADABLE] === true
}

function ownLoader(where: string, definition: Definition, defaults: BatchOptions): FindLoader {
  return (scope, ctx, args) =>
    scope.get(definition, args, () => batchOf(where, definition, defaults, (keys) => definition.load(keys, ctx, args)))
}

function givenLoader(where: string, loader: unknown, many: boolean, environment: Environment): FindLoader {
  const { builder, named, defaults } = environment
  const definition = typeof loader === 'string' ? named.get(loader) : loader
  if (!isDefinition(definition)) {
    const problem = typeof loader === 'string' ? `there is no loader "${loader}"` : '`loader` is not a loader'
    const names = named.size > 0 ? ` (${[...named.keys()].join(', ')})` : ''
    return builder.fail(where, `${problem}. Give a name from the plugin's \`loaders\`${names}, or a defineLoader().`)
  }
  if (definition.list !== many) {
    const [gives, method] = definition.list ? ['a list', 'loadableList'] : ['one row', 'loadable']
    builder.report(where, `its loader gives ${gives} for each key. Use t.${method}, or another loader.`)
  }
  return sharedLoader(
    typeof loader === 'string' ? `Loader "${loader}"` : `The loader of ${where}`,
    definition,
    defaults,
  )
}
