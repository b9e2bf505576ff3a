// What `printAuthAudit` says of a model: its scopes, and each way in which a client can write its rows.
import { withTypeFacts } from '@nexuskit/core'
import { type GraphQLSchema, isInputObjectType } from 'graphql'
import { isInherited } from '../access/inherit.js'
import type { ModelType } from '../access/model-type.js'
import { isByAction, type Scope, scopeNamed } from '../access/scope-forms.js'
import { writableOf } from '../access/writable.js'
import { NESTED_WRITES } from '../access/write-rules.js'
import type { Model, Relation } from '../model/model.js'
import { WRITE_ACTIONS } from '../run/policy.js'
import type { Engine } from './engine.js'
import { WRITES } from './reach.js'

/** A function that is written in place takes the name of its option, which says nothing. */
const UNNAMED: readonly string[] = ['', 'scope', 'writeScope', ...WRITE_ACTIONS]

function printScope(scope: Scope | undefined): string {
  if (scope === undefined) return 'none'
  if (typeof scope === 'boolean') return scope ? 'all rows' : 'no row'
  if (!isInherited(scope)) return UNNAMED.includes(scope.name) ? 'function' : scope.name
  return `inherit(${[scope.$inherit, ...(scope.$narrow ? [printScope(scope.$narrow)] : [])].join(', ')})`
}

function scopeLines({ catalog }: Engine, { model }: ModelType): string[] {
  const own = catalog.typeOf(model)
  const bases = model.bases.flatMap((base) => catalog.typeOf(base) ?? [])
  const ofType = (type: ModelType): string[] => {
    const from = type === own ? '' : ` of ${type.name}`
    const actions = isByAction(type.writeScope)
      ? WRITE_ACTIONS.filter((action) => action !== 'restore' || model.deletedAt)
      : []
    const byAction = actions.map((action) => `${action} ${printScope(scopeNamed(type, action))}`).join(', ')
    return [
      `scope${from}: ${printScope(type.scope)}`,
      `writeScope${from}: ${byAction || printScope(scopeNamed(type, 'update'))}`,
    ]
  }
  const fields = catalog.fields
    .writtenOn(model)
    .map(([path, { scope }]) => `scope of ${path}: ${printScope(scope as Scope)}`)
  return [...[own ?? [], bases].flat().flatMap(ofType), ...new Set(fields.sort())]
}

/** The lines for a relation's nested writes, as far as they change this model's rows or their links. */
function nestedLines(model: Model, relation: Relation, where: string, actions: ReadonlySet<string>): string[] {
  const { holder, source, target } = relation
  const [writes, links] = [true, false].map((isWrite) =>
    [...actions].filter((action) => action in NESTED_WRITES === isWrite).sort(),
  )
  const isLinked = (holder !== 'target' && source === model) || (holder !== 'source' && target === model)
  return [
    ...(target === model && writes?.length ? [`written through ${where}: ${writes.join(', ')}`] : []),
    ...(isLinked && links?.length ? [`linked through ${where}: ${links.join(', ')}`] : []),
  ]
}

function writeLines({ catalog, generatedFields, types }: Engine, schema: GraphQLSchema, type: ModelType): string[] {
  const { model } = type
  const mutations = [...generatedFields]
    .filter(([, { type: name, method }]) => WRITES.test(method) && catalog.named(name)?.model === model)
    .map(([coordinate, { method }]) => `written by ${coordinate}: ${method}`)

  const byRelation = new Map<Relation, Set<string>>()
  for (const [name, facts] of types.facts()) {
    const relation = catalog.named(facts.type)?.model.members.get(facts.relation ?? '')
    const input = schema.getType(name)
    if (relation?.is !== 'relation' || !isInputObjectType(input)) continue
    byRelation.set(relation, new Set([...(byRelation.get(relation) ?? []), ...Object.keys(input.getFields())]))
  }
  const nested = [...byRelation].flatMap(([relation, actions]) =>
    nestedLines(model, relation, `${catalog.nameOf(relation.source)}.${relation.path}`, actions),
  )

  const roles = types.facts().flatMap(([, facts]) => (facts.type === type.name ? [facts.role] : []))
  const writable = (['create', 'update'] as const)
    .filter((role) => roles.includes(role))
    .map((role) => {
      const paths = [...writableOf(type, role === 'create' ? 'Create' : 'Update')].map(({ path }) => path)
      return `writable on ${role}: ${paths.sort().join(', ') || 'nothing'}`
    })
  const ways = [...mutations.sort(), ...nested.sort()]
  return ways.length > 0 ? [...ways, ...writable] : ['written by no generated mutation']
}

export function offerAudit(engine: Engine, schema: GraphQLSchema): void {
  for (const type of engine.catalog.allTypes) {
    const built = schema.getType(type.name)
    const main = engine.catalog.typeOf(type.model) ?? type
    const describeAccess = (): string[] =>
      main === type
        ? [...scopeLines(engine, type), ...writeLines(engine, schema, type)]
        : [`has the scopes and the writes of ${main.name}`]
    if (built) built.extensions = withTypeFacts({ describeAccess }, built.extensions)
  }
}
