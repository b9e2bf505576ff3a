// What a soft delete or a restore writes, and which other rows a soft delete takes along.
import type { Column, Model, Relation, Row } from '../model/model.js'
import { rowName } from '../model/references.js'
import { softCascades } from '../model/soft-deletes.js'
import type { Key } from '../model/values.js'
import { ALWAYS, live } from '../query/filter.js'
import { originOf } from '../query/origin.js'
import { Draft } from './draft.js'
import type { Session } from './session.js'
import { raisingVersion } from './versions.js'

/** The part of a soft delete or a restore that is an update. It is empty if the ORM does all of it. */
export function markingDraft(model: Model, action: 'delete' | 'restore'): Draft {
  const { path, codec, isKeptByOrm } = model.deletedAt as Column
  const draft = new Draft()
  if (isKeptByOrm) return model.version?.isKeptByOrm ? draft : raisingVersion(model, draft)
  const value = action === 'delete' ? codec.toRow(new Date()) : null
  draft.values.set(model.deletedAt as Column, { op: 'set', value, path })
  return raisingVersion(model, draft)
}

/**
 * The other rows that a delete of these must soft-delete, nearest first. Call it before any is written, since a row's
 * scope may depend on its parent. `columnsOf` gives what to read of them.
 */
export async function cascadeOf(
  session: Session,
  model: Model,
  rows: readonly Row[],
  columnsOf: (model: Model) => readonly Column[] | undefined,
): Promise<(readonly [Model, readonly Row[]])[]> {
  if (!model.deletedAt) return []
  const { source, policy } = session
  const nameOf = (each: Model, row: Row): string => rowName(each, source.keyOf(row, each.key) as Key)

  async function related(relation: Relation, owners: readonly Row[]): Promise<Row[]> {
    const { target, near } = relation
    const keys = owners.map((row) => source.keyOf(row, near) as Key).filter((key) => !key.includes(null))
    if (keys.length === 0) return []
    const query = { model: target, joins: [], lock: 'delete', onlyColumns: columnsOf(target) } as const
    const groups = await (policy.confinesCascade(target)
      ? session.groups({ ...query, filter: ALWAYS }, { by: relation, keys })
      : source.groups({ ...query, filter: live(target) }, { by: relation, keys }, session))
    return groups.flat()
  }

  const seen = new Set(rows.map((row) => nameOf(model, row)))
  const levels = [[model, rows] as const]
  for (const [declared, found] of levels) {
    const classOf = (row: Row): Model => originOf(row)?.model ?? declared
    for (const own of new Set(found.map(classOf))) {
      for (const relation of softCascades(own)) {
        const owners = found.filter((row) => classOf(row) === own)
        const fresh = (await related(relation, owners)).filter((row) => {
          const name = nameOf(relation.target, row)
          return !seen.has(name) && seen.add(name)
        })
        if (fresh.length > 0) levels.push([relation.target, fresh])
      }
    }
  }
  return levels.slice(1)
}
