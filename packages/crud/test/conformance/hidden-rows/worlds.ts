// Random tables, scopes and rows, and a plain model of what the caller sees of them. The caller is of organisation 1.
//
// Each table has: id, org, tag, code (unique with org), text, amount?, deletedAt?, version. Clients cannot change `org`
// or `tag`, which are all that scopes read, so no write can rightly show a row that was hidden.
import { randomOf } from './random.js'

export const TEXTS = ['a', 'b', 'ab', 'c']
export const MOST_ID = 7
const TIMES = [1, 2].map((day) => new Date(Date.UTC(2020, 0, day)))

/** Three tables. A relation leads from `from` to an earlier table or its own, as `name`, and back as `back`. */
function layoutOf(prefix, seed) {
  const random = randomOf(seed)
  const tables = ['Shop', 'Item', 'Part'].map((word) => prefix + word)
  const kinds = ['required', 'optional', 'unique', 'junction', 'self']
  const relations = kinds.map((kind) => {
    const at = random.int(1, 2)
    const [from, to] = [tables[at], tables[kind === 'self' ? at : random.int(0, at - 1)]]
    return {
      kind,
      from,
      to,
      name: `${kind}To`,
      back: `${kind}From`,
      column: kind === 'junction' ? undefined : `${kind}Id`,
    }
  })
  return { tables, relations }
}

export const LAYOUTS = ['Red', 'Blue', 'Gold'].map(layoutOf)

export const keysOf = ({ relations }, table) => relations.filter(({ from, column }) => from === table && column)

/** A scope is `true`, or has one of `own`, `either`, `through` and `inherit`. */
function scopeOf(random, layout, table, depth = 1) {
  const outward = layout.relations.filter(({ from, kind }) => from === table && kind !== 'self')
  const relation = outward.length > 0 && random.pick(outward)
  const own = { own: random.pick([{ org: 1 }, { org: 1 }, { tag: 1 }, { org: 1, tag: 1 }]) }
  return random.pick([
    own,
    own,
    { either: [{ org: 1 }, { tag: 1 }] },
    ...(relation
      ? [{ through: relation, where: { org: 1 } }, { inherit: relation }, { inherit: relation, where: { tag: 1 } }]
      : []),
    ...(depth > 0 ? [true] : []),
  ])
}

/** Whether no write can change what it admits. One that crosses a relation rightly shows a value once its row is moved. */
export const isFixed = (scope) => !scope.through && !scope.inherit

export function rulesOf(random, layout) {
  const rulesFor = (table) => {
    const softDelete = random.chance(0.5)
    const narrow = () => random.pick([true, true, scopeOf(random, layout, table, 0)])
    return {
      scope: scopeOf(random, layout, table),
      writeScope: {
        create: narrow(),
        update: narrow(),
        delete: narrow(),
        link: narrow(),
        ...(softDelete && { restore: narrow() }),
      },
      amountScope: random.chance(0.6) ? scopeOf(random, layout, table, 0) : true,
      softDelete,
      restores: softDelete && random.chance(0.6),
      version: random.chance(0.3),
      hasTenantKey: random.chance(0.5),
      hasGlobalId: random.chance(0.25),
      hasPayloads: random.chance(0.3),
    }
  }
  return Object.fromEntries(layout.tables.map((table) => [table, rulesFor(table)]))
}

const valuesOf = (random) => ({
  org: random.pick([1, 1, 2]),
  tag: random.pick([1, 1, 2]),
  code: random.int(1, MOST_ID),
  text: random.pick(TEXTS),
  amount: random.pick([null, 1, 2, 3, 5]),
  deletedAt: random.chance(0.2) ? random.pick(TIMES) : null,
  version: random.pick([1, 1, 2]),
})

function newRow(random, layout, world, table, id) {
  const keys = keysOf(layout, table).map(({ kind, to, column }) => [
    column,
    kind === 'required' || random.chance(0.7) ? (random.pick(world.rows[to])?.id ?? null) : null,
  ])
  return { id, ...valuesOf(random), ...Object.fromEntries(keys) }
}

/** Whether the database would take these rows, in the order of their ids. */
function isValid(layout, { rows, links }) {
  const has = (table, id) => rows[table].some((row) => row.id === id)
  const differ = (values) => new Set(values).size === values.length
  const holds = ({ kind, from, to, column }) => {
    if (!column) return differ(links.map(String)) && links.every(([near, far]) => has(from, near) && has(to, far))
    const linked = rows[from].filter((row) => row[column] !== null || kind === 'required')
    const isSound = (row) => has(to, row[column]) && (kind !== 'self' || row[column] < row.id)
    return linked.every(isSound) && (kind !== 'unique' || differ(linked.map((row) => row[column])))
  }
  const isKeyed = (table) =>
    differ(rows[table].map(({ id }) => id)) && differ(rows[table].map(({ org, code }) => `${org} ${code}`))
  return layout.tables.every(isKeyed) && layout.relations.every(holds)
}

