// An `updateMany` or a `deleteMany`, nested or not, refuses a filter that leaves its rows open.
import { type ASTNode, getNamedType, isInputObjectType, Kind, type ObjectFieldNode, type ValueNode } from 'graphql'
import { memberAt } from '../coordinates.js'
import { inputOf, modelOf } from '../crud-facts.js'
import type { Problem, Subject } from './problem.js'

type Refusal = Omit<Problem, 'coordinate'>

const EMPTY = {
  code: 'EMPTY_WHERE',
  fix: 'To reach every row, have the client send a condition that they all meet, such as an id above 0.',
}

/** An empty filter of related rows asks only whether there are any. */
const MAY_BE_EMPTY = /^(some|every|none|is|isNot)$/

export function itemsOf(value: ValueNode): readonly ValueNode[] {
  return value.kind === Kind.LIST ? value.values : [value]
}

function typeOf({ schema, coordinates }: Subject, node: ASTNode): ReturnType<typeof getNamedType> {
  const member = memberAt(schema, coordinates.get(node) ?? '')
  return member && 'type' in member ? getNamedType(member.type) : undefined
}

function mayBeMissing({ definition }: Subject, value: ValueNode): boolean {
  const name = value.kind === Kind.VARIABLE && value.name.value
  const declared = definition.variableDefinitions?.find(({ variable }) => variable.name.value === name)
  return declared !== undefined && declared.type.kind !== Kind.NON_NULL_TYPE && !declared.defaultValue
}

/** Whether null cannot mean NULL here. The filter of a column that may be null has that in its name. */
function isIdleNull(subject: Subject, key: ObjectFieldNode): boolean {
  const { schema, coordinates } = subject
  const [owner = '', name = ''] = coordinates.get(key)?.split('.') ?? []
  const input = inputOf(schema.getType(owner))
  if (!input) return /Filter$/.test(owner) && !(/Nullable|Json/.test(owner) && /^(equals|not)$/.test(name))
  const kind = modelOf(schema.getType(input.type))?.members[name]?.kind
  return kind === 'column' && !/Nullable/.test(typeOf(subject, key)?.name ?? '')
}

function* partsRefused(subject: Subject, filter: ValueNode, name: string): Generator<Refusal> {
  if (filter.kind !== Kind.OBJECT || !isInputObjectType(typeOf(subject, filter))) return
  const about = { node: filter, code: 'EMPTY_WHERE' }
  if (!MAY_BE_EMPTY.test(name) && filter.fields.every(({ value }) => mayBeMissing(subject, value))) {
    if (filter.fields.length === 0) {
      const message = `\`${name}\` is empty, which the filter of a bulk write refuses.`
      yield { ...about, level: 'breaking', message, fix: 'Have the client leave it out.' }
    } else if (subject.isMove) {
      const message = `\`${name}\` is empty when its variables are not sent, which the filter of a bulk write now refuses.`
      yield { ...about, level: 'dangerous', message, fix: 'Have the client always send one, or leave that part out.' }
    }
  }
  for (const key of filter.fields) {
    if (key.value.kind === Kind.NULL && isIdleNull(subject, key)) {
      const message = `\`${key.name.value}\` is null, which the filter of a bulk write refuses.`
      yield { node: key, level: 'breaking', code: 'NULL_REFUSED', message, fix: 'Have the client leave it out.' }
    }
    for (const part of itemsOf(key.value)) yield* partsRefused(subject, part, key.name.value)
  }
}

export interface BulkWrite {
  /** Such as `Mutation.deleteManyPost`. */
  readonly name: string
  readonly node: ASTNode
  readonly where: ValueNode | undefined
  /** Whether its filter is in Prisma's form. */
  readonly isPrisma: boolean
}

export function* bulkRefusals(subject: Subject, { name, node, where, isPrisma }: BulkWrite): Generator<Refusal> {
  if (!where || (where.kind === Kind.OBJECT && where.fields.length === 0)) {
    yield { ...EMPTY, node, level: 'breaking', message: `It calls ${name} with no condition, which is refused.` }
  } else if (where.kind === Kind.VARIABLE && subject.isMove) {
    yield { ...EMPTY, node, level: 'dangerous', message: `${name} now refuses a $${where.name.value} that is empty.` }
  } else if (isPrisma) yield* partsRefused(subject, where, 'where')
}
