// Turns the `entities` option into what `_entities` needs, and reports its mistakes.
import { type Builder, type RowLoader, typeFactsOf } from '@nexuskit/core'
import {
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLSchema,
  isInterfaceType,
  isObjectType,
} from 'graphql'
import { type FieldSet, orReport, readKey } from './field-set.js'
import type { EntityConfig } from './options.js'

export interface Key {
  readonly text: string
  readonly fields: FieldSet
}

export interface Entity {
  readonly type: GraphQLObjectType | GraphQLInterfaceType
  /** The object types that its rows can have. */
  readonly members: readonly GraphQLObjectType[]
  readonly keys: readonly Key[]
  readonly config: EntityConfig
  /** The interface whose config it has, for an implementation with none of its own. */
  readonly via: GraphQLInterfaceType | undefined
}

/** A key's values, and which of the entity's keys they are for. */
export interface KeyValues {
  readonly key: Key
  readonly values: Readonly<Record<string, unknown>>
}

type Rest = Parameters<RowLoader> extends [unknown, ...infer Others] ? Others : never

export type Loader = (wanted: readonly KeyValues[], ...rest: Rest) => Promise<unknown>

export const isResolvable = ({ config }: Entity): boolean => config.resolvable !== false

const textsOf = ({ key }: EntityConfig): string[] => [...new Set([key].flat().map((text) => text.trim()))]

export function findEntities(
  configs: Readonly<Record<string, EntityConfig>>,
  schema: GraphQLSchema,
  builder: Builder,
): Map<string, Entity> {
  const entities = new Map<string, Entity>()

  function add(type: Entity['type'], config: EntityConfig, via?: GraphQLInterfaceType): void {
    const keys = textsOf(config).map((text) => ({
      text,
      fields: orReport(builder, (via ?? type).name, `the key "${text}"`, () => readKey(text, type, schema)),
    }))
    const members = isObjectType(type) ? [type] : schema.getPossibleTypes(type)
    entities.set(type.name, { type, members, keys, config, via })
  }

  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]
  for (const [name, config] of Object.entries(configs)) {
    const type = schema.getType(name)
    const report = (problem: string): void => builder.report(`federationPlugin \`entities.${name}\``, problem)
    if (!isObjectType(type) && !isInterfaceType(type)) {
      report(`the schema has no object type or interface ${name}. Add it to \`types\`, or correct the name.`)
    } else if (roots.includes(type)) report('a root type cannot be an entity. Remove it.')
    else if (config.interfaceObject && !isObjectType(type))
      report('`interfaceObject` is for an object type. Remove it.')
    else if (config.resolvable === false && config.load) report('it is not `resolvable`, but has `load`. Remove one.')
    else add(type, config)
  }

  for (const { type, members, config } of [...entities.values()]) {
    if (!isInterfaceType(type)) continue
    for (const member of members) {
      const own = entities.get(member.name)
      const missing = own && textsOf(config).find((text) => !own.keys.some((key) => key.text === text))
      if (!own) add(member, config, type)
      else if (missing)
        builder.report(member.name, `it lacks the key "${missing}" of ${type}. List it in \`entities\`.`)
    }
  }
  return entities
}

/** The user's `load`, or else what the plugin that generated the type offers. */
export function loaderOf({ type, keys, config, via }: Entity, builder: Builder): Loader {
  if (config.load)
    return async (wanted, ...rest) =>
      config.load?.(
        wanted.map(({ values }) => ({ ...values })),
        ...rest,
      )

  const loaders = new Map<Key, RowLoader>()
  const { loaderBy } = typeFactsOf(type)
  const fix = `Give \`entities.${via ?? type}\` a \`load\``
  if (!loaderBy) builder.report(`${via ?? type}`, `its rows cannot be fetched. ${fix}, or \`resolvable: false\`.`)
  for (const key of keys.filter(({ fields }) => fields.length > 0)) {
    const isFlat = key.fields.every(({ fields }) => fields.length === 0)
    const loader = isFlat ? loaderBy?.(key.fields.map(({ name }) => name)) : loaderBy && 'it has nested fields'
    if (typeof loader === 'function') loaders.set(key, loader)
    else if (loader)
      builder.report(type.name, `it cannot be fetched by "${key.text}": ${loader.replace(/\.$/, '')}. ${fix}.`)
  }
  return async (wanted, ...rest) => {
    const batches = [...loaders].map(([key, load]) => {
      const batch = wanted.filter((each) => each.key === key).map(({ values }) => values)
      return batch.length > 0 ? load(batch, ...rest) : []
    })
    return (await Promise.all(batches)).flat()
  }
}
