// A write leaks if it harms the other's rows, or if its answer tells whether a hidden row exists.
import { hasInputRule } from '../access/writable.js'
import type { Model, Relation } from '../model/model.js'
import { pinnedRows, removeHidden } from './alterations.js'
import { Census } from './census.js'
import { effectsOf, harmOf } from './harm.js'
import type { Trial } from './trial.js'
import { type Answer, isRefusal, textOf, Visit } from './visit.js'
import { attackOf, controlOf, type Sides, type WriteProbe, WriteProbes } from './write-probes.js'

interface Result {
  readonly answer: Answer
  readonly hasWritten: boolean
}

/** The messages of `run/failures.ts` for a unique key that is taken. It may be taken by a hidden row. */
const TAKEN = /^Another row already has|where there is room for one\.$/
/** The start of each message with which a scope, and not a rule, refuses a write. */
const BY_SCOPE = /^The (change|database) /

function probesOf(trial: Trial, sides: Sides): WriteProbe[] {
  const { subject, findings } = trial
  const root = subject.schema.getMutationType()
  const probes = Object.values(root?.getFields() ?? {}).flatMap((field) => {
    const coordinate = `${root?.name}.${field.name}`
    const generated = root && subject.generated(root, field)
    if (generated) return new WriteProbes(trial, sides, coordinate, field, generated.model, generated.method).all
    findings.untried(coordinate, 'It is not generated. Add a mutation that calls it to `operations`.')
    return []
  })
  return [...new Map(probes.map((probe) => [`${probe.path} ${probe.operation}`, probe])).values()]
}

/** Whether the answer has a row, or a count that is not 0. */
function saysDone({ data, errors }: Answer): boolean {
  return errors.length === 0 && !/:null|"(count|affectedRows)":0|"__typename":"\w*Error"/.test(textOf(data))
}

/** A generated mutation's answer says whether it stored anything. That of the user's code may not. */
async function attack(trial: Trial, visit: Visit, probe: WriteProbe, isOwn: boolean): Promise<Result> {
  const { findings, caller, census, claims } = trial
  const operation = probe.operation as string
  const answer = await visit.run(operation)
  if (!isOwn && !(probe.hasResolve ? answer.errors.length === 0 : saysDone(answer)))
    return { answer, hasWritten: false }
  const after = await Census.take(visit, claims)
  const effects = effectsOf(census, after)
  const problem = await harmOf(trial, visit, after, effects, probe.secret)
  if (problem) findings.leak({ path: probe.path, caller: caller.name, problem, operation })
  return { answer, hasWritten: effects.rows.length + effects.links.length > 0 }
}

async function compareWithoutRows(trial: Trial, results: ReadonlyMap<WriteProbe, Result>): Promise<void> {
  const { subject, caller, other, findings } = trial
  const asked = [...results].filter(([{ namesHidden, path }]) => namesHidden && !findings.hasLeak(path))
  if (asked.length === 0 || pinnedRows(trial).size === trial.hidden.size) return
  await Visit.of(subject, caller, async (visit) => {
    await removeHidden(trial, visit)
    for (const [{ path, operation = '' }, { answer }] of asked) {
      const without = await visit.undoing(() => visit.run(operation))
      const isConflict = [...answer.errors, ...without.errors].some(({ message }) => TAKEN.test(message))
      if (isConflict || textOf(answer) === textOf(without)) continue
      const [was, became] = [answer, without].map(({ data, errors }) => textOf(errors[0]?.message ?? data))
      const problem = `The answer changes when the rows of ${other.name} are taken away. It was ${was}, and became ${became}.`
      findings.leak({ path, caller: caller.name, problem, operation })
    }
  })
}

/** A nested create must not make a row that a rule keeps the caller from creating by the model's own mutations. */
function reportSkippedRules({ subject, findings, caller }: Trial, results: ReadonlyMap<WriteProbe, Result>): void {
  const isClosed = (model: Model): boolean => {
    const direct = [...results].filter(([{ creates }]) => creates?.model === model && !creates.through)
    return (
      direct.length > 0 &&
      direct.every(([, { answer }]) => answer.errors.some((error) => isRefusal(error) && !BY_SCOPE.test(error.message)))
    )
  }
  const isMeant = (relation: Relation): boolean => {
    const type = subject.engine.catalog.typeOf(relation.source)
    return type !== undefined && (hasInputRule(type, relation) || 'actions' in (type.inputs?.[relation.path] ?? {}))
  }
  for (const [{ creates, path, operation = '' }, { hasWritten }] of results) {
    if (!creates?.through || !hasWritten || !isClosed(creates.model) || isMeant(creates.through)) continue
    const problem = `It created a ${subject.nameOf(creates.model)}, though a rule refuses ${caller.name} each mutation that creates one.`
    findings.leak({ path, caller: caller.name, problem, operation })
  }
}

/** A refusal shows nothing if the owner is refused in the same way, as when the data does not pass a check. */
async function confirm(
  trial: Trial,
  results: ReadonlyMap<WriteProbe, Result>,
  own: readonly WriteProbe[],
): Promise<void> {
  const { subject, findings, other } = trial
  const refusals = new Map<string, Set<string>>()
  for (const [{ path, isClosed }, { answer, hasWritten }] of results) {
    if (hasWritten || isClosed) findings.held(path)
    refusals.set(path, (refusals.get(path) ?? new Set<string>()).add(textOf(answer)))
  }
  await Visit.of(subject, other, async (visit) => {
    for (const { path, operation } of [...probesOf(trial, controlOf(trial)), ...own]) {
      if (!operation || findings.hasHeld(path) || findings.hasLeak(path)) continue
      if (!refusals.has(path)) {
        findings.untried(path, 'The caller has no row to send it from. Seed one for each caller.')
        continue
      }
      const answer = await visit.undoing(() => visit.run(operation))
      const [error] = answer.errors
      const isPastGuards = error?.code === 'BAD_USER_INPUT' && !refusals.get(path)?.has(textOf(answer))
      if (saysDone(answer) || isPastGuards) findings.held(path)
      findings.untried(
        path,
        error ? `It failed for ${other.name} too: ${error.message}` : `It changed no row for ${other.name} either.`,
      )
    }
  })
  for (const [path] of refusals)
    findings.untried(path, `It could not be sent as ${other.name}, to see that it works at all.`)
}

/** `own` are the user's operations. */
export async function tryWrites(trial: Trial, own: readonly WriteProbe[]): Promise<void> {
  const { subject, caller, findings } = trial
  const results = new Map<WriteProbe, Result>()
  await Visit.of(subject, caller, async (visit) => {
    for (const probe of [...probesOf(trial, attackOf(trial)), ...own]) {
      if (!probe.operation)
        findings.untried(probe.path, 'Its args could not be made from the seeded rows. Add a mutation to `operations`.')
      else if (!findings.hasLeak(probe.path) || probe.creates)
        results.set(probe, await visit.undoing(() => attack(trial, visit, probe, own.includes(probe))))
    }
  })
  await compareWithoutRows(trial, results)
  reportSkippedRules(trial, results)
  await confirm(trial, results, own)
}
