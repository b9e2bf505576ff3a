// Every use of what zod 3 does not document is in this file.
//
// A run of zod 3 is either sync, and throws at the first promise, or async throughout. To stay sync where the schema
// is, we try the first and fall back on the second, as zod does. But we keep a journal of the user's functions that
// the first run called, and the second takes their results from it.
import { andThen, isPromiseLike, type MaybePromise } from '../util/promise.js'
import { IssueLimit } from './issue-limit.js'
import {
  type Issue,
  type Library,
  mapShape,
  markHandled,
  namesInherited,
  notePreprocessed,
  OPAQUE,
  once,
  perLimit,
  preprocessed,
  type Result,
  SCALAR,
  type SchemaPart,
  type StandardSchema,
  standIn,
  type Validate,
  withoutPrototype,
} from './library.js'

interface EffectContext {
  readonly path: readonly PropertyKey[]
  addIssue(issue: unknown): void
}

type EffectFunction = (value: unknown, context: EffectContext) => unknown

interface Effect {
  readonly type: string
  readonly refinement?: EffectFunction
  readonly transform?: EffectFunction
}

/** A call of a user's function in the sync run. */
interface Entry {
  readonly effect: Effect
  readonly path: readonly PropertyKey[]
  readonly issues: unknown[]
  result?: unknown
}

interface Journal {
  readonly entries: Entry[]
  /** Made for the async run. */
  index?: Map<Effect, Map<string, Entry[]>>
}

interface Common {
  readonly async: boolean
  readonly issues: Issue[]
  readonly journal: Journal
}

interface Input {
  readonly data: unknown
  readonly path: readonly PropertyKey[]
  readonly parent: { readonly common: Common }
}

type Parsed = { readonly status: string; readonly value?: unknown }

const SINGLE = ['innerType', 'schema', 'in', 'out', 'left', 'right', 'keyType'] as const
/** `type` is a list's item, or what a brand wraps. */
const REPEATED = ['type', 'valueType', 'rest', 'catchall'] as const

type Definition = { -readonly [Name in (typeof SINGLE)[number] | (typeof REPEATED)[number]]?: Zod3 } & {
  typeName: string
  shape?: () => Readonly<Record<string, Zod3>>
  unknownKeys?: string
  options?: readonly Zod3[]
  optionsMap?: ReadonlyMap<unknown, Zod3>
  items?: readonly Zod3[]
  getter?: () => Zod3
  effect?: Effect
  maxLength?: { readonly value: number } | null
  exactLength?: { readonly value: number } | null
  errorMap?: unknown
}

interface Zod3 extends StandardSchema {
  readonly _def: Definition
  _cached?: null
  _parse(input: Input): MaybePromise<Parsed>
  _parseSync(input: Input): Parsed
  _parseAsync(input: Input): Promise<Parsed>
}

const INVALID: Parsed = { status: 'aborted' }
const NEEDS_ASYNC = Symbol('needs an async run')

const isNever = (schema: Zod3 | undefined): boolean => schema?._def.typeName === 'ZodNever'

function maxLengthOf({ maxLength, exactLength }: Definition): number {
  return Math.min(maxLength?.value ?? Infinity, exactLength?.value ?? Infinity)
}

function takeEntry(journal: Journal, effect: Effect, path: readonly PropertyKey[]): Entry | undefined {
  const keyOf = (keys: readonly PropertyKey[]): string => JSON.stringify(keys)
  if (!journal.index) {
    journal.index = new Map()
    for (const entry of journal.entries) {
      const byPath = journal.index.get(entry.effect) ?? new Map<string, Entry[]>()
      const key = keyOf(entry.path)
      journal.index.set(entry.effect, byPath.set(key, [...(byPath.get(key) ?? []), entry]))
    }
  }
  return journal.index.get(effect)?.get(keyOf(path))?.shift()
}

/** Calls a user's function, unless the sync run has done so. */
function callOnce(effect: Effect, { async, journal }: Common, value: unknown, context: EffectContext): unknown {
  const call = (effect.refinement ?? effect.transform) as EffectFunction
  const { path } = context
  let entry = async ? takeEntry(journal, effect, path) : undefined
  if (!entry) {
    const issues: unknown[] = []
    entry = { effect, path, issues, result: call(value, { path, addIssue: (issue) => void issues.push(issue) }) }
    // A lazy thenable would start its work anew for each reader.
    if (isPromiseLike(entry.result)) entry.result = markHandled(Promise.resolve(entry.result))
    if (!async) journal.entries.push(entry)
  }
  const { result, issues } = entry
  if (!async && isPromiseLike(result)) throw NEEDS_ASYNC
  return andThen(result, (output) => {
    for (const issue of issues) context.addIssue(issue)
    if (effect.type === 'preprocess') notePreprocessed(value, output)
    return output
  })
}

/** Runs a container with its items under a limit. It checks no item of a list that is too long. */
function parseLimited(
  container: Zod3,
  name: (typeof REPEATED)[number],
  input: Input,
  max: number,
): MaybePromise<Parsed> {
  const { _def: def } = container
  const { data, path, parent } = input
  const { issues } = parent.common
  const item = def[name] as Zod3
  let counted = issues.length
  const task = {
    check: (itemInput: Input) => item._parse(itemInput),
    countIssues(): number {
      const found = issues.length - counted
      counted = issues.length
      return found
    },
    skip: () => INVALID,
    valueIn: (itemInput: Input) => itemInput.data,
  }
  const list = def.typeName === 'ZodArray' && Array.isArray(data) ? data : undefined
  const limit = new IssueLimit(list && list.length > maxLengthOf(def) ? 0 : max)
  const limited = (part: Zod3): Zod3 => {
    const own = { ...task, check: (partInput: Input) => part._parse(partInput) }
    return standIn(part, { _parse: (partInput) => markHandled(limit.run(own, partInput)) })
  }
  const parts = { [name]: limited(item), ...(def.keyType && { keyType: limited(def.keyType) }) }
  const ahead = list && limit.runAhead(task, list.length, (i) => ({ data: list[i], path: [...path, i], parent }))
  return andThen(ahead, () => standIn(container, { _def: { ...def, ...parts } })._parse(input))
}

