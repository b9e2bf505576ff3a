import { withNodeLoader } from '@nexuskit/connection/builder'
import { type core, objectType } from 'nexus'
import { readDeclaration } from '../declaration.js'

/** The first argument of `t.entityFields` that hands it a declaration. Nexus gives a type no other way to a plugin. */
export const DECLARE = Symbol.for('nexuskit.typeorm.declare')

type Block = core.ObjectDefinitionBlock<string> & { entityFields?(...args: unknown[]): void }

interface Loads {
  loadMany(entity: unknown, ids: readonly unknown[]): Promise<(object | null)[]>
}

/** An object type for an entity. `plugin` is the call that the user must have in `plugins`. */
export function flatType(
  { entity, entityName, plugin }: { readonly entity: unknown; readonly entityName: string; readonly plugin: string },
  config: object,
): core.NexusObjectTypeDef<string> {
  const owner = `entityType(${entityName})`
  const { declaration, definition, rest } = readDeclaration<Block>(owner, { entity, entityName }, config)
  const { name } = declaration
  return objectType({
    name,
    sourceType: `NexuskitEntityTypes['${name}']['source']`,
    ...rest,
    extensions: withNodeLoader((ids, ctx) => (ctx.entities as Loads).loadMany(entity, ids), rest.extensions),
    definition(t: Block) {
      if (!t.entityFields) throw new Error(`${owner} needs ${plugin}. Add it to \`plugins\`.`)
      t.entityFields(DECLARE, declaration)
      if (definition) definition(t)
      else t.entityFields()
    },
  })
}
