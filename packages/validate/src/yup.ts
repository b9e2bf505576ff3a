// Every use of what yup does not document is in this file.
import { andThen, type MaybePromise } from '@nexuskit/core'
import { lazy, object, type ValidationError } from 'yup'
import type { Check, Outcome } from './checks.js'
import { failuresIn, isValidationError } from './errors.js'
import { isWithin, pathTo } from './paths.js'
import { isPlain, type Values } from './values.js'

/** What we use of a schema of yup 0.32 or 1, from any copy of yup. */
export interface YupSchema {
  readonly type: string
  readonly spec?: { readonly types?: readonly YupSchema[] }
  readonly fields?: Readonly<Record<string, YupSchema>>
  readonly innerType?: YupSchema
  readonly conditions?: readonly unknown[]
  readonly transforms?: readonly unknown[]
  /** Came with yup 1, as did this form of `_validate`. */
  readonly asNestedTest?: unknown
  _validate(value: unknown, options: object, panic: (error: unknown) => void, done: Done): void
  validate(value: unknown, options: object): Promise<unknown>
  resolve(options: object): YupSchema
  clone(spec: object): YupSchema
  default(value: undefined): YupSchema
  shape(fields: object): YupSchema
  of(item: YupSchema): YupSchema
  when(key: string, build: (value: unknown, schema: YupSchema) => YupSchema): YupSchema
}

type Done = (failures: unknown[], value: unknown) => void

export function isYupSchema(value: unknown): value is YupSchema {
  return (value as { __isYupSchema__?: unknown } | null | undefined)?.__isYupSchema__ === true
}

export function isYupRef(value: unknown): boolean {
  return (value as { __isYupRef?: unknown } | null | undefined)?.__isYupRef === true
}

export function yupObject(shape: Values): YupSchema {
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
  const refused = (errors: unknown[]): Outcome => ({ value, failures: errors.flatMap(failuresOrThrow) })
  if (!schema.asNestedTest) {
    return schema.validate(value, options).then(
      (result) => ({ value: result }),
      (error) => refused([error]),
    )
  }

  let ended: (() => Outcome) | undefined
  let wake: ((end: () => Outcome) => void) | undefined
  const end = (outcome: () => Outcome): void => {
    ended ??= outcome
    wake?.(ended)
  }
  schema._validate(
    value,
    options,
    (error) => end(() => refused([error])),
    (errors, result) => end(() => (errors.length > 0 ? refused(errors) : { value: result })),
  )
  if (ended) return ended()
  return new Promise<() => Outcome>((resolve) => {
    wake = resolve
  }).then((outcome) => outcome())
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
