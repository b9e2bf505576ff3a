// Tells a plugin that serves a part of the schema what each generated field would give away, so that a column which
// the part leaves out cannot be filtered, sorted, grouped or written. What this file does not know is left out.
import { type AccessTarget, factsOf, type Shows, typeFactsOf, withFacts, withTypeFacts } from '@nexuskit/core'
import {
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  isEnumType,
  isInputObjectType,
  isObjectType,
} from 'graphql'
import type { Mark } from '../access/guard.js'
import type { ModelType } from '../access/model-type.js'
import type { Embedded, Holder, Member } from '../model/model.js'
import { capitalize, nameBelow } from '../model/names.js'
import { FIGURES } from './aggregate-field.js'
import type { Engine } from './engine.js'
import { INCREMENT } from './flat/data.js'
import { subjectsOf } from './group-by/subjects.js'
import type { LazyType } from './lazy-types.js'

type Belongs = (member: string, shows: Shows) => boolean

/** The args that name no column themselves. What their types name is decided there. */
const PLAIN_ARGS = new Set([
  ...['where', 'orderBy', 'by', 'timeZone', 'data', 'create', 'update', 'skipDuplicates'],
  ...['first', 'last', 'take', 'skip', 'before', 'after', 'cursor', 'page', 'pageSize'],
])
const LOGIC = ['AND', 'OR', 'NOT']

function markOf({ extensions }: { readonly extensions: object }): Mark | undefined {
  return (extensions as { nexuskitEntityInput?: Mark }).nexuskitEntityInput
}

/** Undefined where it names no field, as a count or a filter of the user's own does not. */
function showsFields(targets: readonly AccessTarget[] | undefined, shows: Shows): boolean | undefined {
  return targets?.some(({ field }) => field !== undefined) ? targets.every(shows) : undefined
}

function isEmbedded(subject: unknown): subject is Embedded {
  return (subject as Partial<Member>).is === 'embedded'
}

function showsMember(type: ModelType, member: Member, shows: Shows): boolean {
  return [...type.fields].some(([field, exposure]) => exposure.member === member && shows({ type: type.name, field }))
}

/** A column may be written where a field shows it. One of an embedded group may also be shown by the group's own type. */
function dataBelongs(type: ModelType, holder: Holder): Belongs {
  return (name, shows) => {
    const plain = name.endsWith(INCREMENT) ? name.slice(0, -INCREMENT.length) : name
    const field = holder.members.has(name) ? name : plain
    const member = holder.members.get(field)
    // `_` stands in an input that has nothing to set.
    if (!member) return name === '_' && shows({ type: type.name })
    if (showsMember(type, member, shows)) return true
    return holder.is === 'embedded' && shows({ type: nameBelow(type.name, holder), field })
  }
}

function inputBelongs(
  { catalog }: Engine,
  input: GraphQLInputObjectType,
  { subject, where, facts }: LazyType,
): Belongs {
  const role = facts?.role
  const owner = catalog.named(facts?.type ?? where.replace(/\..*/, ''))
  const isData = role === 'create' || role === 'update'
  if (isData || (!role && isEmbedded(subject))) {
    return owner ? dataBelongs(owner, isData ? owner.model : (subject as Embedded)) : () => false
  }
  const isOfModel = role === undefined ? catalog.allTypes.includes(subject as ModelType) : role !== 'relation'
  return (name, shows) => {
    const field = input.getFields()[name] as GraphQLInputField
    const guardedBy = markOf(field)?.guardedBy ?? []
    // The operators of a column and the nested writes of a relation are as open as the field that leads to them.
    if (!isOfModel) return guardedBy.every(shows)
    const named = showsFields(guardedBy, shows)
    if (named !== undefined) return named
    if (role === 'where') return LOGIC.includes(name)
    if (role === 'orderBy') return false
    // It leads on to other inputs, as `some` and a compound key do, or counts rows.
    const isStep = isInputObjectType(getNamedType(field.type)) || name === 'count' || name === '_count'
    return isStep && shows({ type: facts?.type ?? (subject as ModelType).name })
  }
}

function objectBelongs(engine: Engine, name: string, { subject }: LazyType): Belongs | undefined {
  if (isEmbedded(subject)) return (field) => subject.members.has(field)
  if (name.startsWith('AffectedRows')) return (field) => field === 'count' || field === 'affectedRows'
  const type = engine.catalog.allTypes.find((each) => each === subject)
  if (!type) return undefined
  const suffix = name.slice(type.name.length)
  if (suffix === 'Aggregate' || suffix === 'GroupBy') {
    return (field, shows) => ['count', 'key', ...FIGURES].includes(field) && shows({ type: type.name })
  }
  if (suffix === 'GroupByKey') {
    return (field, shows) => showsFields(subjectsOf(engine, type).get(field)?.guardedBy, shows) ?? false
  }
  const isFigures = FIGURES.some((of) => suffix === `${capitalize(of)}Aggregate`)
  return isFigures ? (field, shows) => shows({ type: type.name, field }) : undefined
}

function belongsOf(engine: Engine, type: GraphQLNamedType, entry: LazyType): Belongs | undefined {
  if (isInputObjectType(type)) return inputBelongs(engine, type, entry)
  if (isObjectType(type)) return objectBelongs(engine, type.name, entry)
  const sorts = isEnumType(type) ? markOf(type)?.sorts : undefined
  const countsGroups = (name: string): boolean =>
    type.name.endsWith('GroupByOrderInput') && /^count_(A|DE)SC$/.test(name)
  return sorts && ((name, shows) => showsFields(sorts.get(name)?.guardedBy, shows) ?? countsGroups(name))
}

export function addPartFacts(engine: Engine, schema: GraphQLSchema): void {
  for (const [name, entry] of engine.types.created()) {
    const type = schema.getType(name)
    if (!type || typeFactsOf(type).belongs) continue
    // Few schemas are ever asked.
    let known: Belongs | undefined
    const belongs: Belongs = (member, shows) => {
      known ??= belongsOf(engine, type, entry) ?? (() => isEnumType(type))
      return known(member, shows)
    }
    type.extensions = withTypeFacts({ belongs }, type.extensions)
  }
  for (const [coordinate, generated] of engine.generatedFields) {
    const [typeName = '', name = ''] = coordinate.split('.')
    const parent = schema.getType(typeName)
    const field = isObjectType(parent) ? parent.getFields()[name] : undefined
    if (!field) continue
    const { argBelongs: own } = factsOf(field)
    const type = engine.catalog.named(generated.type)
    function argBelongs(arg: string, shows: Shows): boolean | undefined {
      // Whether a write is refused tells what the version is.
      if (arg === 'version' && type?.model.version) return showsMember(type, type.model.version, shows)
      return own?.(arg, shows) ?? (PLAIN_ARGS.has(arg) || undefined)
    }
    field.extensions = withFacts({ argBelongs }, field.extensions)
  }
}
