import { type GraphQLSchema, isInterfaceType, isObjectType } from 'graphql'
import type { core } from 'nexus'
import { type Build, hasPlugin, report } from './build.js'
import type { OptionDefinition, SchemaField } from './contract.js'
import { NAMESPACE_OPTION } from './namespaces.js'
import { declaresOption, isFieldAuthorizePlugin, pluginsOf, settleMethods } from './nexus-internals.js'
import { declarationsOf, PLACES, type WrittenOption } from './options.js'

/** The options that keep callers out. Unlike any other, one that nothing reads must not pass in silence. */
export const GUARDS: readonly string[] = ['auth', 'authorize', 'shield']

const CORE_OPTIONS: Readonly<Record<string, OptionDefinition>> = {
  [NAMESPACE_OPTION]: {
    description: "Whether this type's fields are mutations. By default, the schema's shape decides.",
    objectType: 'boolean',
  },
}

/** The options of a build, by name. */
export function optionsIn(build: Build): Map<string, OptionDefinition> {
  const all = [CORE_OPTIONS, ...build.installed.map(({ definition }) => definition.options ?? {})]
  return new Map(all.flatMap((options) => Object.entries(options)))
}

export function optionNamesOf(build: Build): Set<string> {
  return new Set([...GUARDS, ...optionsIn(build).keys()])
}

/** The name under which typegen is given the options of our plugins. */
export const TYPEGEN_PLUGIN = 'nexuskit:options'

const PLACE_NAMES = {
  field: 'an output field',
  arg: 'an arg',
  inputField: 'an input field',
  objectType: 'an object type',
  inputType: 'an input type',
}

/** The third-party plugins that declare an option. */
export function otherOwners(schema: GraphQLSchema, option: string): core.NexusPlugin[] {
  return pluginsOf(schema).filter((plugin) => plugin.config.name !== TYPEGEN_PLUGIN && declaresOption(plugin, option))
}

/** Checks that the plugins fit together. */
export function checkPlugins(schema: GraphQLSchema, build: Build): void {
  const definitions = build.installed.map(({ definition }) => definition)
  for (const [index, definition] of definitions.entries()) {
    const { name, requires = [], contextKeys = [], options = {} } = definition
    const fail = (problemAndFix: string): void => report(build, `Plugin "${name}"`, problemAndFix)
    const earlier = definitions.slice(0, index)

    if (earlier.some((other) => other === definition || (other.name === name && !definition.repeatable))) {
      fail('it is in `plugins` twice. Keep one.')
      continue
    }
    for (const required of requires) {
      if (!hasPlugin(pluginsOf(schema), required)) fail(`it needs "${required}". Add that plugin to \`plugins\`.`)
    }
    for (const key of contextKeys) {
      const other = earlier.find((candidate) => candidate.contextKeys?.includes(key))
      if (other) fail(`it adds ctx.${key}, and so does "${other.name}". Remove one, or rename its key.`)
    }
    for (const [option, { shared }] of Object.entries(options)) {
      const ours = earlier.find((other) => other.name !== name && other.options?.[option])?.name
      const other = ours ?? (shared ? undefined : otherOwners(schema, option)[0]?.config.name)
      if (other) fail(`it adds the option \`${option}\`, and so does "${other}". Remove one of the two plugins.`)
    }
  }

  for (const { plugin, name } of settleMethods(schema, build.methods)) {
    const problem = `it adds t.${name}, which another plugin or type defines too. Remove that one, or rename it.`
    report(build, `Plugin "${plugin}"`, problem)
  }
}

/** Checks that something reads each option where it was written. */
export function checkWrittenOptions(schema: GraphQLSchema, build: Build, written: readonly WrittenOption[]): void {
  for (const name of new Set(written.map((option) => option.name))) {
    const definition = optionsIn(build).get(name)
    const others = otherOwners(schema, name)
    if (!others.every(isFieldAuthorizePlugin)) continue
    const places = PLACES.filter((place) => definition?.[place] || (place === 'field' && others.length > 0))

    for (const { place, coordinate } of written.filter((option) => option.name === name)) {
      if (place && places.includes(place)) continue
      const homes = places.map((home) => PLACE_NAMES[home]).join(', or ')
      report(build, coordinate, homes ? `\`${name}\` has no effect here. Put it on ${homes}.` : unenforced(name))
    }
    if (!definition && others.length > 0) checkReplacedResolvers(schema, build, name)
  }
}

/** Checks that a guard in the `extensions` of a field that a tool added is enforced. */
export function checkAddedField(build: Build, field: SchemaField): void {
  for (const guard of GUARDS) {
    if (field.option(guard) === undefined || optionsIn(build).has(guard)) continue
    report(build, field.coordinate, unenforced(guard))
  }
}

function unenforced(guard: string): string {
  if (guard === 'shield') {
    return (
      'it has a `shield` rule, but no plugin enforces it, so it would be open. Keep nexusShield() in `plugins`, or ' +
      'write the rule as `auth`. A plugin of your own counts once it declares `shield` in its `fieldDefTypes`.'
    )
  }
  const plugin =
    guard === 'authorize' ? "Nexus's fieldAuthorizePlugin(), or another that enforces it," : 'one that does'
  return (
    `it has an \`${guard}\` rule, but no plugin enforces it, so it would be open. Add ${plugin} to \`plugins\`. ` +
    `A plugin of your own counts once it declares \`${guard}\` in its \`fieldDefTypes\`.`
  )
}

function checkReplacedResolvers(schema: GraphQLSchema, build: Build, guard: string): void {
  for (const coordinate of build.replacedResolvers) {
    const [typeName = '', fieldName = ''] = coordinate.split('.')
    const type = schema.getType(typeName)
    if ((isObjectType(type) || isInterfaceType(type)) && declarationsOf(type, fieldName, guard).length > 0) {
      const problem = `fieldAuthorizePlugin skips the \`${guard}\` rule of a field that t.modify gives a resolver.`
      report(build, coordinate, `${problem} Declare the field again, with the rule.`)
    }
  }
}
