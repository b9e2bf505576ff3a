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

function rewrite(source: string, name: string): string {
  const inTable = new RegExp(`^  ${name}: \\{ // input type\\n((?:    .*\\n)*)  \\}`, 'm')
  // With Nexus's `declareInputs`.
  const declared = new RegExp(`^export interface ${name} \\{\\n((?:  .*\\n)*)\\}`, 'm')
  return source
    .replace(inTable, (_, members) => `  ${name}: // input type${unionOf(members, '    ')}`)
    .replace(declared, (_, members) => `export type ${name} =${unionOf(members, '  ')}`)
}

/** `names` is asked when typegen runs, which is after the schema is built. */
export function typeOneOfAsUnion(builder: Builder, names: () => readonly string[]): void {
  const format = builder.getConfigOption('formatTypegen')
  builder.setConfigOption('formatTypegen', (content, kind) => {
    const typed = kind === 'types' ? names().reduce(rewrite, content) : content
    return format ? format(typed, kind) : typed
  })
}
