// Every use of what valibot does not document is in this file.
//
// valibot runs each check once and loses no promise, but it checks all items of a list, and its length only then. Its
// schemas are plain objects that reach their parts through `this`, so we run copies with other parts.
import { andThen, type MaybePromise } from '../util/promise.js'
import { isPlainObject } from '../util/values.js'
import { IssueLimit } from './issue-limit.js'
import {
  type Library,
  mapShape,
  namesInherited,
  notePreprocessed,
  OPAQUE,
  once,
  perLimit,
  preprocessed,
  SCALAR,
  type SchemaPart,
  type StandardSchema,
  standIn,
  type Validate,
  withoutPrototype,
} from './library.js'

interface Dataset {
  typed?: boolean
  value: unknown
  issues?: readonly unknown[] | undefined
}

interface Config {
  readonly abortEarly?: boolean
  readonly abortPipeEarly?: boolean
}

type Run = (dataset: Dataset, config: Config) => MaybePromise<Dataset>

/** A schema, or an action in a pipe. */
interface Step {
  readonly kind: string
  readonly type: string
  readonly requirement?: unknown
  '~run': Run
}

const REPEATED = ['item', 'value', 'rest'] as const

type Valibot = Step &
  StandardSchema & { -readonly [Name in (typeof REPEATED)[number] | 'wrapped']?: Valibot } & {
    readonly async: boolean
    readonly reference: (first: unknown, second: unknown) => Valibot
    readonly pipe?: readonly [Valibot, ...Step[]]
    readonly fallback?: unknown
    /** Of a record. That of a variant is a name, but a variant repeats nothing. */
    readonly key?: Valibot
    entries?: Readonly<Record<string, Valibot>>
    options?: readonly Valibot[]
    items?: readonly Valibot[]
    getter?: (input: unknown) => MaybePromise<Valibot>
  }

const isSchema = (step: Step): step is Valibot => step.kind === 'schema'
const changesValue = ({ kind }: Step): boolean => kind === 'schema' || kind === 'transformation'
const hasOptions = ({ type }: Valibot): boolean => ['union', 'variant', 'intersect'].includes(type)
const boundOf = ({ type, requirement }: Step): number =>
  type === 'max_length' || type === 'length' ? (requirement as number) : Infinity

/** The steps of a pipe, with those of a pipe at its head. */
function stepsOf(schema: Valibot): readonly [Valibot, ...Step[]] {
  if (!schema.pipe) return [schema]
  const [head, ...rest] = schema.pipe
  return [...stepsOf(head), ...rest]
}

/** The checks of a list's length as it was sent. */
function lengthChecksOf(schema: Valibot): Step[] {
  const [head, ...rest] = stepsOf(schema)
  const end = rest.findIndex(changesValue)
  return head.type === 'array' ? rest.slice(0, end < 0 ? undefined : end).filter((s) => boundOf(s) < Infinity) : []
}

/** `fallback`, `config` and the like copy a pipe's members and wrap its run. Only the run tells them from the pipe. */
function isBarePipe(schema: Valibot): boolean {
  return String(schema['~run']).includes('metadata')
}

