// Whether a column or a relation shows on one row. The database always decides, and never what the row's object holds.
import type { Context } from '@nexuskit/core'
import type { Member, Model, Row } from '../model/model.js'
import type { Key } from '../model/values.js'
import { ALWAYS, type Filter, NEVER, not } from '../query/filter.js'
import { originOf } from '../query/origin.js'
import { hasTests, type Join } from '../query/read.js'
import type { Reading, Source } from '../source.js'
import type { Policy } from './policy.js'
import type { Visibility } from './visibility.js'

/** What a `Session` gives. */
interface Caller extends Reading {
  readonly source: Source
  readonly policy: Policy
  readonly visibility: Visibility
}

type Along = Pick<Join, 'joins' | 'tests'>

/** Whether the row of each key matches. One that is not there does not. */
export async function testKeys(session: Caller, model: Model, test: Filter, keys: readonly Key[]): Promise<boolean[]> {
  if (test === ALWAYS || test === NEVER) return keys.map(() => test === ALWAYS)
  const count = (filter: Filter): Promise<number[]> =>
    session.source.counts({ model, filter }, { by: model.key, keys }, session)
  // A key with a time may stand for several rows within one millisecond, and all of them must match.
  const failing = model.key.some(({ kind }) => kind === 'datetime') ? await count(not(test)) : []
  return (await count(test)).map((matching, at) => matching > 0 && !failing[at])
}

/** Tests the rows of a read, and those joined to them, for what its source left out. Their fields then need no promise. */
export async function testRest(session: Caller, model: Model, read: Along, rows: readonly Row[]): Promise<void> {
  for (const test of read.tests ?? []) {
    const untested = rows.filter((row) => originOf(row)?.verdicts?.has(test) !== true)
    const keys = untested.map((row) => session.source.keyOf(row, model.key))
    if (keys.length === 0 || keys.some((key) => !key || key.includes(null))) continue
    // An error is left for the fields that need this test, which try it again.
    const passed = await testKeys(session, model, test, keys as Key[]).catch(() => [])
    const only = [false, true].map((passes) => new Map([[test, passes]]))
    for (const [at, passes] of passed.entries()) {
      const origin = originOf(untested[at] as Row)
      if (origin) origin.verdicts = origin.verdicts ? new Map(origin.verdicts).set(test, passes) : only[Number(passes)]
    }
  }
  for (const join of read.joins.filter(hasTests)) {
    const joined = rows.flatMap((row): Row[] => {
      const origin = originOf(row)
      const other = origin?.joined[origin.joins.indexOf(join.relation)]
      return other ? [other] : []
    })
    await testRest(session, join.relation.target, join, [...new Set(joined)])
  }
}

const deleted = new WeakMap<object, { readonly context: Context; readonly shown: ReadonlyMap<Member, boolean> }>()

/** Call it before a row is deleted that a mutation answers with, since the database cannot be asked afterwards. */
export async function keepVerdicts(session: Caller, model: Model, row: Row): Promise<void> {
  const { policy, source, visibility, context } = session
  const passed = new Map<Filter, boolean>()
  const shown = new Map<Member, boolean>()
  for (const member of policy.fields.scopedMembers(model)) {
    const test = await Promise.resolve(visibility.of(model, member)).catch(() => NEVER)
    if (!passed.has(test)) {
      const [passes] = await testKeys(session, model, test, [source.keyOf(row, model.key) as Key])
      passed.set(test, passes === true)
    }
    shown.set(member, passed.get(test) as boolean)
  }
  if (shown.size > 0) deleted.set(row, { context, shown })
}

/** Undefined unless this very caller deleted the row. */
export function keptVerdict(row: object, member: Member, context: Context): boolean | undefined {
  const kept = deleted.get(row)
  return kept?.context === context ? kept.shown.get(member) : undefined
}
