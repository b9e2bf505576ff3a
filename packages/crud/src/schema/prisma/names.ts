// Names that Prisma or nexus-plugin-prisma allowed, and that this schema cannot have.
import type { Builder } from '@nexuskit/core'
import { type core, scalarType } from 'nexus'
import { didYouMean } from '../../access/suggestions.js'
import type { PrismaEngine } from './engine.js'

export const isName = (name: string): boolean => /^\w+$/.test(name)

/** Filters and inputs keep Prisma's names, so an alias is a cure only for an output field. */
export function checkName(builder: Builder, where: string, name: string, cure = 'Rename it'): void {
  if (isName(name)) return
  const fix = `${cure} in the Prisma schema, and keep its name in the database with \`@map\` or \`@@map\`.`
  builder.fail(where, `GraphQL allows only ASCII letters, digits and _ in a name such as ${name}. ${fix}`)
}

const PRISMA_INPUT = /(Input|Envelope|Filter|ScalarFieldEnum)$|^(Prisma)?(SortOrder|NullsOrder|QueryMode)$/

/** A generated input that only the user's own types refer to. Where there is none of that name, the build fails. */
export function inputNamed(
  { builder, catalog, types }: PrismaEngine,
  name: string,
  lens: core.PluginBuilderLens,
): core.AllNexusNamedTypeDefs | undefined {
  if (!PRISMA_INPUT.test(name)) return undefined
  const plugins = builder.getConfigOption('plugins') ?? []
  for (const { config } of plugins.slice(plugins.findIndex(({ config }) => config.name === 'prisma') + 1)) {
    const theirs = config.onMissingType?.(name, lens)
    if (theirs) return theirs
  }
  const entry = types.possible.get(name)
  if (entry) types.offer(name, entry)
  if (entry || (!catalog.models.some((model) => name.startsWith(model.name)) && !name.endsWith('Filter')))
    return types.create(name)
  // Nexus names one missing type, and of two it names neither.
  const otherwise = 'Define it with inputObjectType, or use the type of a generated arg.'
  builder.report(
    name,
    `one of your args or inputs has this type, which is not generated. ${didYouMean(name, types.possible.keys(), otherwise)}`,
  )
  return scalarType({ name })
}
