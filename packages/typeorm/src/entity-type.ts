import type { NoInfer } from '@nexuskit/core'
import { flatType } from '@nexuskit/crud'
import type { core } from 'nexus'
import { entityName, isEntitySchema } from './model/metadata.js'
import type { EntityTypeConfig } from './options.js'
import type { EntityDefinition, EntityOf } from './types/entity.js'
import type { TypeNameOf } from './types/generated.js'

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
  return flatType({ entity, entityName: entityName(entity), plugin: 'typeormPlugin({ dataSource })' }, given)
}
