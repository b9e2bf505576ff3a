// What a write did that it must not, by the rows before and after it.
import { hasInputRule } from '../access/writable.js'
import type { Column } from '../model/model.js'
import { type Census, type Entry, valueText } from './census.js'
import { fieldRightsOf, rightsOf, type Verb } from './rights.js'
import { isTheirs, type Trial } from './trial.js'
import type { Visit } from './visit.js'

export interface Effects {
  /** Each as it was, and as it is. */
  readonly rows: readonly (readonly [before: Entry | undefined, after: Entry | undefined, changed: readonly Column[]])[]
  readonly links: readonly (readonly [verb: 'linked' | 'unlinked', ends: readonly Entry[]])[]
}

export function effectsOf(before: Census, after: Census): Effects {
  const rows = [...new Set([...before.entries.keys(), ...after.entries.keys()])].flatMap((id): Effects['rows'] => {
    const [old, now] = [before.entries.get(id), after.entries.get(id)]
    if (!old || !now) return [[old, now, []]]
    const changed = old.model.columns.filter(
      (column) => valueText(before.value(old, column)) !== valueText(after.value(now, column)),
    )
    return changed.length > 0 ? [[old, now, changed]] : []
  })
  const missing = (one: Census, other: Census): (readonly Entry[])[] =>
    [...one.links].flatMap(([id, { ends }]) => (other.links.has(id) ? [] : [ends]))
  // A row takes its links with it when it is deleted.
  const unlinked = missing(before, after).filter((ends) => ends.every(({ id }) => after.entries.has(id)))
  return {
    rows,
    links: [
      ...missing(after, before).map((ends) => ['linked', ends] as const),
      ...unlinked.map((ends) => ['unlinked', ends] as const),
    ],
  }
}

function harmToRows(trial: Trial, { rows, links }: Effects, secret: Column | undefined): string | undefined {
  const { caller, other, census, hidden, subject } = trial
  const whose = `which belongs to ${other.name}`
  const isHidden = ({ id }: Entry): boolean => hidden.has(census.entries.get(id) as Entry)
  for (const [old, now, changed] of rows) {
    if (old && isTheirs(trial, old))
      return now
        ? `It changed ${changed.map(({ path }) => path).join(' and ')} of ${old.id}, ${whose}.`
        : `It deleted ${old.id}, ${whose}.`
    if (!now) continue
    const type = subject.engine.catalog.typeOf(now.model)
    if (secret && changed.includes(secret) && !(type && hasInputRule(type, secret)))
      return `It changed ${secret.path} of ${now.id}, which ${caller.name} may not read.`
    for (const [relation, parent] of now.parents) {
      if (isHidden(parent) && old?.parents.get(relation)?.id !== parent.id)
        return `It made ${now.id} refer to ${parent.id}, ${whose}.`
    }
    if (isTheirs(trial, now)) return old ? `It gave ${now.id} to ${other.name}.` : `It created ${now.id}, ${whose}.`
  }
  for (const [verb, ends] of links) {
    // To link one's own row to a shared one is what following or tagging does.
    const theirs =
      ends.find(isHidden) ??
      (ends.some(({ owners }) => owners.has(caller.name)) ? undefined : ends.find((end) => isTheirs(trial, end)))
    if (theirs) return `It ${verb} ${ends.find((end) => end !== theirs)?.id} and ${theirs.id}, ${whose}.`
  }
  return undefined
}

/** `secret` is a column that the write set, and that the caller may not read. */
export async function harmOf(
  trial: Trial,
  visit: Visit,
  after: Census,
  effects: Effects,
  secret?: Column,
): Promise<string | undefined> {
  const harm = harmToRows(trial, effects, secret)
  if (harm || effects.rows.length + effects.links.length === 0) return harm
  const rights = await rightsOf(visit, after, ({ id }) =>
    [trial.census.entries.get(id) ?? []].flat().some((old) => isTheirs(trial, old)),
  )
  for (const entry of trial.census.entries.values()) {
    const gained = (Object.keys(rights) as Verb[]).find(
      (verb) => rights[verb].has(entry.id) && !trial.rights[verb].has(entry.id),
    )
    if (gained && isTheirs(trial, entry))
      return `It gave ${trial.caller.name} the right to ${gained} ${entry.id}, which belongs to ${trial.other.name}.`
  }
  for (const [field, ids] of await fieldRightsOf(visit, after)) {
    const isGained = (entry: Entry): boolean => ids.has(entry.id) && !trial.fieldRights.get(field)?.has(entry.id)
    const entry = [...trial.census.entries.values()].find(
      (each) => isGained(each) && isTheirs(trial, each) && rights.read.has(each.id),
    )
    if (entry)
      return `It gave ${trial.caller.name} the right to read ${field} of ${entry.id}, which belongs to ${trial.other.name}.`
  }
  return undefined
}
