// Reads `data` into what a write must do, before anything is written. It takes any field of the model: the input types
// keep a client to the writable ones, and a resolver may add others.
import { type Context, isPlainObject } from '@nexuskit/core'
import { canUnlink, canUpdate } from '../../model/links.js'
import { type Column, canCalculate, inverseOf, type Leaf, type Model, type Relation } from '../../model/model.js'
import type { Filter } from '../../query/filter.js'
import { badInput, converted, present } from '../../query/input-errors.js'
import { assign, type Data, type Link, type Operation, unambiguous } from '../../query/write.js'
import { isCompat, type PrismaEngine } from './engine.js'
import type { Decode } from './exposed.js'
import { isDecimal, isJsonNull, isSkip, itemsOf } from './sent.js'
import type { ParseUnique } from './tenant-keys.js'
import { ARITHMETIC } from './value-types.js'
import { parseChoice, parseWhere } from './where.js'
import { ACTIONS, type Action, actionsOf } from './writable.js'

export interface Parser {
  readonly engine: PrismaEngine
  readonly decode: Decode
  readonly context: Context
  /** The value of one of the plugin's `computedInputs`, or undefined while those are being found. */
  computed(name: string): unknown
  /** Whether the server wrote all of the data, so that it may use nested writes which clients do not have. */
  readonly isServers?: boolean
}

export interface DataParser extends Parser {
  readonly unique: ParseUnique
}

type Sent = Readonly<Record<string, unknown>>

function entriesOf(sent: unknown, path: string): [string, unknown][] {
  if (!isPlainObject(present(path, sent))) throw new TypeError(`${path} must be an object.`)
  return Object.entries(sent as object).filter(([, value]) => value !== undefined && !isSkip(value))
}

function parseValue({ engine, decode }: DataParser, data: Data, column: Column, sent: unknown, path: string): void {
  const { model } = data
  if (isJsonNull(sent) && column.kind === 'json') {
    const name = (sent as { _getName(): string })._getName()
    if (name === 'DbNull') assign(data, column, 'set', null, path)
    else if (name === 'JsonNull') data.values.set(column, { op: 'set', value: sent, path })
    else throw new TypeError(`${path} cannot be set to Prisma.${name}.`)
    return
  }
  const isWrapped = isPlainObject(sent) && !isDecimal(sent) && (column.kind !== 'json' || column.isList)
  for (const [op, value] of isWrapped ? entriesOf(sent, path) : [['set', sent] as const]) {
    if (value === null && (op !== 'set' || (isWrapped && !column.isNullable && isCompat(engine)))) continue
    const at = isWrapped ? `${path}.${op}` : path
    if (op === 'push' && column.isList) {
      if (data.values.has(column)) throw badInput(at, 'cannot be used with set. Give one of them.')
      data.values.set(column, {
        op,
        path: at,
        value: converted(at, () => column.codec.toRow([present(at, value)].flat())),
      })
      continue
    }
    if (op !== 'set' && !ARITHMETIC.includes(op as never)) throw new TypeError(`${at} is no way to change a value.`)
    if (op !== 'set' && !canCalculate(model, column))
      throw badInput(at, 'cannot be used, since the field is no amount.')
    assign(data, column, op as Operation, decode(model, column, value), at)
  }
}

function parseAction(parser: DataParser, relation: Relation, action: Action, sent: unknown, path: string): Link[] {
  const { engine, decode } = parser
  const { target, isMany } = relation
  const parts = (isPlainObject(sent) ? sent : {}) as Sent
  const back = inverseOf(relation)
  const mayMiss = isMany && isCompat(engine)
  const data = (value: unknown, at: string, isNew: boolean): Data => parseData(parser, target, value, at, isNew, back)
  const unique = (value: unknown, at: string): Filter => parser.unique(target, value, at)
  const chosen = (value: unknown, at: string): Filter | undefined =>
    isMany ? unique(value, at) : isPlainObject(value) ? parseWhere(decode, target, value, at) : undefined

  switch (action) {
    case 'create':
      return [{ action, path, data: data(sent, path, true) }]
    case 'createMany':
      return itemsOf(parts.data, `${path}.data`).map(([item, at]) => ({
        action: 'create',
        path: at,
        data: { ...data(item, at, true), skipsDuplicates: parts.skipDuplicates === true },
      }))
    case 'connect':
    case 'set':
      return [{ action: 'connect', path, filter: unique(sent, path), mayMiss: mayMiss && action === 'set' }]
    case 'connectOrCreate':
      return [
        {
          action,
          path,
          filter: unique(parts.where, `${path}.where`),
          data: data(parts.create, `${path}.create`, true),
        },
      ]
    case 'disconnect':
    case 'delete':
      return sent === false
        ? []
        : [{ action, path, filter: chosen(sent, path), mayMiss: mayMiss && action === 'disconnect' }]
    case 'deleteMany':
      return [{ action: 'delete', path, isMany: true, filter: parseChoice(decode, target, sent, path) }]
    case 'updateMany': {
      const filter = parseChoice(decode, target, parts.where, `${path}.where`)
      return [{ action: 'update', path, isMany: true, filter, data: data(parts.data, `${path}.data`, false) }]
    }
    case 'update': {
      const isWrapped = engine.spelling.options.inputStyle === 'prisma7' || !target.members.has('data')
      if (!isMany && !(isWrapped && 'data' in parts))
        return [{ action, path, filter: undefined, data: data(sent, path, false) }]
      return [
        { action, path, filter: chosen(parts.where, `${path}.where`), data: data(parts.data, `${path}.data`, false) },
      ]
    }
    case 'upsert': {
      const [create, update] = [data(parts.create, `${path}.create`, true), data(parts.update, `${path}.update`, false)]
      return [{ action, path, filter: chosen(parts.where, `${path}.where`), create, update }]
    }
  }
}

