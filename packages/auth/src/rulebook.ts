// Every rule that the user wrote, in the schema or in the plugin's options, parsed and found by where it stands.
import { type Builder, optionsOf, type SchemaField } from '@nexuskit/core'
import type { GraphQLInputField, GraphQLObjectType, GraphQLSchema } from 'graphql'
import { NEVER } from './condition.js'
import type { Identity } from './identity.js'
import type { AuthPluginOptions } from './options.js'
import { type ParsedRule, parseRule } from './parse.js'
import { readRuleMap } from './rule-map.js'
import { RuleMistake, show } from './values.js'

export type Origin = 'default' | 'type' | 'interface' | 'field' | 'authorize' | 'rule-map' | 'returned-type'

export interface WrittenRule extends ParsedRule {
  readonly origin: Origin
  /** Such as `User`, `Node.id` or `Query.*`. Empty for the default. */
  readonly coordinate: string
}

export interface Rulebook {
  /** Undefined in the explicit mode. */
  readonly fallback: WrittenRule | undefined
  ofType(type: GraphQLObjectType): WrittenRule[]
  /** Those written for this very field. Only these can lift its type's rule. */
  ofField(type: GraphQLObjectType, fieldName: string): WrittenRule[]
  /** Those that a field has from its interfaces, a wildcard or `authorize`. */
  aroundField(field: SchemaField): WrittenRule[]
  ofArg(field: SchemaField, argName: string): WrittenRule[]
  ofInputField(typeName: string, field: GraphQLInputField): WrittenRule[]
}

export function createRulebook(
  schema: GraphQLSchema,
  builder: Builder,
  options: AuthPluginOptions,
  identity: Identity,
): Rulebook {
  const written = new Map<string, WrittenRule>()

  function parseAt(where: string, value: unknown, origin: Origin): ParsedRule {
    try {
      if (origin === 'authorize' && typeof value !== 'function') {
        throw new RuleMistake(`\`authorize\` is ${show(value)}. Give it a function, or write the rule as \`auth\`.`)
      }
      const rule = parseRule(value)
      const missing = rule.condition && identity.missingFor(rule.condition)
      if (!missing) return rule
      throw new RuleMistake(
        `its rule needs to know the caller. Add jwtAuthPlugin() to \`plugins\`, or give authPlugin \`${missing}\`.`,
      )
    } catch (error) {
      if (!(error instanceof RuleMistake)) throw error
      builder.report(where, error.message)
      return { condition: NEVER, opens: false }
    }
  }

  function read(origin: Origin, coordinate: string, value: unknown): WrittenRule {
    const key = `${origin} ${coordinate}`
    const where =
      origin === 'default' ? 'authPlugin `default`' : origin === 'rule-map' ? `rules "${coordinate}"` : coordinate
    const rule = written.get(key) ?? { ...parseAt(where, value, origin), origin, coordinate }
    written.set(key, rule)
    return rule
  }

  function readOption(
    origin: Origin,
    coordinate: string,
    element: Parameters<typeof optionsOf>[0] = {},
  ): WrittenRule[] {
    const { auth } = optionsOf(element)
    return auth === undefined || auth === null ? [] : [read(origin, coordinate, auth)]
  }

  const map = new Map(
    readRuleMap(schema, builder, options.rules).map(([path, value]) => [path, read('rule-map', path, value)]),
  )
  const mapped = (path: string): WrittenRule[] => [map.get(path) ?? []].flat()
  const wildcard = (typeName: string, fieldName: string): WrittenRule[] =>
    map.has(`${typeName}.${fieldName}`) ? [] : mapped(`${typeName}.*`)

  function mappedOnInterfaces({ parentType, definition: { name } }: SchemaField): WrittenRule[] {
    return parentType
      .getInterfaces()
      .filter((type) => type.getFields()[name])
      .flatMap((type) => [...mapped(type.name), ...mapped(`${type.name}.${name}`), ...wildcard(type.name, name)])
  }

  return {
    fallback: options.default === 'explicit' ? undefined : read('default', '', options.default ?? 'public'),
    ofType: (type) => [...readOption('type', type.name, type), ...mapped(type.name)],
    ofField(type, fieldName) {
      const coordinate = `${type.name}.${fieldName}`
      return [...readOption('field', coordinate, type.getFields()[fieldName]), ...mapped(coordinate)]
    },
    aroundField: (field) => [
      ...field
        .declarations('auth')
        .filter(({ inherited }) => inherited)
        .map(({ coordinate, value }) => read('interface', coordinate, value)),
      ...mappedOnInterfaces(field),
      ...wildcard(field.parentType.name, field.definition.name),
      ...field.declarations('authorize').map(({ coordinate, value }) => read('authorize', coordinate, value)),
    ],
    ofArg: (field, argName) =>
      field.declarations('auth', argName).map(({ coordinate, value }) => read('field', coordinate, value)),
    ofInputField: (typeName, field) => readOption('field', `${typeName}.${field.name}`, field),
  }
}
