// One yup schema as a check, and what can be told of it without running it.
import { andThen, isPlainObject, type SchemaPart } from '@nexuskit/core'
import type { Check, Outcome } from '../checks.js'
import { isWithin, pathTo } from '../paths.js'
import type { Values } from '../values.js'
import { mayReshape, resolved, run, type YupSchema } from './internals.js'
import { maxLengthOf } from './lists.js'
import { schemaFor } from './rewrite.js'

/** Checks what a client sent. */
export function yupCheck(given: YupSchema, maxIssues: number): Check {
  return (value, path, { ctx }) => {
    const options = { value, path, context: ctx, abortEarly: false, disableStackTrace: true }
    const schema = resolved(schemaFor(given, value, maxIssues), options)
    return andThen(run(schema, value, options), (outcome) => anchor(outcome, value, path))
  }
}

/** Checks a value as it is, with no cast. */
export function strictYupCheck(given: YupSchema, maxIssues: number): Check {
  return (value, path, { ctx }) => {
    const options = { value, path, context: ctx, abortEarly: false, disableStackTrace: true, strict: true }
    return run(resolved(schemaFor(given, value, maxIssues), options), value, options)
  }
}

/** A test of an object names the member at fault with `createError({ path })`, not knowing where the object is. */
export function anchor(outcome: Outcome, value: unknown, path: string): Outcome {
  if (!outcome.failures || !path || !isPlainObject(value)) return outcome
  for (const failure of outcome.failures) {
    if (!isWithin(failure.path, path)) failure.path = failure.path ? pathTo(path, failure.path) : path
  }
  return outcome
}

/** The keys that an object schema reads, unless a transform such as `from` may rename them first. */
export function yupKeys(schema: YupSchema): string[] {
  return schema.fields && !mayReshape(schema) ? Object.keys(schema.fields) : []
}

/** Undefined for all but an object or a list whose parts surely get what was sent. */
export function yupPartOf(schema: YupSchema): SchemaPart | undefined {
  const { type, fields, innerType, conditions, spec } = schema
  if (conditions?.length !== 0 || mayReshape(schema) || spec?.strip) return undefined
  if (fields) return { kind: 'object', members: fields, dropsOthers: Boolean(spec?.noUnknown) }
  return type === 'array' ? { kind: 'list', item: innerType, maxLength: maxLengthOf(schema) } : undefined
}

/** Puts back the args that `noUnknown` or `stripUnknown` dropped. What a transform may have taken out stays out. */
export function keepOtherArgs(check: Check, schema: YupSchema): Check {
  const { fields, spec } = schema
  if (!fields || !spec?.noUnknown || mayReshape(schema)) return check
  return (args, path, call) =>
    andThen(check(args, path, call), (outcome) => {
      if (outcome.failures || outcome.value === args || !isPlainObject(outcome.value)) return outcome
      const others = Object.entries(args as Values).filter(([name]) => !Object.hasOwn(fields, name))
      return { value: { ...Object.fromEntries(others), ...outcome.value } }
    })
}
