// What we use of yup beyond its documented API, and the way round each part where a version of yup lacks it.
import type { MaybePromise } from '@nexuskit/core'
import type { ValidationError } from 'yup'
import type { Outcome } from '../checks.js'
import { failuresIn, isValidationError } from '../errors.js'

/** A schema of yup 0.32 or 1, from any copy of yup. */
export interface YupSchema {
  readonly type: string
  readonly spec?: {
    readonly types?: readonly YupSchema[]
    readonly strict?: boolean
    readonly strip?: boolean
    readonly recursive?: boolean
    readonly noUnknown?: boolean
  }
  fields?: Readonly<Record<string, YupSchema>>
  innerType?: YupSchema | undefined
  readonly conditions?: readonly unknown[]
  /** The siblings that its conditions read. */
  readonly deps?: readonly string[]
  readonly transforms?: readonly unknown[]
  readonly internalTests?: Readonly<Record<string, unknown>>
  tests?: readonly Test[]
  _cast?: (value: unknown, options: object) => unknown
  _validate?: (value: unknown, options: object, panic: (error: unknown) => void, done: Done) => void
  isType(value: unknown): boolean
  cast(value: unknown, options: object): unknown
  validate(value: unknown, options: object): Promise<unknown>
  resolve?(options: object): YupSchema
  describe(): { readonly oneOf?: readonly unknown[]; readonly notOneOf?: readonly unknown[] }
  clone(spec?: object): YupSchema
  default(value: undefined): YupSchema
  of(item: YupSchema): YupSchema
  test(name: string, message: string, test: (value: unknown, context: TestContext) => unknown): YupSchema
  when(key: string, build: (value: unknown, schema: YupSchema) => YupSchema): YupSchema
}

export interface YupRef {
  readonly path?: string
  readonly isSibling?: boolean
  getValue(value: unknown, parent: unknown, context: unknown): unknown
}

export interface TestContext {
  readonly path: string | undefined
  readonly parent: unknown
  readonly originalValue: unknown
  readonly options: { readonly context?: unknown }
}

type Done = (failures: unknown[], value: unknown) => void

export interface TestCall {
  readonly value: unknown
  readonly originalValue: unknown
  readonly path: string
  readonly options: object
  readonly schema: YupSchema
}

/** It calls back once: `panic` with what it threw, or `next` with its failure or null. */
export interface Test {
  (call: TestCall, panic: (error: unknown) => void, next: (failure: unknown) => void): void
  readonly OPTIONS?: { readonly name?: string; readonly params?: Readonly<Record<string, unknown>> }
}

export function isYupSchema(value: unknown): value is YupSchema {
  return (value as { __isYupSchema__?: unknown } | null | undefined)?.__isYupSchema__ === true
}

export function isYupRef(value: unknown): value is YupRef {
  return (value as { __isYupRef?: unknown } | null | undefined)?.__isYupRef === true
}

/** What a new schema of one class shows of its version of yup. */
interface Traits {
  readonly builtInTransforms: number
  /** Whether `_validate` and each test call back as we expect, and at once where they can. */
  readonly callsBack: boolean
}

const UNKNOWN: Traits = { builtInTransforms: -1, callsBack: false }
const traitsByClass = new WeakMap<object, Traits>()

function callsBack(blank: YupSchema): boolean {
  const schema = blank.test('probe', 'probe', () => false)
  const [test] = schema.tests ?? []
  if (!schema.internalTests || !schema._cast || !schema._validate || !test) return false
  const heard: unknown[] = []
  const panic = (): void => void heard.push('panic')
  const options = { abortEarly: false, strict: true }
  schema._validate(undefined, options, panic, (failures) => heard.push(...failures))
  test({ value: undefined, originalValue: undefined, path: '', options, schema }, panic, (one) => heard.push(one))
  return heard.length === 2 && heard.every((failure) => isValidationError(failure) && failure.type === 'probe')
}

