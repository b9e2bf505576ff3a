// One vocabulary for every schema library, so that a test is written once.
import { scalarType } from 'nexus'
import * as v from 'valibot'
import * as yup from 'yup'
import * as oldYup from 'yup-0.32'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as z3 } from 'zod/v3'

export const Json = scalarType({ name: 'Json' })

const ofZod = (z) => ({
  text: () => z.string().trim().min(2),
  number: () => z.number().max(3),
  optional: (inner) => inner.nullish(),
  object: (shape) => z.object(shape),
  list: (item, max?) => (max === undefined ? z.array(item) : z.array(item).max(max)),
  record: (item) => z.record(z.string(), item),
  union: (options) => z.union(options),
  lazy: (inner) => z.lazy(() => inner),
  fallback: (inner) => inner.catch('fallback'),
  check: (inner, test) => inner.refine(test, 'refused'),
  transform: (inner, change) => inner.transform((value) => change(value)),
})

const ofYup = (yup) => ({
  text: () => yup.string().trim().min(2),
  number: () => yup.number().max(3),
  optional: (inner) => inner.nullable(),
  object: (shape) => yup.object(shape).default(undefined),
  list: (item, max?) => (max === undefined ? yup.array(item) : yup.array(item).max(max)),
  check: (inner, test) => inner.test('check', 'refused', (value) => test(value)),
})

export const LIBRARIES = {
  'zod 4': ofZod(z),
  'zod 3': ofZod(z3),
  'zod/mini': {
    text: () => mini.string().check(mini.trim(), mini.minLength(2)),
    number: () => mini.number().check(mini.maximum(3)),
    optional: mini.nullish,
    object: (shape) => mini.object(shape),
    list: (item, max?) => (max === undefined ? mini.array(item) : mini.array(item).check(mini.maxLength(max))),
    record: (item) => mini.record(mini.string(), item),
    union: (options) => mini.union(options),
    lazy: (inner) => mini.lazy(() => inner),
    fallback: (inner) => mini.catch(inner, 'fallback'),
    check: (inner, test) => inner.check(mini.refine(test, 'refused')),
    transform: (inner, change) => mini.pipe(inner, mini.transform(change)),
  },
  valibot: {
    text: () => v.pipe(v.string(), v.trim(), v.minLength(2)),
    number: () => v.pipe(v.number(), v.maxValue(3)),
    optional: (inner) => (inner.async ? v.nullishAsync : v.nullish)(inner),
    object: (shape) => (Object.values(shape).some((each) => each.async) ? v.objectAsync : v.object)(shape),
    list(item, max?) {
      const list = (item.async ? v.arrayAsync : v.array)(item)
      return max === undefined ? list : (item.async ? v.pipeAsync : v.pipe)(list, v.maxLength(max))
    },
    record: (item) => (item.async ? v.recordAsync : v.record)(v.string(), item),
    union: (options) => (options.some((each) => each.async) ? v.unionAsync : v.union)(options),
    lazy: (inner) => (inner.async ? v.lazyAsync : v.lazy)(() => inner),
    fallback: (inner) => (inner.async ? v.fallbackAsync : v.fallback)(inner, 'fallback'),
    check: (inner, test) => v.pipeAsync(inner, v.checkAsync(test, 'refused')),
    transform: (inner, change) => (inner.async ? v.pipeAsync : v.pipe)(inner, v.transform(change)),
  },
  yup: ofYup(yup),
  'yup 0.32': ofYup(oldYup),
}

export const ALL = Object.entries(LIBRARIES)
export const STANDARD = ALL.filter(([name]) => !name.startsWith('yup'))
