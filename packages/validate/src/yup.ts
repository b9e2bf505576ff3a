// Every use of what yup does not document is in this file.
import { andThen, type MaybePromise } from '@nexuskit/core'
import { lazy, object, type ValidationError } from 'yup'
import { type Check, failuresOf, gather, type Outcome } from './checks.js'
import { failuresIn, isValidationError } from './errors.js'
import { isWithin, pathTo } from './paths.js'
import { isPlain, ownValue, setMember, type Values } from './values.js'

/** What we use of a schema of yup 0.32 or 1, from any copy of yup. */
export interface YupSchema {
  readonly type: string
  readonly spec?: { readonly types?: readonly YupSchema[]; readonly strict?: boolean; readonly strip?: boolean }
  readonly fields?: Readonly<Record<string, YupSchema>>
  readonly innerType?: YupSchema
  readonly conditions?: readonly unknown[]
  readonly transforms?: readonly unknown[]
  /** Came with yup 1, as did this form of `_validate`. */
  readonly asNestedTest?: unknown
  readonly internalTests: Readonly<Record<string, unknown>>
  readonly tests: readonly Test[]
  isType(value: unknown): boolean
  _cast(value: unknown, options: object): unknown
  _validate(value: unknown, options: object, panic: (error: unknown) => void, done: Done): void
  validate(value: unknown, options: object): Promise<unknown>
  resolve(options: object): YupSchema
  clone(spec?: object): YupSchema
  default(value: undefined): YupSchema
  shape(fields: object): YupSchema
  of(item: YupSchema): YupSchema
  when(key: string, build: (value: unknown, schema: YupSchema) => YupSchema): YupSchema
}

type Done = (failures: unknown[], value: unknown) => void

interface TestCall {
  readonly value: unknown
  readonly originalValue: unknown
  readonly path: string
  readonly options: object
  readonly schema: YupSchema
}

/** It calls back once: `panic` with what it threw, or `next` with its failure or null. */
type Test = (call: TestCall, panic: (error: unknown) => void, next: (failure: unknown) => void) => void

export function isYupSchema(value: unknown): value is YupSchema {
  return (value as { __isYupSchema__?: unknown } | null | undefined)?.__isYupSchema__ === true
}

export function isYupRef(value: unknown): boolean {
  return (value as { __isYupRef?: unknown } | null | undefined)?.__isYupRef === true
}

function yupObject(shape: Values): YupSchema {
  return object(shape as never) as unknown as YupSchema
}

/** The keys that an object schema reads, unless a transform such as `from` may rename them first. */
export function yupKeys({ fields = {}, transforms = [] }: YupSchema): string[] {
  return transforms.length > (yupObject({}).transforms?.length ?? 0) ? [] : Object.keys(fields)
}

/** With `strict`, nothing is cast. */
export function yupCheck(given: YupSchema, strict?: true): Check {
  const schema = keepOmitted(given)
  return (value, path, context, parent) => {
    const options: Values = { value, path, context, parent, abortEarly: false, disableStackTrace: true }
    if (strict) options.strict = true
    return andThen(run(schema.resolve(options), value, options), (outcome) =>
      outcome.failures && path && isPlain(value) ? anchor(outcome, path) : outcome,
    )
  }
}

/** Checks an object as `object(shape)` would. */
export function yupShapeCheck(shape: Values): Check {
  const fields = Object.entries(shape as Record<string, YupSchema>)
  if (!fields.every(([, schema]) => standsAlone(schema))) return yupCheck(yupObject(shape))

  // With no member to wait for another, the object schema only costs: most of the time goes on copying its options.
  const members = fields.map(([name, schema]) => ({ name, schema: keepOmitted(schema), tests: plainTests(schema) }))
  return (value, path, context) => {
    const sent = value as Values
    const parent = { ...sent }
    const from = [new Ancestor(shape, sent)]
    const calls = members.map(({ name, schema, tests }) => {
      const originalValue = ownValue(sent, name)
      const at = pathTo(path, name)
      const value = schema.spec?.strict
        ? originalValue
        : schema._cast(originalValue, { assert: false, __validating: true, path: at, parent, context })
      if (value !== originalValue) setMember(parent, name, value)
      const options = {
        strict: true,
        abortEarly: false,
        disableStackTrace: true,
        path: at,
        key: name,
        originalValue,
        parent,
        from,
        context,
      }
      return {
        value,
        originalValue: originalValue === undefined ? value : originalValue,
        path: at,
        options,
        schema,
        tests,
      }
    })
    return andThen(gather(calls, runMember), (outcomes) => ({ value: parent, failures: failuresOf(outcomes) }))
  }
}

const LEAVES = new Set(['string', 'number', 'boolean', 'date'])

/** All the tests that a value of the right type can fail. Undefined where `oneOf` or members of its own add more. */
function plainTests({ type, internalTests, tests }: YupSchema): readonly Test[] | undefined {
  const { typeError, nullable, optionality, ...others } = internalTests
  return LEAVES.has(type) && Object.keys(others).length === 0 ? tests : undefined
}

const PASSED: Outcome = { value: undefined }

