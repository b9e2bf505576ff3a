// A caller may not change a value that is hidden from them.
import { ForbiddenError } from '@nexuskit/core'
import { columnsSetBy } from '../model/links.js'
import type { Member, Model, Relation, Row } from '../model/model.js'
import type { Key } from '../model/values.js'
import { ALWAYS, type Filter } from '../query/filter.js'
import type { Data } from '../query/write.js'
import type { Session } from './session.js'
import { testKeys } from './verdicts.js'

/** The filters that a row must match, each with the path of an input that needs it. */
type Needs = Map<Filter, string>

async function needsOf({ visibility }: Session, model: Model, changed: Iterable<[Member, string]>): Promise<Needs> {
  const needs: Needs = new Map()
  for (const [member, path] of changed) {
    const shown = await visibility.of(model, member)
    if (shown !== ALWAYS && !needs.has(shown)) needs.set(shown, path)
  }
  return needs
}

function* changedBy({ values, links }: Data): Generator<[Member, string]> {
  for (const [column, { path }] of values) yield [column, path]
  for (const [relation, list] of links) {
    for (const { action, path } of list) {
      yield [relation, path]
      for (const column of action === 'update' ? [] : columnsSetBy(relation)) yield [column, path]
    }
  }
}

async function demand(session: Session, model: Model, rows: readonly Row[], needs: Needs): Promise<void> {
  for (const [shown, path] of rows.length > 0 ? needs : []) {
    const keys = rows.map((row) => session.source.keyOf(row, model.key) as Key)
    if ((await testKeys(session, model, shown, keys)).every(Boolean)) continue
    throw new ForbiddenError(
      `${path} would change a field of a ${session.policy.nameOf(model)} that is hidden from you.`,
    )
  }
}

/** Whether an update sets something that is hidden on some rows, so that each of its rows must be checked. */
export async function mayChangeHidden(session: Session, data: Data): Promise<boolean> {
  return !session.policy.fields.isEmpty && (await needsOf(session, data.model, changedBy(data))).size > 0
}

/** Throws unless all that an update sets shows on each of its rows. */
export async function checkShown(session: Session, data: Data, rows: readonly Row[]): Promise<void> {
  if (session.policy.fields.isEmpty) return
  await demand(session, data.model, rows, await needsOf(session, data.model, changedBy(data)))
}

/** The same for rows that are pointed elsewhere from the other side of `back`. */
export async function checkMoveShown(
  session: Session,
  back: Relation,
  rows: readonly Row[],
  path: string,
): Promise<void> {
  const changed = [back, ...columnsSetBy(back)].map((member): [Member, string] => [member, path])
  await demand(session, back.source, rows, await needsOf(session, back.source, changed))
}

/** The same for rows that are taken from a junction, whose link is hidden where their own side of it is. */
export async function checkUnlinkShown(
  session: Session,
  relation: Relation,
  others: readonly Row[],
  path: string,
): Promise<void> {
  const shown = await session.visibility.beyond(relation)
  if (shown !== ALWAYS) await demand(session, relation.target, others, new Map([[shown, path]]))
}
