// The opt-in fields for soft-deleted rows, and the warning about a cascade that passes scopes by.
import { warnOnce } from '@nexuskit/core'
import type { ModelType } from '../access/model-type.js'
import { isByAction } from '../access/scope-forms.js'
import type { Relation } from '../model/model.js'
import type { Engine } from './engine.js'
import type { Generated, Site } from './field.js'

/** Reports a `restoreOne` or a list of deleted rows that could never find a row. Other methods pass. */
export function checkRestorable(
  { builder, catalog }: Engine,
  { where }: Site,
  { model }: ModelType,
  method: string,
): void {
  if (method !== 'restoreOne' && method !== 'findDeleted') return
  if (!model.deletedAt) {
    const fix = "Give its type a `softDelete`, such as softDelete: 'deletedAt'."
    builder.fail(where, `${catalog.nameOf(model)} has no soft deletes. ${fix}`)
  }
  for (const each of [model, ...model.bases]) {
    const { name, writeScope } = catalog.typeOf(each) ?? {}
    if (!isByAction(writeScope) || writeScope.restore !== undefined) continue
    const fix = 'Add `restore` to it, with the deleted rows that a caller may list and restore.'
    builder.report(where, `the \`writeScope\` of ${name} leaves out \`restore\`, so it would find no row. ${fix}`)
  }
}

/** The fix for an unknown member of `t.crud`, if it is named as one of these fields is. */
export function softDeleteHint(name: string): string | undefined {
  return /^(restoreOne|deleted)[A-Z]/.test(name) ? 'Only a type that has a `softDelete` has such a field.' : undefined
}

/** The same list, of the soft-deleted rows that the caller may restore. */
export function ofDeletedRows<List extends Generated>(list: List): List {
  return { ...list, run: (call, query) => list.run?.({ ...call, isDeleted: true }, query) }
}

export function warnOfCascades({ catalog }: Engine, cascades: Iterable<Relation>): void {
  for (const { source, path, target } of cascades) {
    if (catalog.confinesCascade(target)) continue
    const name = catalog.nameOf(target)
    warnOnce(
      'NEXUSKIT_OPEN_CASCADE',
      `A soft delete of a ${catalog.nameOf(source)} cascades to its \`${path}\`, whatever the scopes of ${name} say. ` +
        `Set \`strict: true\`, or give ${name} \`softDelete: '${target.deletedAt?.path}'\`.`,
    )
  }
}
