// Every use of what zod 4 does not document is in this file.
//
// As a Standard Schema, zod tries a sync run first. If it meets an async refinement, it drops that promise and starts
// again, so the refinement runs twice and its rejection ends the process. Even an async run drops promises: that of a
// second refinement, of a union's option, and of any member whose sibling throws. So we run a copy that loses none.
import { andThen, type MaybePromise } from '../util/promise.js'
import { IssueLimit } from './issue-limit.js'
import {
  type Library,
  mapShape,
  markHandled,
  namesInherited,
  notePreprocessed,
  OPAQUE,
  once,
  perLimit,
  preprocessed,
  SCALAR,
  type SchemaPart,
  type StandardSchema,
  someIn,
  standIn,
  type Validate,
  withoutPrototype,
} from './library.js'

interface Payload {
  readonly value: unknown
  readonly issues: object[]
}

type Run = (payload: Payload, context: object) => MaybePromise<Payload>

interface Check {
  readonly _zod: {
    readonly def: { readonly check: string; readonly maximum?: number; readonly length?: number }
    check(payload: Payload): unknown
  }
}

const SINGLE = ['innerType', 'in', 'out', 'left', 'right', 'keyType'] as const
const REPEATED = ['element', 'valueType', 'rest', 'catchall'] as const

type Definition = { -readonly [Name in (typeof SINGLE)[number] | (typeof REPEATED)[number]]?: Zod4 } & {
  type: string
  checks?: readonly Check[]
  shape?: Readonly<Record<string, Zod4>>
  options?: readonly Zod4[]
  items?: readonly Zod4[]
  getter?: () => Zod4
  transform?: unknown
  _cachedInner?: undefined
}

interface Zod4 extends StandardSchema {
  readonly _zod: { readonly def: Definition; readonly constr: new (def: Definition) => Zod4; run: Run }
}

const SCALARS = ['string', 'number', 'boolean', 'bigint', 'date', 'enum', 'literal', 'never', 'null', 'undefined']
const WRAPPERS = ['optional', 'nullable', 'default', 'prefault', 'nonoptional', 'readonly']
const ANYTHING = ['any', 'unknown']
const SYNC_TYPES = new Set([...SCALARS, ...WRAPPERS, ...ANYTHING, 'object', 'array', 'tuple', 'record', 'union'])

const typeOf = (schema: Zod4 | undefined): string => schema?._zod.def.type ?? ''
const isUsersCheck = ({ _zod }: Check): boolean => ['custom', 'property'].includes(_zod.def.check)
const boundOf = ({ _zod: { def } }: Check): number =>
  (def.check === 'max_length' ? def.maximum : def.check === 'length_equals' ? def.length : undefined) ?? Infinity

function childrenOf({ _zod: { def } }: Zod4): Zod4[] {
  const { shape = {}, options = [], items = [] } = def
  return [...[...SINGLE, ...REPEATED].flatMap((name) => def[name] ?? []), ...Object.values(shape), ...options, ...items]
}

function takesUsersCode({ _zod: { def } }: Zod4): boolean {
  return !SYNC_TYPES.has(def.type) || (def.checks ?? []).some(isUsersCheck)
}

/** Whether it runs one schema on as many values as the client sends. */
function repeats({ _zod: { def } }: Zod4): boolean {
  return REPEATED.some((name) => def[name]) && ![...ANYTHING, 'never'].includes(typeOf(def.catchall))
}

const mayBeAsync = once((schema: Zod4) => someIn(schema, childrenOf, takesUsersCode))

/** The checks of a list's length as it was sent. */
function lengthChecksOf({ type, checks = [] }: Definition): Check[] {
  const end = checks.findIndex(({ _zod }) => _zod.def.check === 'overwrite')
  return type === 'array' ? checks.slice(0, end < 0 ? undefined : end).filter((each) => boundOf(each) < Infinity) : []
}

function rebuild({ _zod: { def, constr: Schema } }: Zod4, changes: Partial<Definition>): Zod4 {
  // By descriptors, since a default value is a getter.
  const descriptors = { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors(changes) }
  return new Schema(Object.defineProperties({}, descriptors) as Definition)
}

function withRun(schema: Zod4, run: Run): Zod4 {
  return standIn(schema, { _zod: standIn(schema._zod, { run }) })
}

