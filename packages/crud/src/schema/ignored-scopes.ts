import { nexusConfigOf } from '@nexuskit/core'
import { type GraphQLSchema, isObjectType } from 'graphql'
import type { Engine } from './engine.js'

const GUARDS = ['scope', 'writeScope', 'setOnCreate', 'onChange', 'softDelete', 'version']

/** Nexus drops the options of `objectType` that it does not know, so a scope that is written there would hide nothing. */
export function reportIgnoredScopes({ builder, catalog }: Engine, schema: GraphQLSchema): void {
  // Another plugin may declare an option of the same name.
  const others = JSON.stringify(
    (builder.getConfigOption('plugins') ?? []).map(({ config }) => config.objectTypeDefTypes),
  )
  const guards = GUARDS.filter((option) => !new RegExp(`\\b${option}\\b`).test(others))
  for (const name of new Set([...catalog.allTypes, ...catalog.models].map((each) => each.name))) {
    const type = schema.getType(name)
    const option = isObjectType(type) && guards.find((each) => each in nexusConfigOf(type))
    if (!option) continue
    const fix = "Define the type with Prisma's modelType or TypeORM's entityType, which take the same `definition`."
    builder.report(name, `\`${option}\` has no effect on a plain objectType. ${fix}`)
  }
}
