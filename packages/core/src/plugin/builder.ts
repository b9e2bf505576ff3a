import { type GraphQLSchema, isInterfaceType, isObjectType } from 'graphql'
import type { core } from 'nexus'
import { warn } from '../util/warn.js'
import { type Build, buildError, hasPlugin, type Method, markOf, report } from './build.js'
import type { Builder } from './contract.js'
import { didYouMean, hasMiddleware, markMethod, methodsOf } from './nexus-internals.js'

export function createBuilder(
  lens: core.PluginBuilderLens,
  build: Build,
  plugin: string,
  self: core.NexusPlugin,
): Builder {
  const plugins = lens.getConfigOption('plugins') ?? []
  // Nexus puts each marker on every `t` that it makes, so the methods of one `setup` share the first one's. With
  // nine plugins, adding methods then takes 3% of a large build instead of 4.4%.
  const installedBefore = build.installed.length
  const firstMarked: Partial<Record<Method['table'], string>> = {}
  const builder: Builder = {
    ...lens,
    addType(type) {
      for (const found of methodsOf(type)) {
        const isInSetup = build.installed.length === installedBefore
        const method = { ...found, plugin, markedBy: isInSetup ? firstMarked[found.table] : undefined }
        if (method.markedBy === undefined) markMethod(lens, method)
        firstMarked[method.table] ??= method.name
        build.methods.push(method)
      }
      lens.addType(type)
    },
    has: (name) => hasPlugin(plugins, name),
    middlewareBefore: plugins
      .slice(0, plugins.indexOf(self))
      .filter((other) => !markOf(other) && hasMiddleware(other))
      .map(({ config }) => config.name),
    warn,
    report: (where, problemAndFix) => report(build, where, problemAndFix),
    fail(where, problemAndFix) {
      report(build, where, problemAndFix)
      throw buildError(build)
    },
    generateType({ name, shape, where, fix }, create) {
      const owned = `${plugin} ${shape}`
      if (build.generated.get(name) === owned) return
      if (lens.hasType(name)) builder.fail(where, `it generates the type ${name}, but that name is taken. ${fix}`)
      build.generated.set(name, owned)
      builder.addType(create())
    },
    matchFields(schema, path, option) {
      const match = matchPath(schema, path)
      if (typeof match !== 'string') return match
      report(build, `${option} "${path}"`, match)
      return []
    },
    requireSource(typeName, property, type) {
      build.sourceProperties.add(`{ ${typeName}: { ${JSON.stringify(property)}: ${type} } }`)
    },
    declareTypes(source) {
      build.declarations.add(source)
    },
    get runtime() {
      if (!build.runtime)
        throw new Error(`Plugin "${plugin}" read builder.runtime too early. Read it from onSchema on.`)
      return build.runtime
    },
  }
  return builder
}

/** The coordinates that a path names, or what is wrong with it. */
function matchPath(schema: GraphQLSchema, path: string): string[] | string {
  const [, typeName, fieldName] = /^(\w+)\.(\w+|\*)$/.exec(path) ?? []
  if (!typeName || !fieldName) return 'this is not a path. Write it as "Type.field" or "Type.*".'

  const candidates = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) || isInterfaceType(type))
    .filter(({ name }) => !name.startsWith('__'))
  const type = candidates.find(({ name }) => name === typeName)
  if (!type) {
    const typeNames = candidates.map(({ name }) => name)
    return `the schema has no object or interface type ${typeName}. ${didYouMean(typeName, typeNames)}`
  }

  const fieldNames = Object.keys(type.getFields())
  if (fieldName !== '*' && !fieldNames.includes(fieldName)) {
    return `${typeName} has no field ${fieldName}. ${didYouMean(fieldName, fieldNames)}`
  }
  const parents = isObjectType(type) ? [type] : schema.getPossibleTypes(type)
  const matched = fieldName === '*' ? fieldNames : [fieldName]
  return parents.flatMap((parent) => matched.map((name) => `${parent.name}.${name}`))
}