/** Leaves out the three tests that any value of the right type passes, and yup's layers of callbacks around the rest. */
function runMember(call: TestCall & { readonly tests: readonly Test[] | undefined }): MaybePromise<Outcome> {
  const { value, schema, tests } = call
  if (!tests || value == null || !schema.isType(value)) return run(schema, value, call.options)

  let pending = tests.length
  let errors: unknown[] | undefined
  let wake: (() => void) | undefined
  const pass = (): void => {
    if (--pending === 0) wake?.()
  }
  const fail = (error: unknown): void => {
    errors ??= []
    errors.push(error)
    pass()
  }
  const next = (error: unknown): void => (error ? fail(error) : pass())
  for (const test of tests) test(call, fail, next)
  if (pending === 0) return errors ? toOutcome(errors, value) : PASSED
  return new Promise<void>((resolve) => {
    wake = resolve
  }).then(() => toOutcome(errors ?? [], value))
}

/** Not a `ref`, a `lazy` or a `when`, whose value or rules depend on others, nor a member to be stripped. */
function standsAlone(schema: YupSchema): boolean {
  return Boolean(schema.asNestedTest) && schema.conditions?.length === 0 && !schema.spec?.strip
}

/** What a test finds in `this.from`. Few read the schema, so it is made only for those. */
class Ancestor {
  constructor(
    private readonly shape: Values,
    readonly value: Values,
  ) {}

  get schema(): YupSchema {
    return yupObject(this.shape)
  }
}

/** Puts back the args that `noUnknown` or `stripUnknown` dropped. */
export function keepOtherArgs(check: Check, { fields }: YupSchema): Check {
  if (!fields) return check
  return (args, path, ctx) =>
    andThen(check(args, path, ctx), (outcome) => {
      if (outcome.failures || outcome.value === args || !isPlain(outcome.value)) return outcome
      const others = Object.entries(args as Values).filter(([name]) => !(name in fields))
      return { value: { ...Object.fromEntries(others), ...outcome.value } }
    })
}

/**
 * yup's `validate` always makes a promise, and `validateSync` finds out that a test is async by starting it and
 * dropping its promise. Both stand on `_validate`, which calls back as soon as it can and runs each test once.
 */
function run(schema: YupSchema, value: unknown, options: object): MaybePromise<Outcome> {
  if (!schema.asNestedTest) {
    return schema.validate(value, options).then(
      (result) => toOutcome([], result),
      (error) => toOutcome([error], value),
    )
  }

  let errors: unknown[] | undefined
  let result: unknown
  let wake: (() => void) | undefined
  const done: Done = (found, cast) => {
    if (errors) return
    errors = found
    result = cast
    wake?.()
  }
  schema._validate(value, options, (error) => done([error], value), done)
  if (errors) return toOutcome(errors, result)
  return new Promise<void>((resolve) => {
    wake = resolve
  }).then(() => toOutcome(errors ?? [], result))
}

function toOutcome(errors: unknown[], value: unknown): Outcome {
  return { value, failures: errors.length > 0 ? errors.flatMap(failuresOrThrow) : undefined }
}

/** yup takes any error named ValidationError for a failure, also a database's that a test let through. */
function failuresOrThrow(error: unknown): ValidationError[] {
  if (!isValidationError(error)) throw error
  return failuresIn(error)
}

/** A test of an object names the member at fault with `createError({ path })`, not knowing where the object is. */
function anchor(outcome: Outcome, path: string): Outcome {
  for (const failure of outcome.failures ?? []) {
    if (!isWithin(failure.path, path)) failure.path = failure.path ? pathTo(path, failure.path) : path
  }
  return outcome
}

const CONTAINERS = new Set(['object', 'array', 'tuple', 'mixed', 'lazy'])
const rewritten = new WeakMap<YupSchema, YupSchema>()

/**
 * yup makes up an object where one is omitted, and then finds its required members missing. This is the same
 * schema without that habit, at any depth. A default that the user wrote stays.
 */
function keepOmitted(schema: YupSchema): YupSchema {
  if (!CONTAINERS.has(schema?.type)) return schema
  let result = rewritten.get(schema)
  if (!result) {
    result = rewrite(schema)
    rewritten.set(schema, result)
  }
  return result
}

function rewrite(schema: YupSchema): YupSchema {
  const { type, spec = {}, fields, innerType, conditions } = schema
  if (type === 'lazy') {
    return lazy((value, options) => keepOmitted(schema.resolve({ ...options, value })) as never) as unknown as YupSchema
  }
  if (conditions?.length) return schema.when('.', (_, chosen) => keepOmitted(chosen))
  if (type === 'tuple') return schema.clone({ types: spec.types?.map(keepOmitted) })
  if (innerType) return keepOmitted(innerType) === innerType ? schema : schema.of(keepOmitted(innerType))
  if (!fields) return schema

  const changed = Object.entries(fields).filter(([, field]) => keepOmitted(field) !== field)
  const members = Object.fromEntries(changed.map(([name, field]) => [name, keepOmitted(field)]))
  const result = changed.length > 0 ? schema.shape(members) : schema
  return 'default' in spec ? result : result.default(undefined)
}
