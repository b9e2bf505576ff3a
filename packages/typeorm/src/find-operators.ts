// TypeORM's `FindOperator`s in a scope or a trusted filter. As in SQL, a comparison with NULL is neither true nor false.
import { type Comparison, type Filter, NEVER, type Relation } from '@nexuskit/crud'
import {
  allTrue,
  certain,
  compared,
  converted,
  integer,
  live,
  negated,
  type Operators,
  param,
  raw,
  type Sql,
  type SqlCondition,
  type SqlRelation,
  sql,
  trueWithoutRow,
  type Verdict,
} from '@nexuskit/crud/internal'
import { type FindOperator, InstanceChecker } from 'typeorm'
import { transformToCompare } from './model/transformers.js'
import type { Column, Model } from './model/types.js'
import { withParameters } from './read/extension.js'

type Operator = FindOperator<unknown>

const COMPARISONS: Readonly<Record<string, readonly [Comparison, string]>> = {
  equal: ['eq', '='],
  lessThan: ['lt', '<'],
  lessThanOrEqual: ['lte', '<='],
  moreThan: ['gt', '>'],
  moreThanOrEqual: ['gte', '>='],
}

const SIGNS: Readonly<Record<string, string>> = {
  like: 'LIKE',
  arrayContains: '@>',
  arrayContainedBy: '<@',
  arrayOverlap: '&&',
  jsonContains: '::jsonb @>',
}

const UNKNOWN: Verdict = { holds: NEVER, fails: NEVER }

function native(column: Column, condition: SqlCondition): Verdict {
  const opposite: SqlCondition = (...place) => sql`NOT (${condition(...place)})`
  return { holds: { op: 'native', column, condition }, fails: { op: 'native', column, condition: opposite } }
}

function defined(value: unknown, path: string): unknown {
  if (value === undefined) throw new TypeError(`${path} has an operator whose value is undefined. Give it one.`)
  return value
}

/** A value as TypeORM binds it, where no filter of ours can hold it. */
function bound(column: Column, value: unknown, path: string): unknown {
  defined(value, path)
  return column.typed.transformer ? converted(path, () => transformToCompare(column, value)) : value
}

function compare(column: Column, type: string, value: unknown, path: string): Verdict {
  const [op, sign] = COMPARISONS[type] as [Comparison, string]
  if (defined(value, path) === null) return UNKNOWN
  if (!column.isComparable) {
    const operand = param(bound(column, value, path))
    return native(column, (ref) => sql`${ref} ${raw(sign)} ${operand}`)
  }
  const operand = converted(path, () => column.codec.toOperand(value, op === 'eq' ? 'equality' : 'order'))
  return compared(column, { op, column, value: operand })
}

function among(column: Column, items: readonly unknown[], path: string): Verdict {
  if (items.length === 0) return certain(NEVER)
  if (!column.isComparable) return anyTrue(items.map((item) => compare(column, 'equal', item, path)))
  const known = items.filter((item) => defined(item, path) !== null)
  const values = known.map((item) => converted(path, () => column.codec.toOperand(item, 'equality')))
  return anyTrue([compared(column, { op: 'in', column, values }), known.length < items.length ? UNKNOWN : undefined])
}

function anyTrue(verdicts: readonly Verdict[]): Verdict {
  return negated(allTrue(verdicts.map(negated))) ?? certain(NEVER)
}

function rawSql({ getSql, value, objectLiteralParameters = {} }: Operator, ref: Sql): Sql {
  return getSql ? withParameters(getSql(ref.end), objectLiteralParameters) : sql`${ref} = ${raw(String(value))}`
}

function verdictOf(column: Column, operator: Operator, path: string): Verdict {
  const { type, value, child } = operator
  const items = value as unknown[]
  const inner = (): Verdict[] => (value as Operator[]).map((each) => verdictOf(column, each, path))
  if (type === 'not') return negated(child ? verdictOf(column, child, path) : compare(column, 'equal', value, path))
  if (type === 'and' && items.length > 0) return allTrue(inner())
  if (type === 'or') return anyTrue(inner())
  if (type === 'in' || type === 'any') return among(column, defined(items, path) as unknown[], path)
  if (type === 'raw') return native(column, (ref) => rawSql(operator, ref))
  if (Object.hasOwn(COMPARISONS, type)) return compare(column, type, value, path)
  if (type === 'between') {
    return allTrue([
      compare(column, 'moreThanOrEqual', items[0], path),
      compare(column, 'lessThanOrEqual', items[1], path),
    ])
  }
  if (type === 'isNull') return certain(trueWithoutRow({ op: 'null', column }))
  if (type !== 'ilike' && !Object.hasOwn(SIGNS, type))
    throw new TypeError(`${path} has an empty or unknown operator, ${type}.`)
  const given = bound(column, value, path)
  const operand = param(
    type === 'jsonContains' && typeof given === 'object' && given !== null ? JSON.stringify(given) : given,
  )
  return native(column, (ref, { dialect }) => {
    if (type !== 'ilike') return sql`${ref} ${raw(SIGNS[type] as string)} ${operand}`
    return dialect.family === 'postgres' ? sql`${ref} ILIKE ${operand}` : sql`UPPER(${ref}) LIKE UPPER(${operand})`
  })
}

/** On a to-many, an operator compares the number of rows. On a to-one, it tests the join column. */
function ofRelation(relation: Relation, operator: Operator, path: string): Verdict {
  const { isMany, holder, near, target } = relation
  const column = near[0] as Column
  if (holder === 'source' && near.length === 1) return verdictOf(column, operator, path)
  const [op, sign] = COMPARISONS[operator.type] ?? []
  if (!isMany || !sign || op === 'eq')
    throw new TypeError(`${path} takes no such operator. Filter by a column of ${target.name}.`)
  const count = integer(Number(operator.value))
  return native(column, (_ref, statement, alias) => {
    const rows = statement.relatedTo(relation as SqlRelation, live(target) as Filter<Model>, alias)
    return sql`(SELECT COUNT(*) FROM ${rows}) ${raw(sign)} ${count}`
  })
}

export const findOperators: Operators = {
  parse(member, value, path) {
    if (InstanceChecker.isFindOperator(value)) {
      return (member.is === 'relation' ? ofRelation(member, value, path) : verdictOf(member as Column, value, path))
        ?.holds
    }
    const isBare = member.is === 'column' && !member.isComparable && value !== null
    return isBare ? compare(member as Column, 'equal', value, path)?.holds : undefined
  },
  describe(value) {
    if (!InstanceChecker.isFindOperator(value)) return undefined
    return [value.type, value.child ?? value.value, value.getSql?.('alias'), value.objectLiteralParameters]
  },
}