/** Turns a throw into a rejection, which zod awaits together with those that are under way. */
function neverThrow<T>(work: () => T): T | Promise<never> {
  try {
    return markHandled(work())
  } catch (error) {
    return markHandled(Promise.reject(error))
  }
}

function guardCheck(check: Check): Check {
  if (!isUsersCheck(check)) return check
  return { _zod: standIn(check._zod, { check: (payload) => neverThrow(() => check._zod.check(payload)) }) }
}

/** One run of a container. zod starts all its children before it returns, so they can find this in a variable. */
interface Visit {
  readonly limit: IssueLimit
  /** The container's own. */
  readonly issues: readonly object[]
  readonly options: Promise<Payload>[]
  task?: ReturnType<typeof itemTask>
}

const SKIPPED = 'nexuskitSkipped'

function itemTask(item: Zod4, context: object) {
  let isStopped = false
  return {
    check: (payload: Payload) => item._zod.run(payload, context),
    valueIn: ({ value }: Payload) => value,
    countIssues: ({ issues }: Payload) => issues.length,
    skip(payload: Payload): Payload {
      // One fatal issue keeps the list's own refinements from items that were never checked.
      if (!isStopped) payload.issues.push({ code: 'custom', message: 'Not checked', input: undefined, [SKIPPED]: true })
      isStopped = true
      return payload
    },
  }
}

/** Refuses a list that is too long by that alone. */
function lengthFirst(schema: Zod4, run: Run): Run {
  const { def } = schema._zod
  const checks = lengthChecksOf(def)
  if (checks.length === 0) return run
  const maxLength = Math.min(...checks.map(boundOf))
  let lengthOnly: Zod4 | undefined
  return (payload, context) => {
    if (!Array.isArray(payload.value) || payload.value.length <= maxLength) return run(payload, context)
    lengthOnly ??= rebuild(schema, { checks, element: withRun(def.element as Zod4, (item) => item) })
    return andThen(lengthOnly._zod.run(payload, context), (result) => {
      for (const issue of result.issues) Object.assign(issue, { continue: false })
      return result
    })
  }
}

function notingOutput(transform: Zod4): Zod4 {
  return withRun(transform, (payload, context) => {
    const input = payload.value
    return andThen(transform._zod.run(payload, context), (result) => {
      notePreprocessed(input, result.value)
      return result
    })
  })
}

/** The parts of a definition, each in its safe form. */
function safeParts(def: Definition, safe: (schema: Zod4) => Zod4): Partial<Definition> {
  const { shape, options, items, getter, checks } = def
  const parts: Partial<Definition> = {}
  for (const name of [...SINGLE, ...REPEATED]) if (def[name]) parts[name] = safe(def[name])
  if (shape) parts.shape = mapShape(shape, safe)
  if (options) parts.options = options.map(safe)
  if (items) parts.items = items.map(safe)
  if (getter) Object.assign(parts, { getter: () => safe(getter()), _cachedInner: undefined })
  if (checks?.some(isUsersCheck)) parts.checks = checks.map(guardCheck)
  if (parts.in && typeOf(def.in) === 'transform') parts.in = notingOutput(parts.in)
  return parts
}

