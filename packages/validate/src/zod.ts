// Every use of what zod does not document is in this file.
import { andThen, type MaybePromise } from '@nexuskit/core'
import type { StandardSchemaV1 } from '@standard-schema/spec'

export type Validate = (value: unknown) => MaybePromise<StandardSchemaV1.Result<unknown>>

interface Payload {
  readonly value: unknown
  readonly issues: readonly unknown[]
}

interface Definition {
  readonly type: string
  readonly checks?: readonly { readonly _zod: { readonly def: { readonly check: string } } }[]
  readonly shape?: Readonly<Record<string, Zod4>>
  readonly innerType?: Zod4
  readonly element?: Zod4
  readonly catchall?: Zod4
}

interface Zod4 extends StandardSchemaV1 {
  readonly _zod: { readonly def: Definition; run(payload: Payload, context: object): MaybePromise<Payload> }
  clone(): Zod4
}

function isZod4(schema: StandardSchemaV1): schema is Zod4 {
  const { _zod, clone } = schema as Partial<Zod4>
  return typeof _zod?.run === 'function' && typeof clone === 'function'
}

const LEAVES = ['string', 'number', 'boolean', 'bigint', 'date', 'enum', 'literal', 'never', 'unknown']
const SYNC_TYPES = new Set([...LEAVES, 'object', 'array', 'optional', 'nullable', 'default'])

/** True only where the schema has no place for an async function of the user's. */
function isSurelySync(schema: Zod4 | undefined, seen = new Set<Zod4>()): boolean {
  if (!schema || seen.has(schema)) return true
  seen.add(schema)
  const { type, checks = [], shape = {}, innerType, element, catchall } = schema._zod.def
  return (
    SYNC_TYPES.has(type) &&
    checks.every(({ _zod }) => !['custom', 'property'].includes(_zod.def.check)) &&
    [innerType, element, catchall, ...Object.values(shape)].every((part) => isSurelySync(part, seen))
  )
}

/**
 * As a Standard Schema, zod tries a sync run first. If it meets an async refinement, it drops that promise and
 * starts again. So the refinement runs twice, and if it rejects, the dropped promise ends the process. This runs a
 * schema of zod 4 once, and is still sync where the schema is. Undefined for any other schema, and for one that is
 * surely sync, where zod's own way is safe and faster.
 */
export function singleRunOf(schema: StandardSchemaV1): Validate | undefined {
  if (!isZod4(schema) || isSurelySync(schema)) return undefined
  let narrator: Zod4 | undefined

  // The issues of a run have no messages yet. zod words them, in the user's locale, for a copy that replays the run.
  const describe = (payload: Payload): ReturnType<Validate> => {
    narrator ??= schema.clone()
    narrator._zod.run = () => payload
    return narrator['~standard'].validate(payload.value)
  }
  return (value) =>
    andThen(schema._zod.run({ value, issues: [] }, { async: true }), (payload) =>
      payload.issues.length > 0 ? describe(payload) : { value: payload.value },
    )
}
