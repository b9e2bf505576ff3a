import { type Context, UserInputError } from '@nexuskit/core'
import type { Model } from '../model/model.js'
import { ALWAYS, and, type Filter, NEVER, not, or } from '../query/filter.js'
import type { ScopeName } from '../run/policy.js'
import type { Declaration } from './model-type.js'

export type ParseScope = (written: unknown, model: Model, path: string) => Filter

/** The rows of a model in one of a caller's scopes. A row of a subclass is in that one's scope too, and in its base's. */
export async function scopeOf(
  model: Model,
  name: ScopeName,
  typeOf: (model: Model) => Declaration | undefined,
  parse: ParseScope,
  context: Context,
): Promise<Filter> {
  const parts: Filter[] = []
  for (const each of [model, ...model.bases, ...model.variants]) {
    const type = typeOf(each)
    const filter = type?.[name] ? toFilter(await type[name](context), each, `${type.name}'s ${name}`, parse) : ALWAYS
    if (filter === ALWAYS) continue
    parts.push(model.variants.includes(each) ? or([not({ op: 'variant', model: each }), filter]) : filter)
  }
  return and(parts)
}

function toFilter(scope: unknown, model: Model, path: string, parse: ParseScope): Filter {
  if (typeof scope === 'boolean') return scope ? ALWAYS : NEVER
  try {
    return parse(scope, model, path)
  } catch (error) {
    // The client did not write it, and is not to see it.
    throw error instanceof UserInputError ? new TypeError(error.message) : error
  }
}
