type Part = string | Sql | { readonly value: unknown }

/** A piece of a statement. Values stay apart from its text until the driver gets both. */
export class Sql {
  constructor(readonly parts: readonly Part[]) {}

  render(placeholder: (position: number) => string): { text: string; values: unknown[] } {
    let text = ''
    const values: unknown[] = []
    const add = (part: Part): void => {
      if (typeof part === 'string') text += part
      else if (part instanceof Sql) for (const inner of part.parts) add(inner)
      else text += placeholder(values.push(part.value))
    }
    add(this)
    return { text, values }
  }
}

/** It takes fragments alone, so a value cannot reach the text by mistake. */
export function sql(texts: TemplateStringsArray, ...fragments: Sql[]): Sql {
  const parts: Part[] = []
  for (const [index, text] of texts.entries()) parts.push(text, fragments[index] ?? '')
  return new Sql(parts)
}

/** Text that we wrote, or an identifier that the driver escaped. */
export function raw(text: string): Sql {
  return new Sql([text])
}

export function param(value: unknown): Sql {
  return new Sql([{ value }])
}

export function join(fragments: readonly Sql[], separator = ', '): Sql {
  return new Sql(fragments.flatMap((fragment, index) => (index === 0 ? [fragment] : [separator, fragment])))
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
