import { runtimeOf, sealSchema } from '@nexuskit/core'
import { type GraphQLSchema, isSchema, validateSchema } from 'graphql'
import { buildPart } from './build.js'
import { audiencesIn, type Report } from './marks.js'
import { Part } from './part.js'
import { checkDefaults, checkPart } from './problems.js'

/** The part, or undefined once its mistakes are reported. `firstUse` is a place that names the audience. */
export function cutPart(
  whole: GraphQLSchema,
  audience: string,
  firstUse: string,
  report: Report,
): GraphQLSchema | undefined {
  let isSound = true
  const note: Report = (where, problem) => {
    isSound = false
    report(where, problem)
  }
  const part = new Part(whole, audience)
  checkPart(part, firstUse, note)
  if (!isSound) return undefined
  const built = buildPart(part)
  checkDefaults(built, part, note)
  if (!isSound) return undefined
  for (const { message } of validateSchema(built)) note(`The audience "${audience}"`, `${message} Mark both alike.`)
  return isSound ? built : undefined
}

/**
 * The part of a schema that is marked for an audience, as a sealed schema of its own. Every guard and scope of the
 * whole schema holds in it. Call it once, when the server starts.
 *
 * @example
 * const partners = createYoga({ schema: schemaFor(schema, 'partner'), graphqlEndpoint: '/partners' })
 */
export function schemaFor(schema: GraphQLSchema, audience: string): GraphQLSchema {
  if (!isSchema(schema) || typeof audience !== 'string') {
    throw new TypeError(
      "schemaFor takes a GraphQLSchema and the name of an audience, as in schemaFor(schema, 'partner').",
    )
  }
  const problems = new Set<string>()
  const report: Report = (where, problem) => problems.add(`- ${where}: ${problem}`)
  const audiences = audiencesIn(schema, report)
  const firstUse = audiences.get(audience)
  if (firstUse === undefined || !runtimeOf(schema)) {
    const known = [...audiences.keys()].filter((name) => name !== audience).map((name) => `"${name}"`)
    const fix =
      known.length > 0
        ? `Its audiences are ${known.join(', ')}.`
        : 'Add audiencesPlugin() to `plugins`, and mark some fields.'
    throw new Error(`schemaFor: the schema has no audience "${audience}". ${fix}`)
  }
  const part = cutPart(schema, audience, firstUse, report)
  if (!part || problems.size > 0)
    throw new Error(`The schema for "${audience}" cannot be built.\n${[...problems].join('\n')}`)
  return sealSchema(part)
}
