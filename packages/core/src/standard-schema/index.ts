// Running a user's Standard Schema, for every plugin that takes one.
import type { Library, SchemaPart, StandardSchema, Validate } from './library.js'
import { valibot } from './valibot.js'
import { zod3 } from './zod3.js'
import { zod4 } from './zod4.js'

export { IssueLimit } from './issue-limit.js'
export type { SchemaPart }

function libraryOf(schema: unknown): Library<unknown> | undefined {
  if (schema == null) return undefined
  const libraries: Library<unknown>[] = [zod4, zod3, valibot]
  return libraries.find((library) => library.recognises(schema))
}

/**
 * Gives a function that answers as the schema's own `validate` does, and is sync where the schema is. Each of the
 * user's checks runs once, and one that rejects makes this function reject, and nothing else.
 *
 * With `maxIssues`, a list of zod or valibot that is too long is refused before its items are checked, and any other
 * stops at that many issues.
 */
export function prepareSchema(schema: StandardSchema, options: { readonly maxIssues?: number } = {}): Validate {
  return libraryOf(schema)?.prepare(schema, options.maxIssues) ?? ((value) => schema['~standard'].validate(value))
}

/** What a schema of zod or valibot first does with `value`. The standard has no way to ask, so others give nothing. */
export function schemaPartOf(schema: unknown, value: unknown): SchemaPart | undefined {
  return libraryOf(schema)?.partOf(schema, value)
}
