// An operation that is valid, but gets fewer rows than it did, or asks for more than it may.
import { type FieldNode, Kind, type ValueNode } from 'graphql'
import { rowsText } from '../changes.js'
import { memberAt } from '../coordinates.js'
import { generatedOf } from '../crud-facts.js'
import { SIZE_ARGS, sizeChangeAt } from '../list-sizes.js'
import type { Problem, Subject } from './problem.js'

interface Size {
  readonly node: ValueNode
  /** The size that is written, or the default of its variable. */
  readonly rows: number | undefined
  readonly variable?: string
  readonly mayBeMissing?: boolean
}

function sizeOf({ definition }: Subject, node: ValueNode): Size {
  const rowsIn = (value: ValueNode | undefined): number | undefined =>
    value?.kind === Kind.INT ? Math.abs(Number(value.value)) : undefined
  if (node.kind !== Kind.VARIABLE) return { node, rows: rowsIn(node) }
  const declared = definition.variableDefinitions?.find(({ variable }) => variable.name.value === node.name.value)
  if (!declared) return { node, rows: undefined }
  const rows = rowsIn(declared.defaultValue)
  return {
    node,
    rows,
    variable: `$${node.name.value}`,
    mayBeMissing: rows === undefined && declared.type.kind !== Kind.NON_NULL_TYPE,
  }
}

function* problemsOf(subject: Subject, field: FieldNode, coordinate: string): Generator<Problem> {
  const change = sizeChangeAt(subject, coordinate)
  if (!change) return
  const { now, before, isList, fix } = change
  const sizes = (field.arguments ?? [])
    .filter(({ name, value }) => SIZE_ARGS.includes(name.value) && value.kind !== Kind.NULL)
    .map(({ value }) => sizeOf(subject, value))
  const about = { coordinate, causes: [coordinate] }

  const isCut = isList && now.usual < (before?.usual ?? Infinity)
  const cut = { ...about, node: field, code: 'DEFAULT_PAGE_SIZE', fix: fix('defaultPageSize') }
  if (isCut && sizes.length === 0) {
    if (!before)
      yield {
        ...cut,
        level: 'warning',
        message: `It reads ${coordinate} with no size, so it gets at most ${now.usual} rows.`,
      }
    else {
      // The user's `resolve` may give the size itself.
      const level = generatedOf(subject.schema, memberAt(subject.schema, coordinate))?.resolve
        ? 'dangerous'
        : 'breaking'
      yield {
        ...cut,
        level,
        message: `It reads ${coordinate} with no size, which gave ${rowsText(before.usual)} and now gives ${now.usual} rows.`,
      }
    }
  } else if (isCut && before && sizes.every(({ mayBeMissing }) => mayBeMissing)) {
    const message = `When ${sizes[0]?.variable} is not sent, ${coordinate} gave ${rowsText(before.usual)} and now gives ${now.usual} rows.`
    yield { ...cut, level: 'dangerous', message }
  }

  for (const { node, rows = 0, variable } of sizes) {
    const refused = { ...about, node, code: 'MAX_PAGE_SIZE', fix: fix('maxPageSize') }
    if (rows > now.most) {
      const level = rows > (before?.most ?? Infinity) ? 'warning' : 'breaking'
      yield {
        ...refused,
        level,
        message: `It asks ${coordinate} for ${rows} rows, and a size over ${now.most} is refused.`,
      }
    } else if (variable && isList && before && now.most < before.most) {
      yield { ...refused, level: 'dangerous', message: `${coordinate} now refuses a ${variable} over ${now.most}.` }
    }
  }
}

export function* sizeProblems(subject: Subject): Generator<Problem> {
  for (const [node, coordinate] of subject.coordinates)
    if (node.kind === Kind.FIELD) yield* problemsOf(subject, node, coordinate)
}
