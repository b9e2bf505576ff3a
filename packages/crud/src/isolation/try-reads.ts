// A read leaks if its answer changes when only that changes which the caller must not learn.
import type { GraphQLObjectType } from 'graphql'
import type { Column, Relation } from '../model/model.js'
import { change, removeHidden, whyFixed } from './alterations.js'
import type { Entry } from './census.js'
import { selectionOf } from './direct-reads.js'
import { type ReadProbe, ReadProbes } from './read-probes.js'
import { findRoutes, queryTypes, type Route } from './routes.js'
import type { Trial } from './trial.js'
import { type Answer, type Caller, isRefusal, textOf, Visit } from './visit.js'

const HAS_ROWS = /\[\{|"(total)?count":[1-9]/i

type Answers = Map<ReadProbe, Answer>

/** A database that differs from the seeded one in nothing that the caller may learn. */
interface World {
  readonly difference: string
  make(visit: Visit): Promise<unknown>
}

function answers(trial: Trial, caller: Caller, probes: readonly ReadProbe[], world?: World): Promise<Answers> {
  if (probes.length === 0) return Promise.resolve(new Map())
  return Visit.of(trial.subject, caller, async (visit) => {
    await world?.make(visit)
    const found: Answers = new Map()
    for (const probe of probes) found.set(probe, await visit.run(probe.operation))
    return found
  })
}

async function differing(trial: Trial, caller: Caller, seeded: Answers, world?: World): Promise<Answers> {
  const found = await answers(trial, caller, [...seeded.keys()], world)
  return new Map([...found].filter(([probe, answer]) => textOf(answer) !== textOf(seeded.get(probe))))
}

const only = (all: Answers, test: (probe: ReadProbe) => boolean): Answers =>
  new Map([...all].filter(([probe]) => test(probe)))

/** Both answers, from a little before the first place where they differ. */
function contrast(seeded: Answer, changed: Answer): string {
  const [one = '', other = ''] = [seeded, changed].map(({ data, errors }) =>
    textOf(errors.length > 0 ? { data, errors } : data),
  )
  const start = Math.max(0, [...one].findIndex((letter, at) => letter !== other[at]) - 60)
  const cut = (text: string): string =>
    `${start > 0 ? '…' : ''}${text.slice(start, start + 160)}${text.length > start + 160 ? '…' : ''}`
  return `It was ${cut(one)}, and became ${cut(other)}.`
}

/** One for each secret column. */
function secretWorlds(trial: Trial): World[] {
  const { subject, findings } = trial
  return [...trial.secrets].flatMap(([column, rows]): World[] => {
    const entries = [...rows]
    const path = `${subject.nameOf((entries[0] as Entry).model)}.${column.path}`
    const cannot = (why: string): void =>
      findings.untried(path, `Its values could not be changed to see what shows them, since ${why}.`)
    const why = whyFixed(trial, entries[0] as Entry, column)
    if (why) cannot(why)
    const make = async (visit: Visit): Promise<void> => {
      if (!(await change(trial, visit, column, entries))) cannot('the database refused each other value')
    }
    return why ? [] : [{ difference: `values of ${path} that ${trial.caller.name} may not read are changed`, make }]
  })
}

/** A change of a key changes what the later statements must name, so those come last. */
function together(worlds: readonly World[]): World {
  return {
    difference: 'values that the caller may not read are changed',
    async make(visit) {
      for (const world of worlds) await world.make(visit)
    },
  }
}

/** A foreign key that is open beside its guarded relation tells what that would. */
function reportOpenKeys(trial: Trial, routes: ReadonlyMap<GraphQLObjectType, Route>): void {
  const { subject, denied, findings, caller, shared } = trial
  for (const [{ leaf, type, names }, entries] of denied) {
    const route = routes.get(subject.schema.getType(type.name) as GraphQLObjectType)
    if (leaf.is !== 'relation' || leaf.holder !== 'source' || !route) continue
    const keys = subject.shown.filter(
      (shown) => shown.type === type && (leaf as Relation).near.includes(shown.leaf as Column),
    )
    const isOpenOn = (entry: Entry): boolean =>
      leaf.near.every((column) =>
        keys.some(
          (key) => key.leaf === column && !denied.get(key)?.has(entry) && !shared.get(entry.model)?.fields.has(key),
        ),
      )
    // A rule on the other type denies its fields, and says nothing of the link.
    const isTypeDenied = (entry: Entry): boolean =>
      subject.shown.every(
        (shown) => shown.type.model !== leaf.target || denied.get(shown)?.has(entry.parents.get(leaf) as Entry),
      )
    if (![...entries].some((entry) => entry.parents.has(leaf) && isOpenOn(entry) && !isTypeDenied(entry))) continue
    findings.leak({
      path: `${type.name}.${keys[0]?.names.join('.')}`,
      caller: caller.name,
      problem: `It tells ${caller.name} which row ${type.name}.${names.join('.')} leads to, and that field is denied to them.`,
      operation: route(keys.map(selectionOf).join(' ')),
    })
  }
}

async function probesOf(trial: Trial, own: readonly ReadProbe[]): Promise<ReadProbe[]> {
  const { subject, caller, other } = trial
  const routes = await Visit.of(subject, caller, (visit) => findRoutes(trial, visit))
  reportOpenKeys(trial, routes)

  return Visit.of(subject, other, async (owner) => {
    const probes = new ReadProbes(trial, owner)
    for (const type of queryTypes(subject.schema)) await probes.addType(type, routes.get(type))
    return [...probes.all, ...own]
  })
}

/** `own` are the user's operations. */
export async function tryReads(trial: Trial, own: readonly ReadProbe[]): Promise<void> {
  const { caller, other, findings } = trial
  const probes = (await probesOf(trial, own)).filter(({ path }) => !findings.hasLeak(path))
  const seeded = await answers(trial, caller, probes)
  const secrets = secretWorlds(trial)
  const removed: World = {
    difference: `the rows of ${other.name} are taken away`,
    make: (visit) => removeHidden(trial, visit),
  }
  const worlds = [...(trial.hidden.size > 0 ? [removed] : []), ...(secrets.length > 0 ? [together(secrets)] : [])]

  const unsteady = new Set<string>()
  for (const world of worlds) {
    const changed = await differing(
      trial,
      caller,
      only(seeded, ({ path }) => !findings.hasLeak(path)),
      world,
    )
    const suspects = only(seeded, (probe) => changed.has(probe))
    for (const probe of (await differing(trial, caller, suspects)).keys()) {
      unsteady.add(probe.path)
      suspects.delete(probe)
    }
    for (const each of world === removed ? [world] : [...secrets, world]) {
      const open = only(suspects, ({ path }) => !findings.hasLeak(path))
      const shown =
        each === world ? [...changed].filter(([probe]) => open.has(probe)) : await differing(trial, caller, open, each)
      for (const [probe, answer] of shown) {
        const problem = `The answer changes when ${each.difference}. ${contrast(seeded.get(probe) as Answer, answer)}`
        findings.leak({ path: probe.path, caller: caller.name, problem, operation: probe.operation })
      }
    }
  }
  for (const path of unsteady)
    findings.untried(path, 'Its answer differs each time, so two answers cannot be compared.')
  if (worlds.length > 0)
    await confirm(
      trial,
      only(seeded, ({ path }) => !unsteady.has(path) && !findings.hasLeak(path)),
      worlds,
    )
}

/** An answer that stays the same shows nothing if the operation failed, or does not reach the rows even for their owner. */
async function confirm(trial: Trial, seeded: Answers, worlds: readonly World[]): Promise<void> {
  const { findings, other, caller } = trial
  const doubted: ReadProbe[] = []
  for (const [probe, { errors }] of seeded) {
    const failure = errors.find((error) => !isRefusal(error) && error.code !== 'BAD_USER_INPUT')
    if (failure) findings.untried(probe.path, `It failed for ${caller.name}: ${failure.message}`)
    else if (probe.isAtRoot) doubted.push(probe)
    else findings.held(probe.path)
  }
  const firsts = [...new Map(doubted.toReversed().map((probe) => [probe.path, probe])).values()]
  for (const probes of [firsts, doubted]) {
    const owners = await answers(
      trial,
      other,
      probes.filter(({ path }) => !findings.hasHeld(path)),
    )
    for (const world of worlds) {
      const changed = await differing(
        trial,
        other,
        only(owners, ({ path }) => !findings.hasHeld(path)),
        world,
      )
      for (const { path } of changed.keys()) findings.held(path)
    }
    for (const [probe, answer] of owners) {
      const { path } = probe
      const [error] = Object.values(answer.data ?? {}).some((value) => value !== null) ? [] : answer.errors
      // Rows that the callers share stay in both answers. A field of the user's may have read them from elsewhere.
      const coordinate = path.replace(/\(.*/, '')
      const isGenerated = trial.subject.engine.generatedFields.has(coordinate)
      if (isGenerated && HAS_ROWS.test(textOf(answer.data))) findings.held(path)
      // A page after the only row is empty for anyone.
      const reaches = findings.hasHeld(coordinate) || findings.hasLeak(coordinate)
      if (isGenerated && !error && reaches) findings.held(path)
      // To refuse a filter on a secret column is what a guard is for.
      if ((!error || reaches) && seeded.get(probe)?.errors.some(isRefusal)) findings.held(path)
      const blind = `It does not show the rows of ${other.name} even to ${other.name}.`
      findings.untried(path, error ? `It failed for ${other.name} too: ${error.message}` : blind)
    }
  }
}
