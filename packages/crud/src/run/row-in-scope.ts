// Whether a row that the user's own code has in hand is within a caller's scope.
import type { Column, Model } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS, type Filter, NEVER } from '../query/filter.js'
import type { Session } from './session.js'
import { testKeys } from './verdicts.js'

/** Undefined where it cannot be told. */
export type Answer = boolean | undefined

function isAmong({ source }: Session, row: object, column: Column, operands: readonly unknown[]): Answer {
  const key = source.keyOf(row, [column])
  if (!key || key[0] === null) return key && false
  const held = keyText(key)
  const texts = operands.map((operand) => keyText([column.codec.toKey(operand)]))
  if (texts.includes(held)) return true
  // The collation may take these as equal.
  const loose = (text: string): string => text.toLowerCase().trimEnd()
  const isExact = ['int', 'bigint', 'enum', 'text', 'uuid'].includes(column.kind)
  return isExact && !texts.some((text) => loose(text) === loose(held)) ? false : undefined
}

/** Goes by the row's own values, and asks the database about its parents. */
async function judge(session: Session, row: object, filter: Filter): Promise<Answer> {
  const { source } = session
  switch (filter.op) {
    case 'and':
    case 'or': {
      const deciding = filter.op === 'or'
      const answers: Answer[] = []
      for (const part of filter.parts) answers.push(await judge(session, row, part))
      return answers.includes(deciding) ? deciding : answers.includes(undefined) ? undefined : !deciding
    }
    case 'not': {
      const answer = await judge(session, row, filter.part)
      return answer === undefined ? undefined : !answer
    }
    case 'null':
      return source.keyOf(row, [filter.column])?.includes(null)
    case 'eq':
      return isAmong(session, row, filter.column, [filter.value])
    case 'in':
      return isAmong(session, row, filter.column, filter.values)
    case 'exists': {
      const { relation, where } = filter
      const key = relation.holder === 'source' ? source.keyOf(row, relation.near) : undefined
      if (!key || key.includes(null)) return key && false
      const has = async (part: Filter): Promise<boolean> =>
        (await source.counts({ model: relation.target, filter: part }, { by: relation, keys: [key] }, session))[0] !== 0
      return (await has(where)) || ((await has(ALWAYS)) ? false : undefined)
    }
    default:
      return undefined
  }
}

/** A row that is stored is judged as it is now, soft-deleted or not. One that is gone, or has no key, is judged as it is given. */
export async function areInScope(session: Session, model: Model, rows: readonly object[]): Promise<Answer[]> {
  const scope = await session.scopeOf(model)
  if (scope === ALWAYS || scope === NEVER) return rows.map(() => scope === ALWAYS)
  const answers = new Map<object, Answer>()
  const keyOf = (row: object): Key | undefined => session.source.keyOf(row, model.key)
  const keyed = rows.filter((row) => keyOf(row)?.includes(null) === false)
  const matches = keyed.length > 0 ? await testKeys(session, model, scope, keyed.map(keyOf) as Key[]) : []
  for (const [at, row] of keyed.entries()) if (matches[at]) answers.set(row, true)

  const missed = keyed.filter((row) => !answers.has(row))
  const owners = { by: model.key, keys: missed.map(keyOf) as Key[] }
  const stored = missed.length > 0 ? await session.source.counts({ model, filter: ALWAYS }, owners, session) : []
  for (const [at, row] of missed.entries()) if (stored[at]) answers.set(row, false)

  for (const row of rows) if (!answers.has(row)) answers.set(row, await judge(session, row, scope))
  return rows.map((row) => answers.get(row))
}
