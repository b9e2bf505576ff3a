// What a yup rule shows of the siblings that it reads.
import { isYupRef, type Test, type YupRef, type YupSchema } from './internals.js'

/** A rule reads no sibling (0), may in a test of the user's (1), or surely does (2). */
export type SiblingUse = 0 | 1 | 2

const BUILT_IN_TEST = /^(required|min|max|length|matches|email|url|uuid|datetime\w*|trim|string_case|integer)$/

/** The siblings that must be cast before this rule is. */
export function siblingsOf(schema: YupSchema | YupRef): string[] {
  const paths = isYupRef(schema) ? (schema.isSibling && schema.path ? [schema.path] : []) : (schema.deps ?? [])
  return paths.map((path) => path.replace(/[.[].*/, ''))
}

const isSiblingRef = (value: unknown): boolean => isYupRef(value) && value.isSibling === true
const paramsOf = ({ OPTIONS }: Test): unknown[] => Object.values(OPTIONS?.params ?? {})

export function siblingUseOf(schema: YupSchema | YupRef): SiblingUse {
  if (siblingsOf(schema).length > 0) return 2
  if (isYupRef(schema)) return 0
  const { tests, type } = schema
  if (!tests || type === 'lazy') return 1
  if (tests.flatMap(paramsOf).some(isSiblingRef) || listsRef(schema)) return 2
  return tests.every(({ OPTIONS }) => BUILT_IN_TEST.test(OPTIONS?.name ?? '')) ? 0 : 1
}

function listsRef(schema: YupSchema): boolean {
  // An object or a list is described with all its parts, which may have no end.
  const { oneOf = [], notOneOf = [] } = schema.fields || schema.innerType ? {} : schema.describe()
  return [...oneOf, ...notOneOf].some((value) => (value as { type?: unknown } | null)?.type === 'ref')
}
