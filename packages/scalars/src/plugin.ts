import { type Builder, definePlugin, type Plugin } from '@nexuskit/core'
import { type GraphQLScalarType, type GraphQLSchema, isScalarType } from 'graphql'
import { builtInScalars, toNexusScalar } from './catalogue.js'
import { scalarMethods } from './methods.js'
import { checkPluginOptions, type ScalarsPluginOptions } from './options.js'

/** Adds `t.dateTime`, `t.date`, `t.json`, `t.bigInt` and `t.uuid`. A scalar joins the schema when a field uses it. */
export function scalarsPlugin(options: ScalarsPluginOptions = {}): Plugin {
  checkPluginOptions(options)
  const builtIn = builtInScalars(options.dateMode ?? 'iso', "import('@nexuskit/scalars').JsonValue")
  const custom = Object.values(options.scalars ?? {})
  const byMethod = { ...builtIn, ...options.scalars }
  const byName = new Map([...Object.values(builtIn), ...custom].map((entry) => [entry.scalar.name, entry]))

  return definePlugin({
    name: 'scalars',
    phase: 'middleware',
    setup(builder) {
      const uses = new Map<string, string>()
      for (const [method, { scalar }] of Object.entries(byMethod)) {
        const onUse = (coordinate: string): unknown => uses.set(coordinate, scalar.name)
        for (const definition of scalarMethods(method, scalar, onUse)) builder.addType(definition)
      }
      return {
        onMissingType(name) {
          const entry = byName.get(name)
          return entry && toNexusScalar(entry, builder)
        },
        onSchema(schema) {
          for (const [coordinate, name] of uses) {
            if (!schema.getType(name) || isScalarType(schema.getType(name))) continue
            builder.report(coordinate, `it needs the scalar ${name}, but another type has that name. Rename that type.`)
          }
          for (const { scalar } of custom) checkInUse(schema, scalar, 'scalars', builder)
          if (options.dateMode && builtIn.dateTime) checkInUse(schema, builtIn.dateTime.scalar, 'dateMode', builder)
        },
      }
    },
  })
}

/** A type of the user's own wins over ours, which must not make an option that they wrote do nothing. */
function checkInUse(schema: GraphQLSchema, scalar: GraphQLScalarType, option: string, builder: Builder): void {
  const type = schema.getType(scalar.name)
  if (!type || (isScalarType(type) && type.serialize === scalar.serialize)) return
  const problem = `the schema has a type of its own with this name, so scalarsPlugin's \`${option}\` has no effect on it.`
  builder.report(scalar.name, `${problem} Remove that type, or the option.`)
}
