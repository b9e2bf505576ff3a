// What a generated field does at run time with args that are valid, where that differs from the old plugins.
import { type FieldNode, type GraphQLSchema, Kind, type ObjectFieldNode, type ValueNode } from 'graphql'
import { transactionChange } from '../changes.js'
import { memberAt } from '../coordinates.js'
import { type Generated, generatedOf, inputOf } from '../crud-facts.js'
import { COMPAT } from '../fixes/members.js'
import { type BulkWrite, bulkRefusals, itemsOf } from './bulk-writes.js'
import type { Problem, Subject } from './problem.js'

const BULK = /^(update|delete)Many$/

/** One use of a generated field. */
interface Call extends Generated {
  readonly subject: Subject
  readonly field: FieldNode
  readonly coordinate: string
}

interface Key {
  readonly node: ObjectFieldNode
  readonly depth: number
}

function keysIn(value: ValueNode, depth = 1): Key[] {
  if (value.kind === Kind.LIST) return value.values.flatMap((item) => keysIn(item, depth))
  if (value.kind !== Kind.OBJECT) return []
  return value.fields.flatMap((node) => [{ node, depth }, ...keysIn(node.value, depth + 1)])
}

function keysOf(field: FieldNode): Key[] {
  return field.arguments?.flatMap(({ value }) => keysIn(value)) ?? []
}

function argOf({ field }: Call, name: string): ValueNode | undefined {
  const value = field.arguments?.find((arg) => arg.name.value === name)?.value
  return value?.kind === Kind.NULL ? undefined : value
}

/** The `updateMany` and `deleteMany` of relations in a mutation's data. */
function* nestedBulkWrites({ field, subject, isWrite }: Call): Generator<BulkWrite> {
  for (const { node } of isWrite ? keysOf(field) : []) {
    const [owner = '', action = ''] = subject.coordinates.get(node)?.split('.') ?? []
    const input = inputOf(subject.schema.getType(owner))
    if (input?.role !== 'relation' || !BULK.test(action)) continue
    for (const item of itemsOf(node.value)) {
      const isPair = action === 'updateMany' && item.kind === Kind.OBJECT
      const where = isPair ? item.fields.find(({ name }) => name.value === 'where')?.value : item
      yield { name: `the ${action} of ${input.type}.${input.relation}`, node, where, isPrisma: true }
    }
  }
}

function* bulkWrites(call: Call): Generator<Problem> {
  const { field, coordinate, method, model, resolve, subject } = call
  const own = { name: coordinate, node: field, where: argOf(call, 'where'), isPrisma: model?.plugin === 'prisma' }
  for (const write of BULK.test(method) ? [own] : nestedBulkWrites(call)) {
    // The user's `resolve` may change the filter.
    for (const refusal of bulkRefusals(subject, write))
      yield { ...refusal, coordinate, level: resolve ? 'dangerous' : refusal.level }
  }
}

function* missingRows({ field, coordinate, method, model, settings, subject }: Call): Generator<Problem> {
  if (!subject.isMove || model?.plugin !== 'prisma' || settings?.compat || !/^(update|delete)One$/.test(method)) return
  const message = `When no row matches, ${coordinate} gave an error. It now gives null.`
  yield {
    node: field,
    coordinate,
    level: 'dangerous',
    code: 'MISSING_ROW',
    message,
    fix: `Have the client check for null, or set ${COMPAT} in prismaPlugin.`,
  }
}

function* cursors(call: Call): Generator<Problem> {
  const { coordinate, method, settings, subject } = call
  const node = argOf(call, 'cursor') ?? argOf(call, 'after') ?? argOf(call, 'before')
  if (!subject.isMove || settings?.compat || method !== 'findMany' || !node || !argOf(call, 'orderBy')) return
  const message = `When the cursor's row is gone, ${coordinate} gave no rows. It now gives an error, unless the order is by key.`
  yield {
    node,
    coordinate,
    level: 'dangerous',
    code: 'CURSOR_GONE',
    message,
    fix: `Have the client start again from the first page, or set ${COMPAT} in prismaPlugin.`,
  }
}

