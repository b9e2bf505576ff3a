import type { MaybePromise } from '@nexuskit/core'
import { type Inherited, inherit as inheritScope, type OnceInferred } from '@nexuskit/crud/internal'
import type { AppContext, FieldsOf, Where } from './types/generated.js'

type RelationName<Model> = {
  [Name in keyof FieldsOf<Model> & string]: FieldsOf<Model>[Name] extends { readonly kind: 'object' } ? Name : never
}[keyof FieldsOf<Model> & string]

type Rows<Model extends string> = OnceInferred<Model, (ctx: AppContext) => MaybePromise<Where<Model> | boolean>>

/** Some rows of a model: a function that gives a filter or a boolean, `true` for all, `false` for none, or `inherit`. */
export type Scope<Model extends string> =
  | Rows<Model>
  | boolean
  | Inherited<'datamodel' extends keyof NexuskitPrismaGen ? RelationName<Model> : string, Rows<Model>>

/**
 * A scope of the rows whose related row the caller may reach. As a `writeScope`, it has those whose related row they may
 * update. A second argument narrows it further.
 * @example modelType('Project', { scope: inherit('team') })
 * @example modelType('Comment', { scope: inherit('ticket', (ctx) => ctx.isAgent || { internal: false }) })
 */
export const inherit = inheritScope as <Relation extends string, Narrow = never>(
  relation: Relation,
  narrow?: Narrow & ((ctx: AppContext) => unknown),
) => Inherited<Relation, Narrow>
