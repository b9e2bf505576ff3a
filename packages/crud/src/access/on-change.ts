// Calls each type's `onChange` with the entries of a mutation's log.
import type { Context } from '@nexuskit/core'
import { inverseOf, type Model, type Row } from '../model/model.js'
import { originOf } from '../query/origin.js'
import type { LoggedChange, Watcher } from '../run/changes.js'
import { inTurn, turnOf } from '../run/turns.js'
import type { Catalog } from './catalog.js'
import type { Changed } from './model-type.js'

/** How many times in a row an `onChange` may set off another by writing. */
const MOST_LEVELS = 16

/** What to tell the hooks of which models. A link is told on each side that has the relation. */
function* callsFor(change: LoggedChange, ctx: Context): Generator<[Model, Changed<Row, Context>]> {
  if (!('relation' in change)) {
    yield [change.model, { ...change, model: change.model.name, ctx }]
    return
  }
  const { action, relation: own } = change
  const sides = [[own, change.row, change.other] as const, [inverseOf(own), change.other, change.row] as const]
  for (const [relation, row, other] of sides) {
    if (!relation) continue
    const model = originOf(row)?.model ?? relation.source
    yield [model, { action, model: model.name, before: row, after: row, relation: relation.path, other, ctx }]
  }
}

/** Watches the models whose types have an `onChange`. */
export function onChangeWatcher(catalog: Catalog): Watcher {
  // A row of a subclass is one of its bases too. A function that several of them have runs once.
  const hooksOf = (model: Model) =>
    new Set([model, ...model.bases].flatMap((each) => catalog.typeOf(each)?.onChange ?? []))

  return {
    watches: (model) => catalog.typeOf(model)?.onChange !== undefined,
    async beforeCommit(changes, context, noRetry) {
      const level = (turnOf<number>(catalog) ?? 0) + 1
      for (const [model, call] of changes.flatMap((change) => [...callsFor(change, context)])) {
        for (const onChange of hooksOf(model)) {
          if (level > MOST_LEVELS) {
            const fix = 'Make it return early for the changes that it makes itself.'
            throw new TypeError(`${catalog.nameOf(model)}: \`onChange\` keeps setting itself off by writing. ${fix}`)
          }
          noRetry()
          await inTurn(catalog, level, () => onChange(call))
        }
      }
    },
  }
}
