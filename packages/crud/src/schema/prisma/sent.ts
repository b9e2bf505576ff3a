import { isPlainObject } from '@nexuskit/core'
import { present } from '../../query/input-errors.js'

// Prisma's own objects, by their methods. Their classes belong to the user's generated client, and no client can send one.
const hasMethod = (value: unknown, name: string): boolean =>
  typeof value === 'object' && typeof (value as Record<string, unknown> | null)?.[name] === 'function'

/** As in `prisma.user.fields.name`. */
export function isFieldRef(value: unknown): value is { readonly name: string; readonly modelName: string } {
  return hasMethod(value, '_toGraphQLInputType')
}

/** `Prisma.DbNull`, `Prisma.JsonNull` or `Prisma.AnyNull`. */
export const isJsonNull = (value: unknown): boolean => hasMethod(value, '_getName')
export const isDecimal = (value: unknown): boolean => hasMethod(value, 'toFixed')
export const isSkip = (value: unknown): boolean => hasMethod(value, 'ifUndefined')

/** The keys of a filter. Prisma would skip one that is undefined, and so widen the filter. */
export function entriesOf(sent: unknown, path: string): [string, unknown][] {
  if (!isPlainObject(present(path, sent))) throw new TypeError(`${path} must be an object.`)
  const entries = Object.entries(sent as object).filter(([, value]) => !isSkip(value))
  const [missing] = entries.find(([, value]) => value === undefined) ?? []
  if (missing) throw new TypeError(`${path}.${missing} is undefined. Give it a value, or leave the key out.`)
  return entries
}

/** One item stands for a list of one. Each comes with its path. */
export function itemsOf(sent: unknown, path: string): [unknown, string][] {
  return Array.isArray(sent) ? sent.map((item, index) => [item, `${path}[${index}]`]) : [[present(path, sent), path]]
}
