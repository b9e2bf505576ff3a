// The options `softDelete` and `version`, each of which hands a column over to the engine.
import type { Column, Model } from '../model/model.js'
import type { ModelType } from './model-type.js'
import { didYouMean } from './suggestions.js'

const OPTIONS = {
  softDelete: {
    property: 'deletedAt',
    needs: 'a nullable date and time',
    fits: ({ kind, isNullable }: Column) => kind === 'datetime' && isNullable,
  },
  version: {
    property: 'version',
    needs: 'a selectable integer that is not nullable and has a default, such as 1',
    fits: ({ kind, isNullable, isSelectable, isCalculable, hasDefault, isKeptByOrm }: Column) =>
      (kind === 'int' || kind === 'bigint') &&
      !isNullable &&
      isSelectable &&
      isCalculable &&
      (hasDefault || isKeptByOrm === true),
  },
} as const

type Option = keyof typeof OPTIONS

function problemOf(model: Model, root: Model, option: Option, name: string): string | undefined {
  const { property, needs, fits } = OPTIONS[option]
  const column = model.members.get(name)
  if (column?.is !== 'column') {
    const columns = [...model.members].filter(([, { is }]) => is === 'column').map(([each]) => each)
    return `which is no column of ${model.name}. ${didYouMean(name, columns)}`
  }
  const taken = model[property]
  if (taken) {
    return taken === column ? undefined : `but ${model.name} already uses ${taken.path} for that. Name that column.`
  }
  if (!root.members.has(name)) return `which ${root.name} lacks, though they share a table. Move it to ${root.name}.`
  if (column.isList || !fits(column)) return `which must be ${needs}. Change the column, or name another.`
  const isLink = model.relations.some(({ near }) => near.includes(column))
  if (!isLink && (column.canUpdate || column.isKeptByOrm)) return undefined
  return 'which is part of a key, generated or read-only. Name a column that has no other job.'
}

/**
 * Notes the columns on the type's model, and on all that share its table, and closes them to every input. It gives the
 * first mistake, if there is one.
 */
export function keepColumns(type: ModelType): string | undefined {
  const { model } = type
  const root = model.bases.find(({ bases }) => bases.length === 0) ?? model
  for (const option of Object.keys(OPTIONS) as Option[]) {
    const name = type[option]
    if (name === undefined) continue
    const problem = problemOf(model, root, option, name)
    if (problem) return `\`${option}\` names ${name}, ${problem}`
    for (const each of [root, ...root.variants]) {
      const column = Object.assign(each.members.get(name) as Column, { canCreate: false, canUpdate: false })
      Object.assign(each, { [OPTIONS[option].property]: column })
    }
  }
  return undefined
}
