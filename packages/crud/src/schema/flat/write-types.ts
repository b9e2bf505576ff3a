// The types of `data`.
import { type core, inputObjectType, nullable } from 'nexus'
import { type Mark, marked } from '../../access/guard.js'
import type { ModelType, NamedType } from '../../access/model-type.js'
import { canMove, isRequired, type Purpose, writableOf } from '../../access/writable.js'
import { nestedGuards, writeGuards } from '../../access/write-rules.js'
import { canUnlink, isDecidedBy } from '../../model/links.js'
import {
  type Column,
  canCalculate,
  columnsIn,
  type Embedded,
  inverseOf,
  type Member,
  type Relation,
} from '../../model/model.js'
import { camelCase, capitalize, nameBelow } from '../../model/names.js'
import { listOf, namedTypeOf, orNull, type TypeRef, valueTypeOf } from '../column-types.js'
import { dataExtensions } from '../partial.js'
import { INCREMENT } from './data.js'
import type { FlatEngine } from './engine.js'
import { whereTypeOf } from './filter-types.js'

type Leaves = ReadonlySet<Column | Relation>
type Block = core.InputDefinitionBlock<string>

/** What one input type is for. */
interface Input {
  readonly engine: FlatEngine
  readonly type: ModelType
  readonly purpose: Purpose
  readonly leaves: Leaves
  /** The relation that the row gets from the one that it is nested in. */
  readonly without: Relation | undefined
}

/** The options in `inputs` that hold for an increment as they do for the value. Any other may be a check of the value. */
const SHARED_OPTIONS = ['auth', 'audiences', 'description', 'deprecation']

function takesIncrement({ type, purpose }: Input, column: Column): boolean {
  if (purpose === 'Create' || !canCalculate(type.model, column)) return false
  const configs = Object.entries(type.inputs ?? {}).filter(([path]) => `${column.path}.`.startsWith(`${path}.`))
  const fields = [...type.fields.values()].filter(({ member }) => member === column)
  return (
    configs.every(([, options]) => Object.keys(options).every((option) => SHARED_OPTIONS.includes(option))) &&
    fields.every(
      (field) => field.type === undefined || ['Int', 'Float', 'Decimal', 'BigInt'].includes(field.type as string),
    )
  )
}

function addMember(t: Block, input: Input, name: string, member: Member, taken: ReadonlyMap<string, Member>): void {
  const { engine, type, leaves } = input
  const own = (member.is === 'embedded' ? columnsIn(member) : [member]).filter((leaf) => leaves.has(leaf))
  if (own.length === 0) return
  const config: { type?: NamedType; extensions?: object } =
    type.inputs?.[member.is === 'relation' ? name : member.path] ?? {}
  const { type: written, extensions: given, ...options } = config
  const exposure = [...type.fields.values()].find((field) => field.member === member)
  // A JSON column may be shown as an object type, which no input can have.
  const shown = member.is === 'column' && member.kind !== 'json' ? exposure?.type : undefined
  let fieldType: TypeRef
  if (member.is === 'column') fieldType = valueTypeOf(member, written ?? shown ?? namedTypeOf(engine, type, member))
  else fieldType = member.is === 'embedded' ? embeddedType(input, member) : relationType(input, member)

  const guardedBy = member.is === 'embedded' ? [] : writeGuards(engine.catalog, type, member)
  const mark: Mark = { guardedBy, idOf: exposure?.idOf, isData: !exposure?.idOf }
  const extensions = guardedBy.length > 0 || mark.idOf ? marked(mark, given) : { ...given }
  const without = input.without ? [input.without] : []
  const isNeeded = input.purpose === 'Create' && own.some((leaf) => isRequired(type, leaf, leaves, without))
  t.field(name, { ...options, type: orNull(fieldType, !isNeeded), extensions })
  if (member.is !== 'column' || taken.has(name + INCREMENT) || !takesIncrement(input, member)) return
  const description = `Adds this to \`${name}\`, whatever it is by then. Null stays null.`
  t.field(name + INCREMENT, { ...options, description, type: nullable(fieldType), extensions })
}

