// `payload` on a mutation of one row: an answer that has the row, its edges or its id, as Relay's store needs them.
// The payload's source is the row itself, so `resolve` and `afterCommit` see what they would without it.
import {
  andThen,
  checkOptions,
  type OptionCheck,
  type Resolver,
  type Shows,
  withFacts,
  withTypeFacts,
} from '@nexuskit/core'
import {
  assertObjectType,
  defaultFieldResolver,
  type GraphQLField,
  type GraphQLSchema,
  getNamedType,
  isLeafType,
  isRequiredArgument,
} from 'graphql'
import { type core, nonNull, nullable, objectType } from 'nexus'
import type { ModelType } from '../access/model-type.js'
import { didYouMean } from '../access/suggestions.js'
import { capitalize, uncapitalize } from '../model/names.js'
import { hasKey } from '../query/filter.js'
import { Listing } from '../run/listing.js'
import { PART } from './aggregate-field.js'
import type { TypeRef } from './column-types.js'
import type { Engine } from './engine.js'
import { type Generated, type Site, USES_SOURCE } from './field.js'
import { type ConnectionField, connectionFieldsOf } from './list-fields.js'
import { listingOf } from './listing-of.js'
import type { Answering } from './payload-option.js'

type Block = core.ObjectDefinitionBlock<string>

const DELETED_ID = 'deletedId'

const EDGES: OptionCheck = {
  expected: "an object of connections by name, such as { postEdge: 'Query.postsConnection' }",
  test: (edges) =>
    Object.prototype.toString.call(edges) === '[object Object]' &&
    Object.entries(edges as object).every(([name, of]) => /^[_A-Za-z]\w*$/.test(name) && typeof of === 'string'),
}

/** The row is read again, since only the database knows its place in an order. It is null if the caller cannot see it. */
function edgeResolver(engine: Engine, { type, firstEdge }: ConnectionField): Resolver {
  const { model } = type
  return (source, { orderBy }, context, info) => {
    const key = engine.source.keyOf(source as object, model.key)
    if (!key)
      throw new TypeError(
        `${info.parentType.name}.${info.fieldName} needs the row's primary key. Return the row from \`resolve\`.`,
      )
    const call = { source, args: { orderBy }, context, info }
    const { listed } = listingOf(engine, type, undefined, call)
    return firstEdge(new Listing(engine.reader, call, { ...listed, filter: () => hasKey(model, model.key, [key]) }))
  }
}

function addEdge(t: Block, engine: Engine, { where }: Site, type: ModelType, name: string, coordinate: string): void {
  const fitting = new Map([...connectionFieldsOf(engine)].filter(([, each]) => each.type.model === type.model))
  const connection = fitting.get(coordinate)
  if (!connection) {
    const fix = didYouMean(coordinate, fitting.keys(), 'Add one, and name it as `Type.field`.')
    engine.builder.report(
      where,
      `\`payload.edges.${name}\` names ${coordinate}, which is no generated connection of ${type.name}. ${fix}`,
    )
    return
  }
  const { edgeType, orderBy } = connection
  t.field(name, {
    type: nullable(edgeType as TypeRef),
    description: `The row as an edge of ${coordinate}. Its cursor is for the same \`orderBy\` there.`,
    args: orderBy ? { orderBy } : {},
    extensions: withFacts({ argBelongs: (arg) => arg === 'orderBy' || undefined }, { ...PART, [USES_SOURCE]: true }),
    resolve: edgeResolver(engine, connection),
  })
}

function idFieldOf(schema: GraphQLSchema, { name }: ModelType): GraphQLField<unknown, unknown> | undefined {
  const field = assertObjectType(schema.getType(name)).getFields().id
  return field && isLeafType(getNamedType(field.type)) && !field.args.some(isRequiredArgument) ? field : undefined
}

