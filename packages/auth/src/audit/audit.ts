import { factsOf, typeFactsOf } from '@nexuskit/core'
import {
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
} from 'graphql'
import type { FieldAudit } from './field-audit.js'
import { type AuditRecord, type Reach, recordOf, weakest } from './record.js'

type Field = GraphQLField<unknown, unknown>

/** A field with no rule, or one that was added after `makeSchema`, in a schema that was not sealed. */
const UNGUARDED: AuditRecord = { rule: 'public', sources: [], inputs: [], anonymous: 'yes', members: {} }

/** With what an identity plugin closes before any rule runs. */
function effectiveRecord(field: Field): AuditRecord {
  const record = recordOf(field) ?? UNGUARDED
  const { closedBy } = factsOf(field)
  if (closedBy === undefined) return record
  const isImplied = record.rule === 'public' || record.rule === 'authenticated'
  return {
    ...record,
    rule: isImplied ? 'authenticated' : `and(authenticated, ${record.rule})`,
    sources: [{ rule: 'authenticated', origin: 'identity', coordinate: closedBy }, ...record.sources],
    anonymous: 'no',
  }
}

/** Every field of every object type, sorted by coordinate. It runs none of your rules. */
export function auditAuth(schema: GraphQLSchema): FieldAudit[] {
  const fields = Object.values(schema.getTypeMap())
    .filter((type): type is GraphQLObjectType => isObjectType(type) && !isIntrospectionType(type))
    .flatMap((type) => Object.values(type.getFields()).map((field) => ({ type, field })))
  if (!fields.some(({ field }) => recordOf(field))) {
    throw new Error('This schema was built without authPlugin, so there is nothing to audit. Add it to `plugins`.')
  }
  const reached = reachTypes(schema)
  return fields
    .map(({ type, field }): FieldAudit => {
      const { rule, sources, inputs, anonymous } = effectiveRecord(field)
      const reach = weakest([reached.get(type) ?? 'no', anonymous])
      return { coordinate: `${type.name}.${field.name}`, rule, sources, inputs, anonymous: reach }
    })
    .sort((a, b) => (a.coordinate < b.coordinate ? -1 : 1))
}

/** How surely an anonymous caller gets hold of an object of each type, by the most open path. */
function reachTypes(schema: GraphQLSchema): Map<GraphQLObjectType, Reach> {
  const reached = new Map<GraphQLObjectType, Reach>()
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  const queue = roots.flatMap((type): [GraphQLObjectType, Reach][] => (type ? [[type, 'yes']] : []))
  for (const [type, reach] of queue) {
    if (weakest([reached.get(type) ?? 'no', reach]) === reach) continue
    reached.set(type, reach)
    for (const field of Object.values(type.getFields())) {
      if (factsOf(field).resultData) continue
      const { anonymous, members } = effectiveRecord(field)
      for (const next of objectsBehind(schema, field)) {
        const ofMember = Object.hasOwn(members, next.name) ? members[next.name] : undefined
        queue.push([next, weakest([reach, anonymous, ofMember ?? 'yes'])])
      }
    }
  }
  return reached
}

/** A result's wrapper is no step: the field above it guards what it holds. */
function objectsBehind(schema: GraphQLSchema, field: Field): readonly GraphQLObjectType[] {
  const type = getNamedType(field.type)
  if (!isAbstractType(type)) return isObjectType(type) ? [type] : []
  return schema.getPossibleTypes(type).flatMap((member) => {
    const data = Object.values(member.getFields()).find((candidate) => factsOf(candidate).resultData)
    return data ? [member, ...objectsBehind(schema, data)] : [member]
  })
}

/**
 * The audit as text to commit: a line for each field, whatever the order in which the schema was defined. The type of a
 * stored model starts with its scopes, and the ways in which its rows can be written.
 */
export function printAuthAudit(schema: GraphQLSchema): string {
  const typeOf = (field: FieldAudit | undefined): string | undefined => field?.coordinate.split('.')[0]
  // Columns are not aligned, so that one long name does not rewrite the lines around it.
  const lines = auditAuth(schema).flatMap((field, index, fields) => [
    ...(index > 0 && typeOf(fields[index - 1]) !== typeOf(field) ? [''] : []),
    ...(typeOf(fields[index - 1]) !== typeOf(field) ? modelLines(schema, typeOf(field) ?? '') : []),
    `${field.coordinate}  anonymous: ${field.anonymous}  ${field.sources.map(printSource).join(' + ') || 'no rule'}`,
    ...field.inputs.map(({ coordinate, rule }) => `  if ${coordinate} is sent: ${rule}`),
  ])
  return `${lines.join('\n')}\n`
}

function modelLines(schema: GraphQLSchema, name: string): string[] {
  const lines = typeFactsOf(schema.getType(name) ?? {}).describeAccess?.() ?? []
  return lines.map((line) => `${name}  ${line}`)
}

function printSource({ rule, origin, coordinate }: FieldAudit['sources'][number]): string {
  return `${rule} [${origin === 'default' || origin === 'field' ? origin : `${origin} ${coordinate}`}]`
}
