// One caller against one other: which rows and values the first must not learn of.
import type { Column, Model, Relation } from '../model/model.js'
import { Census, type Claim, type Entry } from './census.js'
import { deniedFields, startOperation } from './direct-reads.js'
import type { Findings } from './findings.js'
import { closedActions, fieldRightsOf, type Rights, relationsIn, rightsOf, scopesOf, termsOf } from './rights.js'
import type { Shown, Subject } from './subject.js'
import { type Caller, Visit } from './visit.js'

/** What is the same for all pairs of callers. */
export interface Setting {
  readonly subject: Subject
  readonly claims: readonly Claim[]
  /** For each model in `shared`: the fields that it names. */
  readonly shared: ReadonlyMap<Model, { readonly isWhole: boolean; readonly fields: ReadonlySet<Shown> }>
  readonly findings: Findings
}

export interface Trial extends Setting {
  readonly caller: Caller
  readonly other: Caller
  readonly census: Census
  readonly rights: Rights
  readonly fieldRights: ReadonlyMap<string, ReadonlySet<string>>
  readonly closed: ReadonlyMap<Model, readonly string[]>
  /** The columns that the caller's scopes read, with the values that they ask for. */
  readonly terms: ReadonlyMap<Column, readonly unknown[]>
  /** Those of them that decide which rows the caller reads. */
  readonly readTerms: ReadonlySet<Column>
  /** The relations by which a row is in the caller's reach, such as an organisation's `members`. */
  readonly crossed: ReadonlySet<Relation>
  /** The other's rows that the caller must not learn of. */
  readonly hidden: ReadonlySet<Entry>
  /** The remaining rows on which a guard denies each field. */
  readonly denied: ReadonlyMap<Shown, ReadonlySet<Entry>>
  /** The remaining rows on which the caller must not learn each column. */
  readonly secrets: Map<Column, Set<Entry>>
}

export function isTheirs({ caller, other }: Pick<Trial, 'caller' | 'other'>, { owners }: Entry): boolean {
  return owners.has(other.name) && !owners.has(caller.name)
}

export function isJoinColumn({ relations }: Model, column: Column): boolean {
  return relations.some(({ holder, near }) => holder === 'source' && near.includes(column))
}

function secretsOf(trial: Omit<Trial, 'secrets'>): Trial['secrets'] {
  const { subject, census, hidden, denied, shared } = trial
  const secrets = new Map<Column, Set<Entry>>()
  for (const entry of census.entries.values()) {
    if (hidden.has(entry)) continue
    const sharing = shared.get(entry.model)
    const fields = subject.shown.filter(
      ({ type }) => type.model === entry.model || entry.model.bases.includes(type.model),
    )
    for (const column of entry.model.columns) {
      const showing = fields.filter(({ leaf }) => leaf === column)
      if (showing.length === 0 || showing.some((shown) => sharing?.fields.has(shown))) continue
      const isLeftOut =
        isTheirs(trial, entry) && !sharing?.isWhole && !column.isKey && !isJoinColumn(entry.model, column)
      if (isLeftOut || showing.every((shown) => denied.get(shown)?.has(entry)))
        secrets.set(column, (secrets.get(column) ?? new Set<Entry>()).add(entry))
    }
  }
  return secrets
}

export function openTrial(setting: Setting, caller: Caller, other: Caller): Promise<Trial> {
  return Visit.of(setting.subject, caller, async (visit) => {
    await startOperation(visit)
    const census = await Census.take(visit, setting.claims)
    const rights = await rightsOf(visit, census, (entry) => isTheirs({ caller, other }, entry))
    const isReachable = ({ id }: Entry): boolean => rights.read.has(id)
    const entries = [...census.entries.values()]
    // A shared model may still have rows that its scope hides, such as drafts.
    const isHidden = (entry: Entry): boolean =>
      isTheirs({ caller, other }, entry) &&
      !(setting.shared.has(entry.model) && isReachable(entry) && !census.isDeleted(entry))

    const open = entries.filter((entry) => !isHidden(entry) && isReachable(entry) && !census.isDeleted(entry))
    const readScopes = await scopesOf(visit, ['scope'])
    const trial = {
      ...setting,
      caller,
      other,
      census,
      rights,
      fieldRights: await fieldRightsOf(visit, census),
      closed: await closedActions(visit),
      terms: termsOf(await scopesOf(visit)),
      readTerms: new Set(termsOf(readScopes).keys()),
      crossed: new Set(relationsIn(readScopes)),
      hidden: new Set(entries.filter(isHidden)),
      denied: await deniedFields(visit, census, open, (entry) => open.includes(entry)),
    }
    return { ...trial, secrets: secretsOf(trial) }
  })
}
