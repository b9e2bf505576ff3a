// The types of `data`, and of the nested writes in it.
import { list, nonNull, nullable } from 'nexus'
import { marked } from '../../access/guard.js'
import type { ModelType } from '../../access/model-type.js'
import { isRequired, type Purpose, writableOf } from '../../access/writable.js'
import { nestedGuards, writeGuards } from '../../access/write-rules.js'
import { canUnlink } from '../../model/links.js'
import { inverseOf, type Leaf, type Relation } from '../../model/model.js'
import { capitalize } from '../../model/names.js'
import { listOf, orNull, type TypeRef } from '../column-types.js'
import { dataExtensions } from '../partial.js'
import { isCompat, type PrismaEngine } from './engine.js'
import { scalarWhereInput, uniqueInput, whereInput } from './filter-types.js'
import { type Block, type InputType, stemOf, useInput } from './input-types.js'
import { type InputField, valueInput } from './value-types.js'
import { type Action, actionsOf, computedLeaves, leavesNamed, leavesOf } from './writable.js'

function addLeaves(
  t: Block,
  engine: PrismaEngine,
  type: ModelType,
  purpose: Purpose,
  leaves: readonly Leaf[],
  without: readonly Leaf[],
): void {
  const decided = [...without, ...computedLeaves(engine, type.model)]
  for (const leaf of leaves) {
    const field =
      leaf.is === 'column' ? valueInput(engine, type, leaf, purpose) : relationInput(engine, type, leaf, purpose)
    const { extensions: given, ...options } = field.options as { extensions?: object }
    const guardedBy = writeGuards(engine.catalog, type, leaf)
    const extensions = marked({ guardedBy, idOf: field.idOf, isData: true }, given)
    t.field(leaf.path, {
      ...options,
      type: orNull(field.type, purpose !== 'Create' || !isRequired(type, leaf, leaves, decided)),
      extensions,
    })
  }
}

/** `without` is asked once every type is known. */
export function dataInput(
  engine: PrismaEngine,
  type: ModelType,
  purpose: Purpose,
  about: Omit<InputType, 'definition'>,
  without: () => readonly Leaf[],
): InputType {
  function definition(t: Block): void {
    const leaves = leavesOf(engine, type, purpose, without())
    const names = [...type.model.members.keys()]
    if (
      leaves.length === 0 &&
      (!Array.isArray(type.writable) ||
        writableOf({ ...type, writable: names, writableBy: undefined }, purpose).size === 0)
    ) {
      // An input type cannot be empty, and the upsert of a join table still has its use.
      t.nullable.boolean('_', { description: `${type.name} has nothing to set here. Send an empty object.` })
    } else if (leaves.length === 0) {
      engine.builder.report(
        about.where,
        `${about.name} would have no field. Add to \`writable\`, or remove the mutation.`,
      )
    }
    addLeaves(t, engine, type, purpose, leaves, without())
  }
  const facts = { type: type.name, role: purpose === 'Create' ? 'create' : 'update', ...about.facts } as const
  return { ...about, facts, extensions: dataExtensions(purpose), definition }
}

export function usualName(type: ModelType, purpose: Purpose): string {
  return `${stemOf(type)}${purpose === 'UpdateMany' ? 'UpdateManyMutation' : purpose}Input`
}

/** `UserCreateInput` and its like. Where every mutation that takes one computes the same fields, it lacks those. */
export function usualInput(engine: PrismaEngine, type: ModelType, purpose: Purpose): InputType {
  const name = usualName(type, purpose)
  return dataInput(engine, type, purpose, { name, subject: type, where: type.name }, () => {
    const [only = '', another] = engine.spelling.omissions.get(name) ?? []
    return another === undefined ? leavesNamed(type.model, only.split(',')) : []
  })
}

