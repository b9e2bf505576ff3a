import type { GraphQLSchema } from 'graphql'
import { createStarter } from '../operation/start.js'
import { type Build, buildError } from './build.js'
import { checkPlugins, checkWrittenOptions, optionNamesOf } from './checks.js'
import { PHASES, type SchemaField } from './contract.js'
import { type Entrance, guardField, resolverOf } from './entrance.js'
import { markNamespaces } from './namespaces.js'
import { givenTypes, hasMissingTypes } from './nexus-internals.js'
import { settleOptions } from './options.js'
import { createPhases } from './phases.js'
import { plainFields } from './plain-fields.js'
import { restorePlainTypes } from './plain-types.js'
import { attachRuntime, createRuntime } from './runtime.js'
import { forEachField } from './schema-fields.js'
import { allowSealing } from './seal.js'
import { watchSetUp } from './set-up-warnings.js'
import { declareOptions } from './typegen.js'

/** The one pass over the built schema: it checks the config, and wraps every field for all plugins at once. */
export function finish(schema: GraphQLSchema, build: Build): void {
  const plugins = PHASES.flatMap((phase) => build.installed.filter(({ definition }) => definition.phase === phase))
  checkPlugins(schema, build)
  const given = givenTypes(schema)
  checkWrittenOptions(schema, build, settleOptions(schema, given, optionNamesOf(build)))
  declareOptions(schema, build)
  // Nexus is about to fail the build with the cause, and what we found may be only its effect.
  if (hasMissingTypes(schema)) return

  restorePlainTypes(schema, given)
  markNamespaces(schema, build.replacedResolvers)
  const setUp = watchSetUp(schema, plugins)
  const starter = createStarter(build, plugins, setUp.onStart)
  const runtime = createRuntime(plugins, starter)
  attachRuntime(schema, runtime)
  build.runtime = runtime
  for (const { hooks } of plugins) hooks.onSchema?.(schema)

  const phases = createPhases(plugins)
  const entrances: Entrance[] = []
  const guard = (field: SchemaField): void => {
    const entrance = guardField(field, phases, starter)
    if (entrance) entrances.push(entrance)
  }
  forEachField(schema, guard, plainFields(plugins))
  for (const { hooks } of plugins) hooks.afterWrap?.(schema)
  if (build.problems.size > 0) throw buildError(build)

  for (const entrance of entrances) entrance.resolver = resolverOf(entrance)
  setUp.trust(schema)
  allowSealing(runtime, { original: schema, build, phases, starter, onSealed: setUp.trust })
}