function addMembers(t: Block, input: Input, members: ReadonlyMap<string, Member>): void {
  for (const [name, member] of members) addMember(t, input, name, member, members)
}

function embeddedType(input: Input, embedded: Embedded): string {
  const { engine, type, purpose } = input
  const name = `${nameBelow(type.name, embedded)}${purpose === 'Create' ? 'Create' : 'Update'}Input`
  const create = (): TypeRef =>
    inputObjectType({
      name,
      definition: (t) => addMembers(t, input, embedded.members),
      extensions: dataExtensions(purpose),
    })
  return engine.types.use(name, { subject: embedded, where: `${type.name}.${embedded.path}`, create })
}

function leavesWithout(type: ModelType, purpose: Purpose, back: Relation | undefined): Leaves {
  const leaves = [...writableOf(type, purpose)]
  return new Set(leaves.filter((leaf) => !back || !isDecidedBy(leaf, [back])))
}

function relationType({ engine, type, purpose }: Input, relation: Relation): string {
  const isUpdate = purpose !== 'Create'
  const name = `${type.name}${capitalize(camelCase(relation.path))}${isUpdate ? 'Update' : 'Create'}RelationInput`
  const where = `${type.name}.${relation.path}`

  function definition(t: Block): void {
    const target = engine.catalog.typeOf(relation.target)
    if (!target)
      engine.builder.fail(where, `it is writable, but ${relation.target.name} has no type. Add its entityType.`)
    const add = (field: string, named: string, description: string): void => {
      const mutations = nestedGuards(engine.catalog, type, relation, field)
      const extensions = marked({ guardedBy: [{ type: (target as ModelType).name }], mutations, weight: 1 })
      t.field(field, { type: relation.isMany ? listOf(named) : nullable(named as TypeRef), description, extensions })
    }
    // The new row gets its link from this one, and has room for no other.
    const back = relation.holder === 'target' || relation.isExclusive ? inverseOf(relation) : undefined
    const canCreate = leavesWithout(target as ModelType, 'Create', back).size > 0
    if (canCreate)
      add('create', dataTypeOf(engine, target as ModelType, 'Create', back), 'Creates a row, and links it.')
    if (relation.holder === 'target' && !canMove(target as ModelType, back as Relation)) {
      const problem = `it is writable, but a client can neither create a ${target?.name} nor move one. Remove it from \`writable\`.`
      if (!canCreate) engine.builder.fail(where, problem)
      return
    }
    const filter = whereTypeOf(engine, target as ModelType)
    add('connect', filter, 'Links a row. A filter must match exactly one.')

    if (!isUpdate || !canUnlink(relation)) return
    if (!relation.isMany) {
      t.nullable.boolean('disconnect', { description: 'Unlinks the row.' })
      return
    }
    add('disconnect', filter, 'Unlinks a row. A filter must match exactly one.')
    add('set', filter, 'Links these rows, and unlinks all others. It runs first. A filter must match exactly one.')
  }
  const facts = { type: type.name, role: 'relation', relation: camelCase(relation.path) } as const
  return engine.types.use(name, {
    subject: relation,
    where,
    facts,
    create: () => inputObjectType({ name, definition }),
  })
}

export function dataTypeOf(engine: FlatEngine, type: ModelType, purpose: Purpose, without?: Relation): TypeRef {
  const name = `${type.name}${purpose}${without ? `Without${capitalize(camelCase(without.path))}` : ''}Input`
  function definition(t: Block): void {
    const leaves = leavesWithout(type, purpose, without)
    if (leaves.size === 0)
      engine.builder.report(type.name, `${name} would have no field. Add to \`writable\`, or remove the mutation.`)
    addMembers(t, { engine, type, purpose, leaves, without }, type.model.members)
  }
  return engine.types.use(name, {
    subject: without ?? type,
    where: type.name,
    facts: { type: type.name, role: purpose === 'Create' ? 'create' : 'update' },
    create: () => inputObjectType({ name, definition, extensions: dataExtensions(purpose, marked({})) }),
  })
}
