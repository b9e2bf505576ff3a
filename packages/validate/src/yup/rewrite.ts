// The schema that runs in place of the user's. It differs from yup's own ways in three points:
// - yup makes up an object where one is omitted, and then finds its required members missing. Here it stays omitted.
// - Keys such as `constructor`, `toString` and `__proto__` are data.
// - Lists are bounded.
import { isPlainObject } from '@nexuskit/core'
import { isLeaf, resolved, type YupSchema } from './internals.js'
import { boundedList } from './lists.js'

type Lazy = new (build: (value: unknown, options: object) => YupSchema) => YupSchema

const CONTAINERS = new Set(['object', 'array', 'tuple', 'mixed', 'lazy'])
const copiesByLimit = new Map<number, WeakMap<YupSchema, YupSchema>>()

/** The schema to run on this value. */
export function schemaFor(schema: YupSchema, value: unknown, maxIssues: number): YupSchema {
  return isLeaf(schema) && typeof value !== 'object' ? schema : rewritten(schema, maxIssues)
}

function rewritten(schema: YupSchema, maxIssues: number): YupSchema {
  if (!CONTAINERS.has(schema.type) && !isLeaf(schema)) return schema
  const copies = copiesByLimit.get(maxIssues) ?? new WeakMap<YupSchema, YupSchema>()
  let result = copies.get(schema)
  if (!result) {
    result = rewrite(schema, maxIssues)
    copiesByLimit.set(maxIssues, copies.set(schema, result))
  }
  return result
}

function rewrite(schema: YupSchema, maxIssues: number): YupSchema {
  const { type, spec = {}, fields, innerType, conditions } = schema
  const below = (part: YupSchema): YupSchema => part && rewritten(part, maxIssues)
  if (type === 'lazy') {
    if (!schema.resolve) return schema
    // Of the schema's own class, since its copy of yup may be another than ours.
    return new (schema.constructor as Lazy)((value, options) => below(resolved(schema, { ...options, value })))
  }
  if (conditions?.length) return schema.when('.', (_, chosen) => below(chosen))
  if (isLeaf(schema)) return refusingObjects(schema)
  if (type === 'tuple' && spec.types) return schema.clone({ types: spec.types.map(below) })
  if (innerType) {
    const item = below(innerType)
    const list = item === innerType ? schema : schema.of(item)
    return boundedList(list, item, maxIssues)
  }
  if (!fields) return schema

  const copy = 'default' in spec ? schema.clone() : schema.default(undefined)
  copy.fields = Object.create(null)
  for (const [name, field] of Object.entries(fields)) Object.assign(copy.fields as object, { [name]: below(field) })
  return withKeysAsData(copy)
}

/** yup's casts call a value's methods, such as `toString` and `trim`. An object without them is of the wrong type. */
function refusingObjects(schema: YupSchema): YupSchema {
  const { _cast } = schema
  if (!_cast) return schema
  const copy = schema.clone()
  copy._cast = (value, options) => {
    try {
      return _cast.call(copy, value, options)
    } catch (error) {
      if (typeof value === 'object' && !copy.isType(value) && (error as Error)?.name === 'TypeError') return value
      throw error
    }
  }
  return copy
}

function withoutPrototype(value: unknown): unknown {
  return isPlainObject(value) ? Object.assign(Object.create(null), value) : value
}

/** Changes our own copy of an object schema, which would find Object's methods in a value. */
function withKeysAsData(schema: YupSchema): YupSchema {
  const { _cast, fields = {}, spec } = schema
  const namesMethod = Object.keys(fields).some((name) => name in Object.prototype)
  if (!_cast) return schema
  schema._cast = (value, options) => {
    const given = namesMethod ? withoutPrototype(value) : value
    const result = _cast.call(schema, given, options)
    if (isPlainObject(given) && Object.hasOwn(given, '__proto__') && !spec?.noUnknown) restoreProtoKey(result, given)
    return namesMethod ? withoutPrototype(result) : result
  }
  return schema
}

/** yup copies by assignment, which makes the value of a key `__proto__` the prototype of its copy. */
function restoreProtoKey(result: unknown, given: object): void {
  if (typeof result !== 'object' || result === null || result === given) return
  const descriptor = Object.getOwnPropertyDescriptor(given, '__proto__') as PropertyDescriptor
  const prototype: unknown = Object.getPrototypeOf(result)
  if (prototype !== descriptor.value && prototype !== Object.prototype) return
  Object.setPrototypeOf(result, Object.prototype)
  Object.defineProperty(result, '__proto__', descriptor)
}
