import { withNodeLoader } from '@nexuskit/connection/builder'
import { type Context, checkOptions, type OptionCheck } from '@nexuskit/core'
import { type core, objectType } from 'nexus'
import { entityName, isEntitySchema } from './model/metadata.js'
import type { Entities, EntityDefinition, EntityOf, EntityTypeConfig } from './options.js'
import type { TypeNameOf } from './types/generated.js'

/** What `entityType` tells the plugin. */
export interface Declaration {
  readonly entity: EntityDefinition
  readonly name: string
  readonly scope?: ((ctx: Context) => unknown) | undefined
  readonly writable?: 'all' | readonly string[] | undefined
  readonly inputs?: Readonly<Record<string, object>> | undefined
  readonly setOnCreate?: Readonly<Record<string, (ctx: Context) => unknown>> | undefined
}

/** The first argument of `t.entityFields` that hands it a declaration. Nexus gives a type no other way to a plugin. */
export const DECLARE = Symbol.for('nexuskit.typeorm.declare')

type Block = core.ObjectDefinitionBlock<string> & { entityFields?(...args: unknown[]): void }

interface Config extends Partial<Omit<Declaration, 'entity'>> {
  readonly definition?: (t: Block) => void
  readonly extensions?: object
}

const CHECKS: Record<string, OptionCheck> = {
  name: 'string',
  definition: 'function',
  scope: 'function',
  writable: ['strings', { expected: "'all'", test: (value) => value === 'all' }],
  inputs: 'object',
  setOnCreate: 'object',
}

/** An object type for an entity. */
export function entityType<Definition extends EntityDefinition, Name extends string = TypeNameOf<EntityOf<Definition>>>(
  entity: Definition,
  config?: { /** Default: the entity's name. */ readonly name?: Name } & EntityTypeConfig<
    EntityOf<Definition>,
    NoInfer<Name>
  >,
): core.NexusObjectTypeDef<Name>
export function entityType(entity: EntityDefinition, given: object = {}): core.NexusObjectTypeDef<string> {
  if (typeof entity !== 'function' && !isEntitySchema(entity)) {
    throw new TypeError(
      'entityType takes an entity class or an EntitySchema. If it is undefined, look for a circular import.',
    )
  }
  const { name = entityName(entity), definition, scope, writable, inputs, setOnCreate, ...rest } = given as Config
  const owner = `entityType(${entityName(entity)})`
  // `scope: scopes.typo` must not quietly open every row.
  checkOptions(
    owner,
    { name, definition, scope, writable, inputs, setOnCreate },
    CHECKS,
    'scope' in given ? ['scope'] : [],
  )
  // Any other key may be another plugin's. One that is nearly `scope` would open every row.
  const misspelt = Object.keys(rest).find((key) => /^[scope]{5}[sd]?$/i.test(key))
  if (misspelt) throw new TypeError(`${owner}: \`${misspelt}\` is unknown. Did you mean scope?`)
  const declaration: Declaration = { entity, name, scope, writable, inputs, setOnCreate }

  return objectType({
    name,
    sourceType: `NexuskitEntityTypes['${name}']['source']`,
    ...rest,
    extensions: withNodeLoader((ids, ctx) => (ctx.entities as Entities).loadMany(entity, ids), rest.extensions),
    definition(t: Block) {
      if (!t.entityFields) throw new Error(`${owner} needs typeormPlugin({ dataSource }). Add it to \`plugins\`.`)
      t.entityFields(DECLARE, declaration)
      if (definition) definition(t)
      else t.entityFields()
    },
  })
}
