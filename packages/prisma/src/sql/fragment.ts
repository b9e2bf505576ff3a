/** A piece of SQL. Only `raw` makes text, and only `param` takes a value, so no value is ever part of the text. */
export type Sql = readonly (string | { readonly value: unknown } | Sql)[]

export function raw(text: string | number): Sql {
  return [String(text)]
}

export function param(value: unknown): Sql {
  return [{ value }]
}

export function sql(texts: TemplateStringsArray, ...parts: Sql[]): Sql {
  return texts.flatMap((text, index) => [text, parts[index] ?? []])
}

export function join(parts: readonly Sql[], separator = ', '): Sql {
  return parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]))
}

export const TRUE = raw('1 = 1')
export const FALSE = raw('1 = 0')

export function allOf(parts: readonly Sql[]): Sql {
  return parts.length > 0 ? sql`(${join(parts, ' AND ')})` : TRUE
}

export function anyOf(parts: readonly Sql[]): Sql {
  return parts.length > 0 ? sql`(${join(parts, ' OR ')})` : FALSE
}

export function render(whole: Sql, placeholder: (index: number) => string): { text: string; values: unknown[] } {
  const values: unknown[] = []
  function textOf(part: Sql[number]): string {
    if (typeof part === 'string') return part
    return 'value' in part ? placeholder(values.push(part.value)) : part.map(textOf).join('')
  }
  return { text: textOf(whole), values }
}
