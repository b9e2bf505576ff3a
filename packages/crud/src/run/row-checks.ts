// What a row must pass before it is written.
import { ForbiddenError } from '@nexuskit/core'
import { type Column, type Model, needsValue, type Relation, type Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import type { Data } from '../query/write.js'
import type { Draft, Steps } from './steps.js'

function keyPart({ codec }: Column, held: unknown): unknown {
  return held === null ? null : (codec.heldKey ?? codec.toKey)(held)
}

/** What a column will hold, as part of a key. Undefined if the change leaves it alone. */
function drafted({ source }: Steps, { links, values }: Draft, column: Column): unknown {
  for (const [{ near, far }, other] of links) {
    const referred = far[near.indexOf(column)]
    if (referred) return other && source.keyOf(other, [referred])?.[0]
  }
  const assignment = values.get(column)
  return assignment && keyPart(column, assignment.value)
}

export async function addServerValues(steps: Steps, model: Model, draft: Draft): Promise<void> {
  const { policy, context } = steps.session
  for (const [column, provide] of policy.serverValues(model)) {
    steps.hasRunUserCode = true
    const value = await provide(context)
    if (value === undefined) throw new TypeError(`${model.name}: \`setOnCreate.${column.path}\` gave undefined.`)
    // Only a nested create, or `resolve`, can have set it too.
    const path = draft.sent.get(column)
    if (path && keyText([drafted(steps, draft, column)]) !== keyText([keyPart(column, value)])) {
      throw new ForbiddenError(`${path} would set a ${model.name}'s ${column.path}, which the server decides.`)
    }
    draft.values.set(column, { op: 'set', value, path: column.path })
  }
}

/** A write that is about to be made. A new row has no `row`. */
export interface Pending {
  readonly data: Data
  readonly draft: Draft
  readonly row?: Row
}

/** The foreign key that a row will have, where a part that is undefined is still missing. */
function foreignKey(steps: Steps, { near }: Relation, { draft, row }: Pending): Key {
  return near.map((column) => {
    const value = drafted(steps, draft, column)
    return value === undefined && row ? steps.source.keyOf(row, [column])?.[0] : value
  })
}

/** Writing a join column is connecting by another name, so it must find a row that `connect` would. */
export async function checkReferences(steps: Steps, model: Model, writes: readonly Pending[]): Promise<void> {
  for (const [name, relation] of model.members) {
    if (relation.is !== 'relation' || relation.holder !== 'source') continue
    const { near, far, target } = relation
    const references = new Map<string, { key: Key; path: string }>()
    for (const write of writes) {
      const sent = near.map((column) => write.data.values.get(column)).find(Boolean)
      if (!sent && write.row) continue
      const key = foreignKey(steps, relation, write)
      if (key.includes(undefined)) {
        const isMissing = !write.row && near.every(needsValue) && steps.session.policy.isClients(relation)
        if (isMissing) throw badInput(`${write.data.path}.${name}`, 'is required.')
      } else if (sent && !key.includes(null) && !references.has(keyText(key))) {
        references.set(keyText(key), { key, path: sent.path })
      }
    }
    if (references.size === 0) continue
    const wanted = [...references.values()]
    const keys = wanted.map(({ key }) => key)
    const counts = await steps.session.counts({ model: target, filter: ALWAYS }, { by: far, keys })
    const missing = wanted.find((_, index) => !counts[index])
    if (missing) throw badInput(missing.path, 'matches no row.')
  }
}