/** The type of one item of each nested write. */
function actionTypes(
  engine: PrismaEngine,
  relation: Relation,
  where: string,
  back: string,
): Record<Action, () => TypeRef> {
  const target = engine.catalog.typeOf(relation.target) as ModelType
  const { isMany } = relation
  const isNew = engine.spelling.options.inputStyle === 'prisma7'
  const about = (word: string): Omit<InputType, 'definition'> => ({
    name: `${stemOf(target)}${word}`,
    subject: relation,
    where,
  })
  const data = (purpose: Purpose, word = `${purpose}Without${back}Input`): TypeRef =>
    useInput(
      engine,
      dataInput(engine, target, purpose, about(word), () => [inverseOf(relation) ?? []].flat()),
    )
  const holding = (word: string, fields: Record<string, () => TypeRef>): TypeRef => {
    const definition = (t: Block): void => {
      for (const [name, fieldType] of Object.entries(fields))
        t.field(name, { type: fieldType(), extensions: marked({}) })
    }
    return useInput(engine, { ...about(word), definition })
  }
  const unique = (): TypeRef => useInput(engine, uniqueInput(engine, target))
  const filter = (): TypeRef => useInput(engine, whereInput(engine, target))
  const scalars = (): TypeRef => useInput(engine, scalarWhereInput(engine, target))
  const linked = (): TypeRef => (isMany ? unique() : isNew ? filter() : 'Boolean')
  const [create, update] = [() => nonNull(data('Create')), () => nonNull(data('Update'))]
  const named = { where: () => nonNull(unique()) }

  return {
    create: () => data('Create'),
    createMany: () =>
      holding(`CreateMany${back}InputEnvelope`, {
        data: () => nonNull(list(nonNull(data('Create', `CreateMany${back}Input`)))),
        ...(isCompat(engine) && { skipDuplicates: () => nullable('Boolean') }),
      }),
    connect: unique,
    connectOrCreate: () => holding(`CreateOrConnectWithout${back}Input`, { ...named, create }),
    set: unique,
    disconnect: linked,
    delete: linked,
    deleteMany: scalars,
    update() {
      if (isMany) return holding(`UpdateWithWhereUniqueWithout${back}Input`, { ...named, data: update })
      if (!isNew) return data('Update')
      return holding(`UpdateToOneWithWhereWithout${back}Input`, { where: () => nullable(filter()), data: update })
    },
    updateMany: () =>
      holding(`UpdateManyWithWhereWithout${back}Input`, {
        where: () => nonNull(scalars()),
        data: () => nonNull(useInput(engine, usualInput(engine, target, 'UpdateMany'))),
      }),
    upsert: () =>
      isMany
        ? holding(`UpsertWithWhereUniqueWithout${back}Input`, { ...named, create, update })
        : holding(`UpsertWithout${back}Input`, { create, update }),
  }
}

function relationInput(engine: PrismaEngine, type: ModelType, relation: Relation, purpose: Purpose): InputField {
  const { actions: _, ...options } = (type.inputs?.[relation.path] ?? {}) as { actions?: unknown }
  const target = engine.catalog.typeOf(relation.target) as ModelType
  const where = `${type.name}.${relation.path}`
  const back = capitalize(relation.inversePath ?? type.name + capitalize(relation.path))
  const size = relation.isMany ? 'Many' : 'One'
  const required = !relation.isMany && relation.holder === 'source' && !canUnlink(relation) ? 'Required' : ''
  const nested = engine.spelling.options.inputStyle === 'prisma7' ? 'Nested' : ''
  const name =
    purpose === 'Create'
      ? `${stemOf(target)}CreateNested${size}Without${back}Input`
      : `${stemOf(target)}Update${size}${required}Without${back}${nested}Input`

  function definition(t: Block): void {
    const types = actionTypes(engine, relation, where, back)
    const guardedBy = [{ type: target.name }]
    for (const action of actionsOf(engine, type, relation, purpose)) {
      const extensions = marked({
        guardedBy,
        mutations: nestedGuards(engine.catalog, type, relation, action),
        weight: 1,
      })
      const item = types[action]()
      t.field(action, { type: relation.isMany && action !== 'createMany' ? listOf(item) : nullable(item), extensions })
    }
  }
  const facts = { type: type.name, role: 'relation', relation: relation.path } as const
  return { type: useInput(engine, { name, subject: relation, where, facts, definition }), options }
}
