import { type Context, UserInputError } from '@nexuskit/core'
import type { Declaration } from './entity-type.js'
import { ALWAYS, and, type Filter, NEVER, not, parseFilter, propertyWords } from './filter.js'
import type { Model } from './model/model.js'

/** The entities that this one is a subclass of, in the same table. */
export function basesOf(model: Model, all: readonly Model[]): Model[] {
  const { target } = model.meta
  return all.filter(
    (other) =>
      other !== model &&
      other.meta.tablePath === model.meta.tablePath &&
      typeof target === 'function' &&
      typeof other.meta.target === 'function' &&
      target.prototype instanceof other.meta.target,
  )
}

/** The rows of an entity that a caller may reach. A row of a subclass is in that one's scope too, and in its base's. */
export async function scopeOf(
  model: Model,
  all: readonly Model[],
  typeOf: (model: Model) => Declaration | undefined,
  ctx: Context,
): Promise<Filter> {
  const parts: Filter[] = []
  for (const each of [model, ...(model.meta.parentEntityMetadata ? basesOf(model, all) : []), ...model.variants]) {
    const type = typeOf(each)
    const filter = type?.scope ? toFilter(await type.scope(ctx), each, `${type.name}'s scope`) : ALWAYS
    if (filter === ALWAYS) continue
    const isVariant = model.variants.includes(each)
    parts.push(isVariant ? { op: 'or', parts: [not({ op: 'variant', model: each }), filter] } : filter)
  }
  return parts.length === 0 ? ALWAYS : and(parts)
}

function toFilter(scope: unknown, model: Model, path: string): Filter {
  if (typeof scope === 'boolean') return scope ? ALWAYS : NEVER
  try {
    return parseFilter(scope, propertyWords(model), path)
  } catch (error) {
    // The client did not write it, and is not to see it.
    throw error instanceof UserInputError ? new TypeError(error.message) : error
  }
}
