// The `select` of a field, which names the columns that its resolver reads.
import { blind, type Resolver, type SchemaField, sightOf } from '@nexuskit/core'
import { defaultFieldResolver, type GraphQLSchema, isObjectType } from 'graphql'
import { fieldIn } from '../access/ask.js'
import { didYouMean } from '../access/suggestions.js'
import type { Engine } from './engine.js'
import type { SideDoors } from './side-doors.js'

// It is no option of a plugin's, since a schema may have two sources, and only one plugin can own an option.
const TYPING = `declare global {
  interface NexusGenPluginFieldConfig<TypeName extends string, FieldName extends string> {
    /** The columns of the row that this field's resolver reads. Without it, the row is read whole. */
    select?: readonly Extract<keyof import('nexus').core.SourceValue<TypeName>, string>[]
  }
}`

export function checkSelects({ builder, catalog }: Engine, schema: GraphQLSchema): void {
  if (catalog.isOthersOption('select')) return
  builder.declareTypes(TYPING)
  for (const { name, model } of catalog.allTypes) {
    const type = schema.getType(name)
    const columns = [...model.members].flatMap(([key, member]) => (member.is === 'relation' ? [] : key))
    for (const field of isObjectType(type) ? Object.values(type.getFields()) : []) {
      for (const unknown of catalog.selectOf(field)?.filter((each) => !columns.includes(each)) ?? []) {
        const fix = didYouMean(
          String(unknown),
          columns,
          'Name the columns that the resolver reads, or remove `select`.',
        )
        builder.report(
          `${name}.${field.name}`,
          `\`select\` names ${unknown}, which is no column of ${model.name}. ${fix}`,
        )
      }
    }
  }
}

// Links are mutual, and the guards of one are run without those of its own links.
let isAsked = false

/** Declares what our own wrappers of a field show of its row: what the guards of the fields for the same link read. */
export function withLinkSight(
  { catalog }: Engine,
  doors: SideDoors,
  field: SchemaField,
  wrapped: Resolver,
  next: Resolver,
): Resolver {
  const target = { type: field.parentType.name, field: field.definition.name }
  return blind(wrapped, next, (schema) => {
    if (isAsked) return []
    isAsked = true
    try {
      const reads = doors.rowLinksOf(target).map((link) => {
        const definition = fieldIn(schema, link)?.definition
        if (!definition?.resolve) return undefined
        const { select, unknown } = sightOf(definition.resolve as Resolver, schema)
        return !unknown || unknown === defaultFieldResolver || catalog.writtenResolvers.has(unknown)
          ? select
          : undefined
      })
      return reads.includes(undefined) ? undefined : (reads.flat() as string[])
    } finally {
      isAsked = false
    }
  })
}
