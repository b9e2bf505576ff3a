// Where a soft delete goes on to.
import type { Model, Relation } from './model.js'

/** The relations whose rows are soft-deleted along with a row of this model. */
export function softCascades({ deletedAt, relations }: Model): Relation[] {
  return deletedAt ? relations.filter(({ cascadesSoftDelete, target }) => cascadesSoftDelete && target.deletedAt) : []
}

/** All the relations that a delete of this model's rows may follow, at any depth. */
export function allSoftCascades(model: Model): Relation[] {
  const models = new Set([model])
  const relations: Relation[] = []
  for (const each of models) {
    for (const variant of each.variants) models.add(variant)
    for (const relation of softCascades(each)) {
      relations.push(relation)
      models.add(relation.target)
    }
  }
  return relations
}
