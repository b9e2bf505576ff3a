// SQLite stores whatever a sum comes to, and no later read of that row would succeed.
import { UserInputError } from '@nexuskit/core'
import type { Assignment, Change, Row } from '@nexuskit/crud'
import type { PrismaColumn, PrismaModel } from '../model/model.js'

function fits({ kind }: PrismaColumn, held: unknown, { op, value }: Assignment): boolean {
  if (kind === 'int' || kind === 'bigint') {
    const [a, b] = [BigInt(held as number), BigInt(value as number)]
    const result = op === 'multiply' ? a * b : op === 'increment' ? a + b : op === 'decrement' ? a - b : b && a / b
    return BigInt.asIntN(kind === 'int' ? 32 : 64, result) === result
  }
  const [a, b] = [Number(held), Number(value)]
  return Number.isFinite(op === 'multiply' ? a * b : op === 'increment' ? a + b : op === 'decrement' ? a - b : a / b)
}

/** Throws if a result is beyond its column's range. The rows are as the transaction read them. */
export function checkArithmetic(rows: readonly Row[], { values }: Change<PrismaModel>): void {
  for (const [column, assignment] of values) {
    if (assignment.op === 'set' || !column.isCalculable) continue
    if (rows.every(({ [column.path]: held }) => held == null || fits(column, held, assignment))) continue
    throw new UserInputError(`${assignment.path} gives a value that is out of range.`, {
      invalidArgs: [assignment.path],
    })
  }
}
