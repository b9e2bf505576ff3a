import {
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  getNamedType,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
} from 'graphql'
import { type AuditRecord, type Reach, recordOf, weakest } from './audit-record.js'

/** One field of an object type, as `auditAuth` sees it. */
export interface FieldAudit {
  /** Such as `User.email`. */
  readonly coordinate: string
  /** The effective rule, such as `and(authenticated, isOwner)`. It is `public` where nothing is checked. */
  readonly rule: string
  /** The rules that add up to it, in the order that they run. Empty for a field that comes with its object. */
  readonly sources: readonly {
    readonly rule: string
    readonly origin: 'default' | 'type' | 'interface' | 'field' | 'authorize' | 'rule-map' | 'returned-type'
    /** Where it was written, such as `User`, `Node.id` or `Query.*`. Empty for the default. */
    readonly coordinate: string
  }[]
  /** The rules that also apply when the caller sends this arg or input field. */
  readonly inputs: readonly { readonly coordinate: string; readonly rule: string }[]
  /** Whether an anonymous caller can read it, by any path from a root. `'maybe'`: a function of yours decides. */
  readonly anonymous: 'yes' | 'maybe' | 'no'
}

type Field = GraphQLField<unknown, unknown>

/** A field that was added after `makeSchema`, which no rule guards. */
const UNGUARDED: AuditRecord = { rule: 'public', sources: [], inputs: [], anonymous: 'yes', members: {} }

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
      const { rule, sources, inputs, anonymous } = recordOf(field) ?? UNGUARDED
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
      const { anonymous, members } = recordOf(field) ?? UNGUARDED
      for (const next of objectsBehind(schema, field)) {
        const gate = Object.hasOwn(members, next.name) ? members[next.name] : undefined
        queue.push([next, weakest([reach, anonymous, gate ?? 'yes'])])
      }
    }
  }
  return reached
}

function objectsBehind(schema: GraphQLSchema, field: Field): readonly GraphQLObjectType[] {
  const type = getNamedType(field.type)
  if (isAbstractType(type)) return schema.getPossibleTypes(type)
  return isObjectType(type) ? [type] : []
}

/** The audit as text to commit: a line for each field, whatever the order in which the schema was defined. */
export function printAuthAudit(schema: GraphQLSchema): string {
  const typeOf = (field: FieldAudit | undefined): string | undefined => field?.coordinate.split('.')[0]
  // Columns are not aligned, so that one long name does not rewrite the lines around it.
  const lines = auditAuth(schema).flatMap((field, index, fields) => [
    ...(index > 0 && typeOf(fields[index - 1]) !== typeOf(field) ? [''] : []),
    `${field.coordinate}  anonymous: ${field.anonymous}  ${field.sources.map(printSource).join(' + ') || 'no rule'}`,
    ...field.inputs.map(({ coordinate, rule }) => `  if ${coordinate} is sent: ${rule}`),
  ])
  return `${lines.join('\n')}\n`
}

function printSource({ rule, origin, coordinate }: FieldAudit['sources'][number]): string {
  return `${rule} [${origin === 'default' || origin === 'field' ? origin : `${origin} ${coordinate}`}]`
}
