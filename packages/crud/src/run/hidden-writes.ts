// A caller may not change a value that is hidden from them. A row that the mutation created has no such value yet.
import { ForbiddenError } from '@nexuskit/core'
import { columnsSetBy } from '../model/links.js'
import type { Member, Model, Relation, Row } from '../model/model.js'
import type { Key } from '../model/values.js'
import { ALWAYS, dependsOn, type Filter, NEVER } from '../query/filter.js'
import type { Data } from '../query/write.js'
import { type Draft, drafted } from './draft.js'
import type { Session } from './session.js'
import type { Steps } from './steps.js'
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

function stored({ checks }: Steps, model: Model, rows: readonly Row[]): Row[] {
  return rows.filter((row) => !checks.rights.isNew(model, row))
}

function refusal({ policy }: Session, model: Model, path: string): ForbiddenError {
  return new ForbiddenError(`${path} would change a field of a ${policy.nameOf(model)} that is hidden from you.`)
}

async function demand(steps: Steps, model: Model, rows: readonly Row[], needs: Needs): Promise<void> {
  const keys = needs.size > 0 ? stored(steps, model, rows).map((row) => steps.keyOf(row, model.key)) : []
  for (const [shown, path] of keys.length > 0 ? needs : []) {
    if ((await testKeys(steps.session, model, shown, keys)).includes(false)) throw refusal(steps.session, model, path)
  }
}

/** Whether an update sets something that is hidden on some rows, so that each of its rows must be checked. */
export async function mayChangeHidden(session: Session, data: Data): Promise<boolean> {
  return !session.policy.fields.isEmpty && (await needsOf(session, data.model, changedBy(data))).size > 0
}

/** Throws unless all that an update sets shows on each of its rows. */
export async function checkShown(steps: Steps, data: Data, rows: readonly Row[]): Promise<void> {
  if (steps.session.policy.fields.isEmpty) return
  await demand(steps, data.model, rows, await needsOf(steps.session, data.model, changedBy(data)))
}

/** The same for rows that are pointed elsewhere from the other side of `back`. */
export async function checkMove(steps: Steps, back: Relation, rows: readonly Row[], path: string): Promise<void> {
  const changed = [back, ...columnsSetBy(back)].map((member): [Member, string] => [member, path])
  await demand(steps, back.source, rows, await needsOf(steps.session, back.source, changed))
}

/** The same for the rows that a junction links to a row, or takes from it. Their own side of the relation must show. */
export async function checkOtherSide(
  steps: Steps,
  relation: Relation,
  row: Row,
  others: readonly Row[],
  path: string,
): Promise<void> {
  const shown = await steps.session.visibility.beyond(relation)
  if (shown === ALWAYS || stored(steps, relation.source, [row]).length === 0) return
  await demand(steps, relation.target, others, new Map([[shown, path]]))
}

/** The same for the rows that an update points foreign keys at. */
export async function checkTargets(steps: Steps, model: Model, rows: readonly Row[], draft: Draft): Promise<void> {
  const { session, source } = steps
  for (const relation of session.policy.fields.isEmpty ? [] : model.relations) {
    const { target, near, far } = relation
    const path = columnsSetBy(relation).flatMap((column) => draft.sent.get(column) ?? [])[0]
    const other = draft.links.get(relation)
    if (!path || (other && stored(steps, target, [other]).length === 0)) continue
    const filter = await session.visibility.beyond(relation)
    if (filter === ALWAYS) continue
    const keyOf = (row: Row): Key =>
      near.map((column) => {
        const value = drafted(steps, draft, column)
        return value === undefined ? steps.keyOf(row, [column])[0] : value
      })
    const keys = stored(steps, model, rows)
      .map(keyOf)
      .filter((key) => !key.includes(null))
    const counts = keys.length > 0 ? await source.counts({ model: target, filter }, { by: far, keys }, session) : []
    if (counts.includes(0)) throw refusal(session, target, path)
  }
}

/**
 * Call it before an update. Else a mutation could make its caller a row's owner, filter by what that shows, and give
 * the row back before its scopes are checked.
 */
export async function keepHidden(steps: Steps, model: Model, rows: readonly Row[], draft: Draft): Promise<void> {
  const { session } = steps
  for (const scope of session.policy.fields.scopesOf(model)) {
    if (![model, ...model.bases, ...model.variants].includes(scope.model)) continue
    const shown = await session.scopes.ofField(scope).catch(() => NEVER)
    if (!dependsOn(shown, ({ path }) => draft.columns.some((column) => column.path === path))) continue
    const keys = stored(steps, model, rows).map((row) => steps.keyOf(row, model.key))
    const passed = keys.length > 0 ? await testKeys(session, scope.model, shown, keys) : []
    const hidden = keys.filter((_, at) => !passed[at])
    if (hidden.length > 0) session.withheld.set(scope, [...(session.withheld.get(scope) ?? []), ...hidden])
  }
}