const junctionOf = ({ relations }) => relations.find(({ kind }) => kind === 'junction')

const EDITS = {
  insert(random, layout, world, table) {
    world.rows[table].push(newRow(random, layout, world, table, random.int(1, MOST_ID)))
    world.rows[table].sort((a, b) => a.id - b.id)
  },
  link(random, layout, { rows, links }) {
    const { from, to } = junctionOf(layout)
    links.push([random.pick(rows[from])?.id, random.pick(rows[to])?.id])
  },
  unlink: (random, _, { links }) => links.splice(random.int(0, links.length), 1),
  remove: (random, _, { rows }, table) => rows[table].splice(random.int(0, rows[table].length - 1), 1),
  change(random, layout, world, table) {
    const row = random.pick(world.rows[table])
    const [column, value] = random.pick(Object.entries(newRow(random, layout, world, table, row?.id)))
    if (row) row[column] = value
  },
}

/** Makes random edits, and keeps each that the database would take and that passes the test. */
function edited(random, layout, start, edits, isKept = () => true) {
  let world = start
  for (const [edit, table] of edits) {
    const next = structuredClone(world)
    EDITS[edit](random, layout, next, table)
    if (isValid(layout, next) && isKept(next)) world = next
  }
  return world
}

export function worldOf(random, layout) {
  const empty = { rows: Object.fromEntries(layout.tables.map((table) => [table, []])), links: [] }
  const inserts = layout.tables.flatMap((table) => Array(20).fill(['insert', table]))
  return edited(random, layout, empty, [...inserts, ...Array(12).fill(['link'])])
}

/** All that the caller may learn: their rows less the hidden values, their rights over each, and the links among them. */
export function viewOf(layout, rules, { rows, links }) {
  const matches = (row, where = {}) => Object.entries(where).every(([column, value]) => row[column] === value)
  const isLive = (table, row) => !rules[table].softDelete || row.deletedAt === null
  const related = (row, { to, column }) =>
    rows[to].filter(({ id }) =>
      column ? row[column] === id : links.some(([near, far]) => near === row.id && far === id),
    )
  function admits(scope, row, isWrite = false) {
    if (scope === true) return true
    if (scope.own || scope.either) return (scope.either ?? [scope.own]).some((where) => matches(row, where))
    const relation = scope.through ?? scope.inherit
    const { to } = relation
    const parents = related(row, relation).filter((parent) => isLive(to, parent))
    if (scope.through) return parents.some((parent) => matches(parent, scope.where))
    const isOpen = (parent) =>
      admits(rules[to].scope, parent) && (!isWrite || admits(rules[to].writeScope.update, parent, true))
    return matches(row, scope.where) && parents.some(isOpen)
  }
  function shown(table) {
    const { scope, writeScope, amountScope, restores } = rules[table]
    return rows[table]
      .filter(
        (row) => admits(scope, row) && (isLive(table, row) || (restores && admits(writeScope.restore, row, true))),
      )
      .map((row) => ({
        ...row,
        amount: admits(amountScope, row) ? row.amount : 'hidden',
        rights: Object.values(writeScope).map((each) => admits(each, row, true)),
        // A write is judged by the links that it leaves, so each of those that a scope crosses counts on its own.
        grounds: [scope, amountScope, ...Object.values(writeScope)]
          .filter((each) => each.through)
          .map(({ through, where }) =>
            related(row, through)
              .filter((parent) => isLive(through.to, parent) && matches(parent, where))
              .map(({ id }) => id),
          ),
      }))
  }
  const seen = Object.fromEntries(layout.tables.map((table) => [table, shown(table)]))
  const { from, to } = junctionOf(layout)
  const isSeen = (table, id) => seen[table].some((row) => row.id === id)
  return JSON.stringify([seen, links.filter(([near, far]) => isSeen(from, near) && isSeen(to, far)).sort()])
}

/** Other rows, of which the caller sees just the same. */
export function twinOf(random, layout, rules, world) {
  const view = viewOf(layout, rules, world)
  const kinds = ['change', 'change', 'change', 'remove', 'remove', 'insert', 'link', 'unlink']
  const edits = Array.from({ length: 250 }, () => [random.pick(kinds), random.pick(layout.tables)])
  return edited(random, layout, world, edits, (next) => viewOf(layout, rules, next) === view)
}
