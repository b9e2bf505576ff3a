// The foreign keys that refer to a model. A relation need not have another side, so the model itself may not know them.
import type { Model, Relation } from './model.js'
import { type Key, keyText } from './values.js'

const indexes = new WeakMap<readonly Model[], Map<Model, Relation[]>>()

/** The models whose rows may also be rows of this one. */
export function familyOf(model: Model): Model[] {
  return [model, ...model.bases, ...model.variants]
}

/** It is the same for a row whichever of its classes it is read as. */
export function rowName(model: Model, key: Key): string {
  const root = model.bases.find(({ bases }) => bases.length === 0) ?? model
  return `${root.name} ${keyText(key)}`
}

/** The relations, of any of the `models`, whose foreign key may refer to a row of `target`. */
export function referencesTo(models: readonly Model[], target: Model): Relation[] {
  let index = indexes.get(models)
  if (!index) {
    index = new Map(models.map((model) => [model, []]))
    for (const relation of models.flatMap(({ relations }) => relations)) {
      // A subclass repeats the relations of its base.
      const isInherited = relation.source.bases.some((base) =>
        base.relations.some(({ path }) => path === relation.path),
      )
      if (relation.holder === 'source' && !isInherited) index.get(relation.target)?.push(relation)
    }
    indexes.set(models, index)
  }
  return familyOf(target).flatMap((model) => index.get(model) ?? [])
}
