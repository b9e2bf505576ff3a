// The generated root fields.

import type { ModelType } from '../../access/model-type.js'
import { didYouMean } from '../../access/suggestions.js'
import { badInput } from '../../query/input-errors.js'
import { aggregateField } from '../aggregate-field.js'
import { noteGenerated } from '../check-facts.js'
import { type FieldConfig, fieldConfig, type Generated, type Site } from '../field.js'
import { groupByField } from '../group-by/field.js'
import { LIST_FIELDS } from '../list-fields.js'
import { listingOf } from '../listing-of.js'
import { withPayload } from '../payload.js'
import { checkRestorable, ofDeletedRows, softDeleteHint } from '../soft-deletes.js'
import { crudNames, type Method } from './crud-names.js'
import type { FlatEngine } from './engine.js'
import { filterArgs } from './filter-types.js'
import { flatGroups } from './group-order.js'
import { writeField } from './mutation-fields.js'

const METHODS = crudNames('Row').map(([, method]) => method)

function findOne(engine: FlatEngine, type: ModelType): Generated {
  return {
    type: type.name,
    isNullable: true,
    args: filterArgs(engine, type),
    async run(call, query) {
      // This is what `{ id: $id }` becomes when the variable is not sent.
      if (call.args.where && Object.keys(call.args.where).length === 0)
        throw badInput('where', 'is empty. Say which row.')
      const [row = null] = await listingOf(engine, type, undefined, call, query).rows({ limit: 1 })
      return row
    },
  }
}

function generate(engine: FlatEngine, site: Site, type: ModelType, method: Method): Generated {
  checkRestorable(engine, site, type, method)
  if (method === 'findOne') return findOne(engine, type)
  if (method === 'findDeleted') return ofDeletedRows(LIST_FIELDS.findMany(engine, site, type))
  if (method === 'findMany' || method === 'connection' || method === 'page')
    return LIST_FIELDS[method](engine, site, type)
  if (method === 'groupBy') return groupByField(engine, site, type, flatGroups(engine, type))
  return method === 'aggregate' ? aggregateField(engine, type) : writeField(engine, site, type, method)
}

export function crudField(engine: FlatEngine, site: Site, entity: unknown, method: unknown): FieldConfig {
  const { builder, catalog } = engine
  const model =
    typeof entity === 'string'
      ? (catalog.named(entity)?.model ?? catalog.models.find(({ name }) => name === entity))
      : entity
        ? catalog.modelOf(entity)
        : undefined
  const type = (typeof entity === 'string' && catalog.named(entity)) || (model && catalog.typeOf(model))
  if (!type)
    builder.fail(site.where, '`entity` must be an entity that has a type, or its name. Add its entityType to `types`.')
  if (!METHODS.includes(method as Method)) builder.fail(site.where, `\`method\` must be one of ${METHODS.join(', ')}.`)
  noteGenerated(engine, site, type as ModelType, method as Method)
  const generated = generate(engine, site, type as ModelType, method as Method)
  return fieldConfig(site, withPayload(engine, site, type as ModelType, method as Method, generated), builder.report)
}

type Members = Map<string, { type: ModelType; method: Method }>

const membersByEngine = new WeakMap<FlatEngine, Members>()

/** What each member of `t.crud` stands for. A name that two types would have is left out. */
export function crudMembers(engine: FlatEngine): Members {
  if (!membersByEngine.has(engine)) membersByEngine.set(engine, findMembers(engine))
  return membersByEngine.get(engine) as Members
}

const givesWay = (method: Method): boolean => ['aggregate', 'groupBy', 'findDeleted', 'restoreOne'].includes(method)

function findMembers({ catalog }: FlatEngine): Members {
  const members: Members = new Map()
  const shared: string[] = []
  for (const type of catalog.types) {
    for (const [name, method] of crudNames(type.name, type.model.deletedAt !== undefined)) {
      const other = members.get(name)
      // The row of a type named `ItemsAggregate` comes before the figures of `Item`.
      if (other && givesWay(method) && !givesWay(other.method)) continue
      if (other && (!givesWay(other.method) || givesWay(method))) shared.push(name)
      members.set(name, { type, method })
    }
  }
  for (const name of shared) members.delete(name)
  return members
}

export function crudMember(engine: FlatEngine, site: Site, name: string): FieldConfig {
  const members = crudMembers(engine)
  const member = members.get(name)
  if (member) return crudField(engine, site, member.type.name, member.method)
  const fix = didYouMean(name, members.keys(), 'Add its entityType to `types`, or use t.crudField.')
  return engine.builder.fail(
    site.where,
    `t.crud.${name} belongs to no single entity type. ${softDeleteHint(name) ?? fix}`,
  )
}