/** Whether it is such a wrapper, which reaches the schema in it through a closure that we cannot change. */
function isSealed(schema: Valibot): boolean {
  if (schema.pipe) return !isBarePipe(schema)
  const source = String(schema['~run'])
  // It runs another schema, and not one of its own members.
  return /~run["'`]\]\(/.test(source) && !/\bthis\.(?!fallback)/.test(source)
}

/** As many values as valibot may be given with no limit of ours. */
const FEW_VALUES = 1000

function isLarge(value: unknown): boolean {
  const seen = [value]
  for (const each of seen) {
    const members = Array.isArray(each) ? each : isPlainObject(each) ? Object.values(each) : []
    if (seen.length + members.length > FEW_VALUES) return true
    seen.push(...members)
  }
  return false
}

/** All that can be done for a sealed schema: on a large value, the length comes first, and the first issue is the last. */
function sealedRun(schema: Valibot): Run {
  const untilFirst: Run = (dataset, config) => schema['~run'](dataset, { ...config, abortEarly: true })
  const onLarge = schema.fallback === undefined ? lengthFirst(schema, untilFirst) : untilFirst
  return (dataset, config) => (isLarge(dataset.value) ? onLarge(dataset, config) : schema['~run'](dataset, config))
}

/** A pipe holds its steps in a closure, so this does what its run does. */
function runSteps(steps: readonly Step[], dataset: Dataset, config: Config, index = 0): MaybePromise<Dataset> {
  const step = steps[index]
  if (!step) return dataset
  if (dataset.issues && changesValue(step)) return Object.assign(dataset, { typed: false })
  const isSkipped = step.kind === 'metadata' || (dataset.issues && (config.abortEarly || config.abortPipeEarly))
  return andThen(isSkipped ? dataset : step['~run'](dataset, config), (next) =>
    runSteps(steps, next, config, index + 1),
  )
}

/** The first schema of a pipe that looks into the value. Only transforms and checks of any value stand before it. */
function firstReader(steps: readonly Step[]): number {
  return steps.findIndex((step) => isSchema(step) && !['any', 'unknown'].includes(step.type))
}

function safePipe(schema: Valibot, pipe: readonly Step[], safe: (schema: Valibot) => Valibot): Run {
  const steps = pipe.map((step) => (isSchema(step) ? safe(step) : step))
  const reader = Math.max(firstReader(steps), 0)
  const before = steps.slice(0, reader)
  return (dataset, config) => {
    if (reader === 0) return runSteps(steps, dataset, config)
    const input = dataset.value
    return andThen(runSteps(before, dataset, config), (prepared) => {
      if (schema.type === 'any' || schema.type === 'unknown') notePreprocessed(input, prepared.value)
      return runSteps(steps, prepared, config, reader)
    })
  }
}

/** Refuses a list that is too long by that alone. */
function lengthFirst(schema: Valibot, run: Run): Run {
  const checks = lengthChecksOf(schema)
  const maxLength = Math.min(...checks.map(boundOf))
  return (dataset, config) => {
    if (!Array.isArray(dataset.value) || dataset.value.length <= maxLength) return run(dataset, config)
    const measured = runSteps(checks, Object.assign(dataset, { typed: true }), config)
    return andThen(measured, (result) => Object.assign(result, { typed: false }))
  }
}

/** An async record makes several promises for each entry before it awaits any, so it gets a few at a time. */
async function runInSlices(
  record: Valibot,
  sent: Readonly<Record<string, unknown>>,
  config: Config,
  limit: IssueLimit,
): Promise<Dataset> {
  const keys = Object.keys(sent)
  const whole: Dataset & { value: object } = { typed: true, value: {} }
  for (let start = 0; start < keys.length; start += FEW_VALUES) {
    if (limit.isReached || (whole.issues && config.abortEarly)) return Object.assign(whole, { typed: false })
    const value = Object.fromEntries(keys.slice(start, start + FEW_VALUES).map((key) => [key, sent[key]]))
    const slice = await record['~run']({ value }, config)
    Object.assign(whole.value, slice.value)
    whole.typed &&= slice.typed
    if (slice.issues) whole.issues = [...(whole.issues ?? []), ...slice.issues]
  }
  return whole
}

/** Runs a container with its items under a limit. */
function limitedRun(container: Valibot, name: (typeof REPEATED)[number], maxIssues: number): Run {
  const item = container[name] as Valibot
  return (dataset, config) => {
    const limit = new IssueLimit(maxIssues)
    const task = {
      check: (input: Dataset) => item['~run'](input, config),
      valueIn: ({ value }: Dataset) => value,
      countIssues: ({ issues }: Dataset) => issues?.length ?? 0,
      skip: (input: Dataset) => Object.assign(input, { typed: false }),
    }
    const limited = (part: Valibot): Valibot => {
      const own = { ...task, check: (input: Dataset) => part['~run'](input, config) }
      return standIn(part, { '~run': (input) => limit.run(own, input) })
    }
    const parts = { [name]: limited(item), ...(container.key && { key: limited(container.key) }) }
    const limitedContainer = standIn(container, parts)
    const run = (): ReturnType<Run> => limitedContainer['~run'](dataset, config)
    const list = dataset.value
    if (container.type === 'record' && container.async && isPlainObject(list)) {
      return runInSlices(limitedContainer, list, config, limit)
    }
    if (name !== 'item' || !container.async || !Array.isArray(list)) return run()
    return Promise.resolve()
      .then(() => limit.runAhead(task, list.length, (index) => ({ value: list[index] })))
      .then(run)
  }
}

function safeParts(schema: Valibot, safe: (schema: Valibot) => Valibot): Partial<Valibot> {
  const { entries, options, items, getter } = schema
  const parts: Partial<Valibot> = {}
  for (const name of [...REPEATED, 'wrapped'] as const) if (schema[name]) parts[name] = safe(schema[name])
  if (entries) parts.entries = mapShape(entries, safe)
  if (options && hasOptions(schema)) parts.options = options.map(safe)
  if (items) parts.items = items.map(safe)
  if (getter) parts.getter = (input) => andThen(getter(input), safe)
  return parts
}

function safeCopy(schema: Valibot, safe: (schema: Valibot) => Valibot, maxIssues: number | undefined): Valibot {
  if (isSealed(schema)) return maxIssues === undefined ? schema : standIn(schema, { '~run': sealedRun(schema) })
  if (schema.pipe) {
    const steps = safePipe(schema, schema.pipe, safe)
    const run = maxIssues === undefined ? steps : lengthFirst(schema, steps)
    // An async list starts all its items before it awaits any, so an async item must reject and not throw.
    return standIn(schema, { '~run': schema.async ? async (dataset, config) => run(dataset, config) : run })
  }
  const parts = safeParts(schema, safe)
  if (Object.keys(parts).length === 0) return schema
  const copy = standIn(schema, parts)
  const repeated = REPEATED.find((name) => parts[name])
  const run = repeated && maxIssues !== undefined ? limitedRun(copy, repeated, maxIssues) : copy['~run'].bind(copy)
  const runBare: Run = (dataset, config) =>
    run(Object.assign(dataset, { value: withoutPrototype(dataset.value) }), config)
  return standIn(copy, { '~run': namesInherited(schema.entries) ? runBare : run })
}

const safeWithin = perLimit((maxIssues) => {
  const safe = once((schema: Valibot): Valibot => safeCopy(schema, safe, maxIssues))
  return safe
})

/** Only a schema that valibot made itself is run with the user's global config, so its builder makes us one. */
function hostOf(safe: Valibot): StandardSchema | undefined {
  try {
    return Object.assign(safe.reference([], []), { '~run': safe['~run'].bind(safe) })
  } catch {
    return undefined
  }
}

function prepare(schema: Valibot, maxIssues: number | undefined): Validate {
  const safe = safeWithin(maxIssues)(schema)
  const host = (safe !== schema && hostOf(safe)) || schema
  return (value) => host['~standard'].validate(value)
}

const SCALARS = /^(string|number|boolean|bigint|date|enum|picklist|literal|never|null|undefined)$/

function partOf(schema: Valibot, value: unknown): SchemaPart {
  const { type, entries, item, wrapped, options = [], getter } = schema
  if (schema.fallback !== undefined) return { kind: 'choice', options: [standIn(schema, { fallback: undefined })] }
  if (entries) return { kind: 'object', members: entries, dropsOthers: type === 'object' || type === 'strict_object' }
  if (item) return { kind: 'list', item, maxLength: Math.min(...lengthChecksOf(schema).map(boundOf)) }
  if (wrapped) return { kind: 'wrapper', inner: wrapped }
  if (hasOptions(schema)) return { kind: 'choice', options }
  // A getter that chooses by the value is not asked without one.
  if (getter && !schema.async && (value !== undefined || getter.length === 0))
    return { kind: 'wrapper', inner: getter(value) }
  const steps = schema.pipe && isBarePipe(schema) ? schema.pipe : []
  const reader = firstReader(steps)
  if (reader > 0) return { kind: 'preprocess', inner: steps[reader], outputs: preprocessed }
  return SCALARS.test(type) ? SCALAR : OPAQUE
}

export const valibot: Library<Valibot> = {
  recognises(schema): schema is Valibot {
    const { kind, reference, '~run': run } = schema as Partial<Valibot>
    return kind === 'schema' && typeof run === 'function' && typeof reference === 'function'
  },
  prepare,
  partOf,
}
