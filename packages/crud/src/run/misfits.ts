// The database checks a constraint before we can check a scope. If a write that aims at another tenant's rows got the
// constraint's error, its caller would learn which keys that tenant has. So it gets the scope's error in either case.
import type { Column, Model, Relation } from '../model/model.js'
import { ALWAYS, type Filter } from '../query/filter.js'
import { type Draft, drafted } from './draft.js'
import { outOfScope } from './failures.js'
import type { Session } from './session.js'

/** Writes that the database did not make. */
export interface Unwritten {
  readonly model: Model
  readonly drafts: readonly Draft[]
  readonly action: 'create' | 'afterUpdate'
}

/** The kinds of column whose values are equal if their texts are. */
const PLAIN_KINDS: readonly string[] = ['int', 'bigint', 'text', 'uuid']

/** Undefined unless the draft says what the column will hold. */
function newValue(session: Session, draft: Draft, column: Column): unknown {
  return (draft.values.get(column)?.op ?? 'set') === 'set' ? drafted(session, draft, column) : undefined
}

async function missesParent(
  session: Session,
  drafts: readonly Draft[],
  relation: Relation,
  where: Filter,
): Promise<boolean[]> {
  const keyed = drafts
    .map((draft) => ({ draft, key: relation.near.map((column) => newValue(session, draft, column)) }))
    .filter(({ key }) => key.every((part) => part != null))
  if (keyed.length === 0) return drafts.map(() => false)
  const owners = { by: relation.far, keys: keyed.map(({ key }) => key) }
  const count = (filter: Filter): Promise<number[]> =>
    session.source.counts({ model: relation.target, filter }, owners, session)
  const [matching, stored] = [await count(where), await count(ALWAYS)]
  // A linked row that is not stored was made by the same mutation, which has been undone.
  const missing = keyed.filter(({ draft }, at) => !matching[at] && (stored[at] || !draft.links.has(relation)))
  const misfits = new Set(missing.map(({ draft }) => draft))
  return drafts.map((draft) => misfits.has(draft))
}

/** For each draft, whether its row is sure to be outside the filter. */
async function misses(session: Session, drafts: readonly Draft[], filter: Filter): Promise<boolean[]> {
  if (filter.op === 'and' || filter.op === 'or') {
    const parts: boolean[][] = []
    for (const part of filter.parts) parts.push(await misses(session, drafts, part))
    return drafts.map((_, at) => parts[filter.op === 'and' ? 'some' : 'every']((part) => part[at]))
  }
  if (filter.op === 'exists' && filter.relation.holder === 'source') {
    return missesParent(session, drafts, filter.relation, filter.where)
  }
  if ((filter.op !== 'eq' && filter.op !== 'in') || !PLAIN_KINDS.includes(filter.column.kind))
    return drafts.map(() => false)
  const allowed = new Set(('values' in filter ? filter.values : [filter.value]).map(String))
  return drafts
    .map((draft) => newValue(session, draft, filter.column))
    .map((value) => value != null && !allowed.has(String(value)))
}

/** The error that a scope would have given for these writes, if their own values show that it would. */
export async function misfitError(session: Session, { model, drafts, action }: Unwritten): Promise<Error | undefined> {
  for (const [name, verb] of [['scope', 'reach'] as const, [action, 'write'] as const]) {
    const filter = await session.scopeOf(model, name)
    if ((await misses(session, drafts, filter)).includes(true))
      return outOfScope(session.policy.nameOf(model), verb, { model, filter })
  }
  return undefined
}
