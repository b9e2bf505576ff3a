// The types of `data`.
import { type core, inputObjectType, nullable } from 'nexus'
import type { EntityType, NamedType } from '../catalog.js'
import { type Mark, marked } from '../guard.js'
import {
  type Column,
  camelCase,
  capitalize,
  columnsIn,
  type Embedded,
  inverseOf,
  type Member,
  type Relation,
} from '../model/model.js'
import { canMove, columnsSetBy, overlap, type Purpose, writableOf } from '../write/writable.js'
import { nameBelow, namedTypeOf, orNull, type TypeRef, valueTypeOf } from './column-types.js'
import { listOf, whereTypeOf } from './filter-types.js'
import type { Kit } from './kit.js'

type Leaves = ReadonlySet<Column | Relation>
type Block = core.InputDefinitionBlock<string>

/** What one input type is for. */
interface Input {
  readonly kit: Kit
  readonly type: EntityType
  readonly purpose: Purpose
  readonly leaves: Leaves
}

/** A join column and its relation set the same thing, so where both are writable neither is required. */
function isRequired({ purpose, leaves }: Input, leaf: Column | Relation): boolean {
  const needsValue = ({ meta }: Column): boolean => !meta.isNullable && meta.default === undefined
  const hasTwin = [...leaves].some((other) => other !== leaf && overlap(leaf, other))
  return purpose === 'Create' && !hasTwin && columnsSetBy(leaf).some(needsValue)
}

function addMembers(t: Block, input: Input, members: ReadonlyMap<string, Member>): void {
  const { kit, type, leaves } = input
  for (const [name, member] of members) {
    const own = (member.is === 'embedded' ? columnsIn(member) : [member]).filter((leaf) => leaves.has(leaf))
    if (own.length === 0) continue
    const {
      type: written,
      extensions,
      ...options
    } = (type.inputs?.[member.is === 'relation' ? name : member.path] ?? {}) as {
      type?: NamedType
      extensions?: object
    }
    const exposure = [...type.fields.values()].find((field) => field.member === member)
    // A JSON column may be shown as an object type, which no input can have.
    const shown = member.is === 'column' && member.kind !== 'json' ? exposure?.type : undefined
    let fieldType: TypeRef
    if (member.is === 'column') fieldType = valueTypeOf(member, written ?? shown ?? namedTypeOf(kit, type, member))
    else fieldType = member.is === 'embedded' ? embeddedType(input, member) : relationType(input, member)
    const mark: Mark | undefined = exposure?.idOf ? { idOf: exposure.idOf } : undefined
    t.field(name, {
      ...options,
      type: orNull(fieldType, !own.some((leaf) => isRequired(input, leaf))),
      extensions: mark ? marked(mark, extensions) : { ...extensions },
    })
  }
}

function embeddedType(input: Input, embedded: Embedded): string {
  const { kit, type, purpose } = input
  const name = `${nameBelow(type.name, embedded)}${purpose === 'Create' ? 'Create' : 'Update'}Input`
  const create = (): TypeRef => inputObjectType({ name, definition: (t) => addMembers(t, input, embedded.members) })
  return kit.types.use(name, { subject: embedded, where: `${type.name}.${embedded.path}`, create })
}

function leavesWithout(type: EntityType, purpose: Purpose, back: Relation | undefined): Leaves {
  const leaves = [...writableOf(type, purpose)]
  return new Set(leaves.filter((leaf) => !back || (leaf !== back && !overlap(leaf, back))))
}

function relationType({ kit, type, purpose }: Input, relation: Relation): string {
  const isUpdate = purpose !== 'Create'
  const name = `${type.name}${capitalize(camelCase(relation.path))}${isUpdate ? 'Update' : 'Create'}RelationInput`
  const where = `${type.name}.${relation.path}`

  function definition(t: Block): void {
    const target = kit.catalog.typeOf(relation.target)
    if (!target) kit.builder.fail(where, `it is writable, but ${relation.target.name} has no type. Add its entityType.`)
    const add = (field: string, named: string, description: string): void => {
      const extensions = marked({ guardedBy: [{ type: (target as EntityType).name }], weight: 1 })
      t.field(field, { type: relation.isMany ? listOf(named) : nullable(named as TypeRef), description, extensions })
    }
    // The new row gets its link from this one, and has room for no other.
    const back = relation.holder === 'target' || relation.meta.isOneToOne ? inverseOf(relation) : undefined
    const canCreate = leavesWithout(target as EntityType, 'Create', back).size > 0
    if (canCreate) add('create', dataTypeOf(kit, target as EntityType, 'Create', back), 'Creates a row, and links it.')
    if (relation.holder === 'target' && !canMove(target as EntityType, back as Relation)) {
      const problem = `it is writable, but a client can neither create a ${target?.name} nor move one. Remove it from \`writable\`.`
      if (!canCreate) kit.builder.fail(where, problem)
      return
    }
    const filter = whereTypeOf(kit, target as EntityType)
    add('connect', filter, 'Links a row. A filter must match exactly one.')

    const key = relation.holder === 'source' ? relation.near : relation.holder === 'target' ? relation.far : []
    if (!isUpdate || !key.every(({ meta }) => meta.isNullable)) return
    if (relation.isMany) add('disconnect', filter, 'Unlinks a row. A filter must match exactly one.')
    else t.nullable.boolean('disconnect', { description: 'Unlinks the row.' })
  }
  return kit.types.use(name, { subject: relation, where, create: () => inputObjectType({ name, definition }) })
}

export function dataTypeOf(kit: Kit, type: EntityType, purpose: Purpose, without?: Relation): TypeRef {
  const name = `${type.name}${purpose}${without ? `Without${capitalize(camelCase(without.path))}` : ''}Input`
  function definition(t: Block): void {
    const leaves = leavesWithout(type, purpose, without)
    if (leaves.size === 0)
      kit.builder.report(type.name, `${name} would have no field. Add to \`writable\`, or remove the mutation.`)
    addMembers(t, { kit, type, purpose, leaves }, type.model.members)
  }
  return kit.types.use(name, {
    subject: without ?? type,
    where: type.name,
    create: () => inputObjectType({ name, definition, extensions: marked({}) }),
  })
}
