// Nexus types an input as one object whose fields are all optional. This makes that of a `oneOf` input a union.
import type { Builder } from '@nexuskit/core'

/** `members` has a line such as `  id?: string | null; // ID` for each field. */
function unionOf(members: string, indent: string): string {
  const fields = [...members.matchAll(/^ +(\w+)\?: (.*) \| null;/gm)].map(([, name, type]) => ({ name, type }))
  const variants = fields.map((chosen) =>
    fields.map(({ name, type }) => (name === chosen.name ? `${name}: ${type}` : `${name}?: never`)).join('; '),
  )
  return variants.map((variant) => `\n${indent}| { ${variant} }`).join('')
}

const IN_TABLE = /^ {2}(\w+): \{ \/\/ input type\n((?: {4}.*\n)*) {2}\}/gm
// With Nexus's `declareInputs`.
const DECLARED = /^export interface (\w+) \{\n((?: {2}.*\n)*)\}/gm

function rewrite(source: string, names: ReadonlySet<string>): string {
  if (names.size === 0) return source
  return source
    .replace(IN_TABLE, (text, name, members) =>
      names.has(name) ? `  ${name}: // input type${unionOf(members, '    ')}` : text,
    )
    .replace(DECLARED, (text, name, members) =>
      names.has(name) ? `export type ${name} =${unionOf(members, '  ')}` : text,
    )
}

/** `names` is asked when typegen runs, which is after the schema is built. */
export function typeOneOfAsUnion(builder: Builder, names: () => readonly string[]): void {
  const format = builder.getConfigOption('formatTypegen')
  builder.setConfigOption('formatTypegen', (content, kind) => {
    const typed = kind === 'types' ? rewrite(content, new Set(names())) : content
    return format ? format(typed, kind) : typed
  })
}
