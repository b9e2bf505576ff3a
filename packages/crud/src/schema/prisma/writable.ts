// Which fields each data type has, and which nested writes each relation takes.
import { type ModelType, perType } from '../../access/model-type.js'
import { canMove, type Purpose, writableOf } from '../../access/writable.js'
import { canUnlink, columnsOf, columnsSetBy, isDecidedBy } from '../../model/links.js'
import { type Column, inverseOf, type Leaf, type Model, needsValue, type Relation } from '../../model/model.js'
import type { PrismaEngine } from './engine.js'
import { exposedKeys } from './filter-types.js'

/** In the order that they run in: rows are taken away before others are added. */
export const ACTIONS = [
  'deleteMany',
  'delete',
  'disconnect',
  'set',
  'connect',
  'connectOrCreate',
  'updateMany',
  'update',
  'upsert',
  'create',
  'createMany',
] as const

export type Action = (typeof ACTIONS)[number]

/** The others change or delete a related row with none of the rules of that model's own mutations, so they are off. */
const USUAL: readonly Action[] = ['disconnect', 'set', 'connect', 'connectOrCreate', 'create', 'createMany']

export function leavesNamed(model: Model, names: readonly string[]): Leaf[] {
  return names.flatMap((name) => (model.members.get(name) as Leaf | undefined) ?? [])
}

/** What the plugin's `computedInputs` fills in on a model. */
export function computedLeaves({ spelling }: PrismaEngine, model: Model): Leaf[] {
  return leavesNamed(model, Object.keys(spelling.options.computedInputs ?? {}))
}

function candidates(engine: PrismaEngine, type: ModelType, purpose: Purpose, without: readonly Leaf[]): Leaf[] {
  const taken = [...without, ...computedLeaves(engine, type.model)]
  const writable = writableOf(type, purpose)
  return ([...type.model.members.values()] as Leaf[]).filter(
    (leaf) => writable.has(leaf) && !isDecidedBy(leaf, taken) && (purpose !== 'UpdateMany' || leaf.is === 'column'),
  )
}

/** The fields of a data type, less those that something else sets. */
export function leavesOf(engine: PrismaEngine, type: ModelType, purpose: Purpose, without: readonly Leaf[]): Leaf[] {
  const isUsable = (leaf: Leaf): boolean => leaf.is === 'column' || actionsOf(engine, type, leaf, purpose).length > 0
  return candidates(engine, type, purpose, without).filter(isUsable)
}

/** The columns that a new row needs, and that neither the client nor the server gives. */
export function missingColumns(engine: PrismaEngine, type: ModelType, without: readonly Leaf[]): Column[] {
  const { model, setOnCreate = {} } = type
  const given = [...candidates(engine, type, 'Create', without), ...without, ...computedLeaves(engine, model)]
  const set = [...given, ...leavesNamed(model, Object.keys(setOnCreate))].flatMap(columnsOf)
  return model.columns.filter((column) => needsValue(column) && !set.includes(column))
}

function canRelink(engine: PrismaEngine, relation: Relation, target: ModelType): boolean {
  if (relation.holder !== 'target') return true
  const back = inverseOf(relation) as Relation
  const computed = computedLeaves(engine, target.model).flatMap(columnsOf)
  return canMove(target, back) && !columnsSetBy(back).some((column) => computed.includes(column))
}

function canConnect(engine: PrismaEngine, relation: Relation): boolean {
  const target = engine.catalog.typeOf(relation.target)
  return target !== undefined && canRelink(engine, relation, target) && exposedKeys(engine, target).length > 0
}

/** What `inputs` asks for on a relation. */
export function wantedActions({ inputs }: ModelType, { path }: Relation): readonly string[] {
  const { actions = USUAL } = (inputs?.[path] ?? {}) as { actions?: 'all' | readonly string[] }
  return actions === 'all' ? ACTIONS : actions
}

const knownActions = perType<string, readonly Action[]>()

export function actionsOf(
  engine: PrismaEngine,
  type: ModelType,
  relation: Relation,
  purpose: Purpose,
): readonly Action[] {
  return knownActions(type, `${purpose} ${relation.path}`, () => findActions(engine, type, relation, purpose))
}

function findActions(engine: PrismaEngine, type: ModelType, relation: Relation, purpose: Purpose): Action[] {
  const target = engine.catalog.typeOf(relation.target)
  const without = [inverseOf(relation) ?? []].flat()
  // The server decides whose those rows are.
  if (
    !target ||
    (relation.holder === 'target' && isDecidedBy(without[0] as Leaf, computedLeaves(engine, target.model)))
  )
    return []
  // This looks no further than a connect, since relations run in circles.
  const isSure = (leaf: Leaf, owner: ModelType): boolean =>
    leaf.is === 'column' || (wantedActions(owner, leaf).includes('connect') && canConnect(engine, leaf))
  const takes = (each: Purpose): boolean =>
    candidates(engine, target, each, without).some((leaf) => isSure(leaf, target))

  const { isMany, holder } = relation
  const isUpdate = purpose !== 'Create'
  const canName = !isMany || exposedKeys(engine, target).length > 0
  const create = takes('Create') && missingColumns(engine, target, without).length === 0
  const connect = canConnect(engine, relation)
  const update = isUpdate && canName && takes('Update')
  const possible: Record<Action, boolean> = {
    create,
    createMany: create && isMany && holder === 'target',
    connect,
    connectOrCreate: connect && create,
    disconnect: isUpdate && canName && canRelink(engine, relation, target) && canUnlink(relation),
    set: isUpdate && isMany && connect,
    update,
    updateMany: isUpdate && isMany && candidates(engine, target, 'UpdateMany', []).length > 0,
    upsert: update && create,
    delete: isUpdate && canName && (holder !== 'source' || canUnlink(relation)),
    deleteMany: isUpdate && isMany,
  }
  return ACTIONS.filter((action) => possible[action] && wantedActions(type, relation).includes(action))
}