function safeDefinition(def: Definition, safe: (schema: Zod3) => Zod3): Definition {
  const { shape, options, optionsMap, items, getter } = def
  const copy = { ...def }
  // zod knows an object with no catch-all by the class of that schema.
  for (const name of [...SINGLE, ...REPEATED]) if (def[name] && !isNever(def[name])) copy[name] = safe(def[name])
  if (shape) copy.shape = () => mapShape(shape(), safe)
  if (options) copy.options = options.map(safe)
  if (optionsMap) copy.optionsMap = new Map(Array.from(optionsMap, ([key, option]) => [key, safe(option)]))
  if (items) copy.items = items.map(safe)
  if (getter) copy.getter = () => safe(getter())
  return copy
}

function safeCopy(schema: Zod3, safe: (schema: Zod3) => Zod3, maxIssues: number | undefined): Zod3 {
  const def = safeDefinition(schema._def, safe)
  const copy = standIn(schema, { _def: def, _cached: null })
  const { effect, typeName } = def
  const repeated = /^Zod(Branded|Promise)$/.test(typeName)
    ? undefined
    : REPEATED.find((name) => def[name] && !isNever(def[name]))
  let hasOddNames: boolean | undefined

  function parse(given: Input): MaybePromise<Parsed> {
    hasOddNames ??= namesInherited(schema._def.shape?.())
    const input = hasOddNames ? standIn(given, { data: withoutPrototype(given.data) }) : given
    if (repeated && maxIssues !== undefined) return parseLimited(copy, repeated, input, maxIssues)
    if (!effect) return copy._parse(input)
    const call: EffectFunction = (value, context) => callOnce(effect, input.parent.common, value, context)
    return standIn(copy, { _def: { ...def, effect: { ...effect, refinement: call, transform: call } } })._parse(input)
  }

  return standIn(copy, {
    _parse(input) {
      if (!input.parent.common.async) return parse(input)
      // An object starts all its members and awaits them one by one, so none may throw or reject unheard.
      try {
        return markHandled(parse(input))
      } catch (error) {
        return markHandled(Promise.reject(error))
      }
    },
  })
}

const safeWithin = perLimit((maxIssues) => {
  const safe = once((schema: Zod3): Zod3 => safeCopy(schema, safe, maxIssues))
  return safe
})

function prepare(schema: Zod3, maxIssues: number | undefined): Validate {
  const safe = safeWithin(maxIssues)(schema)

  function run(data: unknown, journal: Journal, async: boolean): MaybePromise<Result> {
    const common: Common = { async, issues: [], journal }
    const parent = { common, data, path: [], parent: null, schemaErrorMap: schema._def.errorMap }
    return andThen(safe._parse({ data, path: [], parent }), ({ status, value }) =>
      status === 'valid' ? { value } : { issues: common.issues },
    )
  }

  return (value) => {
    const journal: Journal = { entries: [] }
    try {
      return run(value, journal, false)
    } catch (error) {
      if (error !== NEEDS_ASYNC) throw error
      return run(value, journal, true)
    }
  }
}

const WRAPPERS = /^Zod(Optional|Nullable|Default|Readonly|Branded|Effects|Lazy)$/
const SCALARS = /^Zod(String|Number|Boolean|BigInt|Date|Enum|NativeEnum|Literal|Never|Null|Undefined)$/

function partOf({ _def: def }: Zod3): SchemaPart {
  const { typeName, shape, effect, options } = def
  if (shape) {
    return { kind: 'object', members: shape(), dropsOthers: def.unknownKeys !== 'passthrough' && isNever(def.catchall) }
  }
  if (typeName === 'ZodArray') return { kind: 'list', item: def.type, maxLength: maxLengthOf(def) }
  if (effect?.type === 'preprocess') return { kind: 'preprocess', inner: def.schema, outputs: preprocessed }
  if (WRAPPERS.test(typeName)) {
    return { kind: 'wrapper', inner: def.innerType ?? def.schema ?? def.type ?? def.getter?.() }
  }
  if (def.in) {
    const passesOn = /^Zod(Any|Unknown)$/.test(def.in._def.typeName)
    return passesOn ? { kind: 'choice', options: [def.out] } : { kind: 'wrapper', inner: def.in }
  }
  if (options) return { kind: 'choice', options }
  if (def.left) return { kind: 'choice', options: [def.left, def.right] }
  if (typeName === 'ZodCatch') return { kind: 'choice', options: [def.innerType] }
  return SCALARS.test(typeName) ? SCALAR : OPAQUE
}

export const zod3: Library<Zod3> = {
  recognises(schema): schema is Zod3 {
    const { _def, _parse, _parseSync, _parseAsync } = schema as Partial<Zod3>
    return typeof _def?.typeName === 'string' && [_parse, _parseSync, _parseAsync].every((f) => typeof f === 'function')
  },
  prepare,
  partOf,
}
