import type { MaybePromise } from '@nexuskit/core'
import { type Inherited, inherit as inheritScope, type OnceInferred } from '@nexuskit/crud/internal'
import type { core } from 'nexus'
import type { RelationName, Where } from './types/where.js'

type Rows<Entity> = OnceInferred<Entity, (ctx: core.GetGen<'context'>) => MaybePromise<Where<Entity> | boolean>>

/** Some rows of an entity: a function that gives a filter or a boolean, `true` for all, `false` for none, or `inherit`. */
export type Scope<Entity> = Rows<Entity> | boolean | Inherited<RelationName<Entity>, Rows<Entity>>

/**
 * A scope of the rows whose related row the caller may reach. As a `writeScope`, it has those whose related row they may
 * update. A second argument narrows it further.
 * @example entityType(Project, { scope: inherit('team') })
 * @example entityType(Comment, { scope: inherit('ticket', (ctx) => ctx.isAgent || { internal: false }) })
 */
export const inherit = inheritScope as <Relation extends string, Narrow = never>(
  relation: Relation,
  narrow?: Narrow & ((ctx: core.GetGen<'context'>) => unknown),
) => Inherited<Relation, Narrow>