/** A client knows the row by what its `id` field gave, so that field runs, with its rules. */
function deletedIdResolver(type: ModelType): Resolver {
  return (row, _args, context, info) => {
    const parentType = assertObjectType(info.schema.getType(type.name))
    const field = idFieldOf(info.schema, type)
    if (!field) return null
    const idInfo = { ...info, parentType, fieldName: field.name, returnType: field.type }
    return andThen((field.resolve ?? defaultFieldResolver)(row, {}, context, idInfo), (id) => {
      const leaf = getNamedType(field.type)
      return id == null || id instanceof Error || !isLeafType(leaf) ? id : String(leaf.serialize(id))
    })
  }
}

/** Reports a `deletedId` that would have nothing to show. */
export function checkPayloads({ builder, catalog }: Engine, schema: GraphQLSchema): void {
  for (const { extensions } of Object.values(schema.getTypeMap())) {
    const { where, typeName = '' } = (extensions.nexuskitDeletedId ?? {}) as { where?: string; typeName?: string }
    const type = catalog.named(typeName)
    if (!where || !type || idFieldOf(schema, type)) continue
    builder.report(
      where,
      `its payload has the deleted id, but ${type.name} has no \`id\`. Add t.globalId('id') to that type.`,
    )
  }
}

function* problemsOf({ config }: Site, method: string, rowField: string, edges: readonly string[]): Generator<string> {
  if (config.type) yield 'it has both `payload` and `type`. Remove one.'
  if (method === 'deleteOne' && edges.length > 0)
    yield `a deleted row has no edge. Remove \`edges\`, and use \`${DELETED_ID}\`.`
  if (edges.includes(rowField)) yield `\`payload.edges.${rowField}\` has the name of the row's own field. Rename it.`
}

/** The same mutation, with the payload that its config asks for. */
export function withPayload<Field extends Generated>(
  engine: Engine,
  site: Site,
  type: ModelType,
  method: string,
  generated: Field,
): Field {
  const { where } = site
  const { payload } = site.config as Answering
  checkOptions(where, { payload }, { payload: ['boolean', 'object'] })
  if (!payload) return generated
  if (!generated.around || !method.endsWith('One')) {
    engine.builder.report(where, '`payload` has no effect on it, since it is not a mutation of one row. Remove it.')
    return generated
  }
  const options = payload === true ? {} : payload
  checkOptions(`${where} \`payload\``, options, { edges: EDGES })
  const edges = new Map(Object.entries(options.edges ?? {}))
  const rowField = uncapitalize(type.name)
  const isDelete = method === 'deleteOne'
  for (const problem of problemsOf(site, method, rowField, [...edges.keys()])) engine.builder.report(where, problem)

  // It runs once all fields are made, so a connection may be declared after the mutation.
  function definition(t: Block): void {
    t.field(rowField, { type: nonNull(type.name as TypeRef), extensions: PART, resolve: (row) => row })
    for (const [name, coordinate] of edges) addEdge(t, engine, site, type, name, coordinate)
    if (!isDelete) return
    const description = 'The `id` that the row had.'
    t.nullable.id(DELETED_ID, { description, extensions: PART, resolve: deletedIdResolver(type) as never })
  }
  function belongs(field: string, shows: Shows): boolean {
    const [parent, connection] = edges.get(field)?.split('.') ?? []
    if (parent) return shows({ type: parent, field: connection })
    return field === rowField || (isDelete && field === DELETED_ID && shows({ type: type.name, field: 'id' }))
  }

  const name = `${capitalize(site.name)}Payload`
  const extensions = withTypeFacts(
    { belongs },
    // An edge takes args, by which the payload would pass for a group of mutations.
    { nexuskit: { mutationNamespace: false }, ...(isDelete && { nexuskitDeletedId: { where, typeName: type.name } }) },
  )
  engine.builder.generateType({ name, shape: where, where, fix: 'Rename that type, or the mutation.' }, () =>
    objectType({ name, sourceType: `NexusGenObjects['${type.name}']`, extensions, definition }),
  )
  return { ...generated, type: name }
}
