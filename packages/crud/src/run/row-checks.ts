// What a row must pass before it is written.
import { ForbiddenError } from '@nexuskit/core'
import { columnsSetBy } from '../model/links.js'
import { type Column, type Model, needsValue, type Relation, type Row } from '../model/model.js'
import { type Key, keyText } from '../model/values.js'
import { ALWAYS } from '../query/filter.js'
import { badInput } from '../query/input-errors.js'
import type { Data } from '../query/write.js'
import { type Draft, drafted, keyPart } from './draft.js'
import type { Collision, Steps } from './steps.js'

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

/**
 * Keeps each link from changing a column that its foreign key shares, such as the tenant's. A disconnect comes to clear
 * the link's own columns only, and a row that is linked must agree on the others. `rows` are those being updated.
 */
export function keepSharedColumns(steps: Steps, model: Model, draft: Draft, rows: readonly Row[]): void {
  const { links, values, linkPaths } = draft
  const ownOf = (relation: Relation): readonly Column[] =>
    columnsSetBy(relation, steps.session.policy.serverValues(model))
  const composite = [...links].filter(([{ near }]) => near.length > 1)
  for (const [relation, other] of composite) {
    if (other || ownOf(relation).length === relation.near.length) continue
    links.delete(relation)
    const path = linkPaths.get(relation) as string
    for (const column of ownOf(relation)) draft.set(column, { op: 'set', value: null, path })
  }
  const valueBy = ([{ near, far }, other]: [Relation, Row | null], column: Column): unknown =>
    other && steps.keyOf(other, [far[near.indexOf(column)] as Column])[0]

  for (const link of composite.filter(([, other]) => other)) {
    for (const column of link[0].near) {
      const assignment = values.get(column)
      const sharing = [...links].filter(([{ near }]) => near.includes(column))
      const isChanged = assignment || sharing.some(([relation]) => ownOf(relation).includes(column))
      const others = [
        ...(assignment ? [keyPart(column, assignment.value)] : []),
        ...sharing.map((each) => valueBy(each, column)),
        ...(isChanged ? [] : rows.map((row) => steps.keyOf(row, [column])[0]).filter((value) => value !== null)),
      ]
      const text = keyText([valueBy(link, column)])
      if (others.every((value) => value !== null && keyText([value]) === text)) continue
      throw badInput(linkPaths.get(link[0]) as string, `would link two rows that differ in ${column.path}.`)
    }
  }
}

/** The new rows that have one of these unique keys in common with a stored row, or with an earlier one that is kept. */
export async function duplicatesIn(
  steps: Steps,
  model: Model,
  drafts: readonly Draft[],
  uniques: readonly (readonly Column[])[],
): Promise<Set<Draft>> {
  const texts = new Map(drafts.map((draft): [Draft, string[]] => [draft, []]))
  const taken = new Set<string>()
  for (const [at, by] of uniques.entries()) {
    const whole = drafts
      .map((draft) => ({ draft, key: by.map((column) => drafted(steps, draft, column)) }))
      .filter(({ key }) => key.every((value) => value != null))
    const keys = whole.map(({ key }) => key)
    const stored =
      keys.length > 0 ? await steps.source.counts({ model, filter: ALWAYS }, { by, keys }, steps.session) : []
    for (const [index, { draft, key }] of whole.entries()) {
      const text = `${at} ${keyText(key)}`
      texts.get(draft)?.push(text)
      if (stored[index]) taken.add(text)
    }
  }
  const duplicates = new Set<Draft>()
  for (const [draft, own] of texts) {
    if (own.some((text) => taken.has(text))) duplicates.add(draft)
    else for (const text of own) taken.add(text)
  }
  return duplicates
}

/** Which of several new rows broke a unique constraint. */
export async function findDuplicate(steps: Steps, { error, model, drafts }: Collision): Promise<Draft | undefined> {
  const columns = steps.source.failureOf(error, model)?.columns ?? []
  if (drafts.length < 2 || columns.length === 0) return undefined
  const [first] = await duplicatesIn(steps, model, drafts, [columns])
  return first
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

/**
 * Writing a join column is connecting by another name, so it must find a row that `connect` would. It gives the number
 * of writes that can be made now: a new row may refer to a key that one before it is yet to get.
 */
export async function checkReferences(steps: Steps, model: Model, writes: readonly Pending[]): Promise<number> {
  let ready = writes.length
  for (const [name, relation] of model.members) {
    if (relation.is !== 'relation' || relation.holder !== 'source') continue
    const { near, far, target } = relation
    const references = new Map<string, { key: Key; path: string; mayWait: boolean; index: number }>()
    // A new row may refer to one before it in the same list, which is checked against the scope in the end.
    const earlier = new Set<string>()
    const isToOwn = [target, ...target.variants].includes(model)
    for (const [index, write] of writes.entries()) {
      const previous = isToOwn && !write.row && writes[index - 1]?.draft
      if (previous) earlier.add(keyText(far.map((column) => drafted(steps, previous, column))))
      const sent = near.map((column) => write.data.values.get(column)).find(Boolean)
      if (!sent && write.row) continue
      const key = foreignKey(steps, relation, write)
      if (key.includes(undefined)) {
        // A link that may be left out can still be the only way to give the tenant's column, unless a hook does.
        const lacksPart = near.some((column, at) => needsValue(column) && key[at] === undefined)
        const isNeeded = near.every(needsValue) || (lacksPart && !steps.source.hasHooks(model, 'insert'))
        const isMissing = !write.row && isNeeded && steps.session.policy.isClients(relation)
        if (isMissing) throw badInput(`${write.data.path}.${name}`, 'is required.')
      } else if (sent && !key.includes(null) && !references.has(keyText(key)) && !earlier.has(keyText(key))) {
        references.set(keyText(key), { key, path: sent.path, mayWait: Boolean(previous), index })
      }
    }
    if (references.size === 0) continue
    const wanted = [...references.values()]
    const keys = wanted.map(({ key }) => key)
    const counts = await steps.session.counts({ model: target, filter: ALWAYS }, { by: far, keys })
    const missing = wanted.find((_, index) => !counts[index])
    if (missing && !missing.mayWait) throw badInput(missing.path, 'matches no row.')
    ready = Math.min(ready, missing?.index ?? ready)
  }
  return ready
}