function safeCopy(schema: Zod4, safe: (schema: Zod4) => Zod4, maxIssues: number | undefined): Zod4 {
  const { def } = schema._zod
  const parts = safeParts(def, safe)
  const isBounded = maxIssues !== undefined && repeats(schema)
  const { element, keyType } = parts
  let visit: Visit

  for (const name of isBounded ? REPEATED : []) {
    const item = parts[name]
    if (!item) continue
    parts[name] = withRun(item, (payload, context) => {
      visit.task ??= itemTask(item, context)
      return visit.limit.run(visit.task, payload)
    })
  }
  if (isBounded && keyType) {
    // A key that fails is not always an issue, so the record's own are counted.
    parts.keyType = withRun(keyType, (payload, context) =>
      visit.issues.length >= maxIssues ? payload : keyType._zod.run(payload, context),
    )
  }
  parts.options &&= parts.options.map((option) =>
    withRun(option, (payload, context) => {
      const result = option._zod.run(payload, context)
      if (result instanceof Promise) visit.options.push(result)
      return result
    }),
  )

  const copy = Object.keys(parts).length > 0 ? rebuild(schema, parts) : schema
  const hasOddNames = namesInherited(def.shape)
  const runCopy: Run = (payload, context) =>
    copy._zod.run(hasOddNames ? Object.assign(payload, { value: withoutPrototype(payload.value) }) : payload, context)
  const runIn = (own: Visit, payload: Payload, context: object): MaybePromise<Payload> => {
    const outer = visit
    visit = own
    try {
      const result = runCopy(payload, context)
      return own.options.length > 0 ? Promise.all([result, ...own.options]).then(() => result) : result
    } finally {
      visit = outer
    }
  }
  const visitCopy: Run = (payload, context) => {
    const limit = new IssueLimit(maxIssues ?? Infinity)
    const { value, issues } = payload
    if (!element || !Array.isArray(value)) return runIn({ limit, issues, options: [] }, payload, context)
    const task = itemTask(element, context)
    const ahead = limit.runAhead(task, value.length, (index) => ({ value: value[index], issues: [] }))
    return andThen(ahead, () => runIn({ limit, issues, options: [], task }, payload, context))
  }
  const run = isBounded ? lengthFirst(schema, visitCopy) : parts.options ? visitCopy : runCopy
  return withRun(copy, mayBeAsync(schema) ? (payload, context) => neverThrow(() => run(payload, context)) : run)
}

const safeWithin = perLimit((maxIssues) => {
  const needsCopy = (schema: Zod4): boolean =>
    takesUsersCode(schema) || namesInherited(schema._zod.def.shape) || (maxIssues !== undefined && repeats(schema))
  const safe = once(
    (schema: Zod4): Zod4 => (someIn(schema, childrenOf, needsCopy) ? safeCopy(schema, safe, maxIssues) : schema),
  )
  return safe
})

function prepare(schema: Zod4, maxIssues: number | undefined): Validate {
  const safe = safeWithin(maxIssues)(schema)
  if (safe === schema) return (value) => schema['~standard'].validate(value)
  const async = mayBeAsync(schema)
  let narrator: Zod4 | undefined

  // The issues of a run have no messages yet. zod words them, in the user's locale, for a copy that replays the run.
  const describe = ({ value, issues }: Payload): ReturnType<Validate> => {
    const reported = issues.filter((issue) => !(SKIPPED in issue)).slice(0, maxIssues)
    narrator ??= rebuild(schema, {})
    narrator._zod.run = () => ({ value, issues: reported.length > 0 ? reported : issues })
    return narrator['~standard'].validate(undefined)
  }
  return (value) =>
    andThen(safe._zod.run({ value, issues: [] }, { async }), (payload) =>
      payload.issues.length > 0 ? describe(payload) : { value: payload.value },
    )
}

function partOf({ _zod: { def } }: Zod4): SchemaPart {
  const { type, shape, catchall, element, options, getter } = def
  if (shape) return { kind: 'object', members: shape, dropsOthers: !catchall }
  if (element) return { kind: 'list', item: element, maxLength: Math.min(...lengthChecksOf(def).map(boundOf)) }
  if (WRAPPERS.includes(type) || getter) return { kind: 'wrapper', inner: def.innerType ?? getter?.() }
  if (type === 'pipe') {
    if (typeOf(def.in) === 'transform') return { kind: 'preprocess', inner: def.out, outputs: preprocessed }
    const passesOn = ANYTHING.includes(typeOf(def.in)) && !def.transform
    return passesOn ? { kind: 'choice', options: [def.out] } : { kind: 'wrapper', inner: def.in }
  }
  if (options) return { kind: 'choice', options }
  if (type === 'intersection') return { kind: 'choice', options: [def.left, def.right] }
  if (type === 'catch') return { kind: 'choice', options: [def.innerType] }
  return SCALARS.includes(type) ? SCALAR : OPAQUE
}

export const zod4: Library<Zod4> = {
  recognises(schema): schema is Zod4 {
    const { def, run, constr } = (schema as Partial<Zod4>)._zod ?? {}
    return typeof def?.type === 'string' && typeof run === 'function' && typeof constr === 'function'
  },
  prepare,
  partOf,
}
