import { isPlainObject } from '@nexuskit/core'
import { present } from '../../query/input-errors.js'

/** The keys of a filter. Prisma would skip one that is undefined, and so widen the filter. */
export function entriesOf(sent: unknown, path: string): [string, unknown][] {
  if (!isPlainObject(present(path, sent))) throw new TypeError(`${path} must be an object.`)
  const entries = Object.entries(sent as object)
  const [missing] = entries.find(([, value]) => value === undefined) ?? []
  if (missing) throw new TypeError(`${path}.${missing} is undefined. Give it a value, or leave the key out.`)
  return entries
}

/** One item stands for a list of one. Each comes with its path. */
export function itemsOf(sent: unknown, path: string): [unknown, string][] {
  return Array.isArray(sent) ? sent.map((item, index) => [item, `${path}[${index}]`]) : [[present(path, sent), path]]
}
