// Every rule that the user wrote, in the schema or in the plugin's options, parsed and found by where it stands.
import { type Builder, optionsOf, type SchemaField } from '@nexuskit/core'
import type { GraphQLEnumValue, GraphQLInputField, GraphQLObjectType, GraphQLSchema } from 'graphql'
import type { AuthPluginOptions } from '../options.js'
import { leavesOf, NEVER } from '../rules/condition.js'
import { RuleMistake, show } from '../rules/mistakes.js'
import { type ParsedRule, parseRule } from '../rules/parse.js'
import { isShieldRule } from '../rules/shield.js'
import type { Identity } from './identity.js'
import { readRuleMap } from './rule-map.js'

export type RuleOrigin = 'default' | 'type' | 'interface' | 'field' | 'authorize' | 'rule-map' | 'returned-type'

export interface WrittenRule extends ParsedRule {
  readonly origin: RuleOrigin
  /** Such as `User`, `Node.id` or `Query.*`. Empty for the default. */
  readonly coordinate: string
}

export interface WrittenRules {
  /** Undefined in the explicit mode. */
  readonly defaultRule: WrittenRule | undefined
  /** `fallbackRule`, where the map has no rule for the field. */
  ofUnmapped(field: SchemaField): WrittenRule[]
  /** Whether a rule read so far runs a function of the user's. */
  hasFunctions(): boolean
  /** Whether `rules` or `fallbackRule` may cover what has no option of its own. */
  readonly hasOutsideRules: boolean
  /** False if no rule stands on a field, on its type or around it, as for most fields. It is quick. */
  mayCover(field: SchemaField): boolean
  ofType(type: GraphQLObjectType): WrittenRule[]
  /** Those written for this very field. Only these can lift its type's rule. */
  ofField(type: GraphQLObjectType, fieldName: string): WrittenRule[]
  /** Those that a field has from its interfaces, a wildcard or `authorize`. */
  aroundField(field: SchemaField): WrittenRule[]
  ofArg(field: SchemaField, argName: string): WrittenRule[]
  ofInputField(typeName: string, field: GraphQLInputField | GraphQLEnumValue): WrittenRule[]
}

/** The coordinate of `fallbackRule`, which stands for all that the map leaves out. */
const UNMAPPED = '*'

function placeOf(origin: RuleOrigin, coordinate: string): string {
  if (origin === 'default') return 'authPlugin `default`'
  if (origin !== 'rule-map') return coordinate
  return coordinate === UNMAPPED ? 'authPlugin `fallbackRule`' : `rules "${coordinate}"`
}

export function hasRule(element: Parameters<typeof optionsOf>[0]): boolean {
  const { auth, authorize } = optionsOf(element)
  return auth !== undefined || authorize !== undefined
}

export function createWrittenRules(
  schema: GraphQLSchema,
  builder: Builder,
  options: AuthPluginOptions,
  identity: Identity,
): WrittenRules {
  const written = new Map<string, { readonly value: unknown; readonly rule: WrittenRule }>()

  function parseAt(where: string, value: unknown, origin: RuleOrigin): ParsedRule {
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

  function read(origin: RuleOrigin, coordinate: string, value: unknown): WrittenRule {
    const key = `${origin} ${coordinate}`
    const known = written.get(key)
    // Two schemas that were derived from this one may each add a field of one name.
    if (known && known.value === value) return known.rule
    const { condition, opens } = parseAt(placeOf(origin, coordinate), value, origin)
    const rule = { condition, opens, origin, coordinate }
    written.set(key, { value, rule })
    return rule
  }

  function readOption(
    origin: RuleOrigin,
    coordinate: string,
    element: Parameters<typeof optionsOf>[0] = {},
  ): WrittenRule[] {
    const { auth } = optionsOf(element)
    return auth === undefined || auth === null ? [] : [read(origin, coordinate, auth)]
  }

  const map = new Map(
    readRuleMap(schema, builder, options.rules).map(([path, value]) => [path, read('rule-map', path, value)]),
  )
  /** One rule for the whole schema covers the types that a tool adds too. */
  function mapped(path: string): WrittenRule[] {
    const rule =
      isShieldRule(options.rules) && !path.includes('.') ? read('rule-map', path, options.rules) : map.get(path)
    return rule ? [rule] : []
  }
  const wildcard = (typeName: string, fieldName: string): WrittenRule[] =>
    map.has(`${typeName}.${fieldName}`) ? [] : mapped(`${typeName}.*`)

  function mappedOnInterfaces({ parentType, definition: { name } }: SchemaField): WrittenRule[] {
    return parentType
      .getInterfaces()
      .filter((type) => type.getFields()[name])
      .flatMap((type) => [
        ...(map.has(type.name) ? mapped(type.name) : []),
        ...mapped(`${type.name}.${name}`),
        ...wildcard(type.name, name),
      ])
  }

  // It never opens: shield's usual `fallbackRule: allow` must not lift `default`.
  const fallback =
    options.fallbackRule === undefined
      ? []
      : [read('rule-map', UNMAPPED, options.fallbackRule)]
          .map((rule) => ({ ...rule, opens: false }))
          .filter(({ condition }) => condition)

  function isMapped({ parentType: { name }, coordinate }: SchemaField): boolean {
    return isShieldRule(options.rules) || map.has(name) || map.has(coordinate) || map.has(`${name}.*`)
  }

  const hasFallback = fallback.length > 0 || isShieldRule(options.rules)
  const mappedTypes = new Set([...map.keys()].map((path) => path.split('.')[0]))

  const mayBeAround = ({ parentType, definition }: SchemaField): boolean =>
    parentType.getInterfaces().length > 0 ||
    mappedTypes.has(parentType.name) ||
    optionsOf(definition).authorize !== undefined

  const runsFunction = ({ condition }: WrittenRule): boolean =>
    condition !== undefined && leavesOf(condition).some((leaf) => 'test' in leaf)

  return {
    ofUnmapped: (field) => (fallback.length === 0 || isMapped(field) ? [] : fallback),
    hasOutsideRules: hasFallback || mappedTypes.size > 0,
    mayCover: ({ parentType, definition }) =>
      hasFallback ||
      hasRule(definition) ||
      hasRule(parentType) ||
      mappedTypes.has(parentType.name) ||
      parentType.getInterfaces().length > 0,
    hasFunctions: () => [...written.values()].some(({ rule }) => runsFunction(rule)),
    defaultRule: options.default === 'explicit' ? undefined : read('default', '', options.default ?? 'public'),
    ofType: (type) => readOption('type', type.name, type).concat(mapped(type.name)),
    ofField(type, fieldName) {
      const coordinate = `${type.name}.${fieldName}`
      return readOption('field', coordinate, type.getFields()[fieldName]).concat(mapped(coordinate))
    },
    aroundField: (field) =>
      !mayBeAround(field)
        ? []
        : [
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