function* transactions({ field, coordinate, subject }: Call): Generator<Problem> {
  const change = subject.isMove && transactionChange(subject, coordinate)
  if (change) yield { ...change, node: field, causes: [coordinate] }
}

function* keyProblems({ subject, settings, model }: Call, { node, depth }: Key): Generator<Omit<Problem, 'node'>> {
  const { schema, coordinates, isMove, rules } = subject
  const {
    name: { value: name },
    value,
  } = node
  const [inputName = ''] = coordinates.get(node)?.split('.') ?? []
  const input = inputOf(schema.getType(inputName))
  // The values that a write sets do not count, so only a key that is known to count is held against the limit.
  if (
    settings &&
    depth === settings.maxFilterDepth + 1 &&
    (input ? /^(where|orderBy|relation)$/.test(input.role) : inputName.endsWith('Filter'))
  ) {
    const message = `Its input is more than ${settings.maxFilterDepth} levels deep, which is refused.`
    yield { level: 'breaking', code: 'MAX_FILTER_DEPTH', message, fix: 'Raise `maxFilterDepth` in the plugin.' }
  }
  if (!isMove) return

  if (settings && /(^|_)(in|notIn)$/.test(name) && value.kind === Kind.VARIABLE) {
    const message = `It is now refused if $${value.name.value} has about ${settings.maxFilterSize} items or more.`
    yield { level: 'dangerous', code: 'MAX_FILTER_SIZE', message, fix: 'Raise `maxFilterSize` in the plugin.' }
  }
  const search = /(^|_)(contains|startsWith|endsWith)$/.test(name) && value.kind === Kind.STRING ? value.value : ''
  if (search.includes('%')) {
    const message = `The % in \`${name}\` matched any text. It now matches only itself.`
    yield { level: 'breaking', code: 'WILDCARD', message, fix: 'Have the client join several conditions with `AND`.' }
  } else if (search.includes('_')) {
    // Most clients meant the character itself.
    const message = `The _ in \`${name}\` matched any one character. It now matches only itself.`
    yield { level: 'dangerous', code: 'WILDCARD', message }
  }
  if (
    model?.plugin === 'prisma' &&
    name === 'OR' &&
    depth > 1 &&
    value.kind === Kind.LIST &&
    value.values.length === 0
  ) {
    const message = 'An empty `OR` inside another filter was ignored. It now matches no row.'
    yield { level: 'breaking', code: 'EMPTY_OR', message, fix: 'Have the client leave it out.' }
  }
  if (
    model?.plugin === 'prisma' &&
    !settings?.compat &&
    name === 'set' &&
    value.kind === Kind.NULL &&
    /^(?!Nullable)\w+OperationsInput$/.test(inputName)
  ) {
    const message = 'It sets a required column to null, which was ignored and is now refused.'
    yield {
      level: 'breaking',
      code: 'NULL_REFUSED',
      message,
      fix: `Have the client leave it out, or set ${COMPAT} in prismaPlugin.`,
    }
  }
  const guarded = input && /^(where|unique|orderBy)$/.test(input.role) && guardedField(schema, input.type, name, rules)
  if (guarded) {
    const message = `It filters or sorts by ${guarded}, which is now refused unless the caller passes its rule, ${rules.get(guarded)}, whatever the row.`
    yield { level: 'dangerous', code: 'GUARDED_FILTER', message }
  }
}

function guardedField(schema: GraphQLSchema, type: string, key: string, rules: Subject['rules']): string | undefined {
  const coordinate = memberAt(schema, `${type}.${key}`) ? `${type}.${key}` : `${type}.${key.replace(/_[^_]+$/, '')}`
  return rules.has(coordinate) ? coordinate : undefined
}

export function* generatedProblems(subject: Subject): Generator<Problem> {
  const { schema, coordinates } = subject
  for (const [field, coordinate] of coordinates) {
    const generated = field.kind === Kind.FIELD && generatedOf(schema, memberAt(schema, coordinate))
    if (!generated) continue
    const call = { ...generated, subject, field, coordinate }
    for (const check of [bulkWrites, missingRows, cursors, transactions]) yield* check(call)
    for (const key of keysOf(field)) {
      for (const problem of keyProblems(call, key)) yield { ...problem, node: key.node, coordinate }
    }
  }
}