/** As in Prisma, a one-to-one lets go of its row before it takes another. */
function makesRoom({ engine, isServers }: DataParser, relation: Relation, [link, ...others]: readonly Link[]): boolean {
  if (!link || others.length > 0 || relation.isMany || relation.holder !== 'target') return false
  if (!/^(create|connect)/.test(link.action)) return false
  if (isServers) return canUnlink(relation)
  const type = engine.catalog.typeOf(relation.source)
  return type !== undefined && actionsOf(engine, type, relation, 'Update').includes('disconnect')
}

function parseLinks(parser: DataParser, relation: Relation, sent: unknown, path: string, isNew: boolean): Link[] {
  const given = new Map(entriesOf(sent, path).filter(([, value]) => value !== null))
  const unknown = [...given.keys()].find((key) => !ACTIONS.includes(key as Action))
  if (unknown) throw new TypeError(`${path}.${unknown} is no nested write.`)
  const [first, second] = ['connect', 'connectOrCreate', 'create', 'upsert'].filter((action) => given.has(action))
  if (second && !relation.isMany) throw badInput(path, `takes ${first} or ${second}, not both.`)

  const links = ACTIONS.filter((action) => given.has(action)).flatMap((action): Link[] => {
    const at = `${path}.${action}`
    const parsed = itemsOf(given.get(action), at).flatMap(([item, here]) =>
      parseAction(parser, relation, action, item, here),
    )
    return action === 'set' ? [{ action, path: at, rows: parsed as { filter: Filter; path: string }[] }] : parsed
  })
  return !isNew && makesRoom(parser, relation, links)
    ? [{ action: 'disconnect', path, filter: undefined }, ...links]
    : links
}

/** As in nexus-plugin-prisma, a null that cannot mean NULL says nothing. An update's bare value means just that. */
function ignoresNull({ engine }: DataParser, leaf: Leaf, isNew: boolean): boolean {
  if (leaf.is === 'relation') return true
  return !leaf.isNullable && (isNew || (engine.spelling.options.atomicOperations !== false && leaf.kind !== 'json'))
}

/** `back` leads to the row that this one is nested in, and which sets that link. */
export function parseData(
  parser: DataParser,
  model: Model,
  sent: unknown,
  path: string,
  isNew: boolean,
  back?: Relation,
): Data {
  const data: Data = { model, path, values: new Map(), links: new Map() }
  const entries = new Map(entriesOf(sent === undefined ? {} : sent, path))
  for (const name of Object.keys(parser.engine.spelling.options.computedInputs ?? {})) {
    const leaf = model.members.get(name) as Leaf | undefined
    if (!leaf || leaf === back || entries.has(name) || !(isNew || canUpdate(leaf))) continue
    const value = parser.computed(name)
    if (value !== undefined) entries.set(name, value)
  }
  for (const [name, value] of entries) {
    const leaf = model.members.get(name) as Leaf | undefined
    const at = `${path}.${name}`
    if (name === '_') continue
    if (!leaf) throw new TypeError(`${at} is no field of ${model.name}. Take it out before \`originalResolve\`.`)
    if (value === null && ignoresNull(parser, leaf, isNew)) continue
    if (leaf.is === 'column') parseValue(parser, data, leaf, value, at)
    else data.links.set(leaf, parseLinks(parser, leaf, value, at, isNew))
  }
  return unambiguous(data)
}
