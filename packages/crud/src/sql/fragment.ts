/** A piece of a statement. Values stay apart from its text until the driver gets both. */
export class Sql {
  constructor(
    /** The text before each value. */
    readonly texts: readonly string[],
    readonly values: readonly unknown[],
    /** The text after the last. */
    readonly end: string,
  ) {}

  render(placeholder: (position: number) => string): { text: string; values: readonly unknown[] } {
    const text = this.texts.reduce((start, before, index) => start + before + placeholder(index + 1), '')
    return { text: text + this.end, values: this.values }
  }
}

/** The fragments in a row. `between` is the text before each, and after the last. */
function concatenate(fragments: readonly Sql[], between: (index: number) => string): Sql {
  const texts: string[] = []
  const values: unknown[] = []
  let end = between(0)
  for (let index = 0; index < fragments.length; index++) {
    const fragment = fragments[index] as Sql
    for (let at = 0; at < fragment.values.length; at++) {
      texts.push(end + fragment.texts[at])
      values.push(fragment.values[at])
      end = ''
    }
    end += fragment.end + between(index + 1)
  }
  return new Sql(texts, values, end)
}

/** It takes fragments alone, so a value cannot reach the text by mistake. */
export function sql(texts: TemplateStringsArray, ...fragments: Sql[]): Sql {
  return concatenate(fragments, (index) => texts[index] as string)
}

const NONE: readonly never[] = []

/** Text that we wrote, or an identifier that a dialect quoted. */
export function raw(text: string): Sql {
  return new Sql(NONE, NONE, text)
}

export function param(value: unknown): Sql {
  return new Sql([''], [value], '')
}

/** A whole number, as part of the text. Some drivers cannot bind one to LIMIT. */
export function integer(value: number): Sql {
  return raw(String(BigInt(Math.trunc(Math.min(value, Number.MAX_SAFE_INTEGER)))))
}

export function join(fragments: readonly Sql[], separator = ', '): Sql {
  return concatenate(fragments, (index) => (index === 0 || index === fragments.length ? '' : separator))
}

/** The same text, with a fragment in the place of each value. */
export function filled({ texts, values, end }: Sql, fill: (value: unknown) => Sql): Sql {
  return concatenate(values.map(fill), (index) => texts[index] ?? end)
}

/** Builds a fragment once, with room for `count` others. The result puts those in, which costs less than building it anew. */
export function template(count: number, build: (...holes: Sql[]) => Sql): (...fragments: Sql[]) => Sql {
  const holes: unknown[] = Array.from({ length: count }, () => Symbol())
  const built = build(...holes.map(param))
  return (...fragments) => filled(built, (value) => fragments[holes.indexOf(value)] ?? param(value))
}

export const NOTHING = raw('')
export const TRUE = raw('1 = 1')
export const FALSE = raw('1 = 0')

/** SQLite reads a flat chain as a tree of that depth, and allows a depth of 1,000. */
const LONGEST_CHAIN = 32

function chain(conditions: readonly Sql[], operator: string): Sql {
  if (conditions.length === 1) return conditions[0] as Sql
  if (conditions.length <= LONGEST_CHAIN) return sql`(${join(conditions, operator)})`
  const half = conditions.length >> 1
  return chain([chain(conditions.slice(0, half), operator), chain(conditions.slice(half), operator)], operator)
}

export function allOf(conditions: readonly Sql[]): Sql {
  const needed = conditions.filter((condition) => condition !== TRUE)
  return needed.length === 0 ? TRUE : chain(needed, ' AND ')
}

export function anyOf(conditions: readonly Sql[]): Sql {
  const possible = conditions.filter((condition) => condition !== FALSE)
  return possible.length === 0 ? FALSE : chain(possible, ' OR ')
}
