// Each write is checked against the scopes on its own. So an organisation and the membership that gives access to it
// can only be created by one write, and the error for two says so.
import { ForbiddenError } from '@nexuskit/core'
import { inverseOf, type Model, type Relation } from '../model/model.js'
import type { Filter } from '../query/filter.js'
import type { Mutation } from '../query/write.js'
import { missedScopes } from '../run/failures.js'

/** The relations of the filter's own model in which a row can make it true. */
function grantsIn(filter: Filter): Relation[] {
  if (filter.op === 'and' || filter.op === 'or') return filter.parts.flatMap(grantsIn)
  return filter.op === 'exists' && filter.relation.holder !== 'source' ? [filter.relation] : []
}

/** `created` has the models of which the same transaction has created a row. */
export function withNestedCreateHint(
  error: unknown,
  mutation: Mutation,
  created: ReadonlySet<Model> | undefined,
): unknown {
  const scope = missedScopes.get(error as object)
  if (mutation.method !== 'createOne' || scope?.model !== mutation.data.model) return error
  const { model, links } = mutation.data
  const relation =
    model.relations.flatMap(
      (each) => (each.holder === 'source' && created?.has(each.target) && inverseOf(each)) || [],
    )[0] ?? grantsIn(scope.filter).find((each) => !links.has(each))
  if (!relation) return error
  const { source, target, path } = relation
  return new ForbiddenError(
    `${(error as Error).message} If a new ${target.name} gives access to a new ${source.name}, create both in one write, with a nested create in the ${source.name}'s data: { ${path}: { create: … } }.`,
  )
}
