import type { Dialect } from '../sql/dialect.js'
import type { Sql } from '../sql/fragment.js'

export function chunksOf<T>(items: readonly T[], size: number): (readonly T[])[] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size))
}

/** The characters of conditions that one statement may repeat. MySQL's packets may be as small as 4 MB. */
const MOST_REPEATED = 1_000_000

/**
 * How many keys of `width` columns one statement takes. SQLite has room for 32,766 parameters, and PostgreSQL runs out
 * of stack on a long list of pairs. MySQL needs a branch of a union for each key that is not `listed`.
 */
export function mostKeys({ family }: Dialect, width: number, listed: boolean, repeated?: Sql): number {
  if (family === 'mysql' && repeated) {
    const { text, values } = repeated.render(() => '?')
    return Math.min(2500, Math.ceil(MOST_REPEATED / (text.length + String(values).length)))
  }
  if (width > 1 || (family === 'mysql' && !listed)) return Math.floor(10_000 / width)
  return family === 'sqlite' ? 25_000 : 100_000
}
