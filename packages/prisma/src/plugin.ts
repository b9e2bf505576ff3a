import type { Context, OptionCheck, Plugin } from '@nexuskit/core'
import { checkCrudOptions, PRISMA_OPTIONS, type PrismaFacts, prismaSpellingPlugin } from '@nexuskit/crud'
import { memberName } from '@nexuskit/crud/internal'
import { type core, enumType, scalarType } from 'nexus'
import type { Datamodel, DatamodelEnum } from './datamodel.js'
import { type PrismaColumn, type PrismaModel, providerOf } from './model/model.js'
import type { Models, PrismaPluginOptions } from './options.js'
import { Decimal, Json } from './scalars.js'
import { RELATED, SHAPE } from './shapes/relations.js'
import { isClient } from './source/client.js'
import { prismaSource } from './source/source.js'
import { Transactions } from './source/transactions.js'

const CHECKS: Record<string, OptionCheck> = {
  datamodel: {
    expected: 'the `datamodel` that the nexuskit-prisma generator writes',
    test: (value) => 'provider' in Object(value) && 'models' in Object(value),
  },
  client: ['function', { expected: 'a Prisma client', test: isClient }],
  prepareTransaction: 'function',
  ...PRISMA_OPTIONS,
}

const CLIENT_OF = Symbol('client')

/**
 * All operations share this getter. V8 keeps the getter of an object literal in its old generation, from where it would
 * hold the context, and all the operation's rows, until a full garbage collection.
 */
const CLIENT: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: { [CLIENT_OF](): unknown }): unknown {
    return this[CLIENT_OF]()
  },
}

/** The options of nexus-plugin-prisma that are gone. */
const FORMER: Readonly<Record<string, string>> = {
  prismaClient: 'Rename `prismaClient` to `client`.',
  experimentalCRUD: 'Remove `experimentalCRUD`: t.crud is always there.',
  scalars: 'Move `scalars` to the `types` of makeSchema.',
  inputs: 'Remove `inputs`: `datamodel` takes its place.',
  outputs: "Remove `outputs`: the plugin's types are in Nexus's typegen.",
  shouldGenerateArtifacts: 'Move `shouldGenerateArtifacts` to makeSchema.',
}

function refuseFormerOptions(options: object): void {
  const fixes = Object.keys(FORMER).flatMap((name) => (name in Object(options) && FORMER[name]) || [])
  if (fixes.length > 0) throw new TypeError(`prismaPlugin: ${fixes.join(' ')}`)
}

function factsOf({ enums }: Datamodel, transactions: Transactions): PrismaFacts {
  return {
    hasQueryMode: transactions.provider === 'postgresql',
    documentationOf: (model) => (model as PrismaModel).block.documentation,
    enumValues: (name) => enums[name]?.values.map((value) => value.name),
    uniqueKeys(model) {
      const { block, members } = model as PrismaModel
      const keys = [block.primaryKey ?? [], block.uniques].flat()
      return keys
        .filter(({ fields }) => fields.every((field) => members.has(field)))
        .map(({ name, fields }) => ({ name, columns: fields.map((field) => members.get(field) as PrismaColumn) }))
    },
    isMarkedNullable: (member) => (member as PrismaColumn).field.nullable === true,
    hookContext: (context) => transactions.joined(context),
    relationOf: (resolve) => (resolve as { [SHAPE]?: { model: string; path: string } } | undefined)?.[SHAPE],
  }
}

/** A value that GraphQL has no name for, such as `true`, is `_true` to clients. */
function enumOf({ name, documentation, values }: DatamodelEnum): core.NexusEnumTypeDef<string> {
  const members = values.map((value) => ({
    name: memberName(value.name),
    value: value.name,
    description: value.documentation,
  }))
  if (new Set(members.map((member) => member.name)).size < members.length) {
    throw new TypeError(
      `The enum ${name} has values that differ only outside ASCII. Rename them, and keep the stored values with \`@map\`.`,
    )
  }
  return enumType({ name, description: documentation, members })
}

function missingType(
  datamodel: Datamodel,
  name: string,
): core.NexusScalarTypeDef<string> | core.NexusEnumTypeDef<string> | undefined {
  if (Object.hasOwn(datamodel.enums, name)) return enumOf(datamodel.enums[name] as DatamodelEnum)
  const scalar = [Decimal, Json].find((each) => each.name === name)
  // It is too late to give `t` a method.
  return scalar && scalarType({ ...scalar.value, name, asNexusMethod: undefined })
}

/** Adds `t.model`, `t.crud` and `ctx.models`, and serves the types of `modelType`. */
export function prismaPlugin(options: PrismaPluginOptions): Plugin<{ models: Models }> {
  refuseFormerOptions(options)
  // `client: clients.typo` must not quietly give way to the default.
  checkCrudOptions(
    'prismaPlugin',
    options,
    CHECKS,
    'client' in Object(options) ? ['datamodel', 'client'] : ['datamodel'],
  )
  const { datamodel, client = (context: Context) => context.prisma } = options
  const transactions = new Transactions(
    providerOf(datamodel),
    client as Transactions['client'],
    options as Transactions['options'],
  )
  return prismaSpellingPlugin({
    module: '@nexuskit/prisma',
    options,
    source: () => prismaSource(datamodel, transactions),
    facts: factsOf(datamodel, transactions),
    missingType: (name) => missingType(datamodel, name),
    onOutside: (context) => transactions.guests.add(context),
    extendModels: (context, related) =>
      Object.defineProperty(
        { [RELATED]: related, [CLIENT_OF]: () => transactions.clientFor(context) },
        'client',
        CLIENT,
      ),
  })
}
