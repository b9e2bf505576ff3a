// The generated root fields.
import { nonNull, objectType } from 'nexus'
import type { EntityType } from '../catalog.js'
import { badInput } from '../filter.js'
import { crudNames, didYouMean } from '../names.js'
import type { EntityDefinition } from '../options.js'
import { Listing } from '../read/listing.js'
import type { Method, WriteMethod } from '../types/fields.js'
import { inTransaction } from '../write/mutations.js'
import type { TypeRef } from './column-types.js'
import { type FieldConfig, fieldConfig, type Generated, type Site } from './field.js'
import { filterArgs, whereTypeOf } from './filter-types.js'
import type { Kit } from './kit.js'
import { LIST_FIELDS } from './list-fields.js'
import { dataTypeOf } from './write-types.js'

const METHODS = crudNames('Row').map(([, method]) => method)

function findOne(kit: Kit, type: EntityType): Generated {
  return {
    type: type.name,
    isNullable: true,
    args: filterArgs(kit, type),
    async run(call, query) {
      // This is what `{ id: $id }` becomes when the variable is not sent.
      if (call.args.where && Object.keys(call.args.where).length === 0)
        throw badInput('where', 'is empty. Say which row.')
      const [row = null] = await new Listing(kit, type, call, query).rows({ limit: 1 })
      return row
    },
  }
}

function countType({ types }: Kit, where: string): string {
  const name = 'AffectedRowsResult'
  const description = 'The number of rows that the filter chose.'
  const create = (): TypeRef => objectType({ name, definition: (t) => t.nonNull.int('affectedRows', { description }) })
  return types.use(name, { subject: name, where, create })
}

const DATA = { createOne: 'Create', updateOne: 'Update', updateMany: 'UpdateMany' } as const

function mutation(kit: Kit, site: Site, type: EntityType, method: WriteMethod): Generated {
  const data = method in DATA ? DATA[method as keyof typeof DATA] : undefined
  if (data && type.writable === undefined) {
    const fix = `List the columns and relations that clients may set in entityType(${type.model.name}, { writable }).`
    kit.builder.fail(site.where, `it writes ${type.name}, which has no \`writable\`. ${fix}`)
  }
  const isMany = method.endsWith('Many')
  return {
    type: isMany ? countType(kit, site.where) : type.name,
    isNullable: !isMany && method !== 'createOne',
    takes: ['afterCommit'],
    args: {
      ...(method !== 'createOne' && { where: nonNull(whereTypeOf(kit, type)) }),
      ...(data && { data: nonNull(dataTypeOf(kit, type, data)) }),
    },
    ...inTransaction(kit, site, type, method),
  }
}

function generate(kit: Kit, site: Site, type: EntityType, method: Method): Generated {
  if (method === 'findOne') return findOne(kit, type)
  if (method === 'findMany' || method === 'connection' || method === 'page') return LIST_FIELDS[method](kit, site, type)
  return mutation(kit, site, type, method)
}

export function crudField(
  kit: Kit,
  site: Site,
  entity: EntityDefinition | string | undefined,
  method: unknown,
): FieldConfig {
  const { builder, catalog } = kit
  const model =
    typeof entity === 'string'
      ? catalog.models.all.find(({ name }) => name === entity)
      : entity && catalog.models.find(entity)
  const type = (typeof entity === 'string' && catalog.named(entity)) || (model && catalog.typeOf(model))
  if (!type)
    builder.fail(site.where, '`entity` must be an entity that has a type, or its name. Add its entityType to `types`.')
  if (!METHODS.includes(method as Method)) builder.fail(site.where, `\`method\` must be one of ${METHODS.join(', ')}.`)
  return fieldConfig(site, generate(kit, site, type as EntityType, method as Method), builder.report)
}

/** What each member of `t.crud` stands for. A name that two types would have is left out. */
export function crudMembers({ catalog }: Kit): Map<string, { type: EntityType; method: Method }> {
  const members = new Map<string, { type: EntityType; method: Method }>()
  const shared: string[] = []
  for (const type of catalog.types) {
    for (const [name, method] of crudNames(type.name)) {
      if (members.has(name)) shared.push(name)
      members.set(name, { type, method })
    }
  }
  for (const name of shared) members.delete(name)
  return members
}

export function crudMember(kit: Kit, site: Site, name: string): FieldConfig {
  const members = crudMembers(kit)
  const member = members.get(name)
  if (member) return crudField(kit, site, member.type.name, member.method)
  const fix = didYouMean(name, members.keys(), 'Add its entityType to `types`, or use t.crudField.')
  return kit.builder.fail(site.where, `t.crud.${name} belongs to no single entity type. ${fix}`)
}
