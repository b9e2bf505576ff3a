// What typegen tells the types of this package about a schema.
import type { core } from 'nexus'

declare global {
  /** By the name of each entity type: its `source`, the entity's `properties`, and the `members` of `t.entity`. */
  interface NexuskitEntityTypes {}
  /** By each member of `t.crud`: its entity's `type`, and its `method`. */
  interface NexuskitCrudFields {}
}

export type EntityTypeName = keyof NexuskitEntityTypes & string

export type Lookup<Table, Key, Otherwise = never> = Key extends keyof Table ? Table[Key] : Otherwise

type PropertiesOf<Name> = Lookup<Lookup<NexuskitEntityTypes, Name>, 'properties'>

type Candidates<Entity> = {
  [Name in EntityTypeName]: [PropertiesOf<Name>] extends [keyof Entity] ? Name : never
}[EntityTypeName]

type IsWider<Name, Than> = Name extends unknown
  ? [PropertiesOf<Name>] extends [PropertiesOf<Than>]
    ? false
    : [PropertiesOf<Than>] extends [PropertiesOf<Name>]
      ? true
      : false
  : never

type Widest<Names, All = Names> = Names extends unknown ? (true extends IsWider<All, Names> ? never : Names) : never

/**
 * The name of an entity's type. A class's name is no part of its type, so this goes by its properties: of the types
 * whose entity has no others, it is the one with the most. It is `string` until typegen has seen the entity.
 */
export type TypeNameOf<Entity> = string extends keyof Entity
  ? string
  : [Widest<Candidates<Entity>>] extends [never]
    ? string
    : Extract<Widest<Candidates<Entity>>, string>

export type InputName = core.GetGen<'inputNames', string>