function traitsOf(schema: YupSchema): Traits {
  const Class = schema.constructor as (new () => YupSchema) | undefined
  if (!Class) return UNKNOWN
  let traits = traitsByClass.get(Class)
  if (!traits) {
    traits = UNKNOWN
    try {
      const blank = new Class()
      traits = { builtInTransforms: blank.transforms?.length ?? -1, callsBack: false }
      traits = { ...traits, callsBack: callsBack(blank) }
    } catch {
      // What is not known by now is taken from the documented API.
    }
    traitsByClass.set(Class, traits)
  }
  return traits
}

/** Whether a transform of the user's, such as `from` or `compact`, may reshape a value before its parts are read. */
export function mayReshape(schema: YupSchema): boolean {
  return schema.transforms?.length !== traitsOf(schema).builtInTransforms
}

/** The schema that holds for one value, once its conditions are applied. */
export function resolved(schema: YupSchema, options: object): YupSchema {
  return schema.resolve?.(options) ?? schema
}

/** Casts with a resolved schema, as `validate` would before it tests. */
export function cast(schema: YupSchema, value: unknown, options: object): unknown {
  if (schema.spec?.strict) return value
  return schema._cast && traitsOf(schema).callsBack ? schema._cast(value, options) : schema.cast(value, options)
}

/** A callback that may be called at once, as a value that is a promise only if it was not. */
function soonest(start: (finish: (errors: unknown[], value: unknown) => void) => void): MaybePromise<Outcome> {
  let found: unknown[] | undefined
  let result: unknown
  let wake: (() => void) | undefined
  start((errors, value) => {
    if (found) return
    found = errors
    result = value
    wake?.()
  })
  if (found) return toOutcome(found, result)
  return new Promise<void>((resolve) => {
    wake = resolve
  }).then(() => toOutcome(found ?? [], result))
}

/**
 * yup's `validate` always makes a promise, and `validateSync` finds out that a test is async by starting it and
 * dropping its promise. Both stand on `_validate`, which calls back as soon as it can and runs each test once.
 */
export function run(schema: YupSchema, value: unknown, options: object): MaybePromise<Outcome> {
  if (schema._validate && traitsOf(schema).callsBack) {
    return soonest((finish) => schema._validate?.(value, options, (error) => finish([error], value), finish))
  }
  return schema.validate(value, options).then(
    (result) => toOutcome([], result),
    (error) => toOutcome([error], value),
  )
}

const LEAVES = new Set(['string', 'number', 'boolean', 'date'])

export function isLeaf({ type }: YupSchema): boolean {
  return LEAVES.has(type)
}

/** All the tests that a value of the right type can fail. Undefined where `oneOf` or members of its own add more. */
export function plainTests(schema: YupSchema): readonly Test[] | undefined {
  if (!isLeaf(schema) || !schema.internalTests || !traitsOf(schema).callsBack) return undefined
  const { typeError, nullable, optionality, ...others } = schema.internalTests
  return Object.keys(others).length === 0 && schema.conditions?.length === 0 ? schema.tests : undefined
}

/** Leaves out the three tests that any value of the right type passes, and yup's layers of callbacks around the rest. */
export function runTests(tests: readonly Test[], call: TestCall): MaybePromise<Outcome> {
  let pending = tests.length
  let errors: unknown[] | undefined
  let wake: (() => void) | undefined
  const fail = (error: unknown): void => {
    errors ??= []
    errors.push(error)
    if (--pending === 0) wake?.()
  }
  const next = (error: unknown): void => {
    if (error) fail(error)
    else if (--pending === 0) wake?.()
  }
  for (const test of tests) test(call, fail, next)
  if (pending === 0) return errors ? toOutcome(errors, call.value) : { value: call.value }
  return new Promise<void>((resolve) => {
    wake = resolve
  }).then(() => toOutcome(errors ?? [], call.value))
}

function toOutcome(errors: unknown[], value: unknown): Outcome {
  return { value, failures: errors.length > 0 ? errors.flatMap(failuresOrThrow) : undefined }
}

/** yup takes any error named ValidationError for a failure, also a database's that a test let through. */
function failuresOrThrow(error: unknown): ValidationError[] {
  if (!isValidationError(error)) throw error
  return failuresIn(error)
}
