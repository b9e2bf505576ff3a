// Random operations, made from the schema's own types, so that a new field or arg is tried as soon as a schema has it.
import { toGlobalId } from '@nexuskit/connection'
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql'
import { isFixed, MOST_ID, TEXTS } from './worlds.js'

const crudOf = (type) => type.extensions.nexuskit?.crud ?? {}
const SIZES = ['first', 'last', 'take', 'skip', 'page', 'pageSize']
/** Those of the suite's own filters and sorts, and the column that has a scope. */
const OWN = ['costs', 'over', 'nextTo', 'cheapest', 'doubled', 'amount']
const SKIPPED = ['timeZone', 'mode', '_']

/** `cursors` has, by the name of a connection's field, cursors that a caller who sees all rows was given. */
export function operationsOf(random, schema, { tables, rules, cursors }) {
  let aliases = 0
  let showsAmounts = true

  function scalar(name, key, { table, isNew }) {
    if (name === 'Boolean') return String(random.chance(0.7))
    if (name === 'String') return `"${random.pick(TEXTS)}"`
    if (name === 'DateTime') return `"2020-01-0${random.int(1, 3)}T00:00:00.000Z"`
    if (SIZES.includes(key)) return String(random.int(1, 3))
    if (key === 'version' || key === 'tag' || key === 'org') return String(random.pick([1, 1, 1, 2]))
    // Most new keys are free, so that most creates get past the unique constraints.
    const number =
      isNew && (key === 'id' || key === 'code') && random.chance(0.9)
        ? random.int(MOST_ID + 1, 99)
        : random.int(1, MOST_ID)
    const of = table ?? random.pick(tables)
    if (name === '_Any')
      return `{ __typename: "${of}", id: ${rules[of].hasGlobalId ? `"${toGlobalId(of, number)}"` : number} }`
    return name === 'ID' && /^ids?(_|$)/.test(key) && (!table || rules[of].hasGlobalId)
      ? `"${toGlobalId(of, number)}"`
      : String(number)
  }

  /** `key` is the name of the column that the value is for. */
  function value(type, key, within, depth) {
    const inner = getNullableType(type)
    if (isListType(inner))
      return `[${Array.from({ length: random.pick([1, 1, 1, 2]) }, () => value(inner.ofType, key, within, depth))}]`
    if (isEnumType(inner)) return random.pick(inner.getValues()).name
    if (!isInputObjectType(inner))
      return key.startsWith('amount') && !isNonNullType(type) && random.chance(0.1)
        ? 'null'
        : scalar(inner.name, key, within)
    const { type: table = within.table, role } = crudOf(inner)
    const here = { table, isNew: role ? role === 'create' : within.isNew }
    const all = Object.values(inner.getFields()).filter(({ name }) => !SKIPPED.includes(name))
    const optional = all.filter((field) => !isNonNullType(field.type) && (depth > 0 || !leadsOn(field)))
    const needed = all.filter(
      (field) => isNonNullType(field.type) || (role === 'create' && field.name === 'requiredId'),
    )
    // Each kind of key is as likely as the others, though a column has many operators and a relation few.
    const kind = random.pick([
      optional.filter(leadsOn),
      optional,
      optional.filter(({ name }) => OWN.includes(name)),
      optional.filter(({ name }) => name === 'id' && within.isOne),
    ])
    const count = role === 'create' ? random.int(0, 1) : needed.length > 0 ? random.int(0, 1) : 1
    const named =
      within.isOne && role === 'where' && random.chance(0.8) ? all.filter(({ name }) => name === 'id') : undefined
    const chosen = named ?? [...needed, ...random.sample(kind.length > 0 ? kind : optional, count)]
    const parts = [...new Set(chosen)].map((field) => {
      const isOne = role === 'relation' || (!role && within.isOne)
      const keeps = !role && isLeafType(getNamedType(field.type)) && /Filter$|OperationsInput$/.test(inner.name)
      return `${field.name}: ${value(field.type, keeps ? key : field.name, { ...here, isOne }, depth - Number(leadsOn(field)))}`
    })
    return `{ ${parts.join(', ')} }`
  }

  /** Whether an input field leads to another model's input, or to its own again. */
  function leadsOn({ name, type }) {
    return /(To|From)(_|$)/.test(name) || (isInputObjectType(getNamedType(type)) && /^(AND|OR|NOT|not)$/.test(name))
  }

  function args(field, isWrite) {
    const { type: table = crudOf(getNamedType(field.type)).model, method = '' } = crudOf(field)
    const odds = (name) => (name === 'where' ? (isWrite ? 1 : 0.6) : name === 'orderBy' ? 0.5 : 0.12)
    const chosen = field.args.filter(
      ({ name, type }) => isNonNullType(type) || (!SKIPPED.includes(name) && random.chance(odds(name))),
    )
    const parts = chosen.flatMap(({ name, type }) => {
      const isCursor = ['after', 'before'].includes(name) && getNamedType(type).name === 'String'
      if (!isCursor)
        return `${name}: ${value(type, name, { table, isOne: name === 'where' && /One$/.test(method) }, 2)}`
      const known = chosen.some((each) => each.name === 'orderBy') ? undefined : random.pick(cursors[field.name] ?? [])
      return known ? `${name}: "${known}"` : []
    })
    return parts.length > 0 ? `(${parts.join(', ')})` : ''
  }

  function selection(type, depth) {
    const named = getNamedType(type)
    if (isLeafType(named)) return ''
    if (isAbstractType(named))
      return ` { ${schema
        .getPossibleTypes(named)
        .map((each) => `... on ${each.name}${selection(each, depth)}`)
        .join(' ')} }`
    const fields = Object.values(named.getFields())
    const leaves = fields.filter((field) => isLeafType(getNamedType(field.type)))
    const others = fields.filter((field) => !leaves.includes(field))
    const isRow = tables.includes(named.name)
    // A soft delete stores the time of day.
    const shown = leaves.filter(({ name }) => name !== 'deletedAt' && (showsAmounts || name !== 'amount'))
    const chosen = isRow
      ? [...shown, ...random.sample(others, depth > 0 ? random.pick([0, 1, 1, 2]) : 0)]
      : [...shown, ...random.sample(others, 2)]
    const parts = chosen.map(
      (field) => `a${aliases++}: ${field.name}${args(field)}${selection(field.type, isRow ? depth - 1 : depth)}`,
    )
    return ` { ${parts.join(' ') || '__typename'} }`
  }

  return function operation(root) {
    const fields = Object.values(root.getFields()).filter(({ name }) => name !== '_service')
    // Most of what can go wrong is in nested writes.
    const updates = fields.filter(({ name }) => name.startsWith('updateOne'))
    const field = random.pick(updates.length > 0 && random.chance(0.4) ? updates : fields)
    const isWrite = root === schema.getMutationType()
    showsAmounts = !isWrite || tables.every((table) => isFixed(rules[table].amountScope))
    // A restored row rightly shows the rows below it.
    const depth = field.name.startsWith('restore') ? 0 : isWrite ? random.int(0, 1) : random.int(1, 2)
    return `${isWrite ? 'mutation ' : ''}{ ${field.name}${args(field, isWrite)}${selection(field.type, depth)} }`
  }
}
