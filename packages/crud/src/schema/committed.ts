import type { core } from 'nexus'

type TypeName<T extends string, F extends string> = core.GetGen3<'fieldTypeNames', T, F>
type AbstractName = core.GetGen<'unionNames', never> | core.GetGen<'interfaceNames', never>

/**
 * The `result` of `afterCommit`, which is what the field's resolver gave. That is the `Usual` row or count while the
 * field's type is one of `Names`, or a union that holds it. With a payload for its type, it is the payload.
 */
export type Committed<T extends string, F extends string, Usual, Names> = NonNullable<
  [TypeName<T, F>, NonNullable<Usual>] extends [Names | AbstractName, core.ResultValue<T, F>]
    ? Usual
    : core.ResultValue<T, F>
>
