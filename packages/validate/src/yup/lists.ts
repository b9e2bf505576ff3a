// yup starts a check for every item of a list, however long it is and however many have failed.
import { andThen, IssueLimit, type MaybePromise } from '@nexuskit/core'
import { ValidationError } from 'yup'
import { countFailures, failuresOf, gather, unchecked } from '../checks.js'
import { isYupRef, mayReshape, resolved, run, type Test, type TestContext, type YupSchema } from './internals.js'

function boundOf({ OPTIONS: { name, params } = {} }: Test): unknown {
  return name === 'max' || name === 'length' ? params?.[name] : undefined
}

/** The most items that a list's own tests allow. A bound that is a `ref` counts only with a `scope` to read it in. */
export function maxLengthOf({ tests = [] }: YupSchema, scope?: { parent?: unknown; context?: unknown }): number {
  const bounds = tests.map(boundOf).map((bound) => {
    const value = scope && isYupRef(bound) ? bound.getValue(undefined, scope.parent, scope.context) : bound
    return typeof value === 'number' ? value : Infinity
  })
  return Math.min(...bounds)
}

function checkItems(item: YupSchema, list: unknown[], test: TestContext, maxIssues: number): MaybePromise<unknown> {
  const { path = '', originalValue } = test
  const originals = Array.isArray(originalValue) ? originalValue : list
  const limit = new IssueLimit(maxIssues)
  const task = {
    check(index: number) {
      const value = list[index]
      const place = { value, index, key: undefined, path: `${path}[${index}]`, parent: list }
      const options = { ...test.options, ...place, strict: true, originalValue: originals[index] }
      return run(resolved(item, options), value, options)
    },
    countIssues: countFailures,
    skip: unchecked,
    valueIn: (index: number) => list[index],
  }
  const checked = gather(list, (_, index) => limit.run(task, index), limit)
  return andThen(checked, (outcomes) => {
    const failures = failuresOf(outcomes)
    return failures ? new ValidationError(failures as never, list, path) : true
  })
}

/** The same schema, but it refuses a list that is too long by that alone, and stops any other at `maxIssues`. */
export function boundedList(schema: YupSchema, item: YupSchema, maxIssues: number): YupSchema {
  const { tests, spec } = schema
  if (!tests || spec?.recursive === false) return schema

  const bounded = schema.clone({ recursive: false }).test('nexuskit-items', '', (value, test) => {
    const scope = { parent: test.parent, context: test.options.context }
    const isWithinBound = Array.isArray(value) && value.length <= maxLengthOf(schema, scope)
    return !isWithinBound || checkItems(item, value, test, maxIssues)
  })
  // yup reports the items' failures before the list's own.
  bounded.tests = [...(bounded.tests?.slice(-1) ?? []), ...tests]

  const lengthTests = tests.filter((test) => boundOf(test) !== undefined)
  if (lengthTests.length === 0 || mayReshape(schema)) return bounded
  // Casting comes before any test, and would run the items' transforms.
  bounded.resolve = (options: { value?: unknown; parent?: unknown; context?: unknown }) =>
    Array.isArray(options.value) && options.value.length > maxLengthOf(schema, options)
      ? Object.assign(schema.clone(), { innerType: undefined, tests: lengthTests })
      : bounded
  return bounded
}
