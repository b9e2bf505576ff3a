// What a caller's scopes say. They never decide whose a row is, but a write must not widen them.
import type { Column, Model, Relation } from '../model/model.js'
import { ALWAYS, type Filter, NEVER, not } from '../query/filter.js'
import { type ScopeName, WRITE_ACTIONS } from '../run/policy.js'
import type { Census, Entry } from './census.js'
import type { Visit } from './visit.js'

const VERBS = { scope: 'read', update: 'update', delete: 'delete', restore: 'restore' } as const

export type Verb = (typeof VERBS)[keyof typeof VERBS]

/** The ids of the rows in each scope. */
export type Rights = Record<Verb, Set<string>>

/** A scope that throws admits no row. The context may be at fault, so it does not count as one that is closed. */
const THROWN = not(ALWAYS)

function asker({ subject, context }: Visit): (model: Model, name: ScopeName) => Promise<Filter> {
  const scopes = subject.engine.catalog.scopesOf(context)
  return (model, name) => scopes.of(model, name).catch(() => THROWN)
}

/** The rights to write are asked for only where they could concern a row that `matters`. */
export async function rightsOf(visit: Visit, census: Census, matters: (entry: Entry) => boolean): Promise<Rights> {
  const ask = asker(visit)
  const rights: Rights = { read: new Set(), update: new Set(), delete: new Set(), restore: new Set() }
  for (const model of visit.subject.models) {
    const found = new Map<Filter, string[]>([[NEVER, []]])
    for (const [name, verb] of Object.entries(VERBS)) {
      const isAtStake = (entry: Entry): boolean =>
        matters(entry) && rights.read.has(entry.id) && census.isDeleted(entry) === (verb === 'restore')
      if (verb !== 'read' && !census.of(model).some(isAtStake)) continue
      const filter = await ask(model, name as ScopeName)
      const ids = found.get(filter) ?? (await census.matching(visit, model, filter)).map(({ id }) => id)
      found.set(filter, ids)
      for (const id of ids) if (verb === 'read' || isAtStake(census.entries.get(id) as Entry)) rights[verb].add(id)
    }
  }
  return rights
}

/** The columns that the filters read, each with the values that they ask it to equal. */
export function termsOf(filters: readonly Filter[], terms = new Map<Column, unknown[]>()): Map<Column, unknown[]> {
  const note = (column: Column, values: readonly unknown[] = []): unknown =>
    terms.set(column, [...new Set([...(terms.get(column) ?? []), ...values])])
  for (const filter of filters) {
    if ('parts' in filter) termsOf(filter.parts, terms)
    else if ('part' in filter) termsOf([filter.part], terms)
    else if (filter.op === 'exists') {
      for (const column of [...filter.relation.near, ...filter.relation.far]) note(column)
      termsOf([filter.where], terms)
    } else if (filter.op === 'eq') note(filter.column, [filter.value])
    else if (filter.op === 'in') note(filter.column, filter.values)
    else if ('column' in filter && filter.column) note(filter.column)
  }
  return terms
}

/** For each scope of a field, by the field: the ids of the rows in it. */
export async function fieldRightsOf(visit: Visit, census: Census): Promise<Map<string, Set<string>>> {
  const { catalog } = visit.subject.engine
  const scopes = catalog.scopesOf(visit.context)
  const rights = new Map<string, Set<string>>()
  for (const scope of new Set(visit.subject.models.flatMap((model) => catalog.fields.scopesOf(model)))) {
    const entries = await census.matching(visit, scope.model, await scopes.ofField(scope).catch(() => THROWN))
    rights.set(scope.where, new Set(entries.map(({ id }) => id)))
  }
  return rights
}

/** For each model, the actions whose scope admits no row at all. */
export async function closedActions(visit: Visit): Promise<Map<Model, string[]>> {
  const ask = asker(visit)
  const closed = new Map<Model, string[]>()
  for (const model of visit.subject.models) {
    const filters = await Promise.all(WRITE_ACTIONS.map((action) => ask(model, action)))
    closed.set(
      model,
      WRITE_ACTIONS.filter((_, at) => isNever(filters[at] as Filter)),
    )
  }
  return closed
}

const isNever = (filter: Filter): boolean => filter.op === 'or' && filter.parts.length === 0

/** The relations that the filters cross. */
export function relationsIn(filters: readonly Filter[]): Relation[] {
  return filters.flatMap((filter) => {
    if (filter.op === 'exists') return [filter.relation, ...relationsIn([filter.where])]
    return 'parts' in filter ? relationsIn(filter.parts) : []
  })
}

export async function scopesOf(
  visit: Visit,
  names: readonly ScopeName[] = ['scope', ...WRITE_ACTIONS],
): Promise<Filter[]> {
  const ask = asker(visit)
  const filters: Filter[] = []
  for (const model of visit.subject.models) for (const name of names) filters.push(await ask(model, name))
  return filters
}
