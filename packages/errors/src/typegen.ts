// Nexus types a resolver by its field's type. This has the typegen file say what it would have said without the unions.
import type { Builder } from '@nexuskit/core'
import { type GraphQLOutputType, isEnumType, isListType, isNonNullType, isScalarType } from 'graphql'
import type { PlannedField } from './plan.js'

function printType(type: GraphQLOutputType): string {
  return isNonNullType(type) ? printValue(type.ofType) : `${printValue(type)} | null`
}

function printValue(type: GraphQLOutputType): string {
  if (isListType(type)) return `Array<${printType(type.ofType)}>`
  const table = isScalarType(type) ? 'Scalars' : isEnumType(type) ? 'Enums' : 'RootTypes'
  return `NexusGen${table}['${type}']`
}

function restoreField(
  source: string,
  { parent, field: { name }, union: { name: union }, plainType: type }: PlannedField,
): string {
  const plainName = String(type).replace(/\W/g, '')
  // The lines of the parent, in each table that has it: its source type, its fields' types and their names.
  return source.replace(new RegExp(`^  ${parent}: \\{ //.*\\n(    .*\\n)*`, 'gm'), (lines) =>
    lines
      .replace(
        new RegExp(`^(    ${name}\\??: )NexusGenRootTypes\\['${union}'\\].*`, 'm'),
        `$1${printType(type)}; // ${type}`,
      )
      .replace(`    ${name}: '${union}'`, `    ${name}: '${plainName}'`),
  )
}

/** Nexus asks `isTypeOf` of a type that is a member of anything, and a union of ours needs none. */
function hideMembers(source: string, { union }: PlannedField): string {
  return source.replace(new RegExp(`^  ${union.name}: ".*\\n`, 'm'), '')
}

/** `fields` is asked when typegen runs, which is after the schema is built. */
export function keepPlainTypes(builder: Builder, fields: () => readonly PlannedField[]): void {
  const format = builder.getConfigOption('formatTypegen')
  builder.setConfigOption('formatTypegen', (content, kind) => {
    const plain = kind === 'types' ? fields().reduce(hideMembers, fields().reduce(restoreField, content)) : content
    return format ? format(plain, kind) : plain
  })
}
